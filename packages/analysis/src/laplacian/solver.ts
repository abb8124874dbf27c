import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { approximateCholesky, type Factor, solveFactored } from './cholesky';
import { heavyForest } from './forest';
import { addScaled, dot, type Laplacian, multiply, pickEdges, toLaplacian } from './laplacian';

/** Below this many edges, or edges a vertex, the factor costs too little to be worth avoiding. */
const LARGE = 100_000;
const DENSE = 8;
const MAX_DIAGONAL_STEPS = 60;
const MAX_FACTORED_STEPS = 300;

export interface Solution {
  /** Fixed only up to a constant on each component. */
  potentials: Float64Array;
  converged: boolean;
}

/**
 * Solves Lx = b by preconditioned conjugate gradients. A large, dense graph is first tried with its degrees as the
 * preconditioner, which is several times cheaper where it works; approximate Cholesky takes over where it does not.
 * See Hestenes and Stiefel, "Methods of Conjugate Gradients for Solving Linear Systems", 1952.
 */
export class LaplacianSolver {
  readonly laplacian: Laplacian;
  readonly degrees: Float64Array;
  private factor?: Factor;
  private forestEdges?: Graph;
  private forestFactor?: Factor;

  constructor(
    private readonly graph: Graph,
    private readonly seed = 1,
  ) {
    this.laplacian = toLaplacian(graph);
    this.degrees = weightedDegrees(graph);
  }

  /** The graph's heavy forest, with its heaviest edges first. */
  get forest(): Graph {
    return (this.forestEdges ??= pickEdges(this.graph, heavyForest(this.graph)));
  }

  /** `demands` must sum to 0 on each component. `tolerance` is the relative error in the energy norm √(x'Lx). */
  solve(demands: Float64Array, tolerance = 1e-6): Solution {
    const { graph } = this;
    if (this.factor === undefined && graph.weights.length > Math.max(LARGE, DENSE * graph.vertexCount)) {
      // A bottleneck may hold only 1/n of the energy, and degrees resolve it last; a factor treats all modes alike.
      const solution = this.solveByDegrees(demands, tolerance / Math.sqrt(graph.vertexCount));
      if (solution.converged) return solution;
    }
    const factor = (this.factor ??= approximateCholesky(graph, seededRandom(this.seed)));
    return this.iterate(demands, tolerance, MAX_FACTORED_STEPS, (x) => solveFactored(factor, x));
  }

  /** Degrees are blind to an error across a bottleneck, so a spanning forest, which overstates every error, checks. */
  private solveByDegrees(demands: Float64Array, tolerance: number): Solution {
    const { degrees } = this;
    const forest = (this.forestFactor ??= approximateCholesky(this.forest, seededRandom(this.seed)));
    const divide = (x: Float64Array): void => {
      for (let vertex = 0; vertex < x.length; vertex++)
        x[vertex] = degrees[vertex] > 0 ? x[vertex] / degrees[vertex] : 0;
    };
    return this.iterate(demands, tolerance, MAX_DIAGONAL_STEPS, divide, (residual) => {
      const potentials = residual.slice();
      solveFactored(forest, potentials);
      return dot(potentials, residual);
    });
  }

  private iterate(
    demands: Float64Array,
    tolerance: number,
    maxSteps: number,
    precondition: (x: Float64Array) => void,
    errorEnergy?: (residual: Float64Array) => number,
  ): Solution {
    const size = demands.length;
    const potentials = new Float64Array(size);
    const residual = demands.slice();
    const direction = new Float64Array(size);
    const scratch = new Float64Array(size);
    let energy = 0;
    let previous = Infinity;
    for (let step = 0; step < maxSteps; step++) {
      scratch.set(residual);
      precondition(scratch);
      const left = dot(scratch, residual);
      const allowed = tolerance ** 2 * energy;
      if (Math.abs(left) <= allowed && Math.abs(errorEnergy?.(residual) ?? 0) <= allowed) {
        return { potentials, converged: true };
      }
      const carried = left / previous;
      for (let vertex = 0; vertex < size; vertex++) direction[vertex] = scratch[vertex] + carried * direction[vertex];
      const length = left / multiply(this.laplacian, direction, scratch);
      if (!(length > 0 && length < Infinity)) break;
      addScaled(potentials, length, direction);
      addScaled(residual, -length, scratch);
      energy += length * left;
      previous = left;
    }
    return { potentials, converged: false };
  }
}
