import { type Graph, PairTable } from '@cutstream/core/graph';
import { mergeSummaries, sparsifySample } from '@cutstream/core/merge';
import { seededRandom } from '@cutstream/core/primitives';
import {
  asEvents,
  awkwardGraph,
  byNumber,
  cliques,
  feed,
  graphByPair,
  newPartitions,
  randomGraph,
} from '@cutstream/core/testing';
import { expect, it } from 'vitest';
import { spectralError } from '../laplacian';
import { finishOnePass } from './checked-pass';

function onePass(graph: Graph) {
  const partitions = newPartitions(1);
  feed(partitions, graph);
  const merged = mergeSummaries([partitions[0].summary()]);
  const sparsifier = byNumber(finishOnePass(merged, merged.settings), graph.vertexCount);
  return {
    size: sparsifier.weights.length,
    plainSize: sparsifySample(merged, merged.settings).graph.weights.length,
    error: spectralError(graph, sparsifier).error,
  };
}

it('spends the variance that heavy edges leave spare', () => {
  const { size, plainSize, error } = onePass(randomGraph(300, 1, 3, seededRandom(1)));
  expect(size).toBeLessThan(0.7 * plainSize);
  expect(error).toBeLessThan(0.2);
});

it('stays within epsilon where heavy edges only hide small clusters', () => {
  const { error } = onePass(graphByPair(400, (u, v) => (u >> 3 === v >> 3 ? 150 : 1)));
  expect(error).toBeLessThan(0.2);
});

it('leaves a small graph exact', () => {
  expect(onePass(cliques(1, 60))).toEqual({ size: 1770, plainSize: 1770, error: 0 });
});

it('keeps the spectrum of a long heavy ring with light chords', () => {
  const [table, random, length] = [new PairTable(), seededRandom(1), 1000];
  for (let u = 0; u < length; u++) {
    table.add(u, (u + 1) % length, 1);
    for (let chord = 0; chord < 40; chord++) table.add(u, (u + 2 + Math.floor(random() * (length - 3))) % length, 1e-4);
  }
  const { size, error } = onePass(table.graph(length));
  expect(size).toBeLessThan(table.count / 4);
  expect(error).toBeLessThan(0.2);
});

it('keeps the cut around a heavy pair that came late, as many light events', () => {
  const settings = { epsilon: 0.3, seed: 234 };
  const { graph, recipe } = awkwardGraph(settings.seed, 4000, 400_000);
  expect(recipe).toContain('heavyPairs');
  const partitions = newPartitions(1, settings, true);
  feed(partitions, asEvents(graph, 'lightFirst', true, settings.seed));
  const sparsifier = byNumber(finishOnePass(mergeSummaries([partitions[0].summary()]), settings), graph.vertexCount);
  const [whole, kept] = [graph, sparsifier].map(({ sources, targets, weights }) => {
    const cuts = new Float64Array(graph.vertexCount / 2);
    weights.forEach((weight, edge) => {
      const pairs = [sources[edge] >> 1, targets[edge] >> 1];
      if (pairs[0] !== pairs[1]) for (const pair of pairs) cuts[pair] += weight;
    });
    return cuts;
  });
  expect(Math.max(...whole.map((cut, pair) => Math.abs(kept[pair] / cut - 1) || 0))).toBeLessThan(settings.epsilon);
});
