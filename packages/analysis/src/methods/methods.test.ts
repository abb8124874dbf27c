import { connectivityHierarchy, type Hierarchy, strengthHierarchy } from '@cutstream/core/estimate';
import { emptyGraph, type Graph, toAdjacency } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import {
  allCuts,
  cliques,
  connectivityOf,
  type EdgeList,
  graphByPair,
  graphOf,
  randomGraph,
  strengthsByDefinition,
  worstCutError,
} from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spectralError } from '../laplacian';
import { findWorstCut } from '../verify';
import { exactConnectivity, exactStrength } from './exact';
import { sampleByDraws, sampleIndependently, sampleInRounds, sum } from './importance';
import { type Method, METHODS, provenSparsifier, uncheckedSparsifier } from './methods';

const NAMES = Object.keys(METHODS) as Method[];

function forGraphs(maxSize: number, numRuns: number, check: (graph: Graph) => void) {
  const shapes = fc.tuple(
    fc.integer({ min: 2, max: maxSize }),
    fc.constantFrom(0.1, 0.4, 1),
    fc.constantFrom(0, 1, 24),
    fc.nat(),
  );
  fc.assert(
    fc.property(shapes, ([size, density, orders, seed]) =>
      check(randomGraph(size, density, orders, seededRandom(seed))),
    ),
    { seed: 1, numRuns },
  );
}

function byEdge(hierarchy: Hierarchy, { sources, targets, weights }: Graph) {
  return weights.map((_, edge) => hierarchy.level(sources[edge], targets[edge]));
}

function expectAtMost(lower: Float64Array, upper: Float64Array) {
  expect(lower.filter((value, edge) => value > upper[edge] * (1 + 1e-9))).toHaveLength(0);
}

describe('the exact forms', () => {
  it('match their definitions', () => {
    forGraphs(8, 150, (graph) => {
      const cuts = allCuts(graph);
      const pairs = [
        [byEdge(exactStrength(graph), graph), strengthsByDefinition(graph)],
        [
          byEdge(exactConnectivity({ graph }), graph),
          graph.weights.map((_, edge) => connectivityOf(cuts, graph.sources[edge], graph.targets[edge])),
        ],
      ];
      for (const [found, truth] of pairs) {
        expectAtMost(found, truth);
        expectAtMost(truth, found);
      }
    });
  });

  it('give Σ w/k ≤ n − 1', () => {
    forGraphs(40, 40, (graph) => {
      for (const method of ['connectivity', 'strength'] as const) {
        expect(sum(METHODS[method].leverage(graph))).toBeLessThanOrEqual(graph.vertexCount - 1 + 1e-9);
      }
    });
  });

  it('give strength ≤ connectivity, and bound the fast estimates from above', () => {
    forGraphs(60, 60, (graph) => {
      const [strength, connectivity] = [exactStrength(graph), exactConnectivity({ graph })].map((each) =>
        byEdge(each, graph),
      );
      expectAtMost(strength, connectivity);
      expectAtMost(byEdge(strengthHierarchy(toAdjacency(graph)), graph), strength);
      expectAtMost(byEdge(connectivityHierarchy(toAdjacency(graph)), graph), connectivity);
    });
  });

  it.each([5, 50, 200])('differ by Ω(n) on an edge with n − 2 paths of two beside it (n = %i)', (n) => {
    const paths = Array.from({ length: n - 2 }, (_, middle): EdgeList => [
      [0, middle + 2, 1],
      [1, middle + 2, 1],
    ]);
    const graph = graphOf(n, [[0, 1, 1], ...paths.flat()]);
    expect(exactConnectivity({ graph }).level(0, 1)).toBe(n - 1);
    expect(exactStrength(graph).level(0, 1)).toBe(2);
    expect(strengthHierarchy(toAdjacency(graph)).level(0, 1)).toBeLessThanOrEqual(2);
  });
});

describe('the sampling schemes', () => {
  const weights = Float64Array.of(1e15, 3, 1e-9, 5);
  const importance = Float64Array.of(0.5, 0.2, 0.9, 0.05);
  const random = seededRandom(1);

  it.each([
    ['one coin each', () => sampleIndependently(weights, importance, random), (p: number) => 1 / p - 1],
    ['rounds', () => sampleInRounds(weights, importance, 100, random), (p: number) => (1 / p - 1) / 100],
    ['draws', () => sampleByDraws(weights, importance, 7, random).weights, (p: number) => (1.65 / p - 1) / 7],
  ])('by %s are unbiased, with the variance that theory gives', (_, sample, varianceAt) => {
    const trials = Array.from({ length: 10_000 }, sample);
    weights.forEach((weight, item) => {
      const errors = Float64Array.from(trials, (trial) => trial[item] / weight - 1);
      const variance = varianceAt(importance[item]);
      expect(Math.abs(sum(errors) / trials.length)).toBeLessThan(4 * Math.sqrt(variance / trials.length));
      expect(Math.abs(sum(errors.map((error) => error ** 2)) / trials.length / variance - 1)).toBeLessThan(0.15);
    });
  });

  it('make exactly the draws asked for, however many', () => {
    for (const draws of [1, 1000, 1e13])
      expect(sum(sampleByDraws(weights, importance, draws, random).counts)).toBe(draws);
  });
});

describe('a proven guarantee', () => {
  it('uses the constants of each theorem', () => {
    const proofOf = (method: Method) => provenSparsifier(cliques(1, 64), method, 0.5, 1).proof!;
    expect(proofOf('uniform')).toMatchObject({
      rho: expect.closeTo(60 * Math.log(64)),
      failureProbability: 4 / 64 ** 3,
    });
    expect(proofOf('strength').rho).toBeCloseTo(60 * Math.log(64));
    expect(proofOf('connectivity').rho).toBe(4 * 72 * 6 ** 3);
    expect(proofOf('resistance').rho).toBeCloseTo(12 * Math.log(4 * 64 ** 2));
    for (const method of NAMES) expect(proofOf(method).failureProbability).toBeLessThanOrEqual(1 / 64);
  });

  it('samples a complete graph at p = 15 ln n / (ε² (n − 1)), and gives every kept edge the weight 1/p', () => {
    const graph = cliques(1, 300);
    const p = (15 * Math.log(300)) / (0.81 * 299);
    const { graph: kept } = provenSparsifier(graph, 'uniform', 0.9, 1);
    expect([...new Set(kept.weights)]).toEqual([expect.closeTo(1 / p)]);
    expect(kept.weights.length / graph.weights.length).toBeCloseTo(p, 1);
    expect(spectralError(graph, kept).bound).toBeLessThan(0.9);
  });

  it.each(NAMES)('by %s keeps every cut while it drops edges', (method) => {
    // The light edges are far below any cut, since a heavy ring passes through every vertex.
    const graph = graphByPair(12, (u, v) => (v - u === 1 || v - u === 11 ? 1 : 10 ** -(1 + ((u + v) % 6))));
    for (let seed = 1; seed <= 5; seed++) {
      const result = provenSparsifier(graph, method, 0.4, seed);
      expect(result).toMatchObject({ error: 0.4, guarantee: 'proven' });
      expect(result.graph.weights.length).toBeLessThan(graph.weights.length);
      expect(worstCutError(graph, result.graph)).toBeLessThan(0.4);
    }
  });

  it.each(NAMES)('by %s takes empty, disconnected and extreme graphs', (method) => {
    expect(provenSparsifier(emptyGraph(), method, 0.2, 1).guarantee).toBe('exact');
    const graph = graphOf(7, [
      [0, 1, 1e15],
      [1, 2, 1e-9],
      [0, 2, 1e-9],
      [3, 4, 1],
      [4, 5, 1e-9],
      [3, 5, 1],
    ]);
    expect(worstCutError(graph, provenSparsifier(graph, method, 0.2, 1).graph)).toBeLessThan(0.2);
  });
});

it.each(['uniform', 'resistance'] as const)('%s keeps the cuts between clusters with no check', (method) => {
  const graph = cliques(3, 200, 1, 0.01);
  const named = { ids: IdTable.of(Array.from({ length: 600 }, (_, vertex) => `${vertex}`)), graph };
  const result = uncheckedSparsifier(named, method, { epsilon: 0.4, seed: 1 });
  expect(result.graph.weights.length).toBeLessThan(0.8 * graph.weights.length);
  expect(
    findWorstCut(graph, result.graph, spectralError(graph, result.graph, { modes: true }).modes).error,
  ).toBeLessThan(0.4);
  expect(
    uncheckedSparsifier(named, method, { epsilon: 0.4, seed: 1, maxEdges: 5000 }).graph.weights.length,
  ).toBeLessThanOrEqual(5000);
});
