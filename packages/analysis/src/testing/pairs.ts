import type { Graph } from '@cutstream/core/graph';
import { PairTable } from '@cutstream/core/pair-table';

/** The graph in which each pair u < v has the given weight; 0 is no edge. */
export function byPairs(vertexCount: number, weightOf: (u: number, v: number) => number): Graph {
  const pairs = new PairTable();
  for (let u = 0; u < vertexCount; u++) {
    for (let v = u + 1; v < vertexCount; v++) {
      const weight = weightOf(u, v);
      if (weight > 0) pairs.add(u, v, weight);
    }
  }
  return pairs.graph(vertexCount);
}

/** A copy with each weight multiplied by its factor; 0 drops the edge. */
export function reweighted(graph: Graph, factorOf: (u: number, v: number) => number): Graph {
  const pairs = new PairTable();
  graph.weights.forEach((weight, edge) => {
    const factor = factorOf(graph.sources[edge], graph.targets[edge]);
    if (factor > 0) pairs.add(graph.sources[edge], graph.targets[edge], weight * factor);
  });
  return pairs.graph(graph.vertexCount);
}
