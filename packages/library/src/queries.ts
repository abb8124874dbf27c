import {
  type BottlenecksAnswer,
  type BottlenecksQuery,
  checkMinCutQuery,
  type CutAnswer,
  type ExpansionAnswer,
  type ExpansionQuery,
  type MinCutAnswer,
  type MinCutQuery,
  queryBetween,
  queryBottlenecks,
  queryCut,
  queryExpansion,
  queryMinCut,
} from '@cutstream/analysis/queries';
import { originOf } from '@cutstream/core/graph';
import { badOption, checkedOptions, InputError, warnOfUnknown } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { shown } from '@cutstream/formats/mapping';
import type { GraphInput, Id } from './graph';
import { GROUP_OPTIONS, type GroupOptions } from './groups';
import { idText, toBoundedGraph } from './input';
import { isIterable, isNonNullObject } from './shapes';

/** Vertices by id, label or the name of a group; or by those, prefixes and networks. */
export type Side = Iterable<Id> | VertexGroup;

const SIDE_FIELDS = ['ids', 'prefixes', 'cidrs'] as const;
const NOTHING = { value: 0, lower: 0, upper: 0, guarantee: 'exact' } as const;

function groupOfSide(side: Side): VertexGroup {
  if (isIterable<Id>(side)) return { ids: Array.from(side, checkedId) };
  // A watched cut is a side with a name.
  if (isNonNullObject(side)) warnOfUnknown('a side has no field', { ...side, name: undefined }, [...SIDE_FIELDS]);
  if (!isNonNullObject(side) || !(side.ids ?? side.prefixes ?? side.cidrs)) {
    throw badOption('a side is a list of ids, or {ids, prefixes, cidrs}');
  }
  const [ids, prefixes, cidrs] = SIDE_FIELDS.map((field) => {
    const list: unknown = side[field] || [];
    if (!isIterable(list)) throw badOption(`"${field}" must be a list, not ${shown(list)}`);
    return Array.from(list, (item) => (field === 'prefixes' && item === '' ? item : checkedId(item)));
  });
  return { ids, prefixes, cidrs };
}

function checkedId(id: unknown): string {
  try {
    return idText(id);
  } catch (error) {
    throw error instanceof InputError ? badOption(error.message) : error;
  }
}

/** A service starts with no edges, and a program that follows it asks of every version. */
function isEmptyVersion(graph: GraphInput): boolean {
  return (
    isNonNullObject(graph) &&
    originOf('edges' in graph && isNonNullObject(graph.edges) ? graph.edges : graph)?.size === 0
  );
}

/** The weight between a side and all other vertices, or an `other` side, with bounds from the sparsifier's error. */
export function cutValue(graph: GraphInput, side: Side, query?: GroupOptions & { other?: Side }): CutAnswer {
  const { other, ...grouping } = checkedOptions('cutValue', query, { other: 'any', ...GROUP_OPTIONS });
  const bounded = toBoundedGraph(graph, grouping);
  return other === undefined
    ? queryCut(bounded, groupOfSide(side))
    : queryBetween(bounded, groupOfSide(side), groupOfSide(other));
}

/** The lightest cut of all, or the lightest between `from` and `to`. */
export function minCut(
  graph: GraphInput,
  query?: Omit<MinCutQuery, 'from' | 'to'> & { from?: Id; to?: Id } & GroupOptions,
): MinCutAnswer {
  const options = checkedOptions('minCut', query, {
    from: 'any',
    to: 'any',
    largestComponent: 'boolean',
    algorithm: 'string',
    seed: 'number',
    maxCrossing: 'number',
    ...GROUP_OPTIONS,
  });
  const [from, to] = [options.from, options.to].map((id) => (id === undefined ? undefined : checkedId(id)));
  checkMinCutQuery({ ...options, from, to });
  const bounded = toBoundedGraph(graph, options);
  if (bounded.ids.size > 0 || from !== undefined || !isEmptyVersion(graph))
    return queryMinCut(bounded, { ...options, from, to });
  const algorithm = options.algorithm ?? 'contraction';
  return { algorithm, components: 0, ...NOTHING, sideSize: 0, crossingCount: 0, side: [], crossing: [] };
}

/** The weakest cuts between sizeable clusters. */
export function bottlenecks(graph: GraphInput, query?: BottlenecksQuery & GroupOptions): BottlenecksAnswer {
  const kinds = { count: 'number', minSize: 'number', maxCrossing: 'number', ...GROUP_OPTIONS } as const;
  const options = checkedOptions('bottlenecks', query, kinds);
  return queryBottlenecks(toBoundedGraph(graph, options), options);
}

/** The spectral gap and, given a side, the chance that a random walk stays on it. */
export function expansion(
  graph: GraphInput,
  query?: Omit<ExpansionQuery, 'side'> & { side?: Side } & GroupOptions,
): ExpansionAnswer {
  const { side, steps, ...grouping } = checkedOptions('expansion', query, {
    side: 'any',
    steps: 'number',
    ...GROUP_OPTIONS,
  });
  const bounded = toBoundedGraph(graph, grouping);
  if (bounded.ids.size === 0 && side === undefined && isEmptyVersion(graph)) {
    return { gap: { ...NOTHING }, components: 0, largestComponent: { vertices: 0, gap: { ...NOTHING } } };
  }
  return queryExpansion(bounded, { side: side === undefined ? undefined : groupOfSide(side), steps });
}
