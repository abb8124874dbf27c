import type { Graph } from '@cutstream/core/graph';
import { type Random, shuffle } from '@cutstream/core/primitives';
import { clamp } from './plan';

/**
 * Draws a plan's sample, and returns each edge's new weight, or 0. The coins are correlated: one leans towards
 * keeping when its ends are short of weight so far, and towards dropping when they have too much. A degree then
 * strays by about one weight unit, and not by the root of their number.
 */
export function roundBalanced(
  graph: Graph,
  degrees: Float64Array,
  weightUnits: Float64Array,
  random: Random,
): Float64Array {
  const { sources, targets, weights } = graph;
  let order = new Int32Array(weights.length);
  let count = 0;
  for (let edge = 0; edge < weights.length; edge++) if (weights[edge] < weightUnits[edge]) order[count++] = edge;
  order = order.subarray(0, count);
  shuffle(order, random);
  const kept = weights.slice();
  // As shares of the degree, so that the smaller end has the larger say.
  const owed = new Float64Array(graph.vertexCount);
  for (let i = 0; i < order.length; i++) {
    const edge = order[i];
    const u = sources[edge];
    const v = targets[edge];
    const unit = weightUnits[edge];
    const chance = weights[edge] / unit;
    const lean = (2 * (owed[u] + owed[v])) / (unit / degrees[u] + unit / degrees[v]);
    kept[edge] = random() < chance + clamp(lean, -1, 1) * Math.min(chance, 1 - chance) ? unit : 0;
    owed[u] += (weights[edge] - kept[edge]) / degrees[u];
    owed[v] += (weights[edge] - kept[edge]) / degrees[v];
  }
  return kept;
}
