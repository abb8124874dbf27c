import { type Hierarchy, hypergraphHierarchy, sensitivitiesBy } from '@cutstream/core/estimate';
import { emptyGraph, type Hypergraph } from '@cutstream/core/graph';
import { exactConnectivity, isSmall } from '../methods';

/** Exact on a small hypergraph, and lower bounds on a large one. */
export function connectivityOfHypergraph(hypergraph: Hypergraph): Hierarchy {
  const { vertexCount, members } = hypergraph;
  if (!isSmall(vertexCount, members.length)) return hypergraphHierarchy(hypergraph);
  return exactConnectivity({ graph: emptyGraph(vertexCount), hypergraph });
}

/** Each hyperedge's largest share of any cut. The exact ones sum to n − 1 at most, and estimates are never too low. */
export function sensitivities(hypergraph: Hypergraph): Float64Array {
  return sensitivitiesBy(connectivityOfHypergraph(hypergraph), hypergraph);
}
