import { stat } from 'node:fs/promises';
import { needsOneParser, type Syntax } from '@cutstream/formats/read';
import type { Chunks } from '@cutstream/formats/source';
import { WorkerPool } from '@cutstream/runtime/threads';
import { type ParsedBlock, sharedRoom } from './block-reader';
import type * as Tasks from './sparsify.worker';

/** A smaller file is parsed sooner than a thread starts. */
const FEWEST_BYTES = 4 << 20;

/** Enough text that the threads have blocks to go on with while the main one rebuilds its sample. */
const QUEUED_BYTES = 32 << 20;
const FEWEST_QUEUED_PER_THREAD = 4;

/** A thread costs about this long to start and compile, so one more is started each time the caller has waited as long. */
const THREAD_COST_MS = 400;

type Parsed = [thread: number, block: ParsedBlock];

interface Pending {
  thread: number;
  bytes: Uint8Array<SharedArrayBuffer>;
  parsed: Promise<ParsedBlock>;
}

/** The memory of one block's text and columns. */
interface Room {
  text: SharedArrayBuffer;
  columns?: SharedArrayBuffer;
}

/**
 * Parses a file's blocks on as many threads as it takes to keep the caller busy, up to a limit. Blocks go back and forth
 * in shared memory, since V8 slows down every typed array of a thread that has given a buffer away.
 */
export class ParserThreads {
  private readonly pool: WorkerPool<typeof Tasks>;
  private readonly pending: Pending[] = [];
  /** Of blocks that the caller is done with. */
  private readonly rooms: Room[] = [];
  private readonly answered = new Set<number>();
  private started = 0;
  private sent = 0;
  private queuedBytes = 0;
  private waitedMs = 0;

  private constructor(readonly limit: number) {
    this.pool = new WorkerPool(new URL('./sparsify.worker.js', import.meta.url), limit, { onlyTask: 'parse' });
  }

  /** Undefined if threads would gain nothing. The first starts at once, while the caller looks at the file's head. */
  static async forFile(path: string, limit: number): Promise<ParserThreads | undefined> {
    // A pipe has no size, and whoever opens a missing file reports it.
    const size = path === '-' ? undefined : (await stat(path).catch(() => undefined))?.size || undefined;
    if (limit < 2 || (size ?? Infinity) < FEWEST_BYTES) return undefined;
    const threads = new ParserThreads(limit);
    if (size !== undefined) threads.pool.start(0);
    return threads;
  }

  /** In the order of `blocks`. Each is good until the next is asked for. */
  async *parse(blocks: Chunks, syntax: Syntax): AsyncGenerator<Parsed> {
    for await (const block of blocks) {
      this.send(block, syntax);
      while (this.queuedBytes > QUEUED_BYTES && this.pending.length > FEWEST_QUEUED_PER_THREAD * this.started)
        yield* this.takeOne();
    }
    while (this.pending.length > 0) yield* this.takeOne();
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private send(block: Buffer, syntax: Syntax): void {
    const limit = needsOneParser(syntax) ? 1 : this.limit;
    const isNew = this.started < limit && this.waitedMs >= THREAD_COST_MS * this.started;
    const thread = isNew ? this.started++ : this.sent++ % this.started;
    const room = this.rooms.pop();
    const text = sharedRoom(room?.text, block.length);
    const bytes = new Uint8Array(text, 0, block.copy(new Uint8Array(text)));
    const parsed = this.pool.run(thread, 'parse', { bytes, room: room?.columns, syntax: isNew ? syntax : undefined });
    // A failure is heard of in its turn, or never if an earlier one ends the run.
    parsed.catch(() => undefined);
    this.pending.push({ thread, bytes, parsed });
    this.queuedBytes += bytes.length;
  }

  private async *takeOne(): AsyncGenerator<Parsed> {
    const start = performance.now();
    const { thread, bytes, parsed } = this.pending.shift()!;
    this.queuedBytes -= bytes.length;
    const block = await parsed;
    // The wait for a thread to start says nothing of whether it keeps up.
    if (this.answered.has(thread)) this.waitedMs += performance.now() - start;
    this.answered.add(thread);
    yield [thread, block];
    if ('columns' in block) this.rooms.push({ text: bytes.buffer, columns: block.columns });
  }
}
