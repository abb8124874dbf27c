import { totalWeight } from '@cutstream/core/graph';
import type { BoundedGraph } from '../queries';
import type { ChangesAnswer } from './answers';
import { compare } from './comparison';
import { describeChange, measureIn, changeOrigin } from './describe';
import { searchChanges } from './search';
import { weightIn } from './sides';

/**
 * What changed from one graph to another, with no groups given. It clusters their sum, takes out the overall volume,
 * and tells the links, groups and heavy vertices that differ by far more than the rest of the graph does.
 */
export function findChanges(before: BoundedGraph, after: BoundedGraph, overlap = false): ChangesAnswer {
  const graphs = [before, after];
  const comparison = compare(before, after, overlap);
  const { scale } = comparison;
  const changes = searchChanges(comparison, graphs).map((finding) =>
    describeChange(
      changeOrigin(comparison, graphs, finding),
      measureIn(after, finding),
      scale * weightIn(before, finding),
    ),
  );
  return { changes, volume: { before: weightOf(before), after: weightOf(after), scale } };
}

function weightOf({ graph, hypergraph }: BoundedGraph): number {
  return totalWeight(graph) + (hypergraph ? totalWeight(hypergraph) : 0);
}
