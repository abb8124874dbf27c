import { calibrate } from '@cutstream/core/calibrate';
import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { isExact } from '@cutstream/core/one-pass';
import { coin, deriveSeed } from '@cutstream/core/random';
import type { Sample } from '@cutstream/core/sample';
import { spectralError } from '../laplacian/spectral-error';

const TOLERANCE = 0.2;

/** A check's input: the merged sample, the whole graph's exact degrees, and a sparsifier drawn from that sample. */
export interface LiveCheck {
  sample: Sample;
  degrees: Float64Array;
  sparsifier: Graph;
}

/**
 * The sparsifier's spectral error against a graph that is no longer there to be seen. Its distance from the sample is
 * measured; the sample's own distance from the graph is simulated. The two are independent, so they add in quadrature.
 */
export function estimateError({ sample, degrees, sparsifier }: LiveCheck): number {
  if (isExact(sample)) return spectralError(sample, sparsifier, { tolerance: TOLERANCE }).error;
  const reference = { ...sample, weights: calibrate(sample, degrees) };
  const distanceTo = (other: Graph): number => spectralError(reference, other, { tolerance: TOLERANCE }).error;
  return Math.hypot(distanceTo(sparsifier), distanceTo(withSimulatedNoise(reference)));
}

/** A wild bootstrap: each weight moves up or down by its own standard deviation, and is calibrated as the real one was. */
function withSimulatedNoise(sample: Sample): Graph {
  const seed = deriveSeed(0xb007);
  const weights = sample.weights.map((weight, edge) => {
    const deviation = Math.min(0.999, Math.sqrt(1 - sample.certainties[edge]));
    return weight * (coin(seed, edge) < 0.5 ? 1 - deviation : 1 + deviation);
  });
  return { ...sample, weights: calibrate({ ...sample, weights }, weightedDegrees(sample)) };
}
