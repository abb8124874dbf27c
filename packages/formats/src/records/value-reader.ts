import type { EventBatch } from '@cutstream/core/graph';

/** Reads the values of records in one encoding. */
export interface ValueReader {
  /** Adds the good events between `start` and `end`. Returns or throws the cause if any was bad. */
  read(bytes: Buffer, start: number, end: number, events: EventBatch, origin: number, time: number): string | undefined;
  /** The value as a record or a line, to tell which mapping would fit it. */
  sample(bytes: Buffer, start: number, end: number): unknown;
}
