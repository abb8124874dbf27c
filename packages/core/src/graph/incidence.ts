import type { Labelling } from '../primitives';
import type { Hypergraph } from './graph';

/** Compressed rows: vertex `v` lies in the hyperedges `edges[offsets[v]]` to `edges[offsets[v + 1] − 1]`. */
export interface Incidence {
  hypergraph: Hypergraph;
  vertexCount: number;
  offsets: Int32Array;
  edges: Int32Array;
}

export function toIncidence(hypergraph: Hypergraph): Incidence {
  const { vertexCount, offsets: starts, members, weights } = hypergraph;
  const offsets = new Int32Array(vertexCount + 1);
  for (let at = 0; at < members.length; at++) offsets[members[at] + 1]++;
  for (let vertex = 0; vertex < vertexCount; vertex++) offsets[vertex + 1] += offsets[vertex];
  const next = offsets.slice(0, vertexCount);
  const edges = new Int32Array(members.length);
  for (let edge = 0; edge < weights.length; edge++) {
    for (let at = starts[edge]; at < starts[edge + 1]; at++) edges[next[members[at]]++] = edge;
  }
  return { hypergraph, vertexCount, offsets, edges };
}

/** Makes each group one vertex. Hyperedges inside a group vanish, and equal ones stay apart. */
export function contractHypergraph(hypergraph: Hypergraph, { labels, count }: Labelling): Hypergraph {
  const offsets = new Int32Array(hypergraph.offsets.length);
  const members = new Int32Array(hypergraph.members.length);
  const weights = new Float64Array(hypergraph.weights.length);
  const lastSeenIn = new Int32Array(count).fill(-1);
  let kept = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    let end = offsets[kept];
    for (let at = hypergraph.offsets[edge]; at < hypergraph.offsets[edge + 1]; at++) {
      const group = labels[hypergraph.members[at]];
      if (lastSeenIn[group] !== edge) members[end++] = group;
      lastSeenIn[group] = edge;
    }
    if (end - offsets[kept] < 2) continue;
    weights[kept++] = hypergraph.weights[edge];
    offsets[kept] = end;
  }
  return {
    vertexCount: count,
    offsets: offsets.subarray(0, kept + 1),
    members: members.subarray(0, offsets[kept]),
    weights: weights.subarray(0, kept),
  };
}
