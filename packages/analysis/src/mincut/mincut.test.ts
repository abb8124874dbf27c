import { components, cutValue, type Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { allCuts, cliques, connectivityOf, graphByPair, graphOf, randomGraph } from '@cutstream/core/testing';
import { describe, expect, it } from 'vitest';
import { regions, torus } from '../testing';
import { contractionMinCut, roughMinCutValue, ROUGHNESS } from './contraction';
import { flowMinCut, minCutBetween } from './flow-cuts';
import { treePackingMinCut } from './tree-packing';
import { lightestTwoRespectingSide } from './two-respecting';

const ALGORITHMS = {
  contraction: contractionMinCut,
  flows: (graph: Graph) => flowMinCut({ graph }),
  'tree packing': (graph: Graph) => treePackingMinCut(graph, 1),
};

/** Half are two clusters, so that the minimum cut is often not a single vertex. */
function* smallConnectedGraphs(count: number) {
  for (let seed = 0; count > 0; seed++) {
    const random = seededRandom(seed);
    const size = 2 + (seed % 11);
    const graph =
      seed % 2
        ? randomGraph(size, 0.25 + 0.6 * random(), [0, 1, 6, 40][(seed >> 1) % 4], random)
        : graphByPair(size, (u, v) => (random() < ((u + v) % 2 ? 0.15 : 0.9) ? 0.5 + random() : 0));
    if (components(graph).count > 1) continue;
    count--;
    yield graph;
  }
}

const leastOf = (graph: Graph) => Math.min(...allCuts(graph).subarray(1));

describe.each(Object.entries(ALGORITHMS))('the minimum cut by %s', (_name, minCut) => {
  it('agrees with brute force, for weights over up to 40 orders of magnitude', () => {
    for (const graph of smallConnectedGraphs(400)) {
      const { value, side } = minCut(graph);
      expect(value / leastOf(graph)).toBeCloseTo(1, 9);
      expect(cutValue(graph, side)).toBe(value);
    }
  });

  it('solves regular graphs, where no single vertex stands out', () => {
    expect(minCut(torus(20, 15)).value).toBe(4);
    expect(minCut(cliques(1, 60)).value).toBe(59);
  });

  it('finds a cut that is only just lighter than every degree', () => {
    const half = torus(12, 12);
    const copy = (shift: number) =>
      Array.from(half.sources, (u, edge): [number, number, number] => [u + shift, half.targets[edge] + shift, 1]);
    const bridges = Array.from({ length: 39 }, (_, i): [number, number, number] => [3 * i, 144 + 2 * i, 0.1]);
    expect(minCut(graphOf(288, [...copy(0), ...copy(144), ...bridges])).value).toBeCloseTo(3.9, 12);
  });

  it('cuts a ring of clusters in its two weakest places', () => {
    const counts = [5, 2, 6, 4, 3, 7];
    const links = counts.map((count, i): [number, number, number] => [i, (i + 1) % 6, count]);
    expect(minCut(regions({ sizes: counts.map(() => 40), reach: 8, links })).value).toBe(5);
  });
});

it('finds the lightest cut between two vertices', () => {
  for (const graph of smallConnectedGraphs(300)) {
    const sink = graph.vertexCount - 1;
    const { value, side } = minCutBetween({ graph }, [0], [sink]);
    expect(value / connectivityOf(allCuts(graph), 0, sink)).toBeCloseTo(1, 9);
    expect([side[0], side[sink]]).toEqual([1, 0]);
  }
});

it('follows a path too long for recursion', () => {
  const path = graphOf(
    50_000,
    Array.from({ length: 49_999 }, (_, i) => [i, i + 1, i === 30_000 ? 0.5 : 1]),
  );
  expect(minCutBetween({ graph: path }, [0], [49_999]).value).toBe(0.5);
});

it("keeps Matula's estimate within its factor", () => {
  for (const graph of smallConnectedGraphs(300)) {
    const ratio = roughMinCutValue(graph) / leastOf(graph);
    expect(ratio).toBeGreaterThan(1 - 1e-9);
    expect(ratio).toBeLessThanOrEqual(ROUGHNESS);
  }
});

it('finds the lightest of the cuts that cross any given tree at most twice', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seededRandom(seed);
    const size = 2 + (seed % 11);
    const graph = randomGraph(size, 0.6, 2, random);
    const tree = graphOf(
      size,
      Array.from({ length: size - 1 }, (_, i) => [size - 2 - i, size - 1 - Math.floor(random() * (i + 1)), 1]),
    );
    const crossings = allCuts(tree);
    const expected = Math.min(...allCuts(graph).filter((_, mask) => mask > 0 && crossings[mask] <= 2));
    const side = lightestTwoRespectingSide(graph, tree);
    expect(cutValue(graph, side)).toBeCloseTo(expected, 9);
    expect([1, 2]).toContain(cutValue(tree, side));
  }
});
