import type { Graph } from '../graph';

/**
 * The normal equations of a least-squares fit of degrees, in which each edge changes in proportion to the multipliers
 * at its two ends. For each vertex u, diagonal(u) x(u) + Σ coupling(u, v) x(v) = gap(u).
 */
export interface DegreeEquations extends Pick<Graph, 'sources' | 'targets'> {
  couplings: Float32Array | Float64Array;
  /** A vertex with 0 here takes no part. */
  diagonal: Float64Array;
  gaps: Float64Array;
}

/**
 * The multipliers x, by conjugate gradients preconditioned by the diagonal. It stops after `maxSteps`, or when no
 * vertex alone would move its multiplier by `tolerance`.
 * See Hestenes and Stiefel, "Methods of Conjugate Gradients for Solving Linear Systems", 1952.
 */
export function fitDegrees(equations: DegreeEquations, maxSteps: number, tolerance = 0): Float64Array {
  const { diagonal, gaps } = equations;
  const vertexCount = gaps.length;
  const multipliers = new Float64Array(vertexCount);
  const residual = gaps.slice();
  const direction = new Float64Array(vertexCount);
  const image = new Float64Array(vertexCount);
  for (let step = 0, previousEnergy = Infinity; step < maxSteps; step++) {
    let energy = 0;
    let worst = 0;
    for (let v = 0; v < vertexCount; v++) {
      image[v] = diagonal[v] > 0 ? residual[v] / diagonal[v] : 0;
      energy += image[v] * residual[v];
      worst = Math.max(worst, Math.abs(image[v]));
    }
    if (!(worst > tolerance)) break;
    for (let v = 0; v < vertexCount; v++) {
      direction[v] = image[v] + (energy / previousEnergy) * direction[v];
      image[v] = diagonal[v] * direction[v];
    }
    addCoupled(equations, direction, image);
    let curvature = 0;
    for (let v = 0; v < vertexCount; v++) curvature += direction[v] * image[v];
    if (!(curvature > 0)) break;
    for (let v = 0; v < vertexCount; v++) {
      multipliers[v] += (energy / curvature) * direction[v];
      residual[v] -= (energy / curvature) * image[v];
    }
    previousEnergy = energy;
  }
  return multipliers;
}

function addCoupled({ sources, targets, couplings }: DegreeEquations, x: Float64Array, sums: Float64Array): void {
  // Edges mostly come grouped by source, whose sum then stays in a register.
  for (let edge = 0; edge < couplings.length;) {
    const u = sources[edge];
    const own = x[u];
    let sum = 0;
    for (; edge < couplings.length && sources[edge] === u; edge++) {
      const v = targets[edge];
      sum += couplings[edge] * x[v];
      sums[v] += couplings[edge] * own;
    }
    sums[u] += sum;
  }
}
