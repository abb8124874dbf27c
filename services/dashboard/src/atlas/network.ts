import { type Adjacency, type Graph, rowSums, toAdjacency } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/vertices';
import type { PackedGraph } from '@cutstream/formats/page';

/** One version of the sparsifier. A vertex keeps its number from version to version, so some numbers are unused. */
export interface Network {
  ids: IdTable;
  /** The vertices of this version. */
  vertices: Int32Array;
  graph: Graph;
  adjacency: Adjacency;
  degrees: Float64Array;
}

/** Renumbers a version by `ids`, which grows by the ids that are new. */
export function toNetwork(ids: IdTable, version: PackedGraph): Network {
  const vertices = new Int32Array(version.graph.vertexCount).map((_, vertex) => ids.internFrom(version.ids, vertex));
  const graph = {
    vertexCount: ids.size,
    sources: version.graph.sources.map((vertex) => vertices[vertex]),
    targets: version.graph.targets.map((vertex) => vertices[vertex]),
    weights: version.graph.weights,
  };
  const adjacency = toAdjacency(graph);
  return { ids, vertices, graph, adjacency, degrees: rowSums(adjacency) };
}

/** The edges among `members`, which are numbered by their place in that list. */
export function induced({ adjacency }: Network, members: Int32Array): Adjacency {
  const local = new Int32Array(adjacency.vertexCount).fill(-1);
  members.forEach((vertex, index) => (local[vertex] = index));
  const room = members.reduce((total, vertex) => total + adjacency.offsets[vertex + 1] - adjacency.offsets[vertex], 0);
  const offsets = new Int32Array(members.length + 1);
  const neighbours = new Int32Array(room);
  const weights = new Float64Array(room);
  let used = 0;
  members.forEach((vertex, index) => {
    for (let entry = adjacency.offsets[vertex]; entry < adjacency.offsets[vertex + 1]; entry++) {
      if (local[adjacency.neighbours[entry]] < 0) continue;
      neighbours[used] = local[adjacency.neighbours[entry]];
      weights[used++] = adjacency.weights[entry];
    }
    offsets[index + 1] = used;
  });
  return {
    vertexCount: members.length,
    offsets,
    neighbours: neighbours.subarray(0, used),
    weights: weights.subarray(0, used),
  };
}

/** `side`, and the vertices that have most of their weight on edges to it. */
export function withHangersOn(
  { adjacency: { offsets, neighbours, weights }, degrees }: Network,
  side: Uint8Array,
): Uint8Array {
  return side.map((member, vertex) => {
    let toSide = 0;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++)
      toSide += side[neighbours[entry]] * weights[entry];
    return member | Number(toSide > 0.75 * degrees[vertex]);
  });
}
