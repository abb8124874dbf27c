import type { ErrorBound, NamedGraph } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { groupMembers, type IdTable } from '@cutstream/core/vertices';
import type { Bounded } from './answers';

/** What a query is asked of: a sparsifier with its error bound, or a whole graph without one. */
export type BoundedGraph = NamedGraph & Partial<ErrorBound>;

const MAX_NAMED_IDS = 10;
const MAX_QUOTED_LENGTH = 200;

export function boundOf({ error = 0, guarantee = error === 0 ? 'exact' : 'estimated' }: BoundedGraph): ErrorBound {
  return { error, guarantee };
}

/** The range of a true cut, or of a true minimum over cuts, whose value in the bounded is `value`. */
export function boundedCut(bounded: BoundedGraph, value: number): Bounded {
  const { error, guarantee } = boundOf(bounded);
  return { value, lower: value / (1 + error), upper: error < 1 ? value / (1 - error) : Infinity, guarantee };
}

export function findVertices(ids: IdTable, names: string[]): number[] {
  const vertices = names.map((name) => ids.find(name));
  const unknown = [...new Set(names.filter((_, i) => vertices[i] < 0))];
  if (unknown.length === 0) return vertices;
  const named = unknown.slice(0, MAX_NAMED_IDS).map((name) => JSON.stringify(name.slice(0, MAX_QUOTED_LENGTH)));
  const more = unknown.length > named.length ? ` and ${unknown.length - named.length} more` : '';
  throw new InputError(
    `the graph has no vertex with the id${unknown.length > 1 ? 's' : ''} ${named.join(', ')}${more}`,
  );
}

/** Marks the group's members. A listed id must exist, while a prefix or a network may match nothing. */
export function selectSide(ids: IdTable, group: VertexGroup): Uint8Array {
  findVertices(ids, group.ids ?? []);
  return groupMembers(ids, group);
}

export function sizeOf(side: Uint8Array): number {
  return side.reduce((size, mark) => size + mark, 0);
}
