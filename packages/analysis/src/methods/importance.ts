import { totalWeight } from '@cutstream/core/graph';
import type { Random } from '@cutstream/core/primitives';
import { randomBinomial } from 'd3-random';

// Each scheme gives new weights that are unbiased estimates of the old ones, with 0 for an item that is dropped.

export function sum(values: Float64Array): number {
  return totalWeight({ weights: values });
}

/** Keeps each item with probability min(1, importance). */
export function sampleIndependently(weights: Float64Array, importance: Float64Array, random: Random): Float64Array {
  return weights.map((weight, item) => (random() < importance[item] ? weight / Math.min(1, importance[item]) : 0));
}

/** In each of the rounds, picks each item with its own probability. */
export function sampleInRounds(
  weights: Float64Array,
  probabilities: Float64Array,
  rounds: number,
  random: Random,
): Float64Array {
  const binomial = randomBinomial.source(random);
  return weights.map(
    (weight, item) => weight * (binomial(rounds, probabilities[item])() / (rounds * probabilities[item])),
  );
}

/**
 * Draws items with replacement, in proportion to their importance. An item's count is a binomial share of the draws
 * that earlier items left, so the time does not depend on the number of draws.
 */
export function sampleByDraws(
  weights: Float64Array,
  importance: Float64Array,
  draws: number,
  random: Random,
): { weights: Float64Array; counts: Float64Array } {
  const binomial = randomBinomial.source(random);
  const remaining = new Float64Array(importance.length + 1);
  for (let item = importance.length - 1; item >= 0; item--) remaining[item] = remaining[item + 1] + importance[item];
  let left = draws;
  const counts = importance.map((own, item) => {
    const count = own > 0 && left > 0 ? binomial(left, own / remaining[item])() : 0;
    left -= count;
    return count;
  });
  const estimate = (count: number, item: number): number =>
    count && weights[item] * (count / draws / (importance[item] / remaining[0]));
  return { counts, weights: counts.map(estimate) };
}
