import { type Graph, PairTable } from '@cutstream/core/graph';
import { mergeSummaries, SteadySparsifier, structureOf } from '@cutstream/core/merge';
import { seededRandom } from '@cutstream/core/primitives';
import { importances, pairCoins, resample } from '@cutstream/core/sample';
import { byNumber, cliques, feed, graphOf, newPartitions } from '@cutstream/core/testing';
import { expect, it } from 'vitest';
import { Baseline } from './baseline';

const pairsOf = ({ sources, targets, weights }: Graph) =>
  new Map(
    Array.from(weights, (w, e) => [`${Math.min(sources[e], targets[e])} ${Math.max(sources[e], targets[e])}`, w]),
  );

function scatter(vertexCount: number, edges: number, seed: number): Graph {
  const [table, random] = [new PairTable(), seededRandom(seed)];
  while (table.count < edges) {
    const [u, v] = [random(), random()].map((share) => Math.floor(share * vertexCount));
    if (u !== v) table.add(u, v, 1);
  }
  return table.graph(vertexCount);
}

function start(graph: Graph, partitionCount: number, settings = {}, time = NaN) {
  const partitions = newPartitions(partitionCount, settings);
  const summaries = () => partitions.map((partition) => partition.summary());
  feed(partitions, graph, time);
  const merged = mergeSummaries(summaries());
  const result = new SteadySparsifier().next(merged, structureOf(merged), 1);
  const baseline = new Baseline(summaries(), { merged, result });
  return { partitions, summaries, result, next: (previous = result) => baseline.next(summaries(), previous) };
}

it.each([1, 3])('keeps the pairs that a whole draw at its rates would, with %i partitions', (partitionCount) => {
  const { partitions, summaries, result, next } = start(cliques(1, 540), partitionCount);
  expect(next()!.result.changed).toBe(false);
  feed(partitions, scatter(545, 5000, 1));
  const grown = next()!;
  const { ids, sample, totalWeight, heldEdges } = mergeSummaries(summaries());
  expect(grown.merged).toMatchObject({ totalWeight, heldEdges });

  const renumbered = grown.merged.ids.findAll(ids);
  const [sources, targets] = [sample.sources, sample.targets].map((ends) => ends.map((end) => renumbered[end]));
  const whole = { ...sample, sources, targets };
  const drawn = resample(whole, importances(whole, result.rates), pairCoins(whole, grown.merged.ids.hashes, 1));
  const [before, after] = [pairsOf(result.graph), pairsOf(grown.result.graph)];
  expect([...after.keys()].sort()).toEqual([...pairsOf(drawn).keys()].sort());
  expect([...before].filter(([pair, weight]) => after.get(pair) !== weight)).toEqual([]);
  expect(grown.result.graph.sources).toEqual(grown.result.graph.sources.toSorted());
  expect([grown.result.changed, next(grown.result)!.result.changed]).toEqual([true, false]);
});

it('keeps a sparse graph exact as its edges gain weight and new ones come', () => {
  const [graph, more] = [scatter(300, 3000, 1), scatter(320, 250, 2)];
  const { partitions, next } = start(graph, 1);
  feed(partitions, more);
  const expected = pairsOf(graph);
  for (const [pair, weight] of pairsOf(more)) expected.set(pair, (expected.get(pair) ?? 0) + weight);
  const { result } = next()!;
  expect(pairsOf(byNumber(result, 320))).toEqual(expected);
  expect(result.bound.guarantee).toBe('exact');
});

it('gives up when an exact graph would lose an edge, when the graph has grown much, and when a window slides', () => {
  const graph = scatter(300, 3000, 1);
  const light = start(graph, 1);
  feed(light.partitions, graphOf(300, [[0, 1, 1e-12]]));
  expect(light.next()).toBeUndefined();

  const grown = start(graph, 1);
  feed(grown.partitions, scatter(300, 600, 2));
  expect(grown.next()).toBeUndefined();

  const sliding = start(graph, 1, { window: { length: 2000, slide: 1000 } }, 1e12);
  feed(sliding.partitions, scatter(300, 10, 2), 1e12);
  expect(sliding.next()).toBeDefined();
  feed(sliding.partitions, scatter(300, 10, 3), 1e12 + 1000);
  expect(sliding.next()).toBeUndefined();
});
