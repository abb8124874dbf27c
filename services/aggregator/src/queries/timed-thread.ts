import type { Groups } from '@cutstream/core/vertices';
import { HttpError } from '@cutstream/runtime/http';
import type { Logger } from '@cutstream/runtime/logging';
import { WorkerPool } from '@cutstream/runtime/threads';

export class TimeLimitError extends HttpError {
  constructor(limitMs: number) {
    super(504, `the query had no answer within ${limitMs / 1000} s; --query-timeout sets that limit`);
  }
}

export interface ThreadOptions {
  limitMs: number;
  logger: Logger;
  /** The thread finds these in its `workerData`. */
  groups?: Groups;
  isBackground?: boolean;
}

/** A thread whose work has a time limit. It starts on first use. */
export class TimedThread<Tasks extends { [Name in keyof Tasks]: (input: never) => unknown }> {
  private pool: WorkerPool<Tasks>;

  constructor(
    private readonly worker: URL,
    private readonly options: ThreadOptions,
  ) {
    this.pool = this.createPool();
  }

  /** A search cannot be interrupted, so at the deadline its thread is ended, and the next work gets a new one. */
  async run<Result>(work: (pool: WorkerPool<Tasks>) => Promise<Result>, askedAt = performance.now()): Promise<Result> {
    const { limitMs, logger } = this.options;
    const leftMs = askedAt + limitMs - performance.now();
    if (leftMs <= 0) throw new TimeLimitError(limitMs);
    const { pool } = this;
    const timer = setTimeout(() => {
      this.pool = this.createPool();
      pool.destroy().catch((error: Error) => logger.error({ err: error }, 'a query thread could not be ended'));
    }, leftMs);
    try {
      return await work(pool);
    } catch (error) {
      throw pool === this.pool ? error : new TimeLimitError(limitMs);
    } finally {
      clearTimeout(timer);
    }
  }

  stop(): Promise<void> {
    return this.pool.destroy();
  }

  private createPool(): WorkerPool<Tasks> {
    const { groups, isBackground, logger } = this.options;
    return new WorkerPool(this.worker, 1, {
      workerData: { groups },
      background: isBackground ? [0] : [],
      onIdleFailure: (error) => logger.error({ err: error }, `an idle query thread died: ${error.message}`),
    });
  }
}
