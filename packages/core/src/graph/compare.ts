import { groupByLabel } from './adjacency';
import type { Graph } from './graph';
import type { NamedGraph } from './named-graph';

export interface EarlierWeights {
  /** For each current edge, the weight that its pair had earlier, or 0. */
  weights: Float64Array;
  /** For each earlier edge, 1 if its pair is still there. */
  stayed: Uint8Array;
}

/** Matches the pairs of two graphs by id. The current one's sources must be the lower ends, and grouped, as a sparsifier's are. */
export function earlierWeights(current: NamedGraph, earlier: NamedGraph): EarlierWeights {
  const vertexCount = current.ids.size;
  const { lower, higher } = renumberedEnds(earlier.graph, current.ids.findAll(earlier.ids), vertexCount);
  const { offsets, items } = groupByLabel({ labels: lower, count: vertexCount + 1 });
  const { sources, targets } = current.graph;
  const earlierWeight = earlier.graph.weights;
  const weights = new Float64Array(sources.length);
  const stayed = new Uint8Array(earlierWeight.length);
  const twinAt = new Int32Array(vertexCount).fill(-1);
  for (let edge = 0, row = -1; edge < sources.length; edge++) {
    if (sources[edge] !== row) {
      row = sources[edge];
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) twinAt[higher[items[entry]]] = items[entry];
    }
    const twin = twinAt[targets[edge]];
    if (twin < 0 || lower[twin] !== row) continue;
    weights[edge] = earlierWeight[twin];
    stayed[twin] = 1;
  }
  return { weights, stayed };
}

/** An edge that has lost an end gets `gone` as its lower one. */
function renumberedEnds(
  { sources, targets }: Graph,
  vertexOf: Int32Array,
  gone: number,
): { lower: Int32Array; higher: Int32Array } {
  const lower = new Int32Array(sources.length);
  const higher = new Int32Array(sources.length);
  for (let edge = 0; edge < sources.length; edge++) {
    const u = vertexOf[sources[edge]];
    const v = vertexOf[targets[edge]];
    lower[edge] = (u | v) < 0 ? gone : Math.min(u, v);
    higher[edge] = Math.max(u, v);
  }
  return { lower, higher };
}
