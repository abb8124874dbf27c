import { fitDegrees } from './degree-fit';
import type { Sample } from './sample';

/**
 * A degree may stay off by this share of epsilon. That is about the weight of one dropped edge, which the kept edges
 * cannot know of, and which light ones must not be made to absorb.
 */
const DEGREE_TOLERANCE = 0.1;

/** A vertex that expects fewer sampled edges than this is left alone, unless it is off by more than both limits. */
const FEW_EDGES = 8;
const MAX_GAP_IN_TOLERANCES = 2.5;
const MAX_GAP_IN_EDGES = 2.5;

/** No weight moves by more than this factor. */
const MAX_FACTOR = 3;

const MAX_ITERATIONS = 40;
const RESIDUAL_TOLERANCE = 0.01;

/**
 * New weights for the sample, under which its weighted degrees nearly match the exact ones. This is ridge regression:
 * each edge moves in proportion to its sampling variance, so exact edges do not move at all.
 */
export function calibrate(sample: Sample, degrees: Float64Array, epsilon = 0.2): Float64Array {
  const { sources, targets, weights, certainties } = sample;
  const { inverseSpreads, diagonal, gaps } = vertexTerms(sample, degrees, DEGREE_TOLERANCE * epsilon);
  const couplings = new Float32Array(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = weights[edge];
    couplings[edge] =
      certainties[edge] < 1
        ? (1 - certainties[edge]) * (weight * inverseSpreads[sources[edge]]) * (weight * inverseSpreads[targets[edge]])
        : 0;
  }
  const equations = { sources, targets, couplings, diagonal, gaps };
  const multipliers = fitDegrees(equations, MAX_ITERATIONS, RESIDUAL_TOLERANCE).map((x, v) => x * inverseSpreads[v]);
  const calibrated = weights.slice();
  for (let edge = 0; edge < weights.length; edge++) {
    if (certainties[edge] >= 1) continue;
    const factor =
      1 + (1 - certainties[edge]) * weights[edge] * (multipliers[sources[edge]] + multipliers[targets[edge]]);
    calibrated[edge] *= Math.min(MAX_FACTOR, Math.max(1 / MAX_FACTOR, factor));
  }
  return calibrated;
}

/** Each vertex's equation, in units of its degree's standard deviation so that no weight's square can overflow. */
function vertexTerms(
  { vertexCount, sources, targets, weights, certainties }: Sample,
  degrees: Float64Array,
  tolerance: number,
): { inverseSpreads: Float64Array; diagonal: Float64Array; gaps: Float64Array } {
  // Three sums for each vertex, as shares of its degree: all weight, uncertain weight, and variance.
  const sums = new Float64Array(3 * vertexCount);
  const inverseDegrees = degrees.map((degree) => 1 / degree);
  const tally = (vertex: number, edge: number): void => {
    const share = weights[edge] * inverseDegrees[vertex];
    const uncertain = (1 - certainties[edge]) * share;
    sums[3 * vertex] += share;
    sums[3 * vertex + 1] += uncertain;
    sums[3 * vertex + 2] += uncertain * share;
  };
  for (let edge = 0; edge < weights.length; edge++) {
    tally(sources[edge], edge);
    tally(targets[edge], edge);
  }

  const inverseSpreads = new Float64Array(vertexCount);
  const diagonal = new Float64Array(vertexCount).fill(1);
  const gaps = new Float64Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const variance = sums[3 * vertex + 2];
    const inverseSpread = inverseDegrees[vertex] / Math.sqrt(variance);
    if (!(variance > 0 && Number.isFinite(variance + inverseSpread))) continue;
    const gap = 1 - sums[3 * vertex];
    const looseness = ridge(gap, sums[3 * vertex + 1], variance, tolerance);
    if (looseness === Infinity) continue;
    diagonal[vertex] += looseness;
    inverseSpreads[vertex] = inverseSpread;
    gaps[vertex] = gap / Math.sqrt(variance);
  }
  return { inverseSpreads, diagonal, gaps };
}

/** How loosely to fit a vertex: a ridge of r leaves r / (1 + r) of its gap. The arguments are shares of its degree. */
function ridge(gap: number, uncertain: number, variance: number, tolerance: number): number {
  const usual = tolerance ** 2 / variance;
  const typicalEdge = variance / uncertain;
  // The count that was expected, not the one drawn: a ridge that followed the draw would bias the result.
  if (uncertain + gap >= FEW_EDGES * typicalEdge) return usual;
  // Vertices that drew no edge cannot be raised, so lowering those that drew some would shrink their cluster's cut.
  const allowed = Math.max(MAX_GAP_IN_TOLERANCES * tolerance, MAX_GAP_IN_EDGES * typicalEdge);
  return Math.abs(gap) > allowed ? Math.max(usual, allowed / (Math.abs(gap) - allowed)) : Infinity;
}
