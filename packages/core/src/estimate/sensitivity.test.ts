import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hypergraphCutValue } from '../graph';
import { seededRandom } from '../primitives';
import { allHypergraphCuts, connectivityOf, hypergraphOf, randomHyperedges } from '../testing';
import { hypergraphHierarchy, sensitivitiesBy } from './sensitivity';

it('counts a hyperedge once in a cut, however it is split', () => {
  const hypergraph = hypergraphOf(5, [[[0, 1, 2, 3], 7]]);
  const sides = [
    [1, 0, 0, 0, 0],
    [1, 1, 0, 0, 0],
    [1, 0, 1, 1, 1],
    [1, 1, 1, 1, 0],
  ];
  expect(sides.map((side) => hypergraphCutValue(hypergraph, Uint8Array.from(side)))).toEqual([7, 7, 7, 0]);
});

it('never puts two vertices above their true connectivity', () => {
  const shapes = fc.tuple(
    fc.integer({ min: 2, max: 9 }),
    fc.integer({ min: 0, max: 30 }),
    fc.constantFrom(0, 2, 24),
    fc.nat(),
  );
  fc.assert(
    fc.property(shapes, ([size, count, orders, seed]) => {
      const hypergraph = hypergraphOf(size, randomHyperedges(size, count, 5, orders, seededRandom(seed)));
      const cuts = allHypergraphCuts(hypergraph);
      const hierarchy = hypergraphHierarchy(hypergraph);
      for (let u = 0; u < size; u++) {
        for (let v = 0; v < u; v++) {
          expect(hierarchy.level(u, v)).toBeLessThanOrEqual(connectivityOf(cuts, u, v) * (1 + 1e-12));
          expect(hierarchy.level(u, v) > 0).toBe(connectivityOf(cuts, u, v) > 0);
        }
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('estimates sensitivities that sum to about the number of vertices at most', () => {
  const hypergraph = hypergraphOf(500, randomHyperedges(500, 20_000, 4, 3, seededRandom(1)));
  const sum = sensitivitiesBy(hypergraphHierarchy(hypergraph), hypergraph).reduce((a, b) => a + b);
  expect(sum).toBeLessThan(500);
});
