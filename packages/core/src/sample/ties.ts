import type { PairRates } from './rates';
import type { Sample } from './sample';

/** An edge with this share of both its ends' degrees ties them together. */
const TYING_SHARE = 0.1;

/** A tie's weight is uncertain if its standard deviation is this share of epsilon times the higher degree. */
const UNCERTAIN_SHARE = 0.03;

/** The cut around a tie may be a fraction of its ends' degrees, and this brings it the edges that they would have. */
const TIE_FACTOR = 3;

/**
 * Marks the ends of edges that are heavy for both, which may form a small cluster whose cut is its few sampled edges.
 * Only an edge whose standard deviation is at least `leastDeviation` of the higher degree counts.
 */
export function tiedVertices(sample: Sample, degrees: Float64Array, leastDeviation = 0): Uint8Array {
  const { vertexCount, sources, targets, weights, certainties } = sample;
  const marks = new Uint8Array(vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    const degree = Math.max(degrees[u], degrees[v]);
    if (weights[edge] < TYING_SHARE * degree) continue;
    if (weights[edge] * Math.sqrt(Math.max(0, 1 - certainties[edge])) >= leastDeviation * degree)
      marks[u] = marks[v] = 1;
  }
  return marks;
}

/** Of the uncertain edges in a sparsifier of the sample, the share that ends at a tied vertex. */
export function tiedShare(sample: Sample, degrees: Float64Array, { sources, targets, certainties }: Sample): number {
  const isTied = tiedVertices(sample, degrees);
  let [uncertain, tied] = [0, 0];
  for (let edge = 0; edge < certainties.length; edge++) {
    if (certainties[edge] >= 1) continue;
    uncertain++;
    tied += isTied[sources[edge]] | isTied[targets[edge]];
  }
  return tied && tied / uncertain;
}

/**
 * Calibration repairs the cut around a tie, since that is the degrees less the tie. But a tie that came as many light
 * events was sampled too, and takes up the gap itself. The edges at its ends are then sampled harder.
 */
export function raisedAtUncertainTies(
  rates: PairRates,
  sample: Sample,
  degrees: Float64Array,
  epsilon: number,
): PairRates {
  const isTied = tiedVertices(sample, degrees, UNCERTAIN_SHARE * epsilon);
  if (!isTied.includes(1)) return rates;
  const factorOf = (u: number, v: number): number => 1 + (TIE_FACTOR - 1) * (isTied[u] | isTied[v]);
  return {
    fill(sources, targets, filled): void {
      rates.fill(sources, targets, filled);
      for (let pair = 0; pair < sources.length; pair++) filled[pair] *= factorOf(sources[pair], targets[pair]);
    },
    endsRate: (u, v) => rates.endsRate(u, v) * factorOf(u, v),
  };
}
