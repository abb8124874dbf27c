import { describe, expect, it } from 'vitest';
import { type DemoEvent, DemoNetwork, INCIDENT } from './network';
import { DEMO_FLAGS, demoStream } from './stream';

const START = 1_700_000_000_000;
const during = (offset: number, seed = 1) =>
  new DemoNetwork(seed, START).eventsBetween(START + offset, START + offset + 4000);
const regionOf = (id: string) => id.split('.')[0];
const bytesBetween = (events: DemoEvent[], from: string, to: string) =>
  events
    .filter(({ source, target }) => regionOf(source) === from && regionOf(target) === to)
    .reduce((sum, { weight }) => sum + weight, 0);

describe('the demo network', () => {
  it('repeats for a seed and differs between seeds', () => {
    expect(during(0).slice(0, 500)).toEqual(during(0).slice(0, 500));
    expect(during(0, 2).slice(0, 500)).not.toEqual(during(0).slice(0, 500));
  });

  it('degrades one link in every period, and no other', () => {
    const change = (offset: number, from: string, to: string) =>
      bytesBetween(during(offset), from, to) / bytesBetween(during(-10_000), from, to);
    for (const period of [0, 5 * INCIDENT.period]) {
      expect(change(period + INCIDENT.start, 'eu-west', 'ap-south')).toBeLessThan(0.1);
      expect(change(period + INCIDENT.start, 'us-east', 'eu-west')).toBeGreaterThan(0.7);
      expect(change(period + INCIDENT.end, 'eu-west', 'ap-south')).toBeGreaterThan(0.7);
    }
  });

  it('replaces hosts over time, and keeps their number', () => {
    const hosts = (offset: number) => new Set(during(offset).flatMap(({ source, target }) => [source, target]));
    const [early, late] = [hosts(0), hosts(600_000)];
    expect([...late].filter((host) => !early.has(host)).length).toBeGreaterThan(early.size / 4);
    expect(Math.abs(late.size - early.size)).toBeLessThan(10);
  });

  it('starts one window in the past, and ends on the signal', async () => {
    const stop = new AbortController();
    const times = [];
    for await (const events of demoStream(1, stop.signal)) {
      times.push(events[0].time);
      if (times.length === 3) stop.abort();
    }
    expect(times).toHaveLength(3);
    expect(times[0]).toBeLessThanOrEqual(Date.now() - DEMO_FLAGS.window);
  });
});
