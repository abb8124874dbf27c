import { type Adjacency, type Graph, toAdjacency, weightedDegrees } from '../graph';
import { mix, scratchBuffer } from '../primitives';
import type { StreamingMethod } from '../settings';
import { effectiveDegrees } from './chains';
import { type Communities, findCommunities } from './communities';
import { connectivityHierarchy } from './connectivity';
import type { Hierarchy } from './hierarchy';
import { Satellites } from './satellites';
import { strengthHierarchy } from './strength';

/** What sampling needs to know of a graph. */
export interface Structure {
  /** Weighted degrees, but lower inside long chains of heavy edges. */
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
  const degrees = observed.degrees.subarray(0, observed.graph.vertexCount);
  const satellites = method === 'connectivity' ? Satellites.of(observed.graph) : undefined;
  if (satellites) return structureAround(satellites, { ...observed, degrees });
  const adjacency = thinAdjacency(observed);
  return {
    degrees: effectiveDegrees(adjacency, degrees),
    hierarchy: ESTIMATORS[method](adjacency),
    communities: findCommunities(adjacency),
  };
}

function structureAround(satellites: Satellites, { degrees, hashes }: Observed): Structure {
  const { inner, innerVertices } = satellites;
  const innerDegrees = weightedDegrees(inner);
  const innerHashes = innerVertices.map((vertex) => hashes[vertex]);
  const adjacency = thinAdjacency({ graph: inner, degrees: innerDegrees, hashes: innerHashes });
  const volumes = satellites.innerSums(degrees);
  const effective = degrees.slice();
  effectiveDegrees(adjacency, innerDegrees).forEach((degree, vertex) => {
    if (degree < innerDegrees[vertex]) effective[innerVertices[vertex]] = degree;
  });
  return {
    degrees: effective,
    hierarchy: satellites.hierarchyFrom(connectivityHierarchy(adjacency)),
    communities: satellites.communitiesFrom(findCommunities(adjacency, volumes), innerDegrees, volumes),
  };
}

function thinAdjacency(observed: Observed): Adjacency {
  return toAdjacency(observed.graph.weights.length > WHOLE_EDGES ? thin(observed) : observed.graph);
}

function thin({ graph, degrees, hashes }: Observed): Graph {
  const { vertexCount, sources, targets, weights } = graph;
  const shares = degrees.map((degree) => THIN_DENSITY / degree);
  const picks = new Int32Array(scratchBuffer(4 * weights.length), 0, weights.length);
  const salted = hashes.subarray(0, vertexCount).map((hash) => mix(hash ^ THIN_SEED));
  const count = pickThin(graph, shares, salted, picks);
  const kept = {
    vertexCount,
    sources: new Int32Array(count),
    targets: new Int32Array(count),
    weights: new Float64Array(count),
  };
  for (let pick = 0; pick < count; pick++) {
    const u = (kept.sources[pick] = sources[picks[pick]]);
    const v = (kept.targets[pick] = targets[picks[pick]]);
    const weight = weights[picks[pick]];
    kept.weights[pick] = weight / Math.min(1, Math.max(1 / MAX_INFLATION, weight * (shares[u] + shares[v])));
  }
  return kept;
}

/** Lists the edges whose coin keeps them, and returns how many. A pair's coin lasts, so estimates stay steady. */
function pickThin(
  { sources, targets, weights }: Graph,
  shares: Float64Array,
  salted: Int32Array,
  picks: Int32Array,
): number {
  const least = 1 / MAX_INFLATION;
  let count = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    const coin = (mix((salted[u] + salted[v]) | 0) >>> 1) * 2 ** -31;
    picks[count] = edge;
    count += +(coin < least) | +(coin < weights[edge] * (shares[u] + shares[v]));
  }
  return count;
}
