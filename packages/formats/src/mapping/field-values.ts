import { InputError, MAX_ID_BYTES, mix } from '@cutstream/core/primitives';
import { type IdTable, writeIpv4 } from '@cutstream/core/vertices';
import { addressText } from './address-text';
import type { FieldNode } from './field-paths';
import { fromNumber, parseTime, plainTime, type TimeUnit } from './time';
import { isWeight, parseId, numberOfValue, weightOfValue } from './values';

/** What a slot holds. The kinds before `text` are the ways to have no value. */
export const Kind = {
  absent: 0,
  null: 1,
  empty: 2,
  dash: 3,
  /** Valid UTF-8 in `bytes`. */
  text: 4,
  number: 5,
  /** An integer too large for a double: `numbers` × 2²⁸ + `starts`. */
  long: 6,
  /** Epoch milliseconds. */
  time: 7,
  /** The 4 or 16 bytes of an address. */
  address: 8,
  /** A 32-bit address, in `numbers`. */
  ipv4: 9,
  other: 10,
} as const;

/** The rank of a value that no field gave, such as protobuf's 0. */
export const DEFAULT_RANK = 254;
const NO_RANK = 255;
const DASH = 45;
const ipv4Text = new Uint8Array(15);

export type Role = 'source' | 'target' | 'weight';

/** The fields of one record, by slot. Text stays in the record's bytes, so that most events make no string. */
export class FieldValues {
  bytes: Buffer = Buffer.alloc(0);
  readonly kinds: Uint8Array;
  readonly ranks: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly numbers: Float64Array;
  private readonly others: unknown[];

  constructor(slots: number) {
    this.kinds = new Uint8Array(slots);
    this.ranks = new Uint8Array(slots);
    this.starts = new Int32Array(slots);
    this.ends = new Int32Array(slots);
    this.numbers = new Float64Array(slots);
    this.others = new Array<unknown>(slots).fill(undefined);
  }

  clear(): void {
    const { kinds, ranks } = this;
    for (let slot = 0; slot < kinds.length; slot++) {
      kinds[slot] = Kind.absent;
      ranks[slot] = NO_RANK;
    }
  }

  set({ slots, ranks }: FieldNode, kind: number, start: number, end: number, number: number, other?: unknown): void {
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (ranks[i] > this.ranks[slot]) continue;
      this.ranks[slot] = ranks[i];
      this.kinds[slot] = kind;
      this.starts[slot] = start;
      this.ends[slot] = end;
      this.numbers[slot] = number;
      if (kind === Kind.other) this.others[slot] = other;
    }
  }

  setText(node: FieldNode, start: number, end: number): void {
    this.set(node, textKind(this.bytes, start, end), start, end, 0);
  }

  /** An integer of up to 64 bits, as `high` × 2²⁸ + `low`. */
  setInteger(node: FieldNode, high: number, low: number): void {
    if (Math.abs(high) < 2 ** 24) this.set(node, Kind.number, 0, 0, high * 2 ** 28 + low);
    else this.set(node, Kind.long, low, 0, high);
  }

  setValue(node: FieldNode, value: unknown): void {
    const kind = value === null ? Kind.null : value === '' ? Kind.empty : value === '-' ? Kind.dash : Kind.other;
    this.set(node, kind, 0, 0, 0, value);
  }

  /** Gives a value to the node's slots that no field has filled. */
  setDefault({ slots }: FieldNode, value: unknown): void {
    for (const slot of slots) {
      if (this.ranks[slot] !== NO_RANK) continue;
      this.ranks[slot] = DEFAULT_RANK;
      this.kinds[slot] = Kind.other;
      this.others[slot] = value;
    }
  }

  /** Fills the slots at and below a node from a decoded value. Only JSON's null is kept apart from no value. */
  load(node: FieldNode, value: unknown, nullIsAbsent: boolean): void {
    // avsc wraps the value of a union whose branches look alike in JavaScript.
    const branch = value as { unwrap?: () => unknown } | null | undefined;
    if (typeof branch === 'object' && typeof branch?.unwrap === 'function') value = branch.unwrap();
    if (value === undefined || (value === null && nullIsAbsent)) return;
    if (node.slots.length > 0) this.setValue(node, value);
    if (!node.hasChildren || typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
    if (Array.isArray(value)) {
      const length = node.hasPositions ? Math.min(value.length, MAX_POSITION) : 0;
      for (let index = 0; index < length; index++) {
        const child = node.child('', index);
        if (child) this.load(child, value[index], nullIsAbsent);
      }
      return;
    }
    const keys = Object.keys(value);
    for (let index = 0; index < keys.length; index++) {
      const child = node.child(keys[index], index);
      if (child) this.load(child, (value as Record<string, unknown>)[keys[index]], nullIsAbsent);
    }
  }

  has(slot: number): boolean {
    return this.kinds[slot] >= Kind.text;
  }

  value(slot: number): unknown {
    const number = this.numbers[slot];
    switch (this.kinds[slot]) {
      case Kind.absent:
        return undefined;
      case Kind.null:
        return null;
      case Kind.empty:
        return '';
      case Kind.dash:
        return '-';
      case Kind.text:
        return this.bytes.toString('utf8', this.starts[slot], this.ends[slot]);
      case Kind.number:
        return number;
      case Kind.long:
        return BigInt(number) * 2n ** 28n + BigInt(this.starts[slot]);
      case Kind.time:
        return new Date(number);
      case Kind.address:
        return addressText(this.bytes.subarray(this.starts[slot], this.ends[slot]));
      case Kind.ipv4:
        return String.fromCharCode(...ipv4Text.subarray(0, writeIpv4(number, ipv4Text)));
      default:
        return this.others[slot];
    }
  }

  /** NaN for anything but a number or decimal text. */
  number(slot: number): number {
    const kind = this.kinds[slot];
    if (kind === Kind.number) return this.numbers[slot];
    const whole = kind === Kind.text ? shortInteger(this.bytes, this.starts[slot], this.ends[slot]) : -1;
    return whole >= 0 ? whole : numberOfValue(this.value(slot));
  }

  /** Whether the slot's text is `text`, whose UTF-8 is `encoded`. */
  equals(slot: number, text: string, encoded: Uint8Array): boolean {
    if (this.kinds[slot] !== Kind.text) return String(this.value(slot)) === text;
    const start = this.starts[slot];
    if (this.ends[slot] - start !== encoded.length) return false;
    for (let i = 0; i < encoded.length; i++) if (this.bytes[start + i] !== encoded[i]) return false;
    return true;
  }

  /** Mixes the slot's value into a hash. */
  hash(slot: number, hash: number): number {
    const kind = this.kinds[slot];
    if (kind === Kind.text || kind === Kind.address) {
      for (let at = this.starts[slot]; at < this.ends[slot]; at++) hash = Math.imul(hash ^ this.bytes[at], 0x01000193);
    } else if (kind === Kind.number || kind === Kind.ipv4) hash ^= this.numbers[slot];
    else if (this.has(slot))
      for (const char of String(this.value(slot))) hash = Math.imul(hash ^ char.charCodeAt(0), 0x01000193);
    return mix(hash + 1);
  }

  weight(slot: number): number {
    const weight = this.number(slot);
    return isWeight(weight) ? weight : weightOfValue(this.value(slot));
  }

  time(slot: number, unit: TimeUnit, dayFirst: boolean): number {
    const kind = this.kinds[slot];
    const number = this.numbers[slot];
    let time = NaN;
    if (kind === Kind.text) time = plainTime(this.bytes, this.starts[slot], this.ends[slot], unit);
    else if (kind === Kind.number) time = fromNumber(number, unit);
    else if (kind === Kind.time) time = fromNumber(number, 'ms');
    else if (kind === Kind.long && (unit === 'ns' || (unit === 'auto' && number * 2 ** 28 >= 1e17))) {
      const millions = Math.floor(number / 1e6);
      time = millions * 2 ** 28 + Math.floor(((number - 1e6 * millions) * 2 ** 28 + this.starts[slot]) / 1e6);
    }
    return Number.isNaN(time) ? parseTime(this.value(slot), unit, dayFirst) : time;
  }

  /** Throws what `vertex` would, so that a bad event leaves no vertex behind. */
  checkId(slot: number): void {
    const kind = this.kinds[slot];
    const isSound = kind === Kind.text ? this.isShort(slot) : kind === Kind.address || kind === Kind.ipv4;
    if (!isSound) parseId(this.value(slot));
  }

  /** `side` is 0 for a source and 1 for a target. */
  vertex(slot: number, _side: number, ids: IdTable): number {
    const kind = this.kinds[slot];
    const start = this.starts[slot];
    if (kind === Kind.text && this.isShort(slot)) return ids.internBytes(this.bytes, start, this.ends[slot]);
    if (kind === Kind.ipv4) return ids.internBytes(ipv4Text, 0, writeIpv4(this.numbers[slot], ipv4Text));
    return ids.intern(parseId(this.value(slot)));
  }

  /** The error for a record that lacks the field `name`. */
  missing(role: Role, name: string, slot: number): InputError {
    if (this.kinds[slot] === Kind.empty) return new InputError(`the event's ${role} is empty`);
    if (this.kinds[slot] === Kind.dash) return new InputError(`the event has no ${role}: "${name}" is "-"`);
    return new InputError(`the event has no "${name}"; if its ${role} is in another field, set --${role}`);
  }

  private isShort(slot: number): boolean {
    return this.ends[slot] - this.starts[slot] <= MAX_ID_BYTES;
  }
}

/** How far into a list a position may point. */
const MAX_POSITION = 4096;

export function textKind(bytes: Uint8Array, start: number, end: number): number {
  return end === start ? Kind.empty : end - start === 1 && bytes[start] === DASH ? Kind.dash : Kind.text;
}

/** The value of 1 to 15 digits, else −1. */
function shortInteger(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > 15) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}
