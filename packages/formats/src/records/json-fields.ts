import { isUtf8 } from 'node:buffer';
import type { FieldNode, FieldValues } from '../mapping';
import { Byte, endsCleanly, parseJson, skipSpace } from './json-text';
import { MAX_NESTING } from './limits';

const MAX_KEYS = 4096;
const MAX_KEY_BYTES = 512;
const AN_OBJECT = Object.freeze({});
const [TRUE, FALS, NULL] = ['true', 'fals', 'null'].map((word) => Buffer.from(word).readInt32LE());
const ESCAPE = /^(["\\/bfnrt]|u[\da-fA-F]{4})/;

/** The text between one value of an object and the next: a comma, a key, a colon and the spaces among them. */
class Key {
  /** The keys that followed this one last time, and the time before. */
  next: Key | null = null;
  formerNext: Key | null = null;
  /** The keys of the objects under this key. */
  inner: Keys | null = null;
  readonly length: number;
  /** The text in words, of which the last may overlap the one before. */
  readonly words: Int32Array;

  constructor(
    text: Buffer,
    readonly node: FieldNode | null,
  ) {
    this.length = text.length;
    this.words = new Int32Array(Math.ceil(text.length / 4)).map((_, i) =>
      text.readInt32LE(Math.min(4 * i, text.length - 4)),
    );
  }
}

/** The keys that the objects at one place in the records have had. */
class Keys {
  readonly start = new Key(Buffer.alloc(0), null);
  readonly byText = new Map<string, Key>();

  constructor(readonly node: FieldNode | null) {}
}

/**
 * Fills a mapping's slots straight from a JSON object's bytes. A producer writes its keys in one order, so each key is
 * only compared with the one that came there before. It declines what is unusual or bad, and the general reader then
 * decides. Each method returns the position after what it read, or −1.
 */
export class JsonFields {
  private keys: Keys;
  private keyCount = 0;
  private bytes: Buffer = Buffer.alloc(0);
  private view: DataView = new DataView(new ArrayBuffer(0));
  private end = 0;
  private hasEscape = false;
  private isAscii = true;

  constructor(
    private readonly root: FieldNode,
    private readonly values: FieldValues,
  ) {
    this.keys = new Keys(root);
  }

  load(bytes: Buffer, start: number, end: number): number {
    if (bytes[start] !== Byte.openObject) return -1;
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (this.keyCount === MAX_KEYS) [this.keys, this.keyCount] = [new Keys(this.root), 0];
    this.bytes = this.values.bytes = bytes;
    this.end = end;
    this.isAscii = true;
    this.values.clear();
    const next = this.object(this.keys, start, 1);
    if (next < 0 || !endsCleanly(bytes, next, end)) return -1;
    return (this.isAscii as boolean) || isUtf8(bytes.subarray(start, next)) ? next : -1;
  }

  private object(keys: Keys, at: number, depth: number): number {
    const { bytes, end } = this;
    if (depth > MAX_NESTING || keys.node?.hasPositions) return -1;
    at++;
    for (let key = keys.start; at >= 0 && at < end;) {
      let next = key.next;
      if (next === null || !this.isAt(next, at)) {
        const close = skipSpace(bytes, at, end);
        if (close < end && bytes[close] === Byte.closeObject) return close + 1;
        next = key.formerNext !== null && this.isAt(key.formerNext, at) ? key.formerNext : this.key(keys, key, at);
        if (next === null) return -1;
        key.formerNext = key.next;
        key.next = next;
      }
      key = next;
      at += key.length;
      // Most of a flow's fields are unwanted numbers of one digit.
      if (key.node === null && at + 1 < end && bytes[at + 1] === Byte.comma && (bytes[at] - Byte.zero) >>> 0 < 10) at++;
      else at = this.value(key, key.node, at, depth);
    }
    return -1;
  }

  private isAt({ words, length }: Key, at: number): boolean {
    const { view } = this;
    if (at + length > this.end) return false;
    const last = words.length - 1;
    for (let i = 0; i < last; i++) if (view.getInt32(at + 4 * i, true) !== words[i]) return false;
    return view.getInt32(at + length - 4, true) === words[last];
  }

  private key(keys: Keys, previous: Key, start: number): Key | null {
    const { bytes, end } = this;
    let open = skipSpace(bytes, start, end);
    if (previous !== keys.start) open = bytes[open] === Byte.comma ? skipSpace(bytes, open + 1, end) : end;
    const close = open < end && bytes[open] === Byte.quote ? this.string(open) : -1;
    const colon = close < 0 ? end : skipSpace(bytes, close, end);
    if (colon >= end || bytes[colon] !== Byte.colon) return null;
    const stop = skipSpace(bytes, colon + 1, end);
    if (stop - start < 4 || stop - start > MAX_KEY_BYTES) return null;
    const text = bytes.toString('latin1', start, stop);
    const known = keys.byText.get(text);
    if (known) return known;
    if (this.keyCount === MAX_KEYS || !isUtf8(bytes.subarray(open, close))) return null;
    const name = JSON.parse(bytes.toString('utf8', open, close)) as string;
    const key = new Key(bytes.subarray(start, stop), keys.node?.child(name, -1) ?? null);
    keys.byText.set(text, key);
    this.keyCount++;
    return key;
  }

  private value(key: Key, node: FieldNode | null, at: number, depth: number): number {
    const { bytes, end, values } = this;
    if (at < end && bytes[at] <= Byte.space) at = skipSpace(bytes, at, end);
    if (at >= end) return -1;
    const first = bytes[at];
    if (first === Byte.quote) {
      const next = this.string(at);
      if (node === null || next < 0) return next;
      if (this.hasEscape) values.setValue(node, JSON.parse(bytes.toString('utf8', at, next)));
      else values.setText(node, at + 1, next - 1);
      return next;
    }
    if (first <= Byte.nine) {
      const next = this.number(first === Byte.minus ? at + 1 : at);
      if (node === null || next < 0) return next;
      if (first !== Byte.minus) values.setText(node, at, next);
      else values.setValue(node, (parseJson(`[${bytes.toString('latin1', at, next)}]`) as unknown[])[0]);
      return next;
    }
    if (first === Byte.openObject) {
      if (node !== null) values.setValue(node, AN_OBJECT);
      return this.object((key.inner ??= new Keys(key.node)), at, depth + 1);
    }
    if (first === Byte.openList) return node === null ? this.list(key, at, depth + 1) : -1;
    const word = at + 4 <= end ? this.view.getInt32(at, true) : 0;
    const isFalse = word === FALS && at + 5 <= end && bytes[at + 4] === 0x65;
    if (word !== TRUE && word !== NULL && !isFalse) return -1;
    if (node !== null) values.setValue(node, word === NULL ? null : !isFalse);
    return at + (isFalse ? 5 : 4);
  }

  private list(key: Key, at: number, depth: number): number {
    const { bytes, end } = this;
    at = skipSpace(bytes, at + 1, end);
    if (depth > MAX_NESTING || at >= end) return -1;
    if (bytes[at] === Byte.closeList) return at + 1;
    for (; ; at++) {
      at = this.value(key, null, at, depth);
      if (at < 0 || (at = skipSpace(bytes, at, end)) >= end) return -1;
      if (bytes[at] !== Byte.comma) return bytes[at] === Byte.closeList ? at + 1 : -1;
    }
  }

  private string(at: number): number {
    const { bytes, view, end } = this;
    this.hasEscape = false;
    for (at++; ; at++) {
      // Four bytes at a time, until one may be a quote, a backslash, a control character or beyond ASCII.
      for (; at + 4 <= end; at += 4) {
        const word = view.getInt32(at, true);
        const quote = ((word ^ 0x22222222) - 0x01010101) | 0;
        const backslash = ((word ^ 0x5c5c5c5c) - 0x01010101) | 0;
        const marks = (quote | backslash | ((word - 0x20202020) | 0) | word) & 0x80808080;
        if (marks === 0) continue;
        at += (31 - Math.clz32(marks & -marks)) >> 3;
        break;
      }
      if (at >= end) return -1;
      const byte = bytes[at];
      if (byte === Byte.quote) return at + 1;
      if (byte < Byte.space) return -1;
      if (byte > 127) this.isAscii = false;
      if (byte !== Byte.backslash) continue;
      if (!ESCAPE.test(bytes.toString('latin1', ++at, Math.min(at + 5, end)))) return -1;
      this.hasEscape = true;
    }
  }

  private number(start: number): number {
    const { bytes, end } = this;
    let at = this.digits(start);
    if (at < 0 || at === end || (bytes[start] === Byte.zero && at > start + 1)) return -1;
    if (bytes[at] === Byte.dot) at = this.digits(at + 1);
    if (at < 0 || at === end || (bytes[at] | 32) !== 0x65) return at;
    return this.digits(bytes[at + 1] === Byte.minus || bytes[at + 1] === 0x2b ? at + 2 : at + 1);
  }

  private digits(start: number): number {
    const { bytes, end } = this;
    let at = start;
    while (at < end && (bytes[at] - Byte.zero) >>> 0 < 10) at++;
    return at > start ? at : -1;
  }
}
