import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutValue, emptyGraph, toAdjacency } from '../graph';
import { seededRandom } from '../primitives';
import { allCuts, cliques, connectivityOf, graphOf, randomGraph } from '../testing';
import { findCommunities } from './communities';
import { connectivityHierarchy } from './connectivity';

const smallGraphs = fc
  .tuple(fc.integer({ min: 2, max: 10 }), fc.constantFrom(0.2, 0.5, 1), fc.constantFrom(0, 1, 24), fc.nat())
  .map(([size, density, orders, seed]) => randomGraph(size, density, orders, seededRandom(seed)));

describe('connectivity estimates', () => {
  it('are never above the true connectivity, and are 0 only between components', () => {
    const property = fc.property(smallGraphs, (graph) => {
      const hierarchy = connectivityHierarchy(toAdjacency(graph));
      const cuts = allCuts(graph);
      for (let u = 0; u < graph.vertexCount; u++) {
        for (let v = 0; v < u; v++) {
          const truth = connectivityOf(cuts, u, v);
          expect(hierarchy.level(u, v)).toBeLessThanOrEqual(truth * (1 + 1e-12));
          expect(hierarchy.level(u, v) > 0).toBe(truth > 0);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('are tight enough that weight over estimate sums to about the number of vertices', () => {
    for (const graph of [cliques(1, 300), cliques(6, 50, 1000, 0.1), randomGraph(400, 0.2, 3, seededRandom(1))]) {
      const hierarchy = connectivityHierarchy(toAdjacency(graph));
      const sum = graph.weights.reduce((s, w, e) => s + w / hierarchy.level(graph.sources[e], graph.targets[e]), 0);
      expect(sum).toBeLessThan(1.3 * graph.vertexCount);
    }
  });

  it('see a bridge between two vertices of high degree', () => {
    const { sources, targets } = cliques(2, 40);
    const graph = graphOf(80, [
      ...Array.from(sources, (u, e) => [u, targets[e], 1] as [number, number, number]),
      [0, 79, 1],
    ]);
    const hierarchy = connectivityHierarchy(toAdjacency(graph));
    expect(hierarchy.level(0, 79)).toBe(1);
    expect(hierarchy.level(1, 2)).toBeGreaterThan(19);
  });

  it.each([0, 1, 3])('handle %i vertices without edges', (size) => {
    expect(connectivityHierarchy(toAdjacency(emptyGraph(size))).positions).toHaveLength(size);
  });
});

describe('communities', () => {
  it('find cliques whose cut is above their degree, and report each true cut', () => {
    const graph = cliques(8, 40, 1, 0.01);
    const { labels, cuts } = findCommunities(toAdjacency(graph));
    for (let first = 0; first < graph.vertexCount; first += 40) {
      const side = Uint8Array.from(labels, (label) => Number(label === labels[first]));
      expect([...side.keys()].filter((v) => side[v])).toEqual(Array.from({ length: 40 }, (_, i) => first + i));
      expect(cuts[labels[first]]).toBe(cutValue(graph, side));
    }
  });
});
