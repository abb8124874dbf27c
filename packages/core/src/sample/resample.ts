import { deriveSeed, pairCoin } from '../primitives';
import { emptySample, firstEdges, type Sample } from './sample';

/** The seed of the coin that a pair has for good. */
export function pairSeed(seed: number): number {
  return deriveSeed(seed, 0x9a12);
}

/**
 * One coin a pair, from its ids, so that the same pairs are picked from one version to the next. `nested` says that
 * the sample was itself drawn with these coins: each is then known to lie below its certainty, and is stretched back.
 */
export function pairCoins(sample: Sample, hashes: Int32Array, seed: number, nested = false): Float64Array {
  const { sources, targets, certainties } = sample;
  const coins = new Float64Array(sources.length);
  const salt = pairSeed(seed);
  for (let edge = 0; edge < coins.length; edge++) {
    const coin = pairCoin(salt, hashes[sources[edge]], hashes[targets[edge]]);
    coins[edge] = nested ? Math.min(coin / certainties[edge], 1 - Number.EPSILON) : coin;
  }
  return coins;
}

/** Keeps each edge whose coin is below min(1, scale × importance), at its weight divided by that probability. */
export function resample(sample: Sample, importance: Float64Array, coins: Float64Array, scale = 1): Sample {
  let size = 0;
  for (let edge = 0; edge < coins.length; edge++) size += Number(coins[edge] < scale * importance[edge]);
  // One spare place lets the loop write every edge and advance only for kept ones, with no branch to mispredict.
  const kept = emptySample(sample.vertexCount, size + 1);
  for (let edge = 0, count = 0; edge < coins.length; edge++) {
    const probability = Math.min(1, scale * importance[edge]);
    kept.sources[count] = sample.sources[edge];
    kept.targets[count] = sample.targets[edge];
    kept.weights[count] = sample.weights[edge] / probability;
    kept.certainties[count] = sample.certainties[edge] * probability;
    count += Number(coins[edge] < scale * importance[edge]);
  }
  return firstEdges(kept, size);
}
