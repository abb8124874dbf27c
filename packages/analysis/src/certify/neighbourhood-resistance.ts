import type { Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { LaplacianSolver } from '../laplacian';
import { BLOCK_WIDTH, eachColumn, randomDemandBlock } from './vector-block';

const PROJECTIONS = 16;
const SOLVE_TOLERANCE = 0.1;
const PROJECTION_SALT = 0x4eac;

/**
 * For each edge, the effective resistance between the neighbourhoods of its two ends, by random projection (Spielman
 * and Srivastava, "Graph Sparsification by Effective Resistances", 2008). An edge's own resistance is about this plus
 * 1/d(u) + 1/d(v), so this is the part that degrees do not explain: next to nothing inside a well-connected cluster,
 * and nearly all across a bottleneck.
 */
export function neighbourhoodResistances(graph: Graph, seed: number): Float64Array {
  const solver = new LaplacianSolver(graph, seed);
  const random = seededRandom(seed, PROJECTION_SALT);
  const resistances = new Float64Array(graph.weights.length);
  for (let projections = 0; projections < PROJECTIONS; projections += BLOCK_WIDTH) {
    const block = randomDemandBlock(graph, random);
    eachColumn(block, (demands) => {
      const { potentials } = solver.solve(demands, SOLVE_TOLERANCE);
      // Without the rise from its own demand, a vertex's potential is the mean over its neighbours.
      demands.set(potentials.map((potential, vertex) => potential - demands[vertex] / solver.degrees[vertex]));
    });
    addSquaredDrops(graph, block, resistances);
  }
  return resistances;
}

function addSquaredDrops({ sources, targets }: Graph, block: Float64Array, sums: Float64Array): void {
  for (let edge = 0; edge < sums.length; edge++) {
    const u = sources[edge] << 2;
    const v = targets[edge] << 2;
    const first = (block[u] - block[v]) ** 2 + (block[u | 1] - block[v | 1]) ** 2;
    const second = (block[u | 2] - block[v | 2]) ** 2 + (block[u | 3] - block[v | 3]) ** 2;
    sums[edge] += (first + second) / PROJECTIONS;
  }
}
