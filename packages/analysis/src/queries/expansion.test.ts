import { components, emptyGraph, type Graph, weightedDegrees } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { cliques, graphByPair, graphOf, randomGraph } from '@cutstream/core/testing';
import { expect, it } from 'vitest';
import { denseRange, hypergraphOfLists, numbered, torus } from '../testing';
import type { Bounded } from './answers';
import { queryExpansion } from './expansion';

function expectWithin({ lower, upper }: Bounded, truth: number) {
  expect(lower).toBeLessThanOrEqual(truth * (1 + 1e-9) + 1e-12);
  expect(upper).toBeGreaterThanOrEqual(truth * (1 - 1e-9) - 1e-12);
}

/** The gap is the least ratio of the graph's Laplacian to that of the complete graph with the same degrees. */
function denseGap(graph: Graph) {
  const degrees = weightedDegrees(graph);
  const volume = degrees.reduce((a, b) => a + b);
  const complete = graphByPair(graph.vertexCount, (u, v) => (degrees[u] * degrees[v]) / volume);
  return 1 + denseRange(complete, graph).lowest;
}

/** Adds up the chances of all walks that stay on the side, one walk at a time. */
function stayingByEnumeration(graph: Graph, side: number[], steps: number) {
  const degrees = weightedDegrees(graph);
  const from = (vertex: number, left: number): number =>
    left === 0
      ? 1
      : graph.weights.reduce((sum, weight, edge) => {
          const ends = [graph.sources[edge], graph.targets[edge]];
          const next = ends[0] + ends[1] - vertex;
          return ends.includes(vertex) && side.includes(next)
            ? sum + (weight / degrees[vertex]) * from(next, left - 1)
            : sum;
        }, 0);
  const volume = side.reduce((sum, vertex) => sum + degrees[vertex], 0);
  return side.reduce((sum, vertex) => sum + (degrees[vertex] / volume) * from(vertex, steps), 0);
}

it.each([
  ['one edge', graphOf(2, [[0, 1, 3]]), 2],
  ['a triangle', cliques(1, 3), 1.5],
  ['a clique', cliques(1, 50), 50 / 49],
  ['a star', graphByPair(30, (u) => Number(u === 0)), 1],
  ['a torus', torus(60, 40), (1 - Math.cos((2 * Math.PI) / 60)) / 2],
])('knows the spectral gap of %s', (_name, graph, truth) => {
  const { gap } = queryExpansion(numbered(graph));
  expect(gap.value / truth).toBeCloseTo(1, 5);
  expect(gap.lower / truth).toBeGreaterThan(0.99);
  expectWithin(gap, truth);
});

it('brackets the gap and the staying chance of irregular graphs, from the graph and from a distorted copy', () => {
  for (let seed = 0; seed < 120; seed++) {
    const random = seededRandom(seed);
    const graph = randomGraph(4 + (seed % 9), 0.6, seed % 4, random);
    if (components(graph).count > 1) continue;
    const side = [0, 1, 2, 3].slice(0, 1 + (seed % 4));
    const query = { side: { ids: side.map(String) }, steps: seed % 5 };
    const truth = { gap: denseGap(graph), staying: stayingByEnumeration(graph, side, query.steps) };

    const exact = queryExpansion(numbered(graph), query);
    expect(exact.gap.value).toBeCloseTo(truth.gap, 5);
    expect(exact.staying!.value).toBeCloseTo(truth.staying, 12);
    // The answer widens its bounds to hold its own value, so only a strict gap shows that the theorems do.
    if (query.steps > 1 && truth.staying > 0 && truth.staying < 0.999) {
      expect(exact.staying!.upper).toBeGreaterThan(truth.staying);
    }

    const distorted = { ...graph, weights: graph.weights.map((weight) => weight * (random() < 0.5 ? 0.8 : 1.2)) };
    const rough = queryExpansion({ ...numbered(distorted), error: 0.2, guarantee: 'certified' }, query);
    expectWithin(rough.gap, truth.gap);
    expectWithin(rough.staying!, truth.staying);
  }
});

it('reports a gap of 0 for a disconnected graph, beside that of its largest component', () => {
  const graph = graphByPair(8, (u, v) => Number(u >= 3 || v === 1));
  const answer = queryExpansion(numbered(graph), { side: { ids: ['0', '1'] } });
  expect(answer).toMatchObject({ gap: { value: 0 }, components: 3, staying: { value: 1, lower: 1, upper: 1 } });
  expect(answer.largestComponent.vertices).toBe(5);
  expect(answer.largestComponent.gap.value).toBeCloseTo(1.25, 6);
});

it('does not take a theorem about cuts as proof about the spectrum', () => {
  const bounded = { ...numbered(cliques(1, 5)), error: 0.1, guarantee: 'proven' as const };
  expect(queryExpansion(bounded).gap.guarantee).toBe('estimated');
});

it('says where it is not defined', () => {
  expect(() => queryExpansion(numbered(emptyGraph(3)))).toThrow('no edges');
  expect(() => queryExpansion(numbered(cliques(1, 3), hypergraphOfLists(3, [[[0, 1, 2], 1]])))).toThrow('hyperedges');
  expect(() => queryExpansion(numbered(cliques(1, 3)), { side: { prefixes: ['x'] } })).toThrow('no walk can start');
  expect(() => queryExpansion(numbered(cliques(1, 3)), { steps: 3 })).toThrow('needs a side');
});
