import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { isExact, isWhole } from '@cutstream/core/merge';
import { coin, deriveSeed } from '@cutstream/core/primitives';
import { calibrate, type Sample } from '@cutstream/core/sample';
import { spectralError } from '../laplacian';

/** How far the iteration's bound may lie above its value. A certificate gives the bound, so it goes on for longer. */
const TOLERANCE = 0.2;
const CERTIFYING_TOLERANCE = 0.06;

/** A check's input: the merged sample, the whole graph's exact degrees, and a sparsifier drawn from that sample. */
export interface LiveCheck {
  sample: Sample;
  degrees: Float64Array;
  sparsifier: Graph;
  /** Set when cuts also depend on what the check cannot see, such as hyperedges. */
  isPartial?: boolean;
}

export interface CheckedError {
  error: number;
  /** Whether the sample was the whole graph, and `error` bounds the spectral error against it. */
  certified: boolean;
}

/** Certifies the sparsifier's error while the sample is the whole graph, and estimates it otherwise. */
export function checkError(check: LiveCheck): CheckedError {
  if (!check.isPartial && isWhole(check)) {
    const { error, bound, converged } = spectralError(check.sample, check.sparsifier, {
      tolerance: CERTIFYING_TOLERANCE,
    });
    return { error: converged ? bound : Math.max(error, degreeError(check)), certified: converged };
  }
  return { error: estimateError(check), certified: false };
}

/** The worst error among the cuts of single vertices, whose exact values are known whatever was dropped. */
export function degreeError({ degrees, sparsifier }: Omit<LiveCheck, 'sample'>): number {
  return weightedDegrees(sparsifier).reduce(
    (worst, degree, vertex) => (degrees[vertex] > 0 ? Math.max(worst, Math.abs(degree / degrees[vertex] - 1)) : worst),
    0,
  );
}

/**
 * The sparsifier's spectral error against a graph that is no longer there to be seen. Its stand-in is the sample with
 * fresh noise of the size that sampling added, which lies as far from the sample as the real graph does.
 */
export function estimateError({ sample, degrees, sparsifier }: LiveCheck): number {
  const standIn = isExact(sample) ? sample : withSimulatedNoise({ ...sample, weights: calibrate(sample, degrees) });
  const { error } = spectralError(standIn, sparsifier, { tolerance: TOLERANCE });
  return Math.max(error, degreeError({ degrees, sparsifier }));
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
