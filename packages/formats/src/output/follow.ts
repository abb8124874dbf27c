import { badOption, checkedOptions, InputError } from '@cutstream/core/primitives';
import { createParser } from 'eventsource-parser';
import { SparsifierFollower } from './follower';

const RECONNECT_MS = 1000;

export interface FollowOptions {
  /** The service's bearer token, if it needs one. */
  token?: string;
  /** Ends the iteration. */
  signal?: AbortSignal;
}

/**
 * Yields a follower each time the service at `url` has published a new version. The first connection must succeed;
 * a later one that drops is made again.
 */
export async function* follow(url: string | URL, options?: FollowOptions): AsyncGenerator<SparsifierFollower> {
  const { token, signal } = checkedOptions('follow', options, { token: 'string', signal: 'any' });
  if (signal && !(signal instanceof AbortSignal)) throw badOption('signal must be an AbortSignal');
  if (token && /[^\t\x20-\xff]/.test(token.trim()))
    throw badOption('the token has a character that no header can hold');
  const base = String(url).replace(/\/?$/, '/');
  if (!/^\s*https?:/i.test(base) || !URL.canParse(base))
    throw badOption('follow takes a URL such as http://127.0.0.1:8080');
  const stream = new URL('v1/stream', base);
  for (let hasConnected = false; !signal?.aborted;) {
    try {
      const response = await fetch(stream, { signal, headers: token ? { authorization: `Bearer ${token}` } : {} });
      if (!response.ok || !response.body) {
        const Refusal = response.status < 500 ? InputError : Error;
        throw new Refusal(`${stream.href} answered ${response.status}: ${await response.text()}`);
      }
      hasConnected = true;
      const follower = new SparsifierFollower();
      for await (const message of eventData(response.body)) if (follower.push(message)) yield follower;
    } catch (error) {
      if (signal?.aborted) return;
      if (!hasConnected || error instanceof InputError) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}

async function* eventData(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  const ready: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => ready.push(data) });
  // Not every browser can iterate over a stream.
  const reader = body.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      parser.feed(decoder.decode(next.value, { stream: true }));
      yield* ready.splice(0);
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
