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
  const pulls = solve(sample, couplings, diagonal, gaps).map((pull, vertex) => pull * inverseSpreads[vertex]);
  const calibrated = weights.slice();
  for (let edge = 0; edge < weights.length; edge++) {
    if (certainties[edge] >= 1) continue;
    const factor = 1 + (1 - certainties[edge]) * weights[edge] * (pulls[sources[edge]] + pulls[targets[edge]]);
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

/** Conjugate gradients, preconditioned by the diagonal. */
function solve(sample: Sample, couplings: Float32Array, diagonal: Float64Array, gaps: Float64Array): Float64Array {
  const { vertexCount, sources, targets } = sample;
  const solution = new Float64Array(vertexCount);
  const residual = gaps.slice();
  const direction = new Float64Array(vertexCount);
  const image = new Float64Array(vertexCount);
  for (let iteration = 0, previousEnergy = Infinity; iteration < MAX_ITERATIONS; iteration++) {
    let energy = 0;
    let worst = 0;
    for (let v = 0; v < vertexCount; v++) {
      energy += residual[v] ** 2 / diagonal[v];
      worst = Math.max(worst, Math.abs(residual[v]) / diagonal[v]);
    }
    if (worst < RESIDUAL_TOLERANCE) break;
    for (let v = 0; v < vertexCount; v++) {
      direction[v] = residual[v] / diagonal[v] + (energy / previousEnergy) * direction[v];
      image[v] = diagonal[v] * direction[v];
    }
    for (let edge = 0; edge < couplings.length; edge++) {
      image[sources[edge]] += couplings[edge] * direction[targets[edge]];
      image[targets[edge]] += couplings[edge] * direction[sources[edge]];
    }
    let curvature = 0;
    for (let v = 0; v < vertexCount; v++) curvature += direction[v] * image[v];
    if (!(curvature > 0)) break;
    for (let v = 0; v < vertexCount; v++) {
      solution[v] += (energy / curvature) * direction[v];
      residual[v] -= (energy / curvature) * image[v];
    }
    previousEnergy = energy;
  }
  return solution;
}
