import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { isExact } from '@cutstream/core/merge';
import { coin, deriveSeed } from '@cutstream/core/primitives';
import { calibrate, type Sample } from '@cutstream/core/sample';
import { spectralError } from '../laplacian';

const TOLERANCE = 0.2;

/** A check's input: the merged sample, the whole graph's exact degrees, and a sparsifier drawn from that sample. */
export interface LiveCheck {
  sample: Sample;
  degrees: Float64Array;
  sparsifier: Graph;
}

/**
 * The sparsifier's spectral error against a graph that is no longer there to be seen. Its stand-in is the sample with
 * fresh noise of the size that sampling added, which lies as far from the sample as the real graph does.
 */
export function estimateError({ sample, degrees, sparsifier }: LiveCheck): number {
  const standIn = isExact(sample) ? sample : withSimulatedNoise({ ...sample, weights: calibrate(sample, degrees) });
  return spectralError(standIn, sparsifier, { tolerance: TOLERANCE }).error;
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
