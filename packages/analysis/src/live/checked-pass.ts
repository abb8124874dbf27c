import {
  drawSparsifier,
  type DrawInput,
  type OnePassOptions,
  type OnePassResult,
  peel,
  sparsifySample,
  structureOf,
} from '@cutstream/core/merge';
import {
  type Density,
  densityFor,
  dividedRates,
  loosenedRates,
  type PairRates,
  raisedAtUncertainTies,
  Rates,
  tiedShare,
} from '@cutstream/core/sample';
import { estimateError } from './estimate';

/** The plain rates leave a large regular graph a spectral error of 0.89 ε, which this allowance takes to 0.95 ε. */
const FIRST_ALLOWANCE = 1.13;

/** The estimate approaches the spectral error from below, and stops within about this factor of it. */
const ESTIMATE_MARGIN = 1.01;

/** After a failed check, the next draw aims at this share of epsilon. */
const AIM = 0.94;
const MAX_DRAWS = 3;

/** A larger sample would take too long to check. */
const MAX_CHECKED_EDGES = 2_500_000;

/** The plain rates are checked too if this share of the sampled edges ends at a tie. */
const CHECKED_TIED_SHARE = 0.05;

/**
 * The last step of one-pass mode. It lowers the rates by the variance that exact edges leave spare, and keeps the result
 * only if its estimated spectral error is within epsilon. Failing that, it takes the plain rates.
 */
export function finishOnePass(merged: DrawInput, options: OnePassOptions): OnePassResult {
  if (options.maxEdges !== undefined) return sparsifySample(merged, options);
  const density = densityFor(options.epsilon, merged.ids.size);
  const peeled = peel(merged, density);
  if (!peeled) return drawChecked(merged, density, options, 0);
  const certainEdges = merged.sample.weights.length - peeled.core.sample.weights.length;
  return peeled.restore(drawChecked(peeled.core, density, options, certainEdges));
}

/** `otherEdges` will be added to the result, and count when a saving is weighed. */
function drawChecked(merged: DrawInput, density: Density, options: OnePassOptions, otherEdges: number): OnePassResult {
  const { sample, degrees } = merged;
  const { epsilon } = options;
  const plain = raisedAtUncertainTies(new Rates(structureOf(merged), density), sample, degrees, epsilon);
  if (sample.weights.length > MAX_CHECKED_EDGES) return drawSparsifier(merged, plain, options);
  for (let draws = 0, allowance = FIRST_ALLOWANCE; draws < MAX_DRAWS; draws++) {
    const rates = loosenedRates(sample, degrees, plain, allowance, otherEdges);
    if (!rates) break;
    const result = drawSparsifier(merged, rates, options);
    const error = errorOf(merged, result);
    if (error <= epsilon) return result;
    // Variance follows the allowance only where no divisor is at its limit, so each further step is longer.
    allowance *= ((AIM * epsilon) / error) ** (2 + 2 * draws);
  }
  return drawPlain(merged, plain, options);
}

/**
 * Many small clusters of heavy edges, each with a cut near a degree, get fewer edges than the plain rates assume. The
 * rates then rise until the check passes. If it never does, the result carries the error that was found.
 */
function drawPlain(merged: DrawInput, plain: PairRates, options: OnePassOptions): OnePassResult {
  const { sample, degrees } = merged;
  let result = drawSparsifier(merged, plain, options);
  if (tiedShare(sample, degrees, result.graph) < CHECKED_TIED_SHARE) return result;
  for (let draws = 1, divisor = 1; ; draws++) {
    const error = errorOf(merged, result);
    if (error <= options.epsilon) return result;
    if (draws === MAX_DRAWS) return { ...result, bound: { ...result.bound, error } };
    divisor *= ((AIM * options.epsilon) / error) ** (2 * draws);
    result = drawSparsifier(merged, dividedRates(plain, new Float64Array(sample.vertexCount).fill(divisor)), options);
  }
}

function errorOf({ sample, degrees }: DrawInput, { graph }: OnePassResult): number {
  return ESTIMATE_MARGIN * estimateError({ sample, degrees, sparsifier: graph });
}
