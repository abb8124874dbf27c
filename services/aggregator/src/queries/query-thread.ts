import { HttpError } from '@cutstream/runtime/http';
import { WorkerPool } from '@cutstream/runtime/threads';
import type { Published } from '../versions';
import type { Question } from './question';

type Pool = WorkerPool<typeof import('./query.worker')>;

export class TimeLimitError extends HttpError {
  constructor(limitMs: number) {
    super(504, `the query had no answer within ${limitMs / 1000} s; --query-timeout sets that limit`);
  }
}

/** A thread that answers one question at a time, and keeps the last version that it was sent. */
export class QueryThread {
  private pool: Pool;
  private sent = new WeakSet<Published>();

  constructor(
    private readonly limitMs: number,
    private readonly isBackground = false,
  ) {
    this.pool = this.createPool();
  }

  /** A search cannot be interrupted, so at the deadline its thread is ended, and the next question gets a new one. */
  async ask(published: Published, question: Question, askedAt = performance.now()): Promise<string> {
    const leftMs = askedAt + this.limitMs - performance.now();
    if (leftMs <= 0) throw new TimeLimitError(this.limitMs);
    const { pool } = this;
    const timer = setTimeout(() => {
      this.pool = this.createPool();
      pool.destroy().catch(() => undefined);
    }, leftMs);
    try {
      return await this.answerOn(pool, published, question);
    } catch (error) {
      throw pool === this.pool ? error : new TimeLimitError(this.limitMs);
    } finally {
      clearTimeout(timer);
    }
  }

  stop(): Promise<void> {
    return this.pool.destroy();
  }

  private async answerOn(pool: Pool, published: Published, question: Question): Promise<string> {
    const task = { bound: published.bound, question };
    const answer = this.sent.has(published) ? await pool.run(0, 'answer', task) : undefined;
    if (answer !== undefined) return answer;
    this.sent = new WeakSet([published]);
    return (await pool.run(0, 'answer', { ...task, packed: published.packed }))!;
  }

  private createPool(): Pool {
    return new WorkerPool(new URL('./query.worker.js', import.meta.url), 1, {
      background: this.isBackground ? [0] : [],
    });
  }
}
