import { type EventBatch, Op } from '@cutstream/core/graph';
import { MAX_ID_BYTES } from '@cutstream/core/primitives';
import { Byte, endsCleanly, skipSpace } from './json-text';

const literal = (text: string): Uint8Array => new TextEncoder().encode(JSON.stringify(text));
const [SOURCE, TARGET, WEIGHT, TIME, OP] = ['source', 'target', 'weight', 'time', 'op'].map(literal);
const [ADD, SET, DELETE] = ['add', 'set', 'delete'].map(literal);
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/**
 * The usual event, read straight from its bytes: only the five known keys, ASCII ids without escapes, and plain
 * decimals. It declines everything else, good or bad, and the general reader then decides.
 */
export class FlatEventReader {
  /** Whether the last event had a weight of its own, or needed none. */
  wasWeighted = false;
  private bytes: Buffer = Buffer.alloc(0);
  private at = 0;
  private end = 0;
  private idStart = 0;
  private idEnd = 0;

  /** Adds the event and returns the position after it, or returns −1. */
  read(bytes: Buffer, start: number, end: number, events: EventBatch, origin: number, time: number): number {
    if (bytes[start] !== Byte.openObject) return -1;
    this.bytes = bytes;
    this.at = start + 1;
    this.end = end;
    let source = -1;
    let target = -1;
    let weight = NaN;
    let op: Op = Op.default;
    do {
      this.at = skipSpace(bytes, this.at, end);
      if (this.key(SOURCE)) {
        if (!this.id()) return -1;
        source = events.ids.internBytes(bytes, this.idStart, this.idEnd);
      } else if (this.key(TARGET)) {
        if (!this.id()) return -1;
        target = events.ids.internBytes(bytes, this.idStart, this.idEnd);
      } else if (this.key(WEIGHT)) {
        if (!((weight = this.number()) < Infinity)) return -1;
      } else if (this.key(TIME)) {
        if (!((time = Math.floor(this.number())) < 1e15)) return -1;
      } else if (this.key(OP)) {
        op = this.take(SET) ? Op.set : this.take(DELETE) ? Op.delete : this.take(ADD) ? Op.add : Op.default;
        if (op === Op.default) return -1;
      } else {
        return -1;
      }
    } while (this.punctuation(Byte.comma));
    if (source < 0 || target < 0 || !this.punctuation(Byte.closeObject) || !endsCleanly(bytes, this.at, end)) return -1;
    this.wasWeighted = op === Op.delete || !Number.isNaN(weight);
    events.push(source, target, op === Op.delete ? 0 : this.wasWeighted ? weight : 1, time, op, origin);
    return this.at;
  }

  private take(word: Uint8Array): boolean {
    const { bytes, at } = this;
    if (at + word.length > this.end) return false;
    for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word[i]) return false;
    this.at += word.length;
    return true;
  }

  private punctuation(byte: number): boolean {
    this.at = skipSpace(this.bytes, this.at, this.end);
    if (this.at === this.end || this.bytes[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  private key(word: Uint8Array): boolean {
    const start = this.at;
    if (!this.take(word)) return false;
    const found = this.punctuation(Byte.colon);
    this.at = found ? skipSpace(this.bytes, this.at, this.end) : start;
    return found;
  }

  private id(): boolean {
    const { bytes, end } = this;
    let at = this.at;
    if (bytes[at] !== Byte.quote) {
      this.idStart = at;
      if (Number.isNaN(this.number())) return false;
      this.idEnd = this.at;
    } else {
      this.idStart = ++at;
      for (; at < end && bytes[at] !== Byte.quote; at++) {
        if (bytes[at] < Byte.space || bytes[at] > 127 || bytes[at] === Byte.backslash) return false;
      }
      if (at >= end) return false;
      this.idEnd = at;
      this.at = at + 1;
    }
    return this.idEnd > this.idStart && this.idEnd - this.idStart <= MAX_ID_BYTES;
  }

  /** Digits with an optional fraction, else NaN. An exponent is left unread, so the caller declines it. */
  private number(): number {
    const { bytes, at: start, end } = this;
    let at = start;
    let digits = 0;
    let dot = -1;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte >= Byte.zero && byte <= Byte.nine) digits = 10 * digits + (byte - Byte.zero);
      else if (byte === Byte.dot && dot < 0) dot = at;
      else break;
    }
    this.at = at;
    const wholeDigits = (dot < 0 ? at : dot) - start;
    if (wholeDigits === 0 || dot === at - 1 || (wholeDigits > 1 && bytes[start] === Byte.zero)) return NaN;
    // Up to 15 digits, both numbers are exact and so their quotient is correctly rounded.
    if (at - start > 15) return Number(bytes.toString('latin1', start, at));
    return dot < 0 ? digits : digits / POWERS_OF_TEN[at - dot - 1];
  }
}
