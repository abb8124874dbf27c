import type { Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { randomDemands } from './laplacian';
import { LaplacianSolver } from './solver';

export interface ResistanceOptions {
  /** Each estimate has a relative standard deviation of at most √(2 / projections). Default 32. */
  projections?: number;
  /** The tolerance of each linear solve. Default 0.01. */
  tolerance?: number;
  seed?: number;
}

const PROJECTION_SALT = 0x7e51;

/**
 * Estimates every edge's effective resistance by random projection: under demands whose
 * covariance is the Laplacian, it is the mean squared drop in potential along the edge.
 * See Spielman and Srivastava, "Graph Sparsification by Effective Resistances", 2008.
 */
export function effectiveResistances(
  graph: Graph,
  { projections = 32, tolerance = 0.01, seed = 1 }: ResistanceOptions = {},
): { resistances: Float64Array; converged: boolean } {
  const { sources, targets } = graph;
  const solver = new LaplacianSolver(graph, seed);
  const resistances = new Float64Array(sources.length);
  let converged = true;
  for (let projection = 0; projection < projections; projection++) {
    const demands = randomDemands(solver.laplacian, seededRandom(seed, PROJECTION_SALT, projection));
    const solution = solver.solve(demands, tolerance);
    converged &&= solution.converged;
    for (let edge = 0; edge < sources.length; edge++) {
      const drop = solution.potentials[sources[edge]] - solution.potentials[targets[edge]];
      resistances[edge] += (drop * drop) / projections;
    }
  }
  return { resistances, converged };
}
