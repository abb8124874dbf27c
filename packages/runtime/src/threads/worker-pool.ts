import type { Transferable } from 'node:worker_threads';
import { InputError } from '@cutstream/core/primitives';
import { Piscina } from 'piscina';

/** A worker module's exports: functions of one argument. */
type TaskSet<Tasks> = { [Name in keyof Tasks]: (input: never) => unknown };

export interface PoolOptions {
  workerData?: unknown;
  /**
   * The worker's one task, which must not be async. A thread then gets each call at once, and goes on while the caller is
   * busy. Otherwise it gets the next only when the caller has heard of the last.
   */
  onlyTask?: string;
  /** Shards whose work can wait: they give way to the process's other threads. */
  background?: number[];
  /** Hears of a thread that died with no task to fail. Piscina replaces it with an empty one. */
  onIdleFailure?: (error: Error) => void;
}

/** Under load, such a thread gets about a third of another's share. */
const BACKGROUND_NICENESS = 5;

function warnOfIdleFailure(error: Error): void {
  process.emitWarning(`an idle thread died: ${error.message}`);
}

/** One thread, which runs its tasks in the order given. */
class Shard {
  /** Tasks queued or running. */
  pending = 0;
  private busyMs = 0;
  private busySince = 0;
  private readonly piscina: Piscina;

  constructor(worker: URL, { workerData, onlyTask, onIdleFailure }: PoolOptions, isBackground: boolean) {
    this.piscina = new Piscina({
      filename: worker.href,
      workerData,
      minThreads: 1,
      maxThreads: 1,
      stricterFIFO: true,
      // Piscina loads the task of this name before it takes a call, so no call can overtake one that waits for that.
      ...(onlyTask !== undefined && { name: onlyTask, concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER }),
      // A thread blocked in Atomics.wait would not serve its own sockets and timers between tasks.
      atomics: 'disabled',
      recordTiming: false,
      // Elsewhere the niceness would be the whole process's.
      niceIncrement: isBackground && process.platform === 'linux' ? BACKGROUND_NICENESS : 0,
    });
    this.piscina.on('error', (error: Error) => (onIdleFailure ?? warnOfIdleFailure)(error));
  }

  async run(name: string, input: unknown, transferList: Transferable[]): Promise<unknown> {
    if (this.pending++ === 0) this.busySince = performance.now();
    try {
      return await this.piscina.run(input, { name, transferList: transferList as never });
    } finally {
      if (--this.pending === 0) this.busyMs += performance.now() - this.busySince;
    }
  }

  busySeconds(): number {
    return (this.busyMs + (this.pending > 0 ? performance.now() - this.busySince : 0)) / 1000;
  }

  destroy(): Promise<void> {
    return this.piscina.destroy();
  }
}

/**
 * Threads that keep state between tasks. Each shard is a Piscina pool of its own, since one shared pool would route a
 * shard's tasks to another's thread after a crash. A dead thread is replaced by an empty one that goes on with the
 * queue, so every task must check that the state it needs is there.
 */
export class WorkerPool<Tasks extends TaskSet<Tasks>> {
  /** A thread starts with its shard's first task. */
  private readonly shards: (Shard | undefined)[] = [];
  private destroyed = false;

  constructor(
    private readonly worker: URL,
    readonly size: number,
    private readonly options: PoolOptions = {},
  ) {}

  /** Starts the shard's thread before its first task does. */
  start(shard: number): void {
    this.shardAt(shard);
  }

  /** Calls the worker module's export `name`. An InputError thrown there is an InputError here. */
  async run<Name extends keyof Tasks & string>(
    shard: number,
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    transfer: Transferable[] = [],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const thread = this.shardAt(shard);
    try {
      return (await thread.run(name, input, transfer)) as Awaited<ReturnType<Tasks[Name]>>;
    } catch (error) {
      // Cloning an error keeps its stack, which starts with its name, but loses its class.
      throw error instanceof Error && error.stack?.startsWith('InputError') ? new InputError(error.message) : error;
    }
  }

  /** Tasks queued or running. */
  queueDepth(shard: number): number {
    return this.shards[shard]?.pending ?? 0;
  }

  /** How long the shard has had work, in all. */
  busySeconds(shard: number): number {
    return this.shards[shard]?.busySeconds() ?? 0;
  }

  /** Ends the shard's thread, so that its next task starts an empty one. */
  async replace(shard: number): Promise<void> {
    const thread = this.shards[shard];
    this.shards[shard] = undefined;
    await thread?.destroy();
  }

  /** Ends the threads; tasks still pending reject. */
  async destroy(): Promise<void> {
    this.destroyed = true;
    await Promise.all(this.shards.flatMap((shard) => shard?.destroy() ?? []));
  }

  private shardAt(shard: number): Shard {
    if (this.destroyed) throw new Error('the worker pool is closed');
    const { background = [] } = this.options;
    return (this.shards[shard] ??= new Shard(this.worker, this.options, background.includes(shard)));
  }
}
