import { type FieldNode, type FieldValues, isText, Kind } from '../mapping';
import type { MessageField, MessageType } from './message-type';

const [VARINT, FIXED_64, LENGTH, FIXED_32] = [0, 1, 2, 5];
const MAX_DEPTH = 16;
const A_MESSAGE = Object.freeze({});

/** Bytes under such a name are an address if they are 4 or 16, and a 32-bit number under the second always is. */
const ADDRESS_NAME = /addr|(^|_)ip|ip$|Ip|IP|hop|^(src|dst|source|target|dest|destination)$/;
const IPV4_NAME = /ipv4/i;

function wireTypeOf(type: string): number {
  if (/^(double|s?fixed64)$/.test(type)) return FIXED_64;
  if (/^(float|s?fixed32)$/.test(type)) return FIXED_32;
  return /int|bool|enum/.test(type) ? VARINT : LENGTH;
}

/** A field of a message, with the place of its value if the mapping wants it. */
interface Plan extends Pick<MessageField, 'type' | 'symbols'> {
  wireType: number;
  repeated: boolean;
  isAddress: boolean;
  node: FieldNode | null;
  inner: MessagePlan | null;
}

interface MessagePlan {
  fields: (Plan | undefined)[];
  zeros: { node: FieldNode; value: unknown }[];
}

function planOf(
  { fields }: MessageType,
  nodeOf: (name: string, index: number) => FieldNode | null,
  depth: number,
): MessagePlan {
  const plan: MessagePlan = { fields: [], zeros: [] };
  for (const [index, { number, name, type, message, symbols, repeated = false, omitsZero }] of fields.entries()) {
    const wanted = depth < MAX_DEPTH ? nodeOf(name, index) : null;
    const wireType = wireTypeOf(type);
    // Of lists, only one of ids means anything to a mapping.
    const node = repeated && wireType !== VARINT && type !== 'string' ? null : wanted;
    const childOf = (key: string, at: number): FieldNode | null => (type === 'wrapper' ? node : node!.child(key, at));
    const inner = node && message ? planOf(message, childOf, depth + 1) : null;
    const isAddress = (type === 'bytes' ? ADDRESS_NAME : IPV4_NAME).test(name);
    plan.fields[number] = { type, symbols, wireType, repeated, isAddress, node, inner };
    if (node && omitsZero && wireType !== LENGTH && !isAddress) {
      plan.zeros.push({ node, value: type === 'bool' ? false : (symbols?.[0] ?? 0) });
    }
  }
  return plan;
}

/**
 * Fills a mapping's slots straight from a message's bytes, and steps over the other fields. Whether bytes are protobuf
 * at all is found out by trying, so a failure is an answer and no error.
 */
export class MessageFields {
  /** Why the last message did not fit its type. */
  fault = '';
  private readonly plan: MessagePlan;
  private bytes: Buffer = Buffer.alloc(0);
  private at = 0;
  /** The last varint is `high` × 2²⁸ + `low`. */
  private low = 0;
  private high = 0;

  constructor(
    type: MessageType,
    root: FieldNode,
    private readonly values: FieldValues,
  ) {
    this.plan = planOf(type, (name, index) => root.child(name, index), 0);
  }

  load(bytes: Buffer, start: number, end: number): boolean {
    this.bytes = this.values.bytes = bytes;
    this.at = start;
    this.values.clear();
    return this.message(this.plan, end);
  }

  private fail(fault: string): false {
    this.fault = fault;
    return false;
  }

  private message({ fields, zeros }: MessagePlan, end: number): boolean {
    while (this.at < end) {
      if (!this.varint(end)) return false;
      const number = (this.low >>> 3) + this.high * 2 ** 25;
      const wireType = this.low & 7;
      if (number === 0 || number >= 2 ** 29) return this.fail(`a field has the number ${number}`);
      const field = number < fields.length ? fields[number] : undefined;
      if (field && wireType !== field.wireType && !(field.repeated && wireType === LENGTH)) {
        return this.fail(`field ${number} is not of its declared type`);
      }
      let stop = this.at + (wireType === FIXED_64 ? 8 : 4);
      if (wireType === VARINT || wireType === LENGTH) {
        if (!this.varint(end)) return false;
        stop = this.at + (wireType === LENGTH ? this.low + this.high * 2 ** 28 : 0);
      } else if (wireType !== FIXED_64 && wireType !== FIXED_32) return this.fail(`it has the wire type ${wireType}`);
      if (stop > end) return this.fail('it ends too soon');
      if (field?.node && !this.take(field, field.node, wireType, stop)) return false;
      this.at = stop;
    }
    for (const { node, value } of zeros) this.values.setDefault(node, value);
    return true;
  }

  private varint(end: number): boolean {
    const { bytes } = this;
    let { at } = this;
    let low = 0;
    let high = 0;
    let byte = 128;
    for (let shift = 0; byte >= 128 && shift < 28 && at < end; shift += 7) low |= ((byte = bytes[at++]) & 127) << shift;
    for (let scale = 1; byte >= 128 && scale <= 2 ** 35 && at < end; scale *= 128)
      high += ((byte = bytes[at++]) & 127) * scale;
    this.at = at;
    this.low = low;
    this.high = high;
    return (
      (byte < 128 && high < 2 ** 36) || this.fail(at < end ? 'a number has more than 64 bits' : 'it ends too soon')
    );
  }

  /** The value lies between `at` and `end`, or is the last varint. */
  private take(field: Plan, node: FieldNode, wireType: number, end: number): boolean {
    if (field.repeated) return this.takeItems(field, node, wireType, end);
    if (wireType === VARINT) this.takeInteger(field, node);
    else if (wireType !== LENGTH) this.takeFixed(field, node);
    else if (field.type === 'timestamp') return this.takeTimestamp(node, end);
    else if (!field.inner) return this.takeBytes(field, node, end);
    else {
      if (field.type === 'message') this.values.setValue(node, A_MESSAGE);
      return this.message(field.inner, end);
    }
    return true;
  }

  private takeInteger({ type, symbols, isAddress }: Plan, node: FieldNode): void {
    const { values, low, high } = this;
    if (type === 'bool') values.setValue(node, low + high > 0);
    else if (symbols) values.setValue(node, symbols[low] ?? low);
    else if (isAddress && high < 16) values.set(node, Kind.ipv4, 0, 0, high * 2 ** 28 + low);
    else if (type === 'sint32' || type === 'sint64') {
      const zigzag = (BigInt(high) << 28n) | BigInt(low);
      values.setValue(node, (zigzag >> 1n) ^ -(zigzag & 1n));
    } else values.setInteger(node, high >= 2 ** 35 && type !== 'uint64' ? high - 2 ** 36 : high, low);
  }

  private takeFixed({ type, isAddress }: Plan, node: FieldNode): void {
    const { values, bytes, at } = this;
    if (type === 'fixed32') values.set(node, isAddress ? Kind.ipv4 : Kind.number, 0, 0, bytes.readUInt32LE(at));
    else if (type === 'sfixed32') values.set(node, Kind.number, 0, 0, bytes.readInt32LE(at));
    else if (type === 'double') values.set(node, Kind.number, 0, 0, bytes.readDoubleLE(at));
    else if (type === 'float') values.set(node, Kind.number, 0, 0, bytes.readFloatLE(at));
    else values.setValue(node, type === 'fixed64' ? bytes.readBigUInt64LE(at) : bytes.readBigInt64LE(at));
  }

  private takeBytes({ type, isAddress }: Plan, node: FieldNode, end: number): boolean {
    const { values, bytes, at } = this;
    const mayBeAddress = isAddress && type === 'bytes';
    if (mayBeAddress && end - at === 4) values.set(node, Kind.ipv4, 0, 0, bytes.readUInt32BE(at));
    else if (mayBeAddress && end - at === 16) values.set(node, Kind.address, at, end, 0);
    else if (isText(bytes, at, end)) values.setText(node, at, end);
    else if (type === 'bytes') values.setValue(node, bytes.subarray(at, end));
    else return this.fail('a string is not valid UTF-8');
    return true;
  }

  private takeTimestamp(node: FieldNode, end: number): boolean {
    let time = 0;
    while (this.at < end) {
      const tag = this.bytes[this.at++];
      if ((tag !== 8 && tag !== 16) || !this.varint(end)) return this.fail('a timestamp is malformed');
      const value = (this.high >= 2 ** 35 ? this.high - 2 ** 36 : this.high) * 2 ** 28 + this.low;
      time += tag === 8 ? 1000 * value : Math.floor(value / 1e6);
    }
    this.values.set(node, Kind.time, 0, 0, time);
    return true;
  }

  private takeItems(field: Plan, node: FieldNode, wireType: number, end: number): boolean {
    const { values } = this;
    if (node.slots.length === 0) return true;
    const [slot] = node.slots;
    const held = values.value(slot);
    const items: unknown[] = Array.isArray(held) ? held : [];
    const isPacked = wireType !== field.wireType;
    while (!isPacked || this.at < end) {
      if (isPacked && !this.varint(end)) return false;
      if (field.wireType === VARINT) this.takeInteger(field, node);
      else if (!this.takeBytes(field, node, end)) return false;
      items.push(values.value(slot));
      if (!isPacked) break;
    }
    values.setValue(node, items);
    return true;
  }
}
