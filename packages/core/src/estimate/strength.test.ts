import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { emptyGraph, type Graph, toAdjacency } from '../graph';
import { seededRandom } from '../primitives';
import { cliques, graphOf, randomGraph, strengthsByDefinition } from '../testing';
import { strengthHierarchy } from './strength';

function estimates(graph: Graph) {
  const hierarchy = strengthHierarchy(toAdjacency(graph));
  return Array.from(graph.weights, (_, edge) => hierarchy.level(graph.sources[edge], graph.targets[edge]));
}

describe('strengthHierarchy', () => {
  it('stays below the true strength, and within a factor of 3 of it', () => {
    const graphs = fc.tuple(
      fc.integer({ min: 2, max: 8 }),
      fc.constantFrom(0.3, 0.6, 1),
      fc.constantFrom(0, 1, 24),
      fc.nat(),
    );
    fc.assert(
      fc.property(graphs, ([size, density, orders, seed]) => {
        const graph = randomGraph(size, density, orders, seededRandom(seed));
        const truth = strengthsByDefinition(graph);
        estimates(graph).forEach((estimate, edge) => {
          expect(estimate).toBeLessThanOrEqual(truth[edge] * (1 + 1e-12));
          expect(estimate).toBeGreaterThan(truth[edge] / 3);
        });
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('tells cliques from the links between them', () => {
    const graph = cliques(3, 40, 1, 0.003);
    estimates(graph).forEach((estimate, edge) => {
      if (Math.floor(graph.sources[edge] / 40) === Math.floor(graph.targets[edge] / 40)) expect(estimate).toBe(32);
      else expect(estimate).toBeLessThan(16);
    });
  });

  it('finishes on a long ring, where each pass joins only one pair', () => {
    const ring = graphOf(
      20_000,
      Array.from({ length: 20_000 }, (_, v) => [v, (v + 1) % 20_000, 1]),
    );
    expect(new Set(estimates(ring))).toEqual(new Set([1]));
  });

  it('gives 0 for vertices that are not connected', () => {
    expect(strengthHierarchy(toAdjacency(emptyGraph(3))).level(0, 2)).toBe(0);
  });
});
