import { cutValue, emptyGraph, type Graph, weightedDegrees } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { allCuts, cliques, graphByPair, graphOf } from '@cutstream/core/testing';
import { expect, it } from 'vitest';
import { hypergraphOfLists, numbered, regions } from '../testing';
import { queryBottlenecks } from './bottlenecks';
import { queryMinCut } from './min-cut';

/** Each side as `first-last`, if it is a whole run of vertices. */
function runs(graph: Graph, query = {}) {
  return queryBottlenecks(numbered(graph), query).bottlenecks.map(({ side }) =>
    Number(side.at(-1)) - Number(side[0]) + 1 === side.length ? `${side[0]}-${side.at(-1)}` : 'scattered',
  );
}

it('finds the weak links between regions, where the minimum cut is one leaf', () => {
  for (let seed = 1; seed <= 3; seed++) {
    const links: [number, number, number][] = [
      [0, 1, 3],
      [0, 2, 40],
      [0, 3, 9],
    ];
    const graph = regions({ sizes: [900, 300, 200, 60], reach: 4, links, leaves: 10, seed });
    expect(queryMinCut(numbered(graph))).toMatchObject({ value: 0.25, sideSize: 1 });
    expect(runs(graph, { count: 3 })).toEqual(['900-1199', '1400-1459', '1200-1399']);
  }
});

it('lists single racks, and no arbitrary unions of them', () => {
  const racks = Array.from({ length: 12 }, (_, rack) => `${30 * rack}-${30 * rack + 29}`);
  expect(runs(cliques(12, 30, 10_000, 0.1), { count: 50 }).sort()).toEqual(racks.sort());
});

it('still lists single racks when a sparsifier has put their cuts off by a tenth', () => {
  const exact = cliques(12, 30, 10_000, 0.1);
  const drift = (vertex: number) => (Math.floor(vertex / 30) % 2 ? 0.1 : -0.1);
  const weights = exact.weights.map((weight, e) => weight * (1 + drift(exact.sources[e]) + drift(exact.targets[e])));
  const { bottlenecks } = queryBottlenecks({ ...numbered({ ...exact, weights }), error: 0.3 });
  expect(bottlenecks.map(({ sideSize }) => sideSize)).toEqual([30, 30, 30, 30, 30]);
});

it('lists both a region and the zones inside it', () => {
  const links: [number, number, number][] = [
    [0, 1, 30],
    [2, 3, 30],
    [3, 4, 30],
    [2, 4, 30],
    [1, 2, 4],
  ];
  const [first, ...rest] = runs(regions({ sizes: Array(5).fill(100), reach: 6, links }), { count: 10 });
  expect(first).toBe('0-199');
  expect(rest).toEqual(expect.arrayContaining(['0-99', '100-199', '200-299', '300-399', '400-499']));
});

it('is not distracted by busy pairs that hang by a thread, unless asked for sides that small', () => {
  const base = regions({ sizes: [300, 200], reach: 5, links: [[0, 1, 25]] });
  const edges = Array.from(base.weights, (w, e): [number, number, number] => [base.sources[e], base.targets[e], w]);
  for (let pair = 0; pair < 20; pair++) edges.push([500 + 2 * pair, 501 + 2 * pair, 50], [500 + 2 * pair, pair, 0.01]);
  const graph = graphOf(540, edges);
  expect(runs(graph)).toContain('300-499');
  expect(queryBottlenecks(numbered(graph), { minSize: 2 }).bottlenecks[0].value).toBe(0.01);
});

it('looks inside each component', () => {
  const links: [number, number, number][] = [
    [0, 1, 2],
    [2, 3, 6],
  ];
  const graph = regions({ sizes: [50, 80, 90, 40, 4], reach: 5, links });
  expect(runs(graph)).toEqual(['0-49', '220-259']);
  expect(queryBottlenecks(numbered(graph)).components).toBe(3);
});

it('finds the least conductance that brute force does in small graphs of two clusters', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const graph = graphByPair(13, (u, v) => (u < 5 === v < 5 ? 1 + random() : 0.3 * random()));
    const degrees = weightedDegrees(graph);
    const volumeOf = (mask: number) => degrees.reduce((sum, degree, v) => sum + degree * ((mask >> v) & 1), 0);
    const conductances = allCuts(graph).map((cut, mask) => cut / Math.min(volumeOf(mask), volumeOf(~mask)));
    const [worst] = queryBottlenecks(numbered(graph)).bottlenecks;
    expect(worst.conductance).toBeCloseTo(Math.min(...conductances.subarray(1)), 12);
    const side = Uint8Array.from(degrees, (_, vertex) => Number(worst.side.includes(`${vertex}`)));
    expect(worst.value).toBe(cutValue(graph, side));
  }
});

it('gives one cut for a graph with no weak place, and none for one too small', () => {
  const { bottlenecks } = queryBottlenecks(numbered(cliques(1, 40)));
  expect(bottlenecks).toHaveLength(1);
  expect(bottlenecks[0].conductance).toBeGreaterThan(0.5);
  expect(runs(cliques(1, 5))).toEqual([]);
  expect(runs(emptyGraph())).toEqual([]);
});

it('counts a hyperedge between two clusters once', () => {
  const random = seededRandom(1);
  const inside = Array.from({ length: 200 }, (_, i): [number[], number] => [
    [...Array(i % 2 ? 30 : 20).keys()].filter(() => random() < 0.2).map((vertex) => vertex + (i % 2) * 20),
    1,
  ]);
  const hypergraph = hypergraphOfLists(50, [...inside, [[1, 21, 2, 22, 3, 23], 2]]);
  expect(queryBottlenecks(numbered(emptyGraph(50), hypergraph)).bottlenecks[0]).toMatchObject({
    value: 2,
    sideSize: 20,
    crossingHyperedges: [{ members: ['1', '21', '2', '22', '3', '23'], weight: 2 }],
  });
});

it('calls a cut weak only if it is weaker than chance', () => {
  const flags = (graph: Graph) => queryBottlenecks(numbered(graph)).bottlenecks.map(({ weak }) => weak);
  const random = seededRandom(2);
  const pareto = () => (1 - random()) ** -0.9;
  const star = graphByPair(50, (u, v) => Number(u === 0 || v === 0));
  const sparse = graphByPair(300, () => Number(random() < 0.02));
  const heavyTailed = graphByPair(300, () => (random() < 0.03 ? pareto() : 0));
  for (const graph of [star, cliques(1, 40), sparse, heavyTailed]) expect(flags(graph)).not.toContain(true);
  const twoStars = graphByPair(50, (u, v) => Number(Math.min(u, v) === Math.max(u, v) % 2 || u + v === 1));
  const planted = graphByPair(300, (u, v) => (random() < (u % 2 === v % 2 ? 0.06 : 0.001) ? pareto() : 0));
  for (const graph of [twoStars, planted]) expect(flags(graph)).toContain(true);
});
