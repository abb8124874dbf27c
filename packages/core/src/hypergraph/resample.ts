import type { Hypergraph } from '../graph';
import { coin, deriveSeed, mix } from '../primitives';
import { type Hypersample, membersOf } from './table';

/** One coin a hyperedge, from its members' ids in any order, so that the same ones are picked in every version. */
export function hyperedgeCoins(
  { offsets, members, weights }: Hypergraph,
  hashes: Int32Array,
  seed: number,
): Float64Array {
  const salt = deriveSeed(seed, 0x4e7e);
  return weights.map((_, edge) => {
    let hash = 0;
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) hash = (hash + mix(hashes[members[at]] ^ salt)) | 0;
    return coin(salt, hash);
  });
}

/** Keeps each hyperedge whose coin is below min(1, scale × importance), at its weight divided by that probability. */
export function resampleHyperedges(
  sample: Hypersample,
  importance: Float64Array,
  coins: Float64Array,
  scale = 1,
): Hypersample {
  const probabilities = importance.map((value) => Math.min(1, scale * value));
  const weights = sample.weights.map((weight, edge) =>
    coins[edge] < probabilities[edge] ? weight / probabilities[edge] : 0,
  );
  const certainties = sample.certainties.map((certainty, edge) => certainty * probabilities[edge]);
  return { ...withWeights(sample, weights), certainties: certainties.filter((_, edge) => weights[edge] > 0) };
}

/** The hypergraph with other weights, less the hyperedges whose new weight is 0. */
export function withWeights(hypergraph: Hypergraph, newWeights: Float64Array): Hypergraph {
  const weights = newWeights.filter((weight) => weight > 0);
  const offsets = new Int32Array(weights.length + 1);
  const members = new Int32Array(hypergraph.members.length);
  for (let edge = 0, kept = 0; edge < newWeights.length; edge++) {
    if (!(newWeights[edge] > 0)) continue;
    const own = membersOf(hypergraph, edge);
    members.set(own, offsets[kept]);
    offsets[kept + 1] = offsets[kept++] + own.length;
  }
  return { vertexCount: hypergraph.vertexCount, offsets, members: members.slice(0, offsets[weights.length]), weights };
}
