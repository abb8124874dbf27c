import type { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { EventMapper } from '../records';
import { type Reading, type ReadOptions, skipBadRow } from '../source';
import { mapperFor, planRecords } from './record-plan';

const SAMPLE_RECORDS = 2000;

/** Turns the decoded records of a file into events, by a mapping that it works out from the first of them. */
export class RecordReader {
  private readonly mapper: EventMapper;

  constructor(
    sample: unknown[],
    private readonly options: ReadOptions,
    private readonly reading: Reading,
    private readonly kind: { noun?: string; nullIsAbsent?: boolean } = {},
  ) {
    const { layout, description } = planRecords(sample.slice(0, SAMPLE_RECORDS), options, reading.warnings);
    reading.description = description;
    this.mapper = mapperFor(layout, kind.nullIsAbsent ? 'avro' : 'json');
  }

  /** Whether the mapping needs this field of a record's top level. */
  reads(name: string): boolean {
    return name !== '';
  }

  /** `place` counts from 1. */
  push(record: unknown, batch: EventBatch, place: number): void {
    try {
      this.mapper.push(record, batch, place);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const placed = new InputError(`${this.kind.noun ?? 'record'} ${place}: ${error.message}`, { cause: error });
      skipBadRow(this.reading, this.options, placed);
    }
  }
}

/** Reads records that come in parts, and pauses after each part. */
export async function* readRecords(
  parts: AsyncIterable<unknown[]> | Iterable<unknown[]>,
  batch: EventBatch,
  options: ReadOptions,
  reading: Reading,
  noun = 'record',
  nullIsAbsent = false,
): AsyncGenerator<void> {
  let reader: RecordReader | undefined;
  let place = 0;
  for await (const records of parts) {
    if (records.length === 0) continue;
    reader ??= new RecordReader(records, options, reading, { noun, nullIsAbsent });
    for (const record of records) reader.push(record, batch, ++place);
    yield;
  }
}
