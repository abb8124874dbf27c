import { membersOf } from '@cutstream/core/hypergraph';
import { hasHyperedges, isSplit, measureCut } from '../mincut';
import type { FoundCut } from './answers';
import { boundedCut, type BoundedGraph, sideSlack } from './bounded-graph';
import { labelsById } from './names';

/** A side as its value, its ids, and the heaviest of the edges that leave it. */
export function describeCut(bounded: BoundedGraph, side: Uint8Array, maxCrossing: number): FoundCut {
  const { ids, graph, hypergraph } = bounded;
  const names = (vertices: Int32Array): string[] => Array.from(vertices, (vertex) => ids.name(vertex));
  const members = indicesWhere(side.length, (vertex) => side[vertex] === 1);
  const edges = indicesWhere(graph.weights.length, (edge) => side[graph.sources[edge]] !== side[graph.targets[edge]]);
  const listed = heaviest(edges, graph.weights, maxCrossing);
  const shown = side.slice();
  for (const edge of listed) shown[graph.sources[edge]] = shown[graph.targets[edge]] = 1;
  const found: FoundCut = {
    ...boundedCut(bounded, measureCut(bounded, side).value, sideSlack(bounded, side)),
    sideSize: members.length,
    crossingCount: edges.length,
    side: names(members),
    crossing: listed.map((edge) => {
      const ends = [graph.sources[edge], graph.targets[edge]];
      const [source, target] = side[ends[0]] ? ends : ends.reverse();
      return { source: ids.name(source), target: ids.name(target), weight: graph.weights[edge] };
    }),
  };
  if (hypergraph && hasHyperedges(bounded)) {
    const split = indicesWhere(hypergraph.weights.length, (hyperedge) => isSplit(hypergraph, hyperedge, side));
    found.crossingCount += split.length;
    found.crossingHyperedges = heaviest(split, hypergraph.weights, maxCrossing).map((hyperedge) => {
      const pins = membersOf(hypergraph, hyperedge);
      for (const vertex of pins) shown[vertex] = 1;
      return { members: names(pins), weight: hypergraph.weights[hyperedge] };
    });
  }
  const labels = labelsById(
    bounded,
    indicesWhere(shown.length, (vertex) => shown[vertex] === 1),
  );
  return labels ? { ...found, labels } : found;
}

export function indicesWhere(length: number, isWanted: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(length);
  let count = 0;
  for (let index = 0; index < length; index++) if (isWanted(index)) indices[count++] = index;
  return indices.slice(0, count);
}

function heaviest(edges: Int32Array, weights: Float64Array, count: number): number[] {
  return count === 0 ? [] : Array.from(edges.sort((a, b) => weights[b] - weights[a]).subarray(0, count));
}
