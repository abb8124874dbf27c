import type { NamedGraph } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { groupNameOf, type Groups } from '@cutstream/core/vertices';

const MAX_LISTED = 5;

/** A graph whose vertices a query may also name by their label or their group. */
export type LabelledGraph = NamedGraph & { groups?: Groups };

interface NamedMembers {
  name: string;
  vertices: number[];
}

/** The same graph, in which the names of the groups work wherever a query takes an id, and label its answers. */
export function withGroups<Named extends NamedGraph>(named: Named, groups?: Groups): Named & LabelledGraph {
  return groups ? { ...named, ids: named.ids, groups } : named;
}

/** A vertex's own label, or else the name of its group. */
export function labelOf({ ids, labels, groups }: LabelledGraph, vertex: number): string | undefined {
  return labels?.[vertex] ?? (groups && groupNameOf(groups, ids.name(vertex)));
}

/** Each vertex's label, for a file. */
export function allLabels(named: LabelledGraph): NamedGraph['labels'] {
  return named.groups ? Array.from({ length: named.ids.size }, (_, vertex) => labelOf(named, vertex)) : named.labels;
}

/** The labels of those of the vertices that have one, by id; undefined if none has. */
export function labelsById(named: LabelledGraph, vertices: Iterable<number>): Record<string, string> | undefined {
  if (!named.labels && !named.groups) return undefined;
  const entries: [id: string, label: string][] = [];
  for (const vertex of vertices) {
    const label = labelOf(named, vertex);
    if (label !== undefined) entries.push([named.ids.name(vertex), label]);
  }
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** A side with ids in place of labels, and the named groups apart. A name that is neither stays as it is. */
export function resolveNames(named: LabelledGraph, side: VertexGroup): { plain: VertexGroup; groups: NamedMembers[] } {
  if (!side.ids || (!named.labels && !named.groups)) return { plain: side, groups: [] };
  const members = membersByGroup(named, side.ids);
  const labelled = verticesByLabel(named, side.ids);
  const groups: NamedMembers[] = [];
  const ids = side.ids.flatMap((name) => {
    const own = named.ids.find(name);
    const vertices = members.get(name);
    if (own >= 0 && vertices?.some((vertex) => vertex !== own)) {
      throw ambiguous(`${quoted(name)} is both the id of a vertex and the name of a group. Rename the group`);
    }
    if (own >= 0) return [name];
    // A file that was written with these groups has their names as labels, so a group comes first.
    if (vertices && (vertices.length > 0 || !labelled.has(name))) {
      groups.push({ name, vertices });
      return [];
    }
    const found = labelled.get(name)?.map((vertex) => named.ids.name(vertex)) ?? [name];
    if (found.length === 1) return found;
    const listed = found.slice(0, MAX_LISTED).map(quoted).join(', ') + (found.length > MAX_LISTED ? ', …' : '');
    throw ambiguous(`${found.length} vertices have the label ${quoted(name)}. Name one by its id: ${listed}`);
  });
  return { plain: { ...side, ids }, groups };
}

function membersByGroup({ ids, groups }: LabelledGraph, names: string[]): Map<string, number[]> {
  const wanted = new Set(names);
  const members = new Map(groups?.names.filter((name) => wanted.has(name)).map((name) => [name, [] as number[]]));
  for (let vertex = 0; groups && members.size > 0 && vertex < ids.size; vertex++) {
    const name = groupNameOf(groups, ids.name(vertex));
    if (name !== undefined) members.get(name)?.push(vertex);
  }
  return members;
}

function verticesByLabel({ labels }: LabelledGraph, names: string[]): Map<string, number[]> {
  const wanted = new Set(names);
  const vertices = new Map<string, number[]>();
  labels?.forEach((label, vertex) => {
    if (label === undefined || !wanted.has(label)) return;
    if (!vertices.has(label)) vertices.set(label, []);
    vertices.get(label)!.push(vertex);
  });
  return vertices;
}

function ambiguous(message: string): InputError {
  return new InputError(message, { code: 'AMBIGUOUS_LABEL' });
}

function quoted(name: string): string {
  return JSON.stringify(name.slice(0, 200));
}
