import { describe, expect, it } from 'vitest';
import { type DemoEvent, DemoNetwork, INCIDENT } from './network';
import { DEMO_PAST_MS, demoStream } from './stream';

const START = 1_700_000_000_000;
const during = (offset: number, seed = 1) =>
  new DemoNetwork(seed, START).eventsBetween(START + offset, START + offset + 10_000);
const shareBetween = (events: DemoEvent[], from: string, to: string) => {
  const bytes = (some: DemoEvent[]) => some.reduce((sum, { weight }) => sum + weight, 0);
  return bytes(events.filter(({ source, target }) => source.startsWith(from) && target.startsWith(to))) / bytes(events);
};

describe('the demo network', () => {
  it('repeats for a seed and differs between seeds', () => {
    expect(during(0).slice(0, 500)).toEqual(during(0).slice(0, 500));
    expect(during(0, 2).slice(0, 500)).not.toEqual(during(0).slice(0, 500));
  });

  it('degrades one link in every period, from before its start, and no other', () => {
    const healthy = during(-DEMO_PAST_MS);
    const change = (offset: number, from: string, to: string) =>
      shareBetween(during(offset), from, to) / shareBetween(healthy, from, to);
    for (const begins of [-INCIDENT.lead, 5 * INCIDENT.period - INCIDENT.lead]) {
      expect(change(begins, '10.3.', '10.4.')).toBeLessThan(0.15);
      expect(change(begins, '10.1.', '10.3.')).toBeGreaterThan(0.7);
      expect(change(begins + INCIDENT.length, '10.3.', '10.4.')).toBeGreaterThan(0.7);
    }
  });

  it('has a long tail: most addresses are seen once', () => {
    const records = new Map<string, number>();
    for (const { source, target } of during(0))
      for (const id of [source, target]) records.set(id, (records.get(id) ?? 0) + 1);
    expect([...records.values()].filter((count) => count === 1).length).toBeGreaterThan(0.8 * records.size);
  });

  it('starts in the past, leaves no time out, and ends on the signal', async () => {
    const stop = new AbortController();
    const batches = [];
    for await (const events of demoStream(1, stop.signal)) if (batches.push(events) === 2) stop.abort();
    expect(batches).toHaveLength(2);
    expect(batches[0][0].time).toBeLessThanOrEqual(Date.now() - DEMO_PAST_MS);
    expect(batches[1][0].time - batches[0].at(-1)!.time).toBeLessThanOrEqual(1);
  });
});
