import { ExactSum, type Labelling, UnionFind } from '../primitives';

/** An undirected graph on the vertices 0 to `vertexCount` − 1, with positive weights and no loops. */
export interface Graph {
  vertexCount: number;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

/** Hyperedge `e` has the distinct members `members[offsets[e]]` to `members[offsets[e + 1] − 1]`. */
export interface Hypergraph {
  vertexCount: number;
  offsets: Int32Array;
  members: Int32Array;
  weights: Float64Array;
}

export function emptyGraph(vertexCount = 0): Graph {
  return { vertexCount, sources: new Int32Array(0), targets: new Int32Array(0), weights: new Float64Array(0) };
}

export function weightedDegrees({ vertexCount, sources, targets, weights }: Graph): Float64Array {
  const degrees = new Float64Array(vertexCount);
  // Edges mostly come grouped by source, whose sum then stays in a register.
  for (let edge = 0; edge < weights.length;) {
    const source = sources[edge];
    let sum = degrees[source];
    do {
      const target = targets[edge];
      sum += weights[edge];
      if (target === source) sum += weights[edge];
      else degrees[target] += weights[edge];
    } while (++edge < weights.length && sources[edge] === source);
    degrees[source] = sum;
  }
  return degrees;
}

export function totalWeight({ weights }: { weights: Float64Array }): number {
  return new ExactSum().addAll(weights).value;
}

/** The weight between the vertices that `side` marks with 1 and those it marks with 0. */
export function cutValue({ sources, targets, weights }: Graph, side: Uint8Array): number {
  const sum = new ExactSum();
  for (let edge = 0; edge < weights.length; edge++) {
    if (side[sources[edge]] !== side[targets[edge]]) sum.add(weights[edge]);
  }
  return sum.value;
}

export function components({ vertexCount, sources, targets }: Graph): Labelling {
  const sets = new UnionFind(vertexCount);
  for (let edge = 0; edge < sources.length && sets.count > 1; edge++) sets.union(sources[edge], targets[edge]);
  return sets.labelling();
}
