import type { NamedGraph } from '@cutstream/core/graph';

/** A graph's edges by id, in an order that does not depend on how its vertices are numbered. */
export function edgesOf({ ids, graph }: NamedGraph): (string | number)[][] {
  const ends = (edge: number): string[] => [ids.name(graph.sources[edge]), ids.name(graph.targets[edge])].sort();
  return Array.from(graph.weights, (weight, edge) => [...ends(edge), weight]).sort();
}
