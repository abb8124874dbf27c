import type { EventBatch } from '@cutstream/core/graph';
import type { EventMapper } from '../mapping';
import { Faults } from './faults';
import { JsonFields } from './json-fields';
import { FlatEventReader } from './json-flat';
import { Byte, endOfValue, opensJson, parseJsonBytes, skipSpace } from './json-text';
import type { ValueReader } from './value-reader';

function skipByteOrderMark(bytes: Uint8Array, at: number, end: number): number {
  return at + 3 <= end && bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf ? at + 3 : at;
}

/** After broken JSON, only a line that opens an object in its first column is safe to read on from. */
function nextLineWithObject(bytes: Uint8Array, at: number, end: number): number {
  for (at++; at < end; at++) if (bytes[at] === Byte.openObject && bytes[at - 1] === Byte.newline) break;
  return at;
}

/** Reads JSON events: one object, several in a row, or a list of them. */
export class JsonEventReader implements ValueReader {
  private readonly fields: JsonFields;
  private readonly flat = new FlatEventReader();
  private seen = 0;

  /** `faults` hears of each bad event. */
  constructor(
    private readonly mapper: EventMapper,
    private readonly faults = new Faults(),
  ) {
    this.fields = new JsonFields(mapper.root, mapper.values);
  }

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
      let next = this.mapper.isPlain ? this.flat.read(bytes, at, end, events, origin, recordTime) : -1;
      if (next < 0) next = this.readFields(bytes, at, end, events, origin, recordTime);
      else if (!this.flat.wasWeighted) this.mapper.counts.unweighted++;
      if (next >= 0) this.seen++;
      at = skipSpace(bytes, next >= 0 ? next : this.readValue(bytes, at, end, events, origin, recordTime), end);
    }
    return this.faults.take(this.seen);
  }

  sample(bytes: Buffer, start: number, end: number): unknown {
    if (!opensJson(bytes, start, end)) return bytes.toString('utf8', start, Math.min(end, start + 65_536));
    const at = skipSpace(bytes, skipByteOrderMark(bytes, start, end), end);
    return parseJsonBytes(bytes, at, endOfValue(bytes, at, end));
  }

  /** Returns the position after the object, or −1 if it needs the general way. */
  private readFields(bytes: Buffer, at: number, end: number, events: EventBatch, origin: number, time: number): number {
    const { mapper } = this;
    const next = this.fields.load(bytes, at, end);
    if (next < 0 || (mapper.preset?.unpack && !mapper.hasAnEnd())) return -1;
    try {
      mapper.add(events, origin, time);
    } catch (error) {
      this.faults.note(this.seen, error);
    }
    return next;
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
    for (const message of isList ? (value as unknown[]) : [value]) {
      for (const row of this.mapper.unpack(message)) {
        try {
          this.mapper.push(row, events, origin, time);
        } catch (error) {
          this.faults.note(this.seen, error);
        }
        this.seen++;
      }
    }
    return next;
  }
}
