import { toAdjacency } from './adjacency';
import type { NamedGraph } from './named-graph';

export interface EarlierWeights {
  /** For each current edge, the weight that its pair had earlier, or 0. */
  weights: Float64Array;
  /** For each earlier edge, 1 if its pair is still there. */
  stayed: Uint8Array;
}

/** Matches the pairs of two graphs by id. The current one's edges must be grouped by source, as a sparsifier's are. */
export function earlierWeights(current: NamedGraph, earlier: NamedGraph): EarlierWeights {
  const earlierVertex = earlier.ids.findAll(current.ids);
  // Edge numbers ride in the place of weights, so that a row says which edge each neighbour is.
  const rows = toAdjacency({ ...earlier.graph, weights: earlier.graph.weights.map((_, edge) => edge) });
  const { sources, targets } = current.graph;
  const weights = new Float64Array(sources.length);
  const stayed = new Uint8Array(earlier.graph.weights.length);
  const entryTo = new Int32Array(rows.vertexCount).fill(-1);
  for (let edge = 0, row = -1; edge < sources.length; edge++) {
    const u = earlierVertex[sources[edge]];
    const v = earlierVertex[targets[edge]];
    if (u < 0 || v < 0) continue;
    if (u !== row) {
      row = u;
      for (let entry = rows.offsets[u]; entry < rows.offsets[u + 1]; entry++) entryTo[rows.neighbours[entry]] = entry;
    }
    if (entryTo[v] < rows.offsets[u] || entryTo[v] >= rows.offsets[u + 1]) continue;
    const twin = rows.weights[entryTo[v]];
    weights[edge] = earlier.graph.weights[twin];
    stayed[twin] = 1;
  }
  return { weights, stayed };
}
