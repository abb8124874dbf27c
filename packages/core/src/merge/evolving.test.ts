import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutValue, EventBatch, type Graph, type NamedGraph, Op, totalWeight } from '../graph';
import { PartitionState } from '../partition';
import { seededRandom } from '../primitives';
import { byNumber, cliques, failOnReject, feed, newPartitions, numberedIds, randomGraph } from '../testing';
import { mergeSummaries } from './merge';
import { sparsifySample, structureOf } from './one-pass';
import { SteadySparsifier } from './steady-sparsifier';

const NOW = Date.UTC(2026, 0, 1);
const LAST_YEAR = Date.UTC(2025, 0, 1);
const window = { length: 10_000, slide: 1000 };

type Event = [source: string | number, target: string | number, weight?: number, time?: number, op?: Op];

function send(
  partition: PartitionState,
  events: Event[],
  now = NOW,
  reject = failOnReject as (origin: number, cause: string) => void,
) {
  const batch = new EventBatch();
  events.forEach(([u, v, weight = 1, time, op], row) =>
    batch.push(batch.ids.intern(`${u}`), batch.ids.intern(`${v}`), weight, time, op, row),
  );
  partition.apply(batch, now, reject);
}

const merge = (...partitions: PartitionState[]) => mergeSummaries(partitions.map((partition) => partition.summary()));
const keyOf = (u: string | number, v: string | number) => [`${u}`, `${v}`].sort().join(' ');
const restarted = (partition: PartitionState, settings = partition.settings) =>
  PartitionState.restore(partition.summary(), settings);
const repeat = (count: number, make: (index: number) => Event) =>
  Array.from({ length: count }, (_, index) => make(index));

function pairsOf({ ids, graph }: NamedGraph) {
  const names = ids.names();
  return new Map(
    Array.from(graph.weights, (weight, e) => [keyOf(names[graph.sources[e]], names[graph.targets[e]]), weight]),
  );
}

function expectGraph(partitions: PartitionState[], model: Map<string, number>) {
  const merged = merge(...partitions);
  expect(pairsOf({ ids: merged.ids, graph: merged.sample })).toEqual(model);
  expect(merged.totalWeight).toBe([...model.values()].reduce((sum, weight) => sum + weight, 0));
  return merged;
}

describe('against a plain model', () => {
  const vertex = fc.nat(7);

  it('a window holds the events of its last panes, over partitions and restarts', () => {
    const step = fc.tuple(
      vertex,
      vertex,
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: -14_000, max: 3000 }),
      fc.nat(2),
      fc.nat(9),
    );
    const property = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const partitions = newPartitions(3, { window });
      const events: [string, number, number][] = [];
      let newest = LAST_YEAR;
      for (const partition of partitions)
        send(
          partition,
          repeat(2, () => [0, 0, 1, newest]),
        );
      for (const [u, v, weight, shift, owner, restart] of steps) {
        const time = newest + shift;
        newest = Math.max(newest, time);
        send(partitions[owner], [[u, v, weight, time]]);
        if (restart === 0) partitions[owner] = restarted(partitions[owner]);
        if (u !== v) events.push([keyOf(u, v), weight, time]);
        const to = (Math.floor(newest / 1000) + 1) * 1000;
        const model = new Map<string, number>();
        for (const [key, w, t] of events) if (t >= to - 10_000) model.set(key, (model.get(key) ?? 0) + w);
        const merged = expectGraph(partitions, model);
        expect(merged.window).toMatchObject({ from: to - 10_000, to });
        for (const partition of partitions) partition.advise({ head: merged.window?.head });
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('a topology holds the last weight set for each pair that was not deleted since', () => {
    const step = fc.tuple(vertex, vertex, fc.nat(9), fc.constantFrom(Op.default, Op.set, Op.delete), fc.nat(9));
    const property = fc.property(fc.array(step, { maxLength: 120, size: 'max' }), (steps) => {
      const partitions = newPartitions(2, { mode: 'topology' });
      const model = new Map<string, number>();
      let absentDeletes = 0;
      for (const [u, v, weight, op, restart] of steps) {
        const owner = (u + v) % 2;
        send(partitions[owner], [[u, v, weight, NaN, op]]);
        if (restart === 0) partitions[owner] = restarted(partitions[owner]);
        if (u === v) continue;
        if (op !== Op.delete && weight > 0) model.set(keyOf(u, v), weight);
        else if (!model.delete(keyOf(u, v)) && op === Op.delete) absentDeletes++;
        const merged = expectGraph(partitions, model);
        expect(merged.absentDeletes).toBe(absentDeletes);
        expect(merged.ids.size).toBe(new Set([...model.keys()].flatMap((key) => key.split(' '))).size);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('the end of the window', () => {
  const started = (time: number, count = 500) => {
    const [partition] = newPartitions(1, { window });
    send(
      partition,
      repeat(count, () => ['a', 'b', 1, time]),
    );
    return partition;
  };

  it('counts an event older than the window as late', () => {
    for (const count of [1, 500]) {
      const partition = started(LAST_YEAR, count);
      send(partition, [
        ['a', 'c', 1, LAST_YEAR - 9001],
        ['a', 'd', 1, LAST_YEAR - 9000],
      ]);
      expect(merge(partition)).toMatchObject({ events: count + 2, late: 1, totalWeight: count + 1 });
    }
  });

  it('ignores a few times far ahead, and counts them when the stream gets there', () => {
    const partition = started(LAST_YEAR);
    send(partition, [
      ['x', 'y', 7, LAST_YEAR + 60_000],
      ['x', 'y', 7, LAST_YEAR + 9e9],
      ['a', 'b', 1, LAST_YEAR],
    ]);
    expect(merge(partition)).toMatchObject({ totalWeight: 501, window: { to: LAST_YEAR + 1000 } });
    send(
      partition,
      repeat(60, (second) => ['a', 'b', 1, LAST_YEAR + 1000 * (second + 1)]),
    );
    expect(merge(partition).totalWeight).toBe(10 + 7);
  });

  it('follows a stream that really leaps, and loses none of its events', () => {
    const partition = started(LAST_YEAR);
    send(
      partition,
      repeat(40, () => ['x', 'y', 1, LAST_YEAR + 9e9]),
    );
    expect(merge(partition)).toMatchObject({ totalWeight: 40, late: 0 });
  });

  it('rejects a time beyond tomorrow', () => {
    const partition = started(NOW);
    const causes: string[] = [];
    send(
      partition,
      repeat(50, () => ['x', 'y', 1, NOW * 1000]),
      NOW,
      (_, cause) => void causes.push(cause),
    );
    expect(causes).toEqual(Array(50).fill(expect.stringContaining('too far in the future')));
    expect(merge(partition)).toMatchObject({ events: 500, totalWeight: 500 });
  });

  it('recovers when the very first time was the wrong one', () => {
    const partition = started(LAST_YEAR + 9e9, 1);
    send(
      partition,
      repeat(20, () => ['c', 'd', 1, LAST_YEAR]),
    );
    expect(merge(partition)).toMatchObject({ totalWeight: 20, late: 0 });
  });

  it('is moved neither by an idle partition nor by one that saw only a wrong time', () => {
    const [busy, idle, wrong] = newPartitions(3, { window });
    send(
      idle,
      repeat(5, () => ['i', 'j', 1, LAST_YEAR]),
    );
    send(
      busy,
      repeat(30, (second) => ['a', 'b', 1, LAST_YEAR + 1000 * second]),
    );
    send(wrong, [['x', 'y', 1, LAST_YEAR + 9e9]]);
    expect(merge(busy, idle, wrong).totalWeight).toBe(10);
    send(
      idle,
      repeat(25, (second) => ['i', 'j', 1, LAST_YEAR + 1000 * second]),
    );
    expect(merge(busy, idle, wrong).totalWeight).toBe(15);
  });

  it('drains a live stream that goes quiet, and never a replay', () => {
    const [live, replay] = [started(NOW), started(LAST_YEAR)];
    const weightsAt = (now: number) =>
      [live, replay].map((partition) => (partition.tick(now), merge(partition).totalWeight));
    expect(weightsAt(NOW + 9000)).toEqual([500, 500]);
    expect(weightsAt(NOW + 10_000)).toEqual([0, 500]);
    expect(live.tick(NOW + 20_000)).toBe(false);
  });
});

describe('memory', () => {
  const bytesOf = (partition: PartitionState) =>
    Object.values(partition.summary().sections).reduce((sum, bytes) => sum + bytes.length, 0);

  it('stays flat over 100 windows of ever-new addresses', () => {
    const [partition] = newPartitions(1, { window });
    const sizes = Array.from({ length: 1000 }, (_, second) => {
      send(
        partition,
        repeat(20, (host) => [`10.${1000 + second}.${host}`, `10.${1000 + second}.gw`, 1, LAST_YEAR + 1000 * second]),
      );
      return bytesOf(partition);
    });
    expect(new Set(sizes.slice(9)).size).toBe(1);
    expect(merge(partition).ids.size).toBe(210);
  });

  it('holds far less for 60 dense panes than 60 times one, and the cuts hold as they expire', () => {
    const [partition] = newPartitions(1, { epsilon: 0.3, window: { length: 60_000, slide: 1000 } });
    const pane = cliques(2, 150, 1, 0.002);
    for (let second = 0; second < 70; second++) feed([partition], pane, LAST_YEAR + 1000 * second);
    expect(partition.stats().sampleEdges).toBeLessThan(8 * pane.weights.length);
    for (const panes of [60, 20, 2]) {
      partition.advise({ head: LAST_YEAR / 1000 + 69 + 60 - panes });
      const merged = merge(partition);
      const sparsifier = byNumber(sparsifySample(merged, merged.settings), 300);
      expect(merged.totalWeight).toBe(panes * totalWeight(pane));
      for (const size of [1, 2, 10, 75, 150]) {
        const side = new Uint8Array(300).fill(1, 0, size);
        expect(Math.abs(cutValue(sparsifier, side) / (panes * cutValue(pane, side)) - 1)).toBeLessThan(0.3);
      }
    }
  });

  it('thins old panes that fill out of order, though the window does not move', () => {
    const [partition] = newPartitions(1, { epsilon: 0.4, window: { length: 30_000, slide: 1000 } });
    const pane = cliques(1, 150);
    for (let second = 29; second >= 0; second--) feed([partition], pane, LAST_YEAR + 1000 * second);
    expect(merge(partition).totalWeight).toBe(30 * totalWeight(pane));
    expect(partition.stats().sampleEdges).toBeLessThan(15 * pane.weights.length);
  });

  it('forgets the ids of a topology once their edges are gone', () => {
    const [partition] = newPartitions(1, { mode: 'topology' });
    for (let round = 0; round < 10; round++) {
      send(
        partition,
        repeat(3000, (host) => [`${round}.${host}`, 'gw']),
      );
      send(
        partition,
        repeat(3000, (host) => ['gw', `${round - 1}.${host}`, 1, NaN, Op.delete]),
      );
      expect(merge(partition)).toMatchObject({ totalWeight: 3000, absentDeletes: 3000 });
    }
    expect(partition.stats().vertices).toBeLessThan(10_000);
  });
});

it('brings back dropped edges: a clique of 800 deleted down to a path gives that path', () => {
  const [partition] = newPartitions(1, { mode: 'topology' });
  const clique = cliques(1, 800);
  feed([partition], clique);
  expect(merge(partition).heldEdges).toBeLessThan(clique.weights.length / 2);
  const batch = new EventBatch(numberedIds(800));
  clique.sources.forEach(
    (u, edge) => clique.targets[edge] > u + 1 && batch.push(clique.targets[edge], u, 1, NaN, Op.delete),
  );
  partition.apply(batch, NOW, failOnReject);
  const merged = merge(partition);
  expect(pairsOf(sparsifySample(merged, merged.settings))).toEqual(
    new Map(Array.from({ length: 799 }, (_, u) => [keyOf(u, u + 1), 1])),
  );
});

describe.each(['flow', 'topology'] as const)('the output in %s mode', (mode) => {
  it.each<[string, () => Graph]>([
    ['a clique', () => cliques(1, 724)],
    ['heavy cliques, lightly linked', () => cliques(10, 80, 1000, 0.4)],
    ['uneven weights', () => randomGraph(900, 0.4, 2, seededRandom(1))],
  ])('of %s changes little when one edge in a hundred changes by a tenth', (_, make) => {
    const graph = make();
    const [partition] = newPartitions(1, { mode });
    const steady = new SteadySparsifier();
    const publish = (previous?: NamedGraph) => {
      const merged = merge(partition);
      return steady.next(merged, structureOf(merged), 1, previous);
    };
    feed([partition], graph);
    const first = publish();
    expect(publish(first).changed).toBe(false);

    const random = seededRandom(2);
    const picked = [...graph.weights.keys()].filter(() => random() < 0.01);
    const factor = () => (mode === 'flow' ? 0.1 : random() < 0.5 ? 0.9 : 1.1);
    send(
      partition,
      picked.map((edge) => [graph.sources[edge], graph.targets[edge], graph.weights[edge] * factor()]),
    );
    const [before, after] = [pairsOf(first), pairsOf(publish(first))];
    const all = [...new Set([...before.keys(), ...after.keys()])];
    expect(before.size).toBeLessThan(graph.weights.length / 2);
    expect(all.filter((pair) => before.has(pair) !== after.has(pair)).length).toBeLessThan(0.02 * before.size);
    expect(all.filter((pair) => before.get(pair) !== after.get(pair)).length).toBeLessThan(0.05 * before.size);
  });
});

describe('rejections', () => {
  const causesOf = (partition: PartitionState, events: Event[]) => {
    const causes: [number, string][] = [];
    send(partition, events, NOW, (row, cause) => void causes.push([row, cause]));
    return causes;
  };

  it('name an op that the mode lacks, and spare the events around it', () => {
    const [[flow], [topology]] = [newPartitions(1), newPartitions(1, { mode: 'topology' })];
    const events = (op: Op): Event[] => [
      ['a', 'b'],
      ['a', 'b', 1, NaN, op],
      ['b', 'c'],
    ];
    expect(causesOf(flow, events(Op.delete))).toEqual([[1, expect.stringContaining('needs topology mode')]]);
    expect(causesOf(topology, events(Op.add))).toEqual([[1, expect.stringContaining('needs flow mode')]]);
    for (const partition of [flow, topology]) expect(merge(partition)).toMatchObject({ events: 2, totalWeight: 2 });
  });

  it('stop a sum that would overflow', () => {
    const [partition] = newPartitions(1);
    const causes = causesOf(partition, [
      ['a', 'b', 6e299],
      ['a', 'b', 6e299],
      ['a', 'b', 1.7e308],
      ['b', 'c', 1],
    ]);
    expect(causes).toEqual([1, 2].map((row) => [row, expect.stringContaining('overflow')]));
    const merged = merge(partition);
    expect([...sparsifySample(merged, merged.settings).graph.weights]).toEqual([6e299, 1]);
  });

  it('stop only new vertices at the limit', () => {
    const partition = new PartitionState(newPartitions(1)[0].settings, 0, { maxVertices: 3 });
    const causes = causesOf(partition, [
      ['a', 'b'],
      ['c', 'd'],
      ['a', 'c'],
      ['a', 'd'],
      ['b', 'c'],
    ]);
    expect(causes).toEqual([1, 3].map((row) => [row, expect.stringContaining('limit of 3 vertices')]));
  });
});

describe('a restart', () => {
  it('is refused under settings that do not fit', () => {
    const [partition] = newPartitions(1);
    send(partition, [['a', 'b']]);
    expect(() => restarted(partition, { ...partition.settings, mode: 'topology' })).toThrow(
      'is in flow mode, not topology mode',
    );
    expect(() => restarted(partition, { ...partition.settings, window })).toThrow('has no window');
    expect(() => restarted(partition, { ...partition.settings, epsilon: 0.1 })).toThrow('epsilon 0.2, not 0.1');
  });

  it('keeps the exact values of cuts already watched, and admits not knowing a new one', () => {
    const [a, b] = ['a', 'b'].map((id) => ({ name: id, ids: [id] }));
    const [partition] = newPartitions(1, { watch: [a] });
    send(partition, [['a', 'b', 2]]);
    const later = restarted(partition, { ...partition.settings, watch: [b, a] });
    send(later, [['a', 'c', 3]]);
    expect(merge(later).audit.slice(-2)).toEqual([null, 5]);
  });
});

it('holds at most twice as much across 16 advised partitions as in one', () => {
  const random = seededRandom(1);
  const [one, many] = [newPartitions(1, { epsilon: 0.25 }), newPartitions(16, { epsilon: 0.25 })];
  const ends = () => Int32Array.from({ length: 1 << 18 }, () => random() * 2000);
  const peaks = [0, 0];
  for (let round = 1; round <= 8; round++) {
    const events = { vertexCount: 2000, sources: ends(), targets: ends(), weights: new Float64Array(1 << 18).fill(1) };
    for (const partitions of [one, many]) feed(partitions, events);
    const merged = merge(...many);
    if (round > 4) [merge(...one), merged].forEach(({ heldEdges }, i) => (peaks[i] = Math.max(peaks[i], heldEdges)));
    const whole = { ids: merged.ids, structure: structureOf(merged), partitionCount: 16 };
    if (round % 2 === 0) for (const partition of many) partition.advise({ whole });
  }
  expect(peaks[1]).toBeLessThan(2 * peaks[0]);
});
