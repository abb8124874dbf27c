import { scratchBuffer } from '../primitives';
import { probesOf } from './probes';
import { expectedSize, importances, type PairRates } from './rates';
import type { Sample } from './sample';
import { tiedVertices } from './ties';

/** No rate is divided by more than 1 + this × the allowance, since a few coarse edges have heavier tails than their variance says. */
const MAX_DIVISOR_PER_ALLOWANCE = 2;

/** Lower rates need a check, and cost exact weights. They must save this share of the edges, and this many. */
const LEAST_SAVING = 0.15;
const FEWEST_SAVED = 500;

/** The check of a large sample takes seconds, so it must save more. */
const LARGE_SAMPLE = 500_000;
const LEAST_LARGE_SAVING = 0.25;

/** The rates lowered by spare variance, or undefined if that would save too little of the output, `otherEdges` included. */
export function loosenedRates(
  sample: Sample,
  degrees: Float64Array,
  rates: PairRates,
  allowance: number,
  otherEdges = 0,
): PairRates | undefined {
  const probes = probesOf(sample);
  const probed = probes.weights.length / sample.weights.length;
  const importance = importances(probes, rates);
  const size = expectedSize(importance);
  const share = sample.weights.length > LARGE_SAMPLE ? LEAST_LARGE_SAVING : LEAST_SAVING;
  const least = Math.max(share * (size + probed * otherEdges), probed * FEWEST_SAVED);
  // The probes alone rule most graphs out, with no pass over all edges.
  if (!(size * (1 - 1 / meanDivisor(importance, probes.certainties, allowance)) >= least)) return undefined;
  const loosened = dividedRates(rates, rateDivisors(sample, degrees, rates, allowance));
  return size - expectedSize(importances(probes, loosened)) >= least ? loosened : undefined;
}

/** About the divisor that all vertices would have if they shared their spare variance, which overstates the saving. */
function meanDivisor(importance: Float64Array, certainties: Float32Array, allowance: number): number {
  const limit = 1 + MAX_DIVISOR_PER_ALLOWANCE * allowance;
  let [all, spare] = [0, 0];
  importance.forEach((value, edge) => {
    if (value === Infinity) return;
    all += value;
    spare += value * certainties[edge] * Math.min(limit, value);
  });
  return Math.min(limit, allowance + spare / all);
}

/**
 * Rates assume that all of a vertex's weight is sampled, but an edge that is certain to be kept adds no variance. This
 * gives each vertex the divisor of its rates at which its variance, that of earlier sampling included, comes to
 * `allowance` times the assumed one. Heavy edges may also hide a small cut, so a result must be checked.
 */
export function rateDivisors(sample: Sample, degrees: Float64Array, rates: PairRates, allowance: number): Float64Array {
  const importance = importances(sample, rates, scratchBuffer(sample.weights.byteLength));
  const ratio = Math.cbrt(1 + MAX_DIVISOR_PER_ALLOWANCE * allowance);
  const tried = [1, ratio, ratio ** 2, ratio ** 3];
  const variances = variancesAt(tried, sample, importance);
  // Once edges have been dropped, no check can see how far off a small cluster's cut is already.
  const hasDropped = sample.certainties.some((certainty) => certainty < 1);
  const isTied = hasDropped ? tiedVertices(sample, degrees) : new Uint8Array(0);
  return degrees.map((degree, vertex) => {
    if (isTied[vertex]) return 1;
    const allowed = allowance * degree;
    for (let step = 0, at = tried.length * vertex; step < tried.length; step++, at++) {
      if (variances[at] <= allowed) continue;
      if (step === 0) return 1;
      const share = (allowed - variances[at - 1]) / (variances[at] - variances[at - 1]);
      return tried[step - 1] + share * (tried[step] - tried[step - 1]) || 1;
    }
    return tried[tried.length - 1];
  });
}

/** Each vertex's variance under each of four divisors, side by side. */
function variancesAt(divisors: number[], sample: Sample, importance: Float64Array): Float64Array {
  const { vertexCount, sources, targets, weights, certainties } = sample;
  const steps = Float64Array.from(divisors);
  const variances = new Float64Array(4 * vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    const own = importance[edge];
    if (own === Infinity) continue;
    const known = certainties[edge] * own;
    const weight = weights[edge];
    const u = sources[edge] << 2;
    const v = targets[edge] << 2;
    for (let step = 0; step < 4; step++) {
      const variance = weight * ((own > steps[step] ? own : steps[step]) - known);
      variances[u | step] += variance;
      variances[v | step] += variance;
    }
  }
  return variances;
}

/** Divides each pair's rate by the mean of its ends' divisors. A vertex past the last has the divisor 1. */
export function dividedRates(rates: PairRates, divisors: Float64Array): PairRates {
  const divisorOf = (u: number, v: number): number =>
    u < divisors.length && v < divisors.length ? (divisors[u] + divisors[v]) / 2 : 1;
  return {
    fill(sources, targets, filled): void {
      rates.fill(sources, targets, filled);
      for (let pair = 0; pair < sources.length; pair++) filled[pair] /= divisorOf(sources[pair], targets[pair]);
    },
    endsRate: (u, v) => rates.endsRate(u, v) / divisorOf(u, v),
  };
}
