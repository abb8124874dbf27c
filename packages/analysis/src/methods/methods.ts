import { estimateStructure } from '@cutstream/core/estimate';
import { type ErrorBound, type Graph, type NamedGraph, weightedDegrees } from '@cutstream/core/graph';
import type { OnePassOptions } from '@cutstream/core/merge';
import { identity } from '@cutstream/core/primitives';
import {
  calibrate,
  checkBudget,
  densityFor,
  exactSample,
  fitBudget,
  importances,
  pairCoins,
  Rates,
  resample,
} from '@cutstream/core/sample';
import { pickEdges } from '../laplacian';
import { leverageByConnectivity, leverageByMinCut, leverageByResistance, leverageByStrength } from './leverage';
import {
  type Proof,
  resistanceTheorem,
  roundsTheorem,
  strengthTheorem,
  type Theorem,
  uniformTheorem,
} from './theorems';

interface Sampler {
  /** Each edge's weight over how well its ends are connected. Its probability of being kept is in proportion. */
  leverage(graph: Graph, seed: number): Float64Array;
  theorem: Theorem;
}

export const METHODS = {
  connectivity: { leverage: leverageByConnectivity, theorem: roundsTheorem },
  strength: { leverage: leverageByStrength, theorem: strengthTheorem },
  uniform: { leverage: leverageByMinCut, theorem: uniformTheorem },
  resistance: { leverage: (graph, seed) => leverageByResistance(graph, { seed }).leverage, theorem: resistanceTheorem },
} satisfies Record<string, Sampler>;

export type Method = keyof typeof METHODS;

export interface SampledGraph extends ErrorBound {
  graph: Graph;
  proof?: Proof;
}

/** Samples by the method's theorem, with its own constants and scheme, and changes no weight afterwards. */
export function provenSparsifier(graph: Graph, method: Method, epsilon: number, seed: number): SampledGraph {
  if (graph.weights.length === 0) return { graph, error: 0, guarantee: 'exact' };
  const { weights, proof } = METHODS[method].theorem(graph, epsilon, seed);
  const kept = identity(weights.length).filter((edge) => weights[edge] > 0);
  return { graph: pickEdges({ ...graph, weights }, kept), error: epsilon, guarantee: 'proven', proof };
}

/** One calibrated draw with no check, for the two methods that need the whole graph and so cannot run in one pass. */
export function uncheckedSparsifier(
  { ids, graph }: NamedGraph,
  method: 'uniform' | 'resistance',
  options: OnePassOptions,
): SampledGraph {
  const { epsilon, seed, maxEdges } = options;
  if (maxEdges !== undefined) checkBudget(graph, maxEdges);
  const degrees = weightedDegrees(graph);
  const density = densityFor(epsilon, graph.vertexCount);
  let importance = METHODS[method].leverage(graph, seed);
  if (method === 'uniform') importance = importance.map((leverage) => density.bottleneck * leverage);
  else {
    // Calibration does not repair a cluster's cut, and resistances do not single it out, so it keeps its usual rate.
    const floors = importances(
      graph,
      new Rates(estimateStructure({ graph, degrees, hashes: ids.hashes }, 'connectivity'), density),
    );
    importance = importance.map((leverage, edge) => Math.max(density.base * leverage, floors[edge]));
  }
  const sample = exactSample(graph);
  const coins = pairCoins(sample, ids.hashes, seed);
  const scale = maxEdges === undefined ? 1 : fitBudget(graph, importance, coins, maxEdges);
  const kept = resample(sample, importance, coins, scale);
  if (kept.weights.length === graph.weights.length) return { graph, error: 0, guarantee: 'exact' };
  const { vertexCount, sources, targets } = kept;
  const error = epsilon / Math.sqrt(scale);
  return {
    graph: { vertexCount, sources, targets, weights: calibrate(kept, degrees, Math.min(1, error)) },
    error,
    guarantee: 'estimated',
  };
}
