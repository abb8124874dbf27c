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

function onePass(graph: Graph, epsilon = 0.2) {
  const partitions = newPartitions(1, { epsilon });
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

it.each([
  ['pairs', 2, 1],
  ['triangles', 3, 2.5],
])('keeps the spectrum of heavy %s whose cuts are near a degree', (_, group, cut) => {
  const [table, random, size, chords] = [new PairTable(), seededRandom(group, 100 * cut), 1200, 110_000];
  for (let u = 0; u < size; u += group === 2 ? 2 : 1) table.add(u, u - (u % group) + ((u + 1) % group), 1);
  for (let chord = 0; chord < chords; chord++) {
    const [u, v] = [random(), random()].map((share) => Math.floor(share * size));
    if (u !== v) table.add(u, v, (cut * size) / (2 * chords * group));
  }
  const result = onePass(table.graph(size), 0.3);
  expect(result.size).toBeLessThan(chords / 4);
  expect(result.error).toBeLessThan(0.3);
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
