import {
  type BottlenecksAnswer,
  type BottlenecksQuery,
  type CutAnswer,
  type ExpansionAnswer,
  type ExpansionQuery,
  type MinCutAnswer,
  type MinCutQuery,
  queryBottlenecks,
  queryCut,
  queryExpansion,
  queryMinCut,
} from '@cutstream/analysis/queries';
import { InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { type GraphInput, type Id, idText, toBoundedGraph } from './graph';

/** Vertices by id, or a group given by ids, prefixes and networks. */
export type Side = Iterable<Id> | VertexGroup;

function groupOf(side: Side): VertexGroup {
  const isGroup = typeof side === 'object' && side !== null;
  if (isGroup && Symbol.iterator in side) return { ids: Array.from(side, idText) };
  if (isGroup && (side.ids ?? side.prefixes ?? side.cidrs)) return { ...side, ids: side.ids?.map(idText) };
  throw new InputError('a side is a list of ids, or {ids, prefixes, cidrs}');
}

/** The weight between a side and all other vertices, with bounds from the sparsifier's error. */
export function cutValue(graph: GraphInput, side: Side): CutAnswer {
  return queryCut(toBoundedGraph(graph), groupOf(side));
}

/** The lightest cut of all, or the lightest between `from` and `to`. */
export function minCut(
  graph: GraphInput,
  query: Omit<MinCutQuery, 'from' | 'to'> & { from?: Id; to?: Id } = {},
): MinCutAnswer {
  const [from, to] = [query.from, query.to].map((id) => (id === undefined ? undefined : idText(id)));
  return queryMinCut(toBoundedGraph(graph), { ...query, from, to });
}

/** The weakest cuts between sizeable clusters. */
export function bottlenecks(graph: GraphInput, query: BottlenecksQuery = {}): BottlenecksAnswer {
  return queryBottlenecks(toBoundedGraph(graph), query);
}

/** The spectral gap and, given a side, the chance that a random walk stays on it. */
export function expansion(
  graph: GraphInput,
  query: Omit<ExpansionQuery, 'side'> & { side?: Side } = {},
): ExpansionAnswer {
  return queryExpansion(toBoundedGraph(graph), {
    ...query,
    side: query.side === undefined ? undefined : groupOf(query.side),
  });
}
