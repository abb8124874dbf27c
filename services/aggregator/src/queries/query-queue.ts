import { HttpError } from '@cutstream/runtime/http';
import { Serial } from '@cutstream/runtime/threads';
import type { Published } from '../versions';
import type { QueryThread } from './query-thread';
import type { GraphSource, Question } from './question';

const MAX_CACHED_ANSWERS = 8;

export class BusyError extends HttpError {
  constructor(limit: number) {
    super(429, `${limit} queries are waiting already; try again shortly`);
  }
}

/** A bounded line of questions for one thread. Unless it names a time, each is put to the newest version when its turn comes. */
export class QueryQueue {
  /** Questions waiting or running. */
  depth = 0;
  private readonly turns = new Serial();
  /** Those not yet started. One that has started may be about an older version than a newcomer is owed. */
  private readonly waiting = new Map<string, Promise<string>>();
  private readonly caches = new WeakMap<Published, Map<string, string>>();

  constructor(
    private readonly thread: QueryThread,
    private readonly source: GraphSource,
    private readonly limit: number,
  ) {}

  async ask(question: Question, at?: number): Promise<string> {
    const key = JSON.stringify([question, at]);
    const known = (at === undefined ? this.cached(this.source.current(), key) : undefined) ?? this.waiting.get(key);
    if (known !== undefined) return known;
    if (this.depth >= this.limit) throw new BusyError(this.limit);
    const askedAt = performance.now();
    const answer = this.turns.run(() => this.takeTurn(question, at, key, askedAt));
    this.waiting.set(key, answer);
    this.depth++;
    return answer.finally(() => this.depth--);
  }

  private async takeTurn(question: Question, at: number | undefined, key: string, askedAt: number): Promise<string> {
    this.waiting.delete(key);
    const { published, time } =
      at === undefined ? { published: this.source.current(), time: undefined } : await this.source.dated(at);
    const answer = this.cached(published, key) ?? (await this.thread.ask(published, { ...question, time }, askedAt));
    const cache = this.caches.get(published) ?? new Map<string, string>();
    this.caches.set(published, cache.set(key, answer));
    if (cache.size > MAX_CACHED_ANSWERS) cache.delete(cache.keys().next().value!);
    return answer;
  }

  private cached(published: Published, key: string): string | undefined {
    return this.caches.get(published)?.get(key);
  }
}
