import { type Graph, groupByLabel } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { identity, type Labelling } from '@cutstream/core/primitives';
import { pickEdges } from '../laplacian';
import type { Links } from '../mincut';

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

/** The edges and hyperedges of one whole component, whose vertices are numbered by their place in the list. */
export function linksAmong({ graph, hypergraph }: Links, component: Int32Array): Links {
  const vertexCount = component.length;
  const places = new Int32Array(graph.vertexCount).fill(-1);
  component.forEach((vertex, place) => (places[vertex] = place));
  const renumbered = (vertices: Int32Array): Int32Array => vertices.map((vertex) => places[vertex]);
  const edges = identity(graph.weights.length).filter((edge) => places[graph.sources[edge]] >= 0);
  const { sources, targets, weights } = pickEdges(graph, edges);
  const inner = { vertexCount, sources: renumbered(sources), targets: renumbered(targets), weights };
  if (!hypergraph) return { graph: inner };
  const kept = identity(hypergraph.weights.length).filter((edge) => places[membersOf(hypergraph, edge)[0]] >= 0);
  const offsets = new Int32Array(kept.length + 1);
  kept.forEach((edge, place) => (offsets[place + 1] = offsets[place] + membersOf(hypergraph, edge).length));
  const members = renumbered(hypergraph.members.subarray(0, hypergraph.offsets[hypergraph.weights.length])).filter(
    (place) => place >= 0,
  );
  return {
    graph: inner,
    hypergraph: { vertexCount, offsets, members, weights: Float64Array.from(kept, (edge) => hypergraph.weights[edge]) },
  };
}
