import { type ChangesAnswer, findChanges } from '@cutstream/analysis/changes';
import type { GraphInput } from './graph';
import { toBoundedGraph } from './input';

/**
 * What changed from one graph to another, most telling first: links between clusters that fell or rose, groups that
 * were cut off, and heavy vertices that came or went. Either graph may be a sparsifier.
 */
export function changes(before: GraphInput, after: GraphInput): ChangesAnswer {
  return findChanges(toBoundedGraph(before), toBoundedGraph(after));
}
