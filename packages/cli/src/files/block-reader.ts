import { EventBatch } from '@cutstream/core/graph';
import { type HashedIds, IdTable } from '@cutstream/core/vertices';
import { blockParser, checkAdditions, needsOneParser, type Syntax, type Tally, tallyOf } from '@cutstream/formats/read';
import { LineError } from '@cutstream/formats/source';
import type { BlockNotes, BlockParser } from '@cutstream/formats/tables';

/** A block's events as plain data. Its lines count from 0, since only the main thread knows how many came before. */
interface BlockEvents {
  /** The ids that the reader met here first. They are numbered from `firstId`, which is 0 if it started a new table. */
  newIds: HashedIds;
  firstId: number;
  columns: ArrayBuffer;
  /** What the ends that are addresses stand for. */
  addresses: Int32Array<ArrayBuffer>;
  count: number;
  tally: Tally;
  notes: BlockNotes;
}

export type ParsedBlock = BlockEvents | { fault: { line: number; reason: string } };

/** Past this a reader starts a new table of ids, which keeps its memory small and mostly in the processor's cache. */
export const MAX_READER_IDS = 1 << 18;

const EVENT_BYTES = 16;

function columnsOf(buffer: ArrayBuffer, count: number): Pick<EventBatch, 'sources' | 'targets' | 'weights'> {
  return {
    weights: new Float64Array(buffer, 0, count),
    sources: new Int32Array(buffer, 8 * count, count),
    targets: new Int32Array(buffer, 12 * count, count),
  };
}

/** Parses some of a file's blocks, for another thread. */
export class BlockReader {
  private readonly batch = new EventBatch();
  private parser: BlockParser;

  constructor(private readonly syntax: Syntax) {
    this.batch.takesAddresses = true;
    this.parser = blockParser(syntax, this.batch);
  }

  /** `room` is the columns of an earlier block, to be written over. */
  parse(block: Buffer, room?: ArrayBuffer): ParsedBlock {
    const { batch } = this;
    if (batch.ids.size > MAX_READER_IDS && !needsOneParser(this.syntax)) {
      batch.ids = new IdTable();
      this.parser = blockParser(this.syntax, batch);
    }
    const firstId = batch.ids.size;
    batch.clear();
    try {
      const notes = this.parser.parse(block, 0);
      checkAdditions(batch);
      const { count } = batch;
      const bytes = EVENT_BYTES * count;
      const columns = room && room.byteLength >= bytes ? room : new ArrayBuffer(Math.ceil(1.1 * bytes));
      const views = columnsOf(columns, count);
      for (const name of ['sources', 'targets', 'weights'] as const) views[name].set(batch[name].subarray(0, count));
      const addresses = batch.addresses.slice(0, batch.addressCount);
      return { newIds: batch.ids.packFrom(firstId), firstId, columns, addresses, count, tally: tallyOf(batch), notes };
    } catch (error) {
      if (error instanceof LineError) return { fault: { line: error.line, reason: error.reason } };
      throw error;
    }
  }
}

/** Makes `batch`, which has had all earlier blocks of the same reader, hold this one's events. */
export function receiveBlock({ newIds, firstId, columns, addresses, count }: BlockEvents, batch: EventBatch): void {
  if (firstId === 0) batch.ids = new IdTable();
  batch.ids.appendDistinct(newIds);
  batch.count = count;
  batch.addresses = addresses;
  batch.addressCount = addresses.length;
  Object.assign(batch, columnsOf(columns, count));
  if (batch.ops.length >= count) return;
  batch.ops = new Uint8Array(2 * count);
  batch.times = new Float64Array(2 * count).fill(NaN);
  batch.origins = new Float64Array(2 * count);
}
