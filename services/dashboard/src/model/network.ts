import { type Adjacency, type Graph, rowSums, toAdjacency } from '@cutstream/core/graph';
import { IdTable } from '@cutstream/core/vertices';
import type { PageGraph, Period } from '@cutstream/formats/page';
import { type PrefixKey, prefixKeyOf } from './prefixes';

/** Every vertex of the versions that are loaded. A vertex keeps its number from one version to the next. */
export class VertexTable {
  readonly ids = new IdTable();
  readonly labels = new Map<number, string>();
  readonly folded = new Set<number>();
  /** The name of each vertex's group, if it has one. */
  readonly groups: (string | undefined)[] = [];
  private readonly keys: (PrefixKey | undefined)[] = [];

  /** Gives the numbers of a version's vertices. */
  add({ ids, graph, labels, folded, groupOf, groupNames }: PageGraph): Int32Array {
    const vertices = new Int32Array(graph.vertexCount).map((_, vertex) => this.ids.internFrom(ids, vertex));
    this.groups.length = this.keys.length = this.ids.size;
    vertices.forEach((vertex, place) => {
      if (folded[place]) this.folded.add(vertex);
      if (groupOf[place] >= 0) this.groups[vertex] = groupNames[groupOf[place]];
    });
    for (const [place, label] of labels) this.labels.set(vertices[place], label);
    return vertices;
  }

  /** What people call a vertex. */
  nameOf(vertex: number): string {
    return this.labels.get(vertex) ?? this.ids.name(vertex);
  }

  keyOf(vertex: number): PrefixKey {
    return (this.keys[vertex] ??= prefixKeyOf(this.ids.name(vertex)));
  }
}

/** One version of the sparsifier, numbered by a table that may hold other vertices too. */
export interface FetchedVersion {
  period: Period;
  vertices: Int32Array;
  graph: Graph;
  /** For each of `vertices`, the weight between the ids that were folded into it. */
  inside: Float64Array;
  isRolledUp: boolean;
}

/** The version on screen. */
export interface ShownGraph extends FetchedVersion {
  table: VertexTable;
  adjacency: Adjacency;
  degrees: Float64Array;
  /** The sum of the degrees. */
  volume: number;
}

export function toVersion(table: VertexTable, sent: PageGraph): FetchedVersion {
  const vertices = table.add(sent);
  const graph = {
    vertexCount: table.ids.size,
    sources: sent.graph.sources.map((vertex) => vertices[vertex]),
    targets: sent.graph.targets.map((vertex) => vertices[vertex]),
    weights: sent.graph.weights,
  };
  return { period: sent.period, vertices, graph, inside: sent.inside, isRolledUp: sent.folded.includes(1) };
}

export function toNetwork(table: VertexTable, version: FetchedVersion): ShownGraph {
  const adjacency = toAdjacency(version.graph);
  const degrees = rowSums(adjacency);
  return { ...version, table, adjacency, degrees, volume: volumeOf({ degrees }, version.vertices) };
}

export function volumeOf({ degrees }: Pick<ShownGraph, 'degrees'>, members: Int32Array): number {
  return members.reduce((total, vertex) => total + degrees[vertex], 0);
}

/** Up to `count` of the items, by falling weight. */
export function heaviestOf(items: Int32Array, weights: Float64Array, count: number): Int32Array {
  const least =
    items.length > count
      ? Float64Array.from(items, (item) => weights[item])
          .sort()
          .at(-count)!
      : -Infinity;
  return items
    .filter((item) => weights[item] >= least)
    .sort((a, b) => weights[b] - weights[a] || a - b)
    .subarray(0, count);
}
