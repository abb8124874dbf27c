import { readFileSync } from 'node:fs';
import { type FollowedChange, reviewChanges } from '@cutstream/analysis/changes';
import { decodeChangeLog, decodePastGraph, encodePastGraph } from '@cutstream/formats/history';
import { describe, expect, it } from 'vitest';
import { boundedVersion } from '../queries';
import type { PackedVersion } from '../versions';
import { IntervalRecorder } from './interval-recorder';
import { bytesOf, type StoredGraph, entryAt, gapsOf, newEntry, parseEntry, retained, type Retention } from './timeline';

function timelineOf(times: number[], retention: Partial<Retention> = {}) {
  let entries: StoredGraph[] = [];
  for (const time of times)
    entries = retained([...entries, newEntry(entries, time, 10, 100)], {
      keepMs: Infinity,
      maxBytes: Infinity,
      ...retention,
    });
  return entries;
}

const steps = (count: number) => Array.from({ length: count }, (_, step) => 10 * (step + 1));

describe('the timeline', () => {
  it('finds the graph that holds a time, and none in a gap', () => {
    const entries = timelineOf([-10, 0, 10, 40]).map(({ name, size }) => parseEntry({ name, size })!);
    expect([-21, -15, 0, 1, 11, 29, 35, 41].map((time) => entryAt(entries, time)?.time)).toEqual([
      undefined,
      -10,
      0,
      10,
      undefined,
      undefined,
      40,
      undefined,
    ]);
    expect(gapsOf(entries, 60)).toEqual([
      { from: 10, to: 30 },
      { from: 40, to: 60 },
    ]);
  });

  it('thins with age, which is no gap', () => {
    const entries = timelineOf(steps(1500));
    const spacings = entries.slice(1).map(({ time }, place) => time - entries[place].time);
    expect([...new Set(spacings)]).toEqual([80, 40, 20, 10]);
    expect(spacings.slice(-359)).toEqual(new Array(359).fill(10));
    expect(gapsOf(entries)).toEqual([]);
    expect(entryAt(entries, 1234)?.time).toBe(1240);
  });

  it('keeps within its size by thinning first, and within its duration', () => {
    const entries = timelineOf(steps(500), { maxBytes: 4000 });
    expect(bytesOf(entries)).toBeLessThanOrEqual(4000);
    expect(entries.length).toBeGreaterThan(30);
    expect(entries[0].time).toBeLessThan(1500);
    expect(timelineOf(steps(9), { maxBytes: 1 }).map(({ time }) => time)).toEqual([90]);
    expect(timelineOf(steps(9), { keepMs: 30 }).map(({ time }) => time)).toEqual([70, 80, 90]);
  });
});

describe('what format 1 stored', () => {
  const fixture = (name: string) =>
    readFileSync(new URL(`../../../../test/fixtures/history-1/${name}`, import.meta.url));
  const bytes = fixture('graph_7200000_3600000_0');
  const past = decodePastGraph<PackedVersion>(bytes);

  it('opens, and is refused once damaged', () => {
    expect(boundedVersion(past).ids.names().sort()).toEqual(['a', 'b', 'c', 'd', 'e', 'é']);
    expect([...past.graph.weights].sort()).toEqual([0.1, 5, 5, 5, 5, 5, 5]);
    expect(past.info).toMatchObject({ guarantee: 'exact', window: { from: 3_600_000, to: 7_200_000 } });
    expect(() => decodePastGraph(Buffer.from(bytes).fill(1, 300, 301))).toThrow('checksum');
  });

  it('has an open change that is still followed', () => {
    const followed = decodeChangeLog<FollowedChange>(fixture('changes'));
    const now = {
      time: 1e8,
      start: 1e8 - 3_600_000,
      totalWeight: past.info.totalWeight,
      bounded: boundedVersion(past),
    };
    const { changes } = reviewChanges(now, [], { followed, step: 3_600_000 });
    expect(changes).toMatchObject([{ kind: 'link', before: 2, after: 0.1, since: 7_200_000 }]);
  });

  it('is written so that hyperedges and many vertices come back the same', () => {
    const vertexCount = 70_000;
    const wide = {
      ids: { bytes: new Uint8Array(0), offsets: new Uint32Array(vertexCount + 1) },
      graph: {
        vertexCount,
        sources: Int32Array.of(1),
        targets: Int32Array.of(69_999),
        weights: Float64Array.of(1e300),
      },
      hypergraph: {
        vertexCount,
        offsets: Int32Array.of(0, 3),
        members: Int32Array.of(0, 5, 66_000),
        weights: Float64Array.of(2),
      },
    };
    const { graph, hypergraph } = decodePastGraph(encodePastGraph(wide));
    expect([graph, hypergraph]).toEqual([wide.graph, wide.hypergraph]);
  });
});

it('without a window, stores the end of a load and the last version of each interval', async () => {
  const stored: [time: number, version: number][] = [];
  const recorder = new IntervalRecorder(100, {
    listAgain: () => Promise.resolve(),
    storedTimes: () => stored.map(([time]) => time),
    store: async (time: number, { info }: PackedVersion) => void stored.push([time, info.version]),
  } as never);
  const versions = [
    [10, 5],
    [20, 50],
    [30, 49],
    [40, 48],
    [130, 47],
    [460, 46],
  ];
  for (const [index, [time, edges]] of versions.entries()) {
    const packed = { graph: { vertexCount: edges }, info: { version: index + 1, edges, totalWeight: edges } };
    recorder.note({ packed, version: index + 1 } as never, time);
    while (await recorder.storeNext());
  }
  expect(stored).toEqual([
    [20, 2],
    [100, 4],
    [200, 5],
  ]);
  expect([recorder.liveTime, recorder.resumesAt]).toEqual([460, 400]);
});
