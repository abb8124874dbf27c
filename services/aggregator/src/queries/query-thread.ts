import type { Published } from '../versions';
import type { Question } from './question';
import { type ThreadOptions, TimedThread } from './timed-thread';

/** A thread that answers one question at a time, and keeps the last version that it was sent. */
export class QueryThread {
  private readonly thread: TimedThread<typeof import('./query.worker')>;
  private sent = new WeakSet<Published>();

  constructor(options: ThreadOptions) {
    this.thread = new TimedThread(new URL('./query.worker.js', import.meta.url), options);
  }

  ask(published: Published, question: Question, askedAt?: number): Promise<string> {
    return this.thread.run(async (pool) => {
      const answer = this.sent.has(published) ? await pool.run(0, 'answer', { question }) : undefined;
      if (answer !== undefined) return answer;
      this.sent = new WeakSet([published]);
      return (await pool.run(0, 'answer', { question, packed: published.packed }))!;
    }, askedAt);
  }

  stop(): Promise<void> {
    return this.thread.stop();
  }
}
