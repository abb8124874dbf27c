import {
  cutValue,
  type Graph,
  type Hypergraph,
  hypergraphCutValue,
  hypergraphDegrees,
  weightedDegrees,
} from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { type Labelling, UnionFind } from '@cutstream/core/primitives';

/** `side` marks its vertices with 1. */
export interface Cut {
  value: number;
  side: Uint8Array;
}

/** Edges and, if there are any, hyperedges on the same vertices. */
export interface Links {
  graph: Graph;
  hypergraph?: Hypergraph;
}

export function hasHyperedges({ hypergraph }: Links): boolean {
  return hypergraph !== undefined && hypergraph.weights.length > 0;
}

export function isSplit({ offsets, members }: Hypergraph, hyperedge: number, side: Uint8Array): boolean {
  for (let pin = offsets[hyperedge] + 1; pin < offsets[hyperedge + 1]; pin++) {
    if (side[members[pin]] !== side[members[pin - 1]]) return true;
  }
  return false;
}

/** Sums the cut afresh, so that no search's rounding reaches an answer. A split hyperedge counts once. */
export function measureCut({ graph, hypergraph }: Links, side: Uint8Array): Cut {
  return { value: cutValue(graph, side) + (hypergraph ? hypergraphCutValue(hypergraph, side) : 0), side };
}

export function lighter(best: Cut, other: Cut): Cut {
  return other.value < best.value ? other : best;
}

export function sideOf(vertexCount: number, members: Iterable<number>): Uint8Array {
  const side = new Uint8Array(vertexCount);
  for (const vertex of members) side[vertex] = 1;
  return side;
}

export function sideWhere(labels: Int32Array, isInside: (label: number) => boolean): Uint8Array {
  const side = new Uint8Array(labels.length);
  for (let vertex = 0; vertex < side.length; vertex++) side[vertex] = isInside(labels[vertex]) ? 1 : 0;
  return side;
}

export function linkedComponents({ graph, hypergraph }: Links): Labelling {
  const sets = new UnionFind(graph.vertexCount);
  graph.sources.forEach((source, edge) => sets.union(source, graph.targets[edge]));
  hypergraph?.weights.forEach((_, hyperedge) => {
    const members = membersOf(hypergraph, hyperedge);
    for (const vertex of members) sets.union(members[0], vertex);
  });
  return sets.labelling();
}

/** The cut around each single vertex. */
export function linkedDegrees({ graph, hypergraph }: Links): Float64Array {
  const degrees = weightedDegrees(graph);
  if (!hypergraph) return degrees;
  return hypergraphDegrees(hypergraph).map((degree, vertex) => degree + degrees[vertex]);
}

export function groupSizes({ labels, count }: Labelling): Int32Array {
  const sizes = new Int32Array(count);
  for (const label of labels) sizes[label]++;
  return sizes;
}

/** The first index of the least value. */
export function indexOfLeast(values: ArrayLike<number>): number {
  let least = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[least]) least = i;
  return least;
}
