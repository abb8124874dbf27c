import { components, emptyGraph, type Graph, weightedDegrees } from '@cutstream/core/graph';
import { InputError, seededRandom } from '@cutstream/core/primitives';
import { cliques, graphByPair, randomGraph, worstCutError } from '@cutstream/core/testing';
import { describe, expect, test } from 'vitest';
import { spectralError } from '../laplacian';
import { denseRange, torus } from '../testing';
import { roundBalanced } from './rounding';
import { certifiedSparsifier } from './search';
import { Tuner } from './tuner';
import { Evaluator } from './evaluator';

const random = seededRandom(1);
const SHAPES = {
  clique: cliques(1, 100),
  dumbbell: cliques(2, 60, 1, 0.001),
  racks: cliques(3, 40, 10_000, 0.2),
  components: graphByPair(130, (u, v) => +(u % 2 === v % 2 && v < 120)),
  bipartite: graphByPair(130, (u, v) => +(u < 30 && v >= 30)),
  'wide weights': randomGraph(100, 1, 12, random),
  hubs: graphByPair(120, (u, v) => 1 / ((u + 1) * (v + 1)) ** 2),
};

const pairsOf = ({ sources, targets }: Graph) => Array.from(sources, (source, edge) => `${source} ${targets[edge]}`);

describe('within an error', () => {
  test.each(Object.entries(SHAPES))('shrinks, and the dense answer agrees: %s', (_, graph) => {
    const found = certifiedSparsifier(graph, { epsilon: 0.3, seed: 1 });
    const { error } = denseRange(graph, found.graph);
    expect(found.guarantee).toBe('certified');
    expect(found.error).toBeLessThanOrEqual(0.3);
    expect(error).toBeLessThanOrEqual(found.error);
    expect(found.graph.weights.length).toBeLessThan(0.6 * graph.weights.length);
    expect(new Set([...pairsOf(graph), ...pairsOf(found.graph)]).size).toBe(graph.weights.length);
    expect(new Set(pairsOf(found.graph)).size).toBe(found.graph.weights.length);
    expect(found.graph.weights.every((weight) => weight > 0 && weight === Number(weight.toPrecision(6)))).toBe(true);
  });

  test.each([1e-280, 1e280])('does not depend on the unit %d', (unit) => {
    const found = certifiedSparsifier(cliques(1, 80, unit), { epsilon: 0.3, seed: 1 });
    expect(found.graph.weights.length).toBeLessThan(1500);
  });

  test('keeps a bridge of 1e-9 between cliques of 1e15', () => {
    const graph = graphByPair(120, (u, v) => (u % 2 === v % 2 ? 1e15 : v === 1 ? 1e-9 : 0));
    const found = certifiedSparsifier(graph, { epsilon: 0.3, seed: 1 }).graph;
    expect(found.weights.length).toBeLessThan(0.6 * graph.weights.length);
    expect(Math.abs(found.weights[pairsOf(found).indexOf('0 1')] / 1e-9 - 1)).toBeLessThan(0.3);
  });

  test('depends on the seed alone', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => certifiedSparsifier(cliques(1, 50), { epsilon: 0.4, seed }));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('returns the graph itself if it is small, sparse or beyond checking', () => {
    const uncheckable = graphByPair(120, (u, v) => (u % 2 === v % 2 ? 1e40 : v === 1 ? 1 : 0));
    for (const graph of [emptyGraph(), cliques(1, 10), torus(100, 100), uncheckable]) {
      expect(certifiedSparsifier(graph, { epsilon: 0.2, seed: 1 })).toEqual({ graph, error: 0, guarantee: 'exact' });
    }
  });

  test('still certifies with importances that ignore the bottleneck', () => {
    const graph = SHAPES.dumbbell;
    const found = certifiedSparsifier(graph, { epsilon: 0.3, seed: 1, importances: graph.weights.map(() => 1) });
    expect(denseRange(graph, found.graph).error).toBeLessThanOrEqual(0.3);
  });
});

describe('within a budget', () => {
  test('spends it, reports the error reached, and gains from more', () => {
    const graph = SHAPES.racks;
    const errors = [119, 200, 800, 2000].map((maxEdges) => {
      const found = certifiedSparsifier(graph, { maxEdges, seed: 1 });
      const { error } = denseRange(graph, found.graph);
      expect(found.graph.weights.length).toBeLessThanOrEqual(maxEdges);
      expect(found.graph.weights.length).toBeGreaterThan(0.98 * maxEdges);
      expect(components(found.graph).count).toBe(1);
      expect(found.guarantee).toBe('certified');
      expect(found.error).toBeGreaterThanOrEqual(error);
      expect(found.error).toBeLessThan(1.03 * error);
      return error;
    });
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  });

  test('holds on tiny graphs, even where the range of weights defeats the check', () => {
    for (let seed = 0; seed < 24; seed++) {
      const graph = randomGraph(3 + (seed % 6), 1, [0, 6, 60, 580][seed % 4], seededRandom(seed));
      const maxEdges = graph.vertexCount - 1 + Math.floor(seed / 12);
      const found = certifiedSparsifier(graph, { maxEdges, seed });
      expect(found.graph.weights.length).toBeLessThanOrEqual(maxEdges);
      expect(found.graph.weights.every((weight) => weight > 0 && weight < Infinity)).toBe(true);
      expect(components(found.graph).count).toBe(1);
      expect(found.error).toBeGreaterThanOrEqual(
        found.guarantee === 'estimated' ? 0 : worstCutError(graph, found.graph),
      );
    }
  });

  test('names the minimum, and drops nothing that fits', () => {
    const graph = SHAPES.components;
    const tooFew = () => certifiedSparsifier(graph, { maxEdges: 117, seed: 1 });
    expect(tooFew).toThrow(InputError);
    expect(tooFew).toThrow('the minimum is 118');
    expect(certifiedSparsifier(graph, { maxEdges: graph.weights.length, seed: 1 }).guarantee).toBe('exact');
  });
});

test('correlated rounding keeps degrees far closer than independent coins would', () => {
  const graph = cliques(1, 400);
  const kept = roundBalanced(
    graph,
    weightedDegrees(graph),
    graph.weights.map(() => 10),
    seededRandom(1),
  );
  const variance = weightedDegrees({ ...graph, weights: kept }).reduce((sum, d) => sum + (d - 399) ** 2, 0) / 400;
  expect(variance).toBeLessThan((399 * 9) / 10);
});

test('tuning lowers the error at a fixed size', () => {
  const evaluator = new Evaluator(cliques(1, 150), 1);
  const candidate = evaluator.draw({ size: 3000 });
  const [size, before] = [candidate.size, spectralError(evaluator.graph, candidate.sample).error];
  const tuner = new Tuner(candidate, before, evaluator.random);
  for (let round = 0; round < 40; round++) tuner.round(round / 40, size);
  expect(candidate.size).toBeLessThanOrEqual(size);
  expect(spectralError(evaluator.graph, candidate.sample).error).toBeLessThan(0.9 * before);
});
