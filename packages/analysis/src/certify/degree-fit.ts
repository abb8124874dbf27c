import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { dot } from '../laplacian';

/** The system is near its diagonal, and every round of tuning corrects what the last one left. */
const STEPS = 5;

/**
 * Pulls at the vertices such that, if each edge changes by its mobility × the pulls at its two ends, each degree
 * changes by its gap less `slack` × its pull. This is the least-squares way to close the gaps; slack lets a stubborn
 * one stay open. The graph's weights are the mobilities.
 */
export function degreePulls(mobile: Graph, gaps: Float64Array, slack: Float64Array): Float64Array {
  const { vertexCount, sources, targets, weights: mobilities } = mobile;
  const diagonal = weightedDegrees(mobile);
  const pulls = new Float64Array(vertexCount);
  const residual = gaps.slice();
  const direction = new Float64Array(vertexCount);
  const image = new Float64Array(vertexCount);
  for (let step = 0, previous = Infinity; step < STEPS; step++) {
    for (let v = 0; v < vertexCount; v++) image[v] = diagonal[v] > 0 ? residual[v] / (diagonal[v] + slack[v]) : 0;
    const left = dot(image, residual);
    if (!(left > 0)) break;
    for (let v = 0; v < vertexCount; v++) {
      direction[v] = image[v] + (left / previous) * direction[v];
      image[v] = slack[v] * direction[v];
    }
    for (let edge = 0; edge < mobilities.length; edge++) {
      const change = mobilities[edge] * (direction[sources[edge]] + direction[targets[edge]]);
      image[sources[edge]] += change;
      image[targets[edge]] += change;
    }
    const length = left / dot(direction, image);
    for (let v = 0; v < vertexCount; v++) {
      pulls[v] += length * direction[v];
      residual[v] -= length * image[v];
    }
    previous = left;
  }
  return pulls;
}
