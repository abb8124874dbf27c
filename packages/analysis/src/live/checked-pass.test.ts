import { type Graph, PairTable } from '@cutstream/core/graph';
import { mergeSummaries, sparsifySample } from '@cutstream/core/merge';
import { seededRandom } from '@cutstream/core/primitives';
import { byNumber, cliques, feed, graphByPair, newPartitions, randomGraph } from '@cutstream/core/testing';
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
