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
 * The demo network in real time, a batch each quarter of a second, until `signal` aborts. One window of the past
 * comes first, without a pause, so that the graph is whole from the start.
 */
export async function* demoStream(seed: number, signal?: AbortSignal): AsyncGenerator<DemoEvent[]> {
  const network = new DemoNetwork(seed, Date.now());
  for (let from = -Infinity; !signal?.aborted; from += STEP_MS) {
    // After a long stall, such as a laptop's sleep, older events would only be late.
    if (from < Date.now() - 2 * DEMO_FLAGS.window) from = Date.now() - DEMO_FLAGS.window;
    await sleep(Math.max(0, from + STEP_MS - Date.now()));
    yield network.eventsBetween(from, from + STEP_MS);
  }
}
