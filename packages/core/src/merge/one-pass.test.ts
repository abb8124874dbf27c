import { describe, expect, it } from 'vitest';
import { components, cutValue, emptyGraph, type Graph, totalWeight, weightedDegrees } from '../graph';
import { seededRandom } from '../primitives';
import { calibrate, Rates } from '../sample';
import { byNumber, cliques, feed, graphByPair, graphOf, newPartitions, randomGraph, worstCutError } from '../testing';
import { mergeSummaries } from './merge';
import { drawSparsifier, sparsifySample, structureOf } from './one-pass';

function merge(graph: Graph, partitionCount = 1, settings = {}) {
  const partitions = newPartitions(partitionCount, settings);
  feed(partitions, graph);
  return mergeSummaries(partitions.map((partition) => partition.summary()));
}

function onePass(
  graph: Graph,
  partitionCount = 1,
  options: { epsilon?: number; seed?: number; maxEdges?: number } = {},
) {
  const merged = merge(graph, partitionCount, options);
  const result = sparsifySample(merged, merged.settings);
  return { merged, result, sparsifier: byNumber(result, graph.vertexCount) };
}

const pairsOf = ({ sources, targets, weights }: Graph) =>
  new Map(
    Array.from(weights, (w, e) => [`${Math.min(sources[e], targets[e])} ${Math.max(sources[e], targets[e])}`, w]),
  );

describe('small inputs', () => {
  it('gives nothing for nothing', () => {
    const { merged, result } = onePass(emptyGraph());
    expect([merged.events, merged.totalWeight, result.graph.weights.length]).toEqual([0, 0, 0]);
    expect(mergeSummaries([]).ids.size).toBe(0);
  });

  it('adds up repeated and reversed pairs across partitions, and counts loops only as events', () => {
    const partitions = newPartitions(2);
    const events = {
      vertexCount: 3,
      sources: Int32Array.of(0, 1, 2),
      targets: Int32Array.of(1, 0, 2),
      weights: Float64Array.of(1, 2, 9),
    };
    for (const partition of partitions) feed([partition], events);
    const merged = mergeSummaries(partitions.map((partition) => partition.summary()));
    const result = sparsifySample(merged, merged.settings);
    expect([merged.events, merged.totalWeight, merged.ids.size]).toEqual([6, 6, 3]);
    expect(pairsOf(byNumber(result, 3))).toEqual(new Map([['0 1', 6]]));
    expect(result.bound).toEqual({ error: 0, guarantee: 'exact' });
  });

  it('keeps a disconnected forest exactly, with weights from 1e-9 to 1e15', () => {
    const forest = graphOf(6, [
      [0, 1, 1e15],
      [1, 2, 1e-9],
      [2, 3, 1e15],
      [4, 5, 0.1],
    ]);
    expect(pairsOf(onePass(forest).sparsifier)).toEqual(pairsOf(forest));
  });

  it('does not call a result exact when a light edge was dropped', () => {
    const { result } = onePass(
      graphOf(3, [
        [0, 1, 1e6],
        [1, 2, 1e6],
        [0, 2, 1],
      ]),
    );
    expect([result.graph.weights.length, result.bound.guarantee]).toEqual([2, 'estimated']);
  });
});

describe('every cut, by brute force', () => {
  it.each([
    { orders: 3, epsilon: 0.3 },
    { orders: 6, epsilon: 0.2 },
    { orders: 24, epsilon: 0.2 },
  ])('holds within $epsilon for weights over $orders orders, while edges drop', ({ orders, epsilon }) => {
    for (let seed = 0; seed < 10; seed++) {
      const graph = randomGraph(14, 1, orders, seededRandom(seed));
      const { sparsifier } = onePass(graph, 1, { epsilon, seed });
      expect(sparsifier.weights.length).toBeLessThan(0.85 * graph.weights.length);
      expect(worstCutError(graph, sparsifier)).toBeLessThanOrEqual(epsilon);
    }
  });

  it('stays within 2 / √(2ρ) on two linked cliques at ρ = 4, and keeps the link', () => {
    const graph = graphByPair(18, (u, v) => (u >= 2 ? 1 : v === 1 ? 100 : u === 0 && v === 2 ? 0.01 : 0));
    const merged = merge(graph);
    for (let seed = 0; seed < 5; seed++) {
      const rates = new Rates(structureOf(merged), { base: 4, bottleneck: 24 });
      const sparsifier = byNumber(drawSparsifier(merged, rates, { epsilon: 0.7, seed }), 18);
      expect(sparsifier.weights.length).toBeLessThan(0.75 * graph.weights.length);
      expect(pairsOf(sparsifier).get('0 2')).toBe(0.01);
      expect(worstCutError(graph, sparsifier)).toBeLessThanOrEqual(2 / Math.sqrt(8));
    }
  });
});

describe('a stream that fills the buffer', () => {
  const graph = cliques(3, 400, 1, 1e-4);
  const twice = (array: Int32Array | Float64Array, second = array) => [...array, ...second];
  const stream = {
    vertexCount: graph.vertexCount,
    sources: Int32Array.from(twice(graph.sources, graph.targets)),
    targets: Int32Array.from(twice(graph.targets, graph.sources)),
    weights: Float64Array.from(twice(graph.weights)),
  };
  const sideOf = (isInside: (vertex: number) => boolean) =>
    Uint8Array.from({ length: graph.vertexCount }, (_, v) => Number(isInside(v)));

  it('is sampled without bias, repeated pairs included', () => {
    const sides = [
      sideOf((v) => v === 0),
      sideOf((v) => v === 1199),
      sideOf((v) => v % 2 === 0),
      sideOf((v) => v % 400 < 20),
    ];
    const runs = 40;
    const ratios = Array.from({ length: runs }, (_, seed) => {
      const merged = merge(stream, 1, { epsilon: 0.5, seed });
      expect(merged.heldEdges).toBeLessThan(0.6 * graph.weights.length);
      const sample = byNumber({ ids: merged.ids, graph: merged.sample }, graph.vertexCount);
      return sides.map((side) => cutValue(sample, side) / cutValue(stream, side));
    });
    sides.forEach((_, cut) => {
      const mean = ratios.reduce((sum, run) => sum + run[cut], 0) / runs;
      const variance = ratios.reduce((sum, run) => sum + (run[cut] - mean) ** 2, 0) / (runs - 1);
      expect(variance).toBeGreaterThan(0);
      expect(Math.abs(mean - 1)).toBeLessThan(3.5 * Math.sqrt(variance / runs));
    });
  });

  it.each([1, 4])('keeps totals exact and bridges whole with %i partitions, the same each time', (partitionCount) => {
    const { merged, sparsifier } = onePass(stream, partitionCount, { epsilon: 0.3 });
    expect([merged.events, merged.totalWeight]).toEqual([stream.weights.length, totalWeight(stream)]);
    expect(sparsifier.weights.length).toBeLessThan(0.2 * graph.weights.length);
    const first = sideOf((v) => v < 400);
    expect(cutValue(sparsifier, first)).toBe(cutValue(stream, first));
    expect(onePass(stream, partitionCount, { epsilon: 0.3 }).sparsifier).toEqual(sparsifier);
  });

  it('holds no more edges after ten times the events', () => {
    const [partition] = newPartitions(1, { epsilon: 0.4 });
    const held = Array.from({ length: 10 }, () => (feed([partition], stream), partition.stats().sampleEdges));
    expect(Math.max(...held)).toBeLessThanOrEqual(131_072);
  });
});

describe('calibration', () => {
  it('brings degrees near the exact ones, and leaves exact edges alone', () => {
    const graph = cliques(1, 200);
    const random = seededRandom(1);
    const drawn = graphByPair(200, (u) => (u === 0 ? 1 : random() < 0.3 ? 1 / 0.3 : 0));
    const sample = { ...drawn, certainties: Float32Array.from(drawn.weights, (weight) => 1 / weight) };
    const weights = calibrate(sample, weightedDegrees(graph));
    const worst = (g: Graph) => Math.max(...weightedDegrees(g).map((degree) => Math.abs(degree / 199 - 1)));
    expect(worst(drawn)).toBeGreaterThan(0.2);
    expect(worst({ ...drawn, weights })).toBeLessThan(0.03);
    expect(new Set(weights.subarray(0, 199))).toEqual(new Set([1]));
  });

  it('does not shrink a cut whose vertices each draw an edge only now and then', () => {
    // Vertex 0 stands for a heavy cluster; the others each have a quarter of a sampled edge to it, on average.
    const random = seededRandom(2);
    const drawn = graphByPair(2001, (u, v) => (u === 0 ? 0.2 * Number(random() < 0.25) : v === u + 1 && u % 2 ? 3 : 0));
    const sample = { ...drawn, certainties: Float32Array.from(drawn.weights, (weight) => (weight === 3 ? 1 : 0.25)) };
    const degrees = new Float64Array(2001).fill(3.05).fill(1e9, 0, 1);
    const hub = new Uint8Array(2001).fill(1, 0, 1);
    expect(cutValue({ ...drawn, weights: calibrate(sample, degrees) }, hub) / cutValue(drawn, hub)).toBeCloseTo(1, 2);
  });
});

describe('a budget', () => {
  const graph = cliques(4, 60, 1, 0.001);
  const minimum = graph.vertexCount - components(graph).count;

  it.each([minimum, minimum + 30, 3000])('of %i edges is filled, and keeps the graph connected', (maxEdges) => {
    const { sparsifier } = onePass(graph, 1, { maxEdges });
    expect(sparsifier.weights.length).toBeLessThanOrEqual(maxEdges);
    expect(sparsifier.weights.length).toBeGreaterThan(0.9 * maxEdges);
    expect(components(sparsifier).count).toBe(components(graph).count);
    expect(sparsifier.weights.every((weight) => weight > 0 && weight < 1e6)).toBe(true);
  });

  it('that holds the whole graph gives it back', () => {
    expect(pairsOf(onePass(graph, 1, { maxEdges: graph.weights.length }).sparsifier)).toEqual(pairsOf(graph));
  });

  it('that is too small names the minimum', () => {
    expect(() => onePass(graph, 1, { maxEdges: minimum - 1 })).toThrow(`the minimum is ${minimum}`);
  });
});
