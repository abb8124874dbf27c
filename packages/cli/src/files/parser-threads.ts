import type { Syntax } from '@cutstream/formats/read';
import type { Chunks } from '@cutstream/formats/source';
import { WorkerPool } from '@cutstream/runtime/threads';
import { type ParsedBlock, sharedRoom } from './block-reader';
import type * as Tasks from './sparsify.worker';

/** Enough that a thread has blocks to go on with while the main one rebuilds its sample. */
const QUEUED_PER_THREAD = 12;

/** A thread costs about this long to start and compile, so one more is started each time the caller has waited as long. */
const THREAD_COST_MS = 400;

type Parsed = [thread: number, block: ParsedBlock];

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
  private readonly pending: { thread: number; text: SharedArrayBuffer; parsed: Promise<ParsedBlock> }[] = [];
  /** Of blocks that the caller is done with. */
  private readonly rooms: Room[] = [];
  private readonly answered = new Set<number>();
  private started = 0;
  private sent = 0;
  private waitedMs = 0;

  constructor(
    limit: number,
    private readonly syntax: Syntax,
  ) {
    this.pool = new WorkerPool(new URL('./sparsify.worker.js', import.meta.url), limit);
  }

  /** In the order of `blocks`. Each is good until the next is asked for. */
  async *parse(blocks: Chunks): AsyncGenerator<Parsed> {
    try {
      for await (const block of blocks) {
        this.send(block);
        yield* this.take(QUEUED_PER_THREAD * this.started);
      }
      yield* this.take(0);
    } finally {
      await this.pool.destroy();
    }
  }

  private send(block: Buffer): void {
    const { pool } = this;
    if (this.started < pool.size && this.waitedMs >= THREAD_COST_MS * this.started) {
      // If this fails, so does the block that follows it.
      pool.run(this.started++, 'start', this.syntax).catch(() => undefined);
    }
    const thread = this.sent++ % this.started;
    const room = this.rooms.pop();
    const text = sharedRoom(room?.text, block.length);
    const bytes = new Uint8Array(text, 0, block.copy(new Uint8Array(text)));
    const parsed = pool.run(thread, 'parse', { bytes, room: room?.columns });
    // A failure is heard of in its turn, or never if an earlier one ends the run.
    parsed.catch(() => undefined);
    this.pending.push({ thread, text, parsed });
  }

  private async *take(leave: number): AsyncGenerator<Parsed> {
    while (this.pending.length > leave) {
      const start = performance.now();
      const { thread, text, parsed } = this.pending.shift()!;
      const block = await parsed;
      // The wait for a thread to start says nothing of whether it keeps up.
      if (this.answered.has(thread)) this.waitedMs += performance.now() - start;
      this.answered.add(thread);
      yield [thread, block];
      if ('columns' in block) this.rooms.push({ text, columns: block.columns });
    }
  }
}
