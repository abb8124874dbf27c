import { cutValue, emptyGraph, type Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { cliques, graphByPair, graphOf, randomGraph, worstCutError } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import { expect, test } from 'vitest';
import { sideOf } from '../mincut';
import { numbered, reweighted } from '../testing';
import { verify } from './verify';

/** Verifies, and checks that the reported cut is real. */
function check(graph: Graph, sparsifier: Graph) {
  const result = verify(numbered(graph), numbered(sparsifier));
  const side = sideOf(graph.vertexCount, result.cut.side.map(Number));
  expect(result.cut.graphValue).toBe(cutValue(graph, side));
  expect(result.cut.sparsifierValue).toBe(cutValue(sparsifier, side));
  expect(2 * result.cut.side.length).toBeLessThanOrEqual(graph.vertexCount);
  return result;
}

function named(...rows: [string, string, number][]) {
  const ids = new IdTable();
  const edges = rows.map(([u, v, weight]): [number, number, number] => [ids.intern(u), ids.intern(v), weight]);
  return { ids, graph: graphOf(ids.size, edges) };
}

test('tries every cut of a tiny graph, whatever its weights', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const graph = randomGraph(2 + (seed % 11), 0.7, seed % 20, random);
    const sparsifier = reweighted(graph, () => (random() < 0.8 ? 1.25 : 0));
    const result = check(graph, sparsifier);
    expect(result).toMatchObject({ exhaustive: true, converged: true });
    expect(result.worstCut).toBeCloseTo(worstCutError(graph, sparsifier), 12);
    expect(result.spectralBound).toBeGreaterThanOrEqual(result.worstCut);
  }
});

test('the search finds the true worst cut of graphs just too large to exhaust', () => {
  for (let seed = 0; seed < 10; seed++) {
    const random = seededRandom(seed);
    const graph = randomGraph(14, 1, 1, random);
    const sparsifier = reweighted(graph, () => 0.5 + random());
    // A tail that is kept exactly adds vertices, and no worse cut.
    const withTail = ({ sources, targets, weights }: Graph) =>
      graphByPair(30, (u, v) =>
        v < 14 ? weights[sources.findIndex((s, e) => s === u && targets[e] === v)] : +(v === u + 1),
      );
    const result = check(withTail(graph), withTail(sparsifier));
    expect(result.exhaustive).toBe(false);
    expect(result.worstCut).toBeCloseTo(worstCutError(graph, sparsifier), 12);
  }
});

test('finds a planted cut that no degree betrays', () => {
  const graph = cliques(1, 200);
  const random = seededRandom(1);
  const sparsifier = reweighted(graph, (u, v) => (u % 2 === v % 2 ? 0.7 : 1.3) + 0.2 * (random() - 0.5));
  const { worstCut, cut } = check(graph, sparsifier);
  expect(worstCut).toBeCloseTo(0.3, 2);
  expect(new Set(cut.side.map((id) => Number(id) % 2)).size).toBe(1);
});

test.each([1e4, 1e12, 1e20])('finds a cluster whose cut is wrong, inside edges %d times heavier', (weight) => {
  const graph = cliques(8, 25, weight, 0.1);
  const random = seededRandom(1);
  const sparsifier = reweighted(graph, (u, v) => (u < 25 && v >= 25 ? 0.6 : 0.9 + 0.2 * random()));
  expect(check(graph, sparsifier).worstCut).toBeCloseTo(0.4, 9);
});

test('a lost bridge is an error of 1', () => {
  const graph = graphByPair(100, (u, v) => +(u % 2 === v % 2 || v === 1));
  const result = check(
    graph,
    reweighted(graph, (_, v) => +(v !== 1)),
  );
  expect(result).toMatchObject({ worstCut: 1, spectral: 1, missingVertices: 0 });
});

test('matches vertices by id, and counts what is missing or foreign', () => {
  const graph = named(['a', 'b', 2], ['b', 'c', 2], ['x', 'y', 1]);
  expect(verify(graph, named(['y', 'x', 1], ['c', 'b', 2], ['b', 'a', 2])).worstCut).toBe(0);
  expect(verify(graph, named(['a', 'b', 2], ['b', 'c', 2]))).toMatchObject({ worstCut: 1, missingVertices: 2 });
  const shortcut = verify(graph, named(['a', 'b', 2], ['b', 'c', 2], ['x', 'y', 1], ['a', 'c', 1]));
  expect(shortcut).toMatchObject({ worstCut: 0.5, foreignEdges: 1, foreignVertices: 0 });
  expect(shortcut.spectral).toBeCloseTo(1, 6);
  expect(verify(graph, named(['a', 'x', 1]))).toMatchObject({ worstCut: Infinity, spectral: Infinity });
  expect(verify(graph, named(['a', 'new', 1]))).toMatchObject({ worstCut: Infinity, foreignVertices: 1 });
});

test('takes empty graphs', () => {
  expect(check(emptyGraph(), emptyGraph())).toMatchObject({ worstCut: 0, spectral: 0, cut: { side: [] } });
  expect(check(cliques(1, 30), emptyGraph(30))).toMatchObject({ worstCut: 1, missingVertices: 30 });
  expect(check(cliques(1, 30), cliques(1, 30))).toMatchObject({ worstCut: 0, spectralBound: 0 });
});

test('gives no spectral figure when the check cannot converge, and still finds the cut', () => {
  const random = seededRandom(1);
  const graph = graphByPair(100, (u, v) => (v === u + 1 ? 10 ** (100 * random()) : 0));
  const result = check(
    graph,
    reweighted(graph, (u) => (u === 0 ? 1.5 : 0.9 + 0.2 * random())),
  );
  expect(result).toMatchObject({ converged: false, spectral: null, spectralBound: null });
  expect(result.worstCut).toBeCloseTo(0.5, 9);
});
