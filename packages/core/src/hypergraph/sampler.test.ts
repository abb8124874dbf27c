import { describe, expect, it } from 'vitest';
import { cutValue, EventBatch, hypergraphCutValue } from '../graph';
import { mergeSummaries, sparsifySample } from '../merge';
import { PartitionState } from '../partition';
import { seededRandom } from '../primitives';
import { DEFAULT_SETTINGS, type SamplerSettings } from '../settings';
import { type HyperedgeList, hypergraphOf, randomHyperedges } from '../testing';
import { IdTable } from '../vertices';

const VERTICES = 200;
const IDS = IdTable.of(Array.from({ length: VERTICES }, (_, vertex) => `v${vertex}`));
const SETTINGS = { ...DEFAULT_SETTINGS, epsilon: 0.3 };

/** Returns the causes of rejections. */
function send(state: PartitionState, hyperedges: HyperedgeList, time = NaN) {
  const batch = new EventBatch(IDS);
  for (const [members, weight] of hyperedges) {
    if (members.length === 2) batch.push(members[0], members[1], weight, time);
    else batch.pushHyperedge(members, weight, time);
  }
  const causes: string[] = [];
  state.apply(batch, 1e12, (_, cause) => causes.push(cause));
  return causes;
}

/** Two dense halves, the even and the odd vertices, with one event in 500 across them. */
function traffic(count: number, seed: number): HyperedgeList {
  return randomHyperedges(VERTICES, count, 12, 1, seededRandom(seed)).map(([members, weight], event) => [
    event % 500 === 0 ? members : members.map((vertex) => vertex - (vertex % 2) + (event % 2)),
    weight,
  ]);
}

function expectCutsToHold(states: PartitionState[], events: HyperedgeList) {
  const merged = mergeSummaries(states.map((state) => state.summary()));
  const { ids, graph, hypergraph, bound } = sparsifySample(merged, SETTINGS);
  const truth = hypergraphOf(VERTICES, events);
  expect(merged.totalWeight / truth.weights.reduce((a, b) => a + b)).toBeCloseTo(1, 10);
  expect(bound.guarantee).toBe('estimated');
  expect(hypergraph!.weights.length).toBeLessThan(6000);
  const sides = [
    ...Array.from({ length: 20 }, (_, chosen) => (vertex: number) => vertex === chosen),
    ...[2, 3, 7, 40].map((step) => (vertex: number) => vertex % step === 0),
  ];
  for (const isInside of sides) {
    const side = Uint8Array.from(ids.names(), (name) => Number(isInside(Number(name.slice(1)))));
    const exact = hypergraphCutValue(
      truth,
      new Uint8Array(VERTICES).map((_, vertex) => Number(isInside(vertex))),
    );
    expect(Math.abs((cutValue(graph, side) + hypergraphCutValue(hypergraph!, side)) / exact - 1)).toBeLessThan(0.3);
  }
}

describe('hyperedges in a stream', () => {
  it('keeps a small hypergraph exactly, with exact totals and watched cuts', () => {
    const state = new PartitionState({ ...SETTINGS, watch: [{ name: 'pair', ids: ['v0', 'v1'] }] }, 0);
    send(state, [
      [[0, 1, 2, 3], 2],
      [[3, 2, 1, 0, 0], 1],
      [[1, 4], 5],
      [[5, 5, 5], 9],
      [[0, 1, 1], 7],
      [[2, 3, 4], 0],
    ]);
    const merged = mergeSummaries([state.summary()]);
    expect(merged).toMatchObject({ events: 6, totalWeight: 15, heldEdges: 3 });
    expect(merged.audit.at(-1)).toBe(8);
    const { hypergraph, bound } = sparsifySample(merged, SETTINGS);
    expect([...hypergraph!.weights]).toEqual([3, 7]);
    expect(bound).toEqual({ error: 0, guarantee: 'exact' });
  });

  it('holds a bounded sample, and keeps cuts across a restore and a merge', () => {
    const parts = [55_000, 45_000, 10_000].map(traffic);
    const first = new PartitionState(SETTINGS, 0);
    send(first, parts[0]);
    const restored = PartitionState.restore(first.summary(), SETTINGS);
    send(restored, parts[1]);
    const other = new PartitionState(SETTINGS, 1);
    send(other, parts[2]);
    expect(restored.stats().sampleEdges).toBeLessThan(45_000);
    expect(restored.stats().rebuilds).toBeGreaterThan(0);
    expectCutsToHold([restored, other], parts.flat());
  });

  it('loses no weight on average, before any calibration', () => {
    const events = traffic(60_000, 4);
    const ratios = [1, 2].map((seed) => {
      const state = new PartitionState({ ...SETTINGS, seed }, 0);
      // The second round repeats every hyperedge, held or dropped.
      for (let round = 0; round < 2; round++) send(state, events);
      const { sample, hyperedges, totalWeight } = mergeSummaries([state.summary()]);
      expect(hyperedges!.sample.certainties.some((certainty) => certainty < 1)).toBe(true);
      return [...sample.weights, ...hyperedges!.sample.weights].reduce((a, b) => a + b) / totalWeight;
    });
    expect(Math.abs(ratios.reduce((a, b) => a + b) / ratios.length - 1)).toBeLessThan(0.02);
  });

  it('thins the old panes of a window, and forgets those that leave it', () => {
    const settings: SamplerSettings = { ...SETTINGS, window: { length: 9000, slide: 1000 } };
    const state = new PartitionState(settings, 0);
    const panes = Array.from({ length: 10 }, (_, pane) => traffic(20_000, pane));
    panes.forEach((events, pane) => send(state, events, 1000 * pane));
    expect(state.stats().sampleEdges).toBeLessThan(130_000);
    expectCutsToHold([state], panes.slice(-9).flat());
  });

  it('rejects hyperedges in topology mode, and those that would pass the vertex limit', () => {
    const topology = new PartitionState({ ...SETTINGS, mode: 'topology' }, 0);
    expect(
      send(topology, [
        [[0, 1, 2], 1],
        [[0, 1], 1],
      ]),
    ).toEqual([expect.stringContaining('need flow mode')]);
    const limited = new PartitionState(SETTINGS, 0, { maxVertices: 5 });
    expect(
      send(limited, [
        [[0, 1, 2, 3], 1],
        [[3, 4, 5], 1],
        [[2, 3, 4], 1],
      ]),
    ).toEqual([expect.stringContaining('limit of 5')]);
    expect(limited.stats()).toMatchObject({ events: 2, vertices: 5 });
  });
});
