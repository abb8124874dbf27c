import { components, type Graph } from '../graph';
import { InputError, UnionFind } from '../primitives';

/** The fewest edges that keep every component connected. */
export function minimumEdges(graph: Graph): number {
  return graph.vertexCount - components(graph).count;
}

export function checkBudget(graph: Graph, maxEdges: number): void {
  const minimum = minimumEdges(graph);
  if (maxEdges < minimum) throw new InputError(budgetTooSmall(maxEdges, minimum));
}

export function budgetTooSmall(maxEdges: number, minimum: number): string {
  return `a budget of ${maxEdges} edges cannot keep this graph connected; the minimum is ${minimum}`;
}

/**
 * The scale of importances at which resampling keeps at most `maxEdges`, which must be at least `minimumEdges`.
 * The coins of edges that would be dropped though a component needs them are set to 0, so that they stay.
 */
export function fitBudget(graph: Graph, importance: Float64Array, coins: Float64Array, maxEdges: number): number {
  if (maxEdges >= coins.length) return Infinity;
  // An edge stays at every scale above its own threshold.
  const thresholds = coins.map((coin, edge) => coin / importance[edge]);
  const sorted = thresholds.slice().sort();
  let size = maxEdges;
  let extra = connectors(graph, thresholds, sorted[size]);
  while (size + extra.length > maxEdges && size > 0) {
    const excess = size + extra.length - maxEdges;
    // Near a spanning forest, each edge dropped calls for another, so the steps must grow.
    size = Math.max(0, size - Math.max(excess, Math.ceil((maxEdges - size) / 4)));
    extra = connectors(graph, thresholds, sorted[size]);
  }
  for (const edge of extra) coins[edge] = 0;
  return Math.max(sorted[size] * (1 - 1e-12), Number.MIN_VALUE * 2 ** 200);
}

/** The edges at or above the scale that join what those below it leave apart, lowest threshold first. */
function connectors({ vertexCount, sources, targets }: Graph, thresholds: Float64Array, scale: number): number[] {
  const sets = new UnionFind(vertexCount);
  for (let edge = 0; edge < sources.length; edge++)
    if (thresholds[edge] < scale) sets.union(sources[edge], targets[edge]);
  const crossing: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if (sets.find(sources[edge]) !== sets.find(targets[edge])) crossing.push(edge);
  }
  return crossing
    .sort((a, b) => thresholds[a] - thresholds[b])
    .filter((edge) => sets.union(sources[edge], targets[edge]));
}
