import { HttpError } from '@cutstream/runtime/http';
import { Serial } from '@cutstream/runtime/threads';
import type { Published } from '../versions';
import type { QueryThread } from './query-thread';
import type { Question } from './question';

const MAX_CACHED_ANSWERS = 8;

export class BusyError extends HttpError {
  constructor(limit: number) {
    super(429, `${limit} queries are waiting already; try again shortly`);
  }
}

/** A bounded line of questions for one thread. Each is put to the newest version when its turn comes. */
export class QueryQueue {
  /** Questions waiting or running. */
  depth = 0;
  private readonly turns = new Serial();
  /** Those not yet started. One that has started may be about an older version than a newcomer is owed. */
  private readonly waiting = new Map<string, Promise<string>>();
  private readonly caches = new WeakMap<Published, Map<string, string>>();

  constructor(
    private readonly thread: QueryThread,
    private readonly current: () => Published,
    private readonly limit: number,
  ) {}

  async ask(question: Question): Promise<string> {
    const key = JSON.stringify(question);
    const known = this.cached(this.current(), key) ?? this.waiting.get(key);
    if (known !== undefined) return known;
    if (this.depth >= this.limit) throw new BusyError(this.limit);
    const askedAt = performance.now();
    const answer = this.turns.run(() => this.takeTurn(question, key, askedAt));
    this.waiting.set(key, answer);
    this.depth++;
    return answer.finally(() => this.depth--);
  }

  private async takeTurn(question: Question, key: string, askedAt: number): Promise<string> {
    this.waiting.delete(key);
    const published = this.current();
    const entry = entryFor(published, key);
    const answer = this.cached(published, key) ?? (await this.thread.ask(published, question, askedAt));
    const cache = this.caches.get(published) ?? new Map<string, string>();
    this.caches.set(published, cache.set(entry, answer));
    if (cache.size > MAX_CACHED_ANSWERS) cache.delete(cache.keys().next().value!);
    return answer;
  }

  private cached(published: Published, key: string): string | undefined {
    return this.caches.get(published)?.get(entryFor(published, key));
  }
}

/** A version's bound is raised when a later check finds more error. */
function entryFor({ bound }: Published, key: string): string {
  return `${bound.error} ${key}`;
}
