import { toIncidence } from '../graph';
import type { Hypersample } from './table';

/** A degree may stay off by about this share of epsilon, so that a few sampled hyperedges never absorb all its noise. */
const DEGREE_TOLERANCE = 0.07;

/** One step changes no weight by more than this share, and all steps by no more than this factor. */
const MAX_STEP = 0.5;
const MAX_FACTOR = 3;

const MAX_SWEEPS = 30;

/** Sweeps end when no degree is further than this share of epsilon from where it should be. */
const SETTLED = 0.01;

/**
 * New weights for the sample, under which its degrees nearly match the exact ones. This is raking with a ridge term:
 * each vertex in turn scales its hyperedges in proportion to their sampling variance, so exact ones do not move.
 */
export function calibrateHyperedges(sample: Hypersample, degrees: Float64Array, epsilon: number): Float64Array {
  const { offsets, edges } = toIncidence(sample);
  const drawn = sample.weights;
  const weights = drawn.slice();
  const freedoms = drawn.map((weight, edge) => weight * (1 - sample.certainties[edge]));
  const multipliers = new Float64Array(sample.vertexCount);
  const ridge = (DEGREE_TOLERANCE * epsilon) ** 2;
  for (let sweep = 0, largestGap = Infinity; sweep < MAX_SWEEPS && largestGap > SETTLED * epsilon; sweep++) {
    largestGap = 0;
    for (let vertex = 0; vertex < sample.vertexCount; vertex++) {
      // Sums are shares of the degree, so that no weight's square can overflow.
      const degree = degrees[vertex];
      let total = 0;
      let variance = 0;
      for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
        const share = weights[edges[entry]] / degree;
        total += share;
        variance += share * (freedoms[edges[entry]] / degree);
      }
      if (variance === 0) continue;
      const gap = 1 - total - ridge * multipliers[vertex];
      const change = gap / (variance + ridge);
      multipliers[vertex] += change;
      largestGap = Math.max(largestGap, Math.abs(gap));
      for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
        const step = change * (freedoms[edges[entry]] / degree);
        weights[edges[entry]] *= 1 + Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
      }
    }
  }
  return weights.map((weight, edge) => Math.max(drawn[edge] / MAX_FACTOR, Math.min(drawn[edge] * MAX_FACTOR, weight)));
}
