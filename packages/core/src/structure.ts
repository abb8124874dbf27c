import { type Adjacency, toAdjacency } from './adjacency';
import { type Communities, findCommunities } from './communities';
import { connectivityHierarchy } from './connectivity';
import type { Graph } from './graph';
import type { Hierarchy } from './hierarchy';
import { pairCoin } from './random';
import type { StreamingMethod } from './settings';
import { strengthHierarchy } from './strength';

/** What sampling needs to know of a graph. */
export interface Structure {
  degrees: Float64Array;
  hierarchy: Hierarchy;
  communities: Communities;
}

/** A graph or a sample of one, with exact weighted degrees and the hashes of its ids. Pairs may repeat. */
export interface Observed {
  graph: Graph;
  degrees: Float64Array;
  hashes: Int32Array;
}

const ESTIMATORS: Record<StreamingMethod, (graph: Adjacency) => Hierarchy> = {
  connectivity: connectivityHierarchy,
  strength: strengthHierarchy,
};

/** Graphs up to this size are cheap enough to study whole. */
const WHOLE_EDGES = 100_000;

/** Edges that a thinned graph keeps for each vertex. */
const THIN_DENSITY = 16;

/** Degrees know nothing of bridges, so thinning by them may inflate a weight only this much. */
const MAX_INFLATION = 8;

const THIN_SEED = 0x7411;

/** Estimates the structure from a thinner sample, which costs a fraction and is accurate enough to sample by. */
export function estimateStructure(observed: Observed, method: StreamingMethod): Structure {
  const adjacency = toAdjacency(observed.graph.weights.length > WHOLE_EDGES ? thin(observed) : observed.graph);
  return {
    degrees: observed.degrees.slice(0, observed.graph.vertexCount),
    hierarchy: ESTIMATORS[method](adjacency),
    communities: findCommunities(adjacency),
  };
}

function thin({ graph, degrees, hashes }: Observed): Graph {
  const { vertexCount, sources, targets, weights } = graph;
  const shares = degrees.map((degree) => THIN_DENSITY / degree);
  // Pages that are never written take no memory.
  const keptSources = new Int32Array(weights.length);
  const keptTargets = new Int32Array(weights.length);
  const keptWeights = new Float64Array(weights.length);
  let count = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    const probability = Math.min(1, Math.max(1 / MAX_INFLATION, weights[edge] * (shares[u] + shares[v])));
    if (pairCoin(THIN_SEED, hashes[u], hashes[v]) >= probability) continue;
    keptSources[count] = u;
    keptTargets[count] = v;
    keptWeights[count++] = weights[edge] / probability;
  }
  return {
    vertexCount,
    sources: keptSources.subarray(0, count),
    targets: keptTargets.subarray(0, count),
    weights: keptWeights.subarray(0, count),
  };
}
