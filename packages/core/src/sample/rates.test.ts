import { expect, test } from 'vitest';
import { estimateStructure } from '../estimate';
import { weightedDegrees } from '../graph';
import { seededRandom } from '../primitives';
import { awkwardGraph, numberedIds } from '../testing';
import { densityFor, Rates } from './rates';

/** The rate as the manual states it, with no short cut. */
function statedRate({ degrees, hierarchy, communities }, { base, bottleneck }, u, v) {
  const level = hierarchy.level(u, v);
  if (level === 0) return Infinity;
  const depth = Math.min(hierarchy.ownLevel(u), hierarchy.ownLevel(v)) / level;
  const needs = [base / degrees[u] + base / degrees[v], base / level];
  if (depth >= 1.5) needs.push(Math.min(bottleneck, (base * depth * depth) / 2) / level);
  const holding = (node) => (node < 0 ? [] : [node, ...holding(communities.parents[node])]);
  const [first, second] = [u, v].map((vertex) => holding(communities.labels[vertex]));
  for (const node of [...first, ...second]) {
    const isBetween = first.includes(node) !== second.includes(node);
    if (isBetween && communities.cuts[node] < communities.volumes[node] / 4)
      needs.push(bottleneck / communities.cuts[node]);
  }
  return Math.max(...needs);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('rates are the stated ones on awkward graph %i', (seed) => {
  const { graph } = awkwardGraph(seed, 400, 20_000);
  const { vertexCount } = graph;
  const observed = { graph, degrees: weightedDegrees(graph), hashes: numberedIds(vertexCount).hashes };
  const structure = estimateStructure(observed, seed % 2 ? 'connectivity' : 'strength');
  const density = densityFor(0.2, vertexCount);
  const random = seededRandom(seed);
  // Later events may join any two vertices, so half of the pairs are not edges yet.
  const sources = Int32Array.from([...graph.sources, ...graph.sources]);
  const others = graph.sources.map((u) => (u + 1 + Math.floor(random() * (vertexCount - 1))) % vertexCount);
  const targets = Int32Array.from([...graph.targets, ...others]);
  const rates = new Float64Array(sources.length);
  new Rates(structure, density).fill(sources, targets, rates);
  const wrong = rates.filter((rate, pair) => {
    const stated = statedRate(structure, density, sources[pair], targets[pair]);
    return rate !== stated && !(Math.abs(rate / stated - 1) < 1e-12);
  });
  expect(rates.length).toBeGreaterThan(0);
  expect(wrong.length).toBe(0);
});

test('a vertex that the structure has not seen keeps its edges', () => {
  const { graph } = awkwardGraph(1, 100, 2000);
  const observed = { graph, degrees: weightedDegrees(graph), hashes: numberedIds(graph.vertexCount).hashes };
  const source = new Rates(estimateStructure(observed, 'connectivity'), densityFor(0.2, 100), Int32Array.of(0, -1, -1));
  const rates = new Float64Array(4);
  source.fill(Int32Array.of(0, 1, 0, 4), Int32Array.of(1, 2, 3, 3), rates);
  expect([...rates]).toEqual([Infinity, Infinity, Infinity, Infinity]);
});
