import type { Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { LaplacianSolver, randomDemands } from '../laplacian';

const PROJECTIONS = 16;
const SOLVE_TOLERANCE = 0.1;
const PROJECTION_SALT = 0x4eac;

/**
 * For each edge, the effective resistance between the neighbourhoods of its two ends, by random projection. An
 * edge's own resistance is about this plus 1/d(u) + 1/d(v), so this is the part that degrees do not explain: next to
 * nothing inside a well-knit cluster, and nearly all across a bottleneck.
 */
export function neighbourhoodResistances(graph: Graph, seed: number): Float64Array {
  const { sources, targets } = graph;
  const solver = new LaplacianSolver(graph, seed);
  const resistances = new Float64Array(sources.length);
  for (let projection = 0; projection < PROJECTIONS; projection++) {
    const demands = randomDemands(solver.laplacian, seededRandom(seed, PROJECTION_SALT, projection));
    const { potentials } = solver.solve(demands, SOLVE_TOLERANCE);
    // Without the rise from its own demand, a vertex's potential is the mean over its neighbours.
    const means = potentials.map((potential, vertex) => potential - demands[vertex] / solver.degrees[vertex]);
    for (let edge = 0; edge < sources.length; edge++) {
      resistances[edge] += (means[sources[edge]] - means[targets[edge]]) ** 2 / PROJECTIONS;
    }
  }
  return resistances;
}
