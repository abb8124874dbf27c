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
  columns: SharedArrayBuffer;
  count: number;
  addressCount: number;
  tally: Tally;
  notes: BlockNotes;
}

export type ParsedBlock = BlockEvents | { fault: { line: number; reason: string } };

/** Past this a reader starts a new table of ids, which keeps its memory small and mostly in the processor's cache. */
export const MAX_READER_IDS = 1 << 18;

const COLUMNS = ['weights', 'sources', 'targets', 'addresses'] as const;

type Counts = Pick<BlockEvents, 'count' | 'addressCount'>;

/** V8 copies shared memory byte by byte, unless both ends start at a multiple of eight bytes. */
function alignedRows(count: number): number {
  return count + (count & 1);
}

function columnsOf(
  buffer: ArrayBufferLike,
  { count, addressCount }: Counts,
): Pick<EventBatch, (typeof COLUMNS)[number]> {
  const bytes = buffer as ArrayBuffer;
  const rows = alignedRows(count);
  return {
    weights: new Float64Array(bytes, 0, count),
    sources: new Int32Array(bytes, 8 * rows, count),
    targets: new Int32Array(bytes, 12 * rows, count),
    addresses: new Int32Array(bytes, 16 * rows, addressCount),
  };
}

/** `spare` if it has this many bytes, else new memory with some to spare. */
export function sharedRoom(spare: SharedArrayBuffer | undefined, bytes: number): SharedArrayBuffer {
  return spare && spare.byteLength >= bytes ? spare : new SharedArrayBuffer(Math.ceil(1.1 * bytes));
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
  parse(block: Buffer, room?: SharedArrayBuffer): ParsedBlock {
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
      const { count, addressCount } = batch;
      const columns = sharedRoom(room, 16 * alignedRows(count) + 4 * addressCount);
      const views = columnsOf(columns, batch);
      for (const name of COLUMNS) views[name].set(batch[name].subarray(0, views[name].length));
      const newIds = batch.ids.packFrom(firstId);
      return { newIds, firstId, columns, count, addressCount, tally: tallyOf(batch), notes };
    } catch (error) {
      if (error instanceof LineError) return { fault: { line: error.line, reason: error.reason } };
      throw error;
    }
  }
}

/** Makes `batch`, which has had all earlier blocks of the same reader, hold this one's events. */
export function receiveBlock(block: BlockEvents, batch: EventBatch): void {
  const { newIds, firstId, columns, count, addressCount } = block;
  if (firstId === 0) batch.ids = new IdTable();
  batch.ids.appendDistinct(newIds);
  Object.assign(batch, { count, addressCount }, columnsOf(columns, block));
  if (batch.ops.length >= count) return;
  batch.ops = new Uint8Array(2 * count);
  batch.times = new Float64Array(2 * count).fill(NaN);
  batch.origins = new Float64Array(2 * count);
}
