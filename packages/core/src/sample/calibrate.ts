import { scratchBuffer } from '../primitives';
import { type DegreeEquations, fitDegrees } from './degree-fit';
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
 * See Deville and Särndal, "Calibration Estimators in Survey Sampling", 1992.
 */
export function calibrate(sample: Sample, degrees: Float64Array, epsilon = 0.2): Float64Array {
  const { sources, targets, weights, certainties } = sample;
  const { inverseSpreads, diagonal, gaps } = vertexTerms(sample, degrees, DEGREE_TOLERANCE * epsilon);
  const equations = { ...coupledEdges(sample, inverseSpreads), diagonal, gaps };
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

/** Only uncertain edges between two fitted vertices tie their equations together. */
function coupledEdges(
  { sources, targets, weights, certainties }: Sample,
  inverseSpreads: Float64Array,
): Omit<DegreeEquations, 'diagonal' | 'gaps'> {
  const room = weights.length + 1;
  const buffer = scratchBuffer(12 * room);
  const [from, to] = [new Int32Array(buffer, 0, room), new Int32Array(buffer, 4 * room, room)];
  const couplings = new Float32Array(buffer, 8 * room, room);
  let count = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = (from[count] = sources[edge]);
    const v = (to[count] = targets[edge]);
    const coupling =
      (1 - certainties[edge]) * (weights[edge] * inverseSpreads[u]) * (weights[edge] * inverseSpreads[v]);
    couplings[count] = coupling;
    count += Number(coupling > 0);
  }
  return { sources: from, targets: to, couplings: couplings.subarray(0, count) };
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
  for (const ends of [sources, targets]) addShares(ends, weights, certainties, inverseDegrees, sums);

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

function addShares(
  ends: Int32Array,
  weights: Float64Array,
  certainties: Float32Array,
  inverseDegrees: Float64Array,
  sums: Float64Array,
): void {
  for (let edge = 0; edge < ends.length; edge++) {
    const vertex = ends[edge];
    const share = weights[edge] * inverseDegrees[vertex];
    const uncertain = (1 - certainties[edge]) * share;
    sums[3 * vertex] += share;
    sums[3 * vertex + 1] += uncertain;
    sums[3 * vertex + 2] += uncertain * share;
  }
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
