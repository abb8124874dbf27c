import { setTimeout as sleep } from 'node:timers/promises';
import { type DemoEvent, DemoNetwork } from './network';

/** How much of the past the stream starts with. */
export const DEMO_PAST_MS = 180_000;

const STEP_MS = 250;
const MAX_BATCH_MS = 5000;

/** The demo network until `signal` aborts: its past as fast as it is taken, and then about four batches a second. */
export async function* demoStream(seed: number, signal?: AbortSignal): AsyncGenerator<DemoEvent[]> {
  const network = new DemoNetwork(seed, Date.now());
  for (let sentUntil = 0; !signal?.aborted;) {
    const now = Date.now();
    // After a long stall, such as a laptop's sleep, the history is left with a gap.
    const from = Math.max(sentUntil, now - 2 * DEMO_PAST_MS, sentUntil === 0 ? now - DEMO_PAST_MS : 0);
    sentUntil = Math.min(now, from + MAX_BATCH_MS);
    yield network.eventsBetween(from, sentUntil);
    if (sentUntil === now) await sleep(STEP_MS);
  }
}
