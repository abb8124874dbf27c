import type { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { EventMapper } from './event-mapper';
import { Faults } from './faults';
import { FlatEventReader } from './json-flat';
import { Byte, endOfValue, parseJsonBytes, skipSpace } from './json-text';

function skipByteOrderMark(bytes: Uint8Array, at: number, end: number): number {
  return at + 3 <= end && bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf ? at + 3 : at;
}

/** After broken JSON, only a line that opens an object in its first column is safe to read on from. */
function nextLineWithObject(bytes: Uint8Array, at: number, end: number): number {
  for (at++; at < end; at++) if (bytes[at] === Byte.openObject && bytes[at - 1] === Byte.newline) break;
  return at;
}

/** Reads JSON events: one object, several in a row, or a list of them. */
export class JsonEventReader {
  private readonly flat = new FlatEventReader();
  private readonly faults = new Faults();
  private seen = 0;

  constructor(private readonly mapper: EventMapper) {}

  /** Adds the good events between `start` and `end`. Returns the cause if any was bad. */
  read(
    bytes: Buffer,
    start: number,
    end: number,
    events: EventBatch,
    origin: number,
    recordTime = NaN,
  ): string | undefined {
    this.seen = 0;
    let at = skipSpace(bytes, skipByteOrderMark(bytes, start, end), end);
    if (at === end) return 'the record is empty';
    while (at < end) {
      const next = this.mapper.isPlain ? this.flat.read(bytes, at, end, events, origin, recordTime) : -1;
      if (next >= 0) this.seen++;
      at = skipSpace(bytes, next >= 0 ? next : this.readValue(bytes, at, end, events, origin, recordTime), end);
    }
    return this.faults.take(this.seen);
  }

  private readValue(bytes: Buffer, at: number, end: number, events: EventBatch, origin: number, time: number): number {
    let value: unknown;
    let next: number;
    try {
      next = endOfValue(bytes, at, end);
      value = parseJsonBytes(bytes, at, next);
    } catch (error) {
      this.faults.note(this.seen++, error);
      return nextLineWithObject(bytes, at, end);
    }
    const isList = Array.isArray(value) && typeof value[0] === 'object';
    for (const record of isList ? (value as unknown[]) : [value]) {
      try {
        this.refuseNullWeight(record);
        this.mapper.push(record, events, origin, time);
      } catch (error) {
        this.faults.note(this.seen, error);
      }
      this.seen++;
    }
    return next;
  }

  /** JSON writers turn NaN and infinity into null, which must not pass for a weight of 1. */
  private refuseNullWeight(record: unknown): void {
    const event = record as { weight?: unknown; op?: unknown } | null;
    if (this.mapper.isPlain && event?.weight === null && event.op !== 'delete') {
      throw new InputError('the weight is null; leave it out, or set --default-weight');
    }
  }
}
