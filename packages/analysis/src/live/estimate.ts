import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { isExact, isWhole } from '@cutstream/core/merge';
import { coin, deriveSeed, identity } from '@cutstream/core/primitives';
import { calibrate, type Sample } from '@cutstream/core/sample';
import { spectralError } from '../laplacian';

/** How far the iteration's bound may lie above its value. A certificate gives the bound, so it goes on for longer. */
const TOLERANCE = 0.2;
const CERTIFYING_TOLERANCE = 0.06;

/**
 * Simulated noise has the right size over many edges, but on a cut of few it is another draw than the real one. So a
 * cut that is found counts for this much more.
 */
const CUT_MARGIN = 1.25;
const RESOLUTION = 1e-9;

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
  const { error, modes } = spectralError(standIn, sparsifier, { tolerance: TOLERANCE, modes: standIn !== sample });
  const worstCut = modes ? Math.max(...Object.values(modes).map((mode) => sweepError(standIn, sparsifier, mode))) : 0;
  return Math.max(error, CUT_MARGIN * worstCut, degreeError({ degrees, sparsifier }));
}

/** The worst error among the cuts between the low and the high potentials of a mode. */
function sweepError(graph: Graph, sparsifier: Graph, potentials: Float64Array): number {
  const places = new Int32Array(potentials.length);
  identity(potentials.length)
    .sort((a, b) => potentials[a] - potentials[b])
    .forEach((vertex, place) => (places[vertex] = place));
  const [whole, kept] = [graph, sparsifier].map((edges) => cutChanges(edges, places));
  let worst = 0;
  for (let place = 0, value = 0, keptValue = 0, largest = 0; place + 1 < places.length; place++) {
    value += whole[place];
    keptValue += kept[place];
    largest = Math.max(largest, value);
    // A value far below an earlier one is lost in that one's rounding.
    if (value > RESOLUTION * largest) worst = Math.max(worst, Math.abs(keptValue / value - 1));
  }
  return worst;
}

/** How the cut changes as the vertex at each place changes sides. */
function cutChanges({ sources, targets, weights }: Graph, places: Int32Array): Float64Array {
  const changes = new Float64Array(places.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const from = places[sources[edge]];
    const to = places[targets[edge]];
    const change = Math.sign(to - from) * weights[edge];
    changes[from] += change;
    changes[to] -= change;
  }
  return changes;
}

/**
 * A wild bootstrap: each weight moves up or down by its own standard deviation, and is calibrated as the real one was.
 * See Wu, "Jackknife, Bootstrap and Other Resampling Methods in Regression Analysis", 1986.
 */
function withSimulatedNoise(sample: Sample): Graph {
  const seed = deriveSeed(0xb007);
  const weights = sample.weights.map((weight, edge) => {
    const deviation = Math.min(0.999, Math.sqrt(1 - sample.certainties[edge]));
    return weight * (coin(seed, edge) < 0.5 ? 1 - deviation : 1 + deviation);
  });
  return { ...sample, weights: calibrate({ ...sample, weights }, weightedDegrees(sample)) };
}
