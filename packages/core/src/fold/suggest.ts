import type { Graph } from '../graph';

/** A vertex with this few edges keeps them all at any epsilon, since its own cut must hold. */
const LIGHT_EDGES = 4;

/** A smaller graph is cheap to keep whole. */
const MIN_VERTICES = 5000;

const SIZES = [10_000, 2000, 500];

/** A suggestion leaves at most one vertex in this many. */
const LEAST_GAIN = 10;

/**
 * A roll-up worth trying if most vertices are light, in which case a higher epsilon would not help. Light vertices
 * keep their edges, so a sparsifier gives the same answer as its graph.
 */
export function suggestRollUp({ vertexCount, sources, targets }: Graph): number | undefined {
  if (vertexCount < MIN_VERTICES) return undefined;
  const edgeCounts = new Uint32Array(vertexCount);
  for (let edge = 0; edge < sources.length; edge++) {
    edgeCounts[sources[edge]]++;
    edgeCounts[targets[edge]]++;
  }
  const linked = edgeCounts.reduce((count, edges) => count + Number(edges > 0), 0);
  const light = edgeCounts.reduce((count, edges) => count + Number(edges > 0 && edges <= LIGHT_EDGES), 0);
  return 2 * light > linked ? SIZES.find((size) => LEAST_GAIN * size <= linked) : undefined;
}
