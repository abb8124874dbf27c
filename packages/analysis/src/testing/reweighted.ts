import type { Graph } from '@cutstream/core/graph';
import { type EdgeList, graphOf } from '@cutstream/core/testing';

/** A copy with each weight multiplied by its factor; 0 drops the edge. */
export function reweighted(graph: Graph, factorOf: (u: number, v: number) => number): Graph {
  const { vertexCount, sources, targets, weights } = graph;
  const edges: EdgeList = Array.from(sources, (u, edge) => [
    u,
    targets[edge],
    weights[edge] * factorOf(u, targets[edge]),
  ]);
  return graphOf(
    vertexCount,
    edges.filter(([, , weight]) => weight > 0),
  );
}
