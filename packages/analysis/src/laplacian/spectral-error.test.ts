import { emptyGraph, type Graph } from '@cutstream/core/graph';
import { identity, seededRandom } from '@cutstream/core/primitives';
import { graphByPair } from '@cutstream/core/testing';
import { describe, expect, test } from 'vitest';
import { denseRange, reweighted } from '../testing';
import { multiply, toLaplacian } from './laplacian';
import { spectralError } from './spectral-error';

function path(length: number, weightOf: () => number): Graph {
  const sources = identity(length);
  const weights = Float64Array.from(sources, weightOf);
  return { vertexCount: length + 1, sources, targets: sources.map((vertex) => vertex + 1), weights };
}

function expectBrackets(graph: Graph, sparsifier: Graph, truth: number, tolerance = 0.02) {
  const { error, bound, converged } = spectralError(graph, sparsifier, { tolerance });
  expect(converged).toBe(true);
  expect(bound).toBeGreaterThanOrEqual(truth - 1e-8);
  expect(Math.abs(error / truth - 1)).toBeLessThan(tolerance);
}

describe('spectralError', () => {
  test('brackets the dense answer on random pairs of graphs, at both tolerances', () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = seededRandom(seed);
      const [size, density, keep] = [4 + 60 * random(), 0.15 + random(), 0.3 + random()];
      const graph = graphByPair(Math.floor(size), (u, v) => (v === 1 || random() < density ? 10 ** (2 * random()) : 0));
      const sparsifier = reweighted(graph, () => (random() < keep ? (0.9 + 0.2 * random()) / Math.min(keep, 1) : 0));
      for (const tolerance of [0.02, 0.25])
        expectBrackets(graph, sparsifier, denseRange(graph, sparsifier).error, tolerance);
    }
  });

  test.each([0, 12, 18])('finds the one worst edge of a long path with weights across %i orders', (orders) => {
    const random = seededRandom(orders);
    const graph = path(50_000, () => 10 ** (orders * (random() - 0.5)));
    expectBrackets(
      graph,
      reweighted(graph, (u) => (u === 31_415 ? 0.88 : 0.9 + 0.2 * random())),
      0.12,
    );
  });

  test.each([1, 1e12, 1e24])('sees a bridge between cliques that are %d times heavier', (ratio) => {
    const graph = graphByPair(120, (u, v) => (u % 3 === v % 3 ? 1e-9 * ratio : v === u + 1 && v < 3 ? 1e-9 : 0));
    const random = seededRandom(1);
    expectBrackets(
      graph,
      reweighted(graph, (_, v) => (v === 1 ? 1.3 : 0.9 + 0.2 * random())),
      0.3,
    );
  });

  test.each([1e-290, 1e290])('does not depend on the unit %d', (unit) => {
    const graph = graphByPair(40, () => unit);
    expectBrackets(
      graph,
      reweighted(graph, (_, v) => (v === 1 ? 0 : 1)),
      2 / 40,
    );
  });

  test('certifies nothing when the range of weights is beyond doubles', () => {
    const random = seededRandom(1);
    const graph = path(200, () => 10 ** (100 * random()));
    const result = spectralError(
      graph,
      reweighted(graph, () => 0.9 + 0.2 * random()),
    );
    expect(result).toMatchObject({ converged: false, bound: Infinity });
  });

  test('certifies nothing when rounding hides a light edge altogether', () => {
    const graph = graphByPair(4, (u, v) => (v !== u + 1 ? 0 : u === 1 ? 1 : 1e40));
    expect(
      spectralError(
        graph,
        reweighted(graph, (u) => (u === 1 ? 2 : 1)),
      ).converged,
    ).toBe(false);
  });

  test('handles components that are kept, split and joined', () => {
    const graph = graphByPair(30, (u, v) => Number(u % 3 === v % 3 && u % 3 > 0));
    expectBrackets(
      graph,
      reweighted(graph, (u) => (u % 3 === 1 ? 1.25 : 1)),
      0.25,
    );
    expectBrackets(
      graph,
      reweighted(graph, (u) => Number(u !== 1)),
      1,
    );
    expectBrackets(graph, emptyGraph(30), 1);
    expect(
      spectralError(
        graph,
        graphByPair(30, () => 1),
      ),
    ).toMatchObject({ error: Infinity, converged: true });
  });

  test('gives 0 for the same graph, in any order, and for no graph', () => {
    const graph = graphByPair(30, (u, v) => u + v / 7);
    const { sources, targets, weights } = graph;
    const reversed = {
      vertexCount: 30,
      sources: targets.toReversed(),
      targets: sources.toReversed(),
      weights: weights.toReversed(),
    };
    expect(spectralError(graph, graph).bound).toBe(0);
    expect(spectralError(graph, reversed).bound).toBeLessThan(1e-8);
    expect(spectralError(emptyGraph(), emptyGraph()).bound).toBe(0);
  });

  test('returns the potentials that reach each end', () => {
    const random = seededRandom(2);
    const graph = graphByPair(80, () => 1);
    const sparsifier = reweighted(graph, () => (random() < 0.5 ? 2 : 0));
    const result = spectralError(graph, sparsifier, { modes: true });
    for (const end of ['lowest', 'highest'] as const) {
      const [kept, whole] = [sparsifier, graph].map((each) =>
        multiply(toLaplacian(each), result.modes![end], new Float64Array(80)),
      );
      expect(kept / whole - 1).toBeCloseTo(result[end], 2);
    }
  });

  test('stops on the right side of a threshold', () => {
    const random = seededRandom(3);
    const graph = graphByPair(80, () => 1);
    const sparsifier = reweighted(graph, () => (random() < 0.5 ? 2 : 0));
    const truth = denseRange(graph, sparsifier).error;
    expect(spectralError(graph, sparsifier, { threshold: 1.5 * truth }).bound).toBeLessThanOrEqual(1.5 * truth);
    expect(spectralError(graph, sparsifier, { threshold: 0.99 * truth }).bound).toBeGreaterThan(truth);
  });
});
