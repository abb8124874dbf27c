import type { EventBatch } from '@cutstream/core/graph';
import type { EventMapper } from '../mapping';
import { Faults } from './faults';
import { Byte } from './json-text';
import type { ValueReader } from './value-reader';

/** Reads records that are lines of a log, one or several. */
export class LineEventReader implements ValueReader {
  private readonly faults = new Faults();

  constructor(private readonly mapper: EventMapper) {}

  read(bytes: Buffer, at: number, end: number, events: EventBatch, origin: number, time: number): string | undefined {
    let lines = 0;
    while (at < end) {
      let stop = at;
      while (stop < end && bytes[stop] !== Byte.newline && bytes[stop] !== Byte.return) stop++;
      try {
        if (stop > at) this.mapper.pushLine(bytes, at, stop, events, origin, time);
      } catch (error) {
        this.faults.note(lines, error);
      }
      if (stop > at) lines++;
      at = stop + 1;
    }
    return this.faults.take(lines);
  }

  sample(bytes: Buffer, start: number, end: number): unknown {
    return bytes.toString('utf8', start, Math.min(end, start + 65_536));
  }
}
