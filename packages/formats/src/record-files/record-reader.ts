import type { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { EventMapper } from '../mapping';
import { addCounts, type Reading, type ReadOptions, skipBadRow } from '../source';
import { planMapping, SAMPLE_RECORDS } from './record-plan';

/** Turns the decoded records of a file into events, by a mapping that it works out from the first of them. */
export class RecordReader {
  private readonly mapper: EventMapper;

  constructor(
    sample: unknown[],
    private readonly options: ReadOptions,
    private readonly reading: Reading,
    private readonly kind: { noun?: string; nullIsAbsent?: boolean } = {},
  ) {
    this.mapper = new EventMapper(planMapping(sample.slice(0, SAMPLE_RECORDS), options, reading));
  }

  /** Whether the mapping may need this field of a record's top level. */
  reads(name: string): boolean {
    const { root, preset } = this.mapper;
    return root.hasPositions || preset?.unpack !== undefined || root.child(name, -1) !== null;
  }

  /** `place` counts from 1. */
  push(record: unknown, batch: EventBatch, place: number): void {
    const { mapper, reading } = this;
    const rows = mapper.unpack(record);
    for (let row = 0; row < rows.length; row++) {
      try {
        mapper.push(rows[row], batch, place, NaN, this.kind.nullIsAbsent);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const where = `${this.kind.noun ?? 'record'} ${place}${rows.length > 1 ? `, entry ${row + 1}` : ''}`;
        skipBadRow(reading, this.options, new InputError(`${where}: ${error.message}`, { cause: error }));
      }
    }
    addCounts(reading, mapper.takeCounts(), this.options);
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
  let held: unknown[] = [];
  let place = 0;
  const flush = (): void => {
    reader ??= new RecordReader(held, options, reading, { noun, nullIsAbsent });
    for (const record of held) reader.push(record, batch, ++place);
    held = [];
  };
  for await (const records of parts) {
    held = held.concat(records);
    if (!reader && held.length < SAMPLE_RECORDS) continue;
    flush();
    yield;
  }
  if (held.length > 0) flush();
  yield;
}
