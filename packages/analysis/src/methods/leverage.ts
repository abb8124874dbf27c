import { connectivityHierarchy, type Hierarchy, strengthHierarchy } from '@cutstream/core/estimate';
import { components, type Graph, toAdjacency, weightedDegrees } from '@cutstream/core/graph';
import { effectiveResistances, type ResistanceOptions } from '../laplacian';
import { contractionMinCut } from '../mincut';
import { splitIntoPieces } from '../queries';
import { exactConnectivity, exactStrength, isSmall } from './exact';

// Each method measures an edge's leverage: its weight over how well its ends are connected, so a share from 0 to 1.

/** Exact on a small graph, and never too low on a large one. */
export function leverageByConnectivity(graph: Graph): Float64Array {
  const isExact = isSmall(graph.vertexCount, graph.weights.length);
  return leverageBy(isExact ? exactConnectivity({ graph }) : connectivityHierarchy(toAdjacency(graph)), graph);
}

/** Exact on a small graph, and never too low on a large one. */
export function leverageByStrength(graph: Graph): Float64Array {
  const isExact = isSmall(graph.vertexCount, graph.weights.length);
  return leverageBy(isExact ? exactStrength(graph) : strengthHierarchy(toAdjacency(graph)), graph);
}

/** Each component has its own minimum cut, or one stray vertex would make that of the graph 0. */
export function leverageByMinCut(graph: Graph): Float64Array {
  const minCuts = new Float64Array(graph.vertexCount);
  for (const piece of splitIntoPieces(graph, components(graph), 2)) {
    const { value } = contractionMinCut(piece.graph);
    for (const vertex of piece.vertices) minCuts[vertex] = value;
  }
  return graph.weights.map((weight, edge) => Math.min(1, weight / minCuts[graph.sources[edge]]));
}

/** Estimates, raised where need be to what the degrees alone prove. `converged` is false if a solve fell short. */
export function leverageByResistance(
  graph: Graph,
  options: ResistanceOptions,
): { leverage: Float64Array; converged: boolean } {
  const { resistances, converged } = effectiveResistances(graph, options);
  const leverage = leastLeverage(graph).map((least, edge) =>
    Math.min(1, Math.max(least, graph.weights[edge] * resistances[edge] || 1)),
  );
  return { leverage, converged };
}

/** An edge's share of its lighter end's degree. No method gives less. */
export function leastLeverage(graph: Graph): Float64Array {
  const degrees = weightedDegrees(graph);
  return graph.weights.map(
    (weight, edge) => weight / Math.min(degrees[graph.sources[edge]], degrees[graph.targets[edge]]),
  );
}

function leverageBy(hierarchy: Hierarchy, { sources, targets, weights }: Graph): Float64Array {
  return weights.map((weight, edge) => Math.min(1, weight / hierarchy.level(sources[edge], targets[edge])));
}
