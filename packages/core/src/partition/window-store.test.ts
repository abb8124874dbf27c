import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EventBatch } from '../graph';
import { mergeSummaries } from '../merge';
import { DEFAULT_SETTINGS } from '../settings';
import { type PartitionLimits, PartitionState } from './partition-state';

const MINUTE = 60_000;
const NOW = Date.UTC(2026, 0, 1);
const window = { length: 10 * MINUTE, slide: MINUTE / 2 };
const TOLERANCE = 2.5 * MINUTE;
const settings = { ...DEFAULT_SETTINGS, window };

const newPartition = (limits?: PartitionLimits) => new PartitionState(settings, 0, limits);
const restarted = (partition: PartitionState, limits?: PartitionLimits) =>
  PartitionState.restore(partition.summary(), settings, limits);
const merge = (now: number, ...partitions: PartitionState[]) =>
  mergeSummaries(
    partitions.map((partition) => partition.summary()),
    undefined,
    now,
  );

/** Returns the causes of the rejections. */
function send(
  partition: PartitionState,
  count: number,
  time: number,
  now: number,
  source: (row: number) => string = () => 'a',
) {
  const batch = new EventBatch();
  const causes: string[] = [];
  for (let row = 0; row < count; row++) batch.push(batch.ids.intern(source(row)), batch.ids.intern('b'), 1, time);
  partition.apply(batch, now, (_, cause) => void causes.push(cause));
  return causes;
}

describe('a sender whose clock is ahead', () => {
  const AHEAD = NOW + 120 * MINUTE;

  it('does not move the window, and its events count when their time comes', () => {
    const partition = newPartition();
    send(partition, 5000, NOW, NOW);
    send(partition, 500, AHEAD, NOW);
    send(partition, 10, NOW, NOW);
    expect(merge(NOW, partition)).toMatchObject({
      totalWeight: 5010,
      early: 500,
      late: 0,
      window: { to: NOW + 30_000 },
    });
    const later = restarted(partition);
    later.tick(AHEAD);
    expect(merge(AHEAD, later)).toMatchObject({ totalWeight: 500, early: 500 });
  });

  it('does not move it from a quiet partition, or with the very first events', () => {
    const [busy, quiet] = [newPartition(), newPartition()];
    send(quiet, 40, AHEAD, NOW);
    quiet.tick(NOW);
    expect(merge(NOW, quiet)).toMatchObject({ totalWeight: 0, window: undefined });
    send(busy, 100, NOW, NOW);
    expect(merge(NOW, busy, quiet)).toMatchObject({ totalWeight: 100, early: 40 });
    quiet.tick(AHEAD);
    expect(merge(AHEAD, quiet).totalWeight).toBe(40);
  });

  it('does not end a replay', () => {
    const partition = newPartition();
    send(partition, 100, NOW - 1e9, NOW);
    send(partition, 5, AHEAD, NOW);
    partition.tick(AHEAD);
    expect(merge(AHEAD, partition).totalWeight).toBe(100);
  });

  it('fills a bounded number of panes', () => {
    const partition = newPartition();
    send(partition, 2, NOW, NOW);
    const causes = Array.from({ length: 100 }, (_, pane) =>
      send(partition, 1, AHEAD - pane * window.slide, NOW),
    ).flat();
    expect(causes).toEqual(Array(36).fill(expect.stringContaining("check the sender's clock")));
  });

  it('leaves state that recovers, whether it is stored, merged or advised', () => {
    const ahead = newPartition();
    send(ahead, 32, AHEAD, AHEAD);
    const other = newPartition();
    send(other, 7, NOW, NOW);
    expect(other.advise({ head: AHEAD / window.slide }, NOW)).toBe(false);
    expect(merge(NOW, ahead, other)).toMatchObject({ totalWeight: 7, window: { to: NOW + 30_000 } });
    const [ticked, fed] = [restarted(ahead), restarted(ahead)];
    expect([ticked.tick(NOW), ticked.summary().header.clock?.head]).toEqual([true, NOW / window.slide]);
    send(fed, 10, NOW, NOW);
    expect(merge(NOW, fed)).toMatchObject({ totalWeight: 10, late: 0 });
  });

  it('never costs an event that is on time, whatever the skews', () => {
    const skew = fc.constantFrom(0, 0, 0, -1, 1, 2, 3, 9, 60, -60);
    const step = fc.tuple(fc.nat(2), skew, fc.integer({ min: 1, max: 40 }), fc.nat(3), fc.nat(5));
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const partitions = [0, 1, 2].map(() => newPartition());
      const sent = partitions.map((partition) => (send(partition, 2, NOW, NOW), { time: NOW, count: 2 }));
      let now = NOW;
      for (const [owner, minutes, count, wait, restart] of steps) {
        now += wait * MINUTE;
        expect(send(partitions[owner], count, now + minutes * MINUTE, now)).toEqual([]);
        sent.push({ time: now + minutes * MINUTE, count });
        if (restart === 0) partitions[owner] = restarted(partitions[owner]);
        for (const partition of partitions) partition.tick(now);
        const merged = merge(now, ...partitions);
        const { from, to, head } = merged.window!;
        expect(to).toBeLessThanOrEqual(now + TOLERANCE + window.slide);
        if (minutes === 0) expect(from <= now && now < to).toBe(true);
        const inside = sent.filter(({ time }) => time >= from && time < to);
        expect(merged.totalWeight).toBe(inside.reduce((sum, events) => sum + events.count, 0));
        for (const partition of partitions) partition.advise({ head }, now);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

it('the vertex limit counts a vertex once, in however many panes', () => {
  let partition = newPartition({ maxVertices: 25 });
  const sendAt = (pane: number, count: number, name: string) =>
    send(partition, count, NOW + pane * window.slide, NOW + 1e9, (row) => `${name}${row}`);
  for (let pane = 0; pane < 30; pane++) expect(sendAt(pane, 19, 'old')).toEqual([]);
  partition = restarted(partition, { maxVertices: 25 });
  expect(partition.stats().vertices).toBe(20);
  expect(sendAt(30, 8, 'new')).toEqual(Array(3).fill('a new vertex would pass the limit of 25 vertices'));
  expect(sendAt(31, 19, 'old')).toEqual([]);
  for (let pane = 32; pane < 52; pane++) sendAt(pane, 1, 'new');
  expect([sendAt(52, 24, 'new'), partition.stats().vertices]).toEqual([[], 25]);
});

it('expired panes wait until the history has them', () => {
  let partition = newPartition({ keepsPastPanes: true });
  const panesOf = () => partition.summary().header.panes.map(({ index }) => index);
  for (let pane = 0; pane < 50; pane++) send(partition, 2, pane * window.slide, NOW);
  partition = restarted(partition);
  send(partition, 1, 0, NOW);
  expect(partition.summary().header.panes[0].events).toBe(3);
  expect([panesOf().length, merge(NOW, partition).totalWeight]).toEqual([50, 40]);
  partition.advise({ historyHead: 30 });
  expect(panesOf()[0]).toBe(11);
  partition.advise({});
  expect(panesOf()[0]).toBe(30);
});
