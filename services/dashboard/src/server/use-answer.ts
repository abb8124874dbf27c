import { messageOf } from '@cutstream/core/primitives';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Refusal } from './api';

/** Neither is set while the first answer is on its way. */
export interface RequestState<Answer> {
  answer?: Answer;
  error?: string;
  /** Meanwhile, the answer to the question before. */
  earlier?: Answer;
}

/** Waiting this many times as long as an answer took leaves the server mostly free. */
const REST_FACTOR = 4;
/** Past this, freshness matters more, and the rest is only as long as the answer took. */
const LONG_REST_MS = 10_000;
const CHECK_MS = 200;

/**
 * Asks at once whenever `question`, which is plain data, changes; and again for later versions, at most every `pauseMs`.
 * An undefined question asks nothing.
 */
export function useAnswer<Answer>(
  question: unknown,
  ask: (signal: AbortSignal) => Promise<Answer>,
  version: unknown,
  pauseMs: number,
): RequestState<Answer> {
  const key = JSON.stringify(question) as string | undefined;
  const [latest, setLatest] = useState<RequestState<Answer> & { key?: string }>({});
  const wanted = useRef({ version, ask });
  wanted.current = { version, ask };

  useEffect(() => {
    if (key === undefined) return;
    const ended = new AbortController();
    const { signal } = ended;
    const keepAsking = async (): Promise<void> => {
      while (!signal.aborted) {
        const [asked, startedAt] = [wanted.current.version, performance.now()];
        const { worthRetrying, ...outcome } = await attempt(() => wanted.current.ask(signal));
        if (signal.aborted) return;
        setLatest((earlier) => ({ ...(worthRetrying && earlier.key === key && earlier), ...outcome, key }));
        const took = performance.now() - startedAt;
        await sleep(Math.max(pauseMs, took, Math.min(LONG_REST_MS, REST_FACTOR * took)));
        while (!signal.aborted && (document.hidden || (wanted.current.version === asked && !worthRetrying))) {
          await sleep(CHECK_MS);
        }
      }
    };
    void keepAsking();
    return () => ended.abort();
  }, [key, pauseMs]);

  return latest.key === key ? latest : { earlier: key === undefined ? undefined : latest.answer };
}

async function attempt<Answer>(ask: () => Promise<Answer>): Promise<RequestState<Answer> & { worthRetrying: boolean }> {
  try {
    return { answer: await ask(), worthRetrying: false };
  } catch (error) {
    const unreachable = error instanceof TypeError;
    const busy = error instanceof Refusal && [429, 502, 503].includes(error.status);
    return { error: unreachable ? 'the server did not answer' : messageOf(error), worthRetrying: unreachable || busy };
  }
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((done) => setTimeout(done, milliseconds));
}
