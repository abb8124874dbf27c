import { type Graph, groupByLabel } from '@cutstream/core/graph';
import type { Labelling } from '@cutstream/core/primitives';
import { pickEdges } from '../laplacian';

/** An induced subgraph, whose vertex `v` is `vertices[v]` in the graph it came from. */
export interface Piece {
  graph: Graph;
  vertices: Int32Array;
}

/** The subgraph of each group that has at least `minSize` vertices. Edges between groups are dropped. */
export function splitIntoPieces(graph: Graph, labelling: Labelling, minSize: number): Piece[] {
  const { labels, count } = labelling;
  const groups = groupByLabel(labelling);
  const places = new Int32Array(graph.vertexCount);
  groups.items.forEach((vertex, item) => (places[vertex] = item - groups.offsets[labels[vertex]]));
  const edgeLabels = graph.sources.map((u, edge) => (labels[u] === labels[graph.targets[edge]] ? labels[u] : count));
  const edges = groupByLabel({ labels: edgeLabels, count: count + 1 });
  const pieces: Piece[] = [];
  for (let group = 0; group < count; group++) {
    const vertices = groups.items.subarray(groups.offsets[group], groups.offsets[group + 1]);
    if (vertices.length < minSize) continue;
    const inner = pickEdges(graph, edges.items.subarray(edges.offsets[group], edges.offsets[group + 1]));
    for (const ends of [inner.sources, inner.targets]) for (let i = 0; i < ends.length; i++) ends[i] = places[ends[i]];
    pieces.push({ graph: { ...inner, vertexCount: vertices.length }, vertices });
  }
  return pieces;
}
