import { setTimeout as sleep } from 'node:timers/promises';
import { type DemoEvent, DemoNetwork, REGIONS } from './network';

/** The sampler flags that show the demo best: a short window, and the cut around each region. */
export const DEMO_FLAGS = {
  window: 30_000,
  slide: 1000,
  watch: REGIONS.map(({ name }) => `${name}=${name}.*`),
};

const STEP_MS = 250;

/**
 * The demo network in real time, a batch about each quarter of a second, until `signal` aborts. The first batch is one
 * window of the past, so that the graph is whole from the start.
 */
export async function* demoStream(seed: number, signal?: AbortSignal): AsyncGenerator<DemoEvent[]> {
  const network = new DemoNetwork(seed, Date.now());
  for (let sentUntil = 0; !signal?.aborted; await sleep(STEP_MS)) {
    const now = Date.now();
    // After a long stall, such as a laptop's sleep, older events would only be late.
    yield network.eventsBetween(Math.max(sentUntil, now - DEMO_FLAGS.window), now);
    sentUntil = now;
  }
}
