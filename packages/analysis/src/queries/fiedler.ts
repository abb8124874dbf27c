import { type Graph, totalWeight } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { dot, Lanczos, type LanczosOptions, LaplacianSolver } from '../laplacian';

/**
 * Lanczos for the potentials on a connected graph that have the most variance, under `masses`, for their energy.
 * With the degrees as masses, its top value is 1 over the spectral gap, and its top vector is Fiedler's.
 * See Fiedler, "Algebraic Connectivity of Graphs", 1973.
 */
export function slowestMode(graph: Graph, masses: Float64Array, options: Omit<LanczosOptions, 'random'>): Lanczos {
  const total = totalWeight({ weights: masses });
  const variance = (x: Float64Array, product: Float64Array): number => {
    const mean = dot(masses, x) / total;
    let sum = 0;
    for (let vertex = 0; vertex < x.length; vertex++) {
      product[vertex] = masses[vertex] * (x[vertex] - mean);
      sum += product[vertex] * (x[vertex] - mean);
    }
    return sum;
  };
  return new Lanczos(variance, new LaplacianSolver(graph), { ...options, random: seededRandom(graph.vertexCount) });
}
