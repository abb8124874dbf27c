import type { Graph } from '../graph';

/** The value of every cut of a small graph, by the bit mask of the side that lacks the last vertex. */
export function allCuts({ vertexCount, sources, targets, weights }: Graph): Float64Array {
  const values = new Float64Array(2 ** Math.max(0, vertexCount - 1));
  for (let side = 1; side < values.length; side++) {
    for (let edge = 0; edge < weights.length; edge++) {
      if (((side >> sources[edge]) ^ (side >> targets[edge])) & 1) values[side] += weights[edge];
    }
  }
  return values;
}

/** The largest relative error over all cuts; infinite if the sparsifier crosses a cut that the graph does not. */
export function worstCutError(graph: Graph, sparsifier: Graph): number {
  const kept = allCuts(sparsifier);
  return allCuts(graph).reduce(
    (worst, value, side) => (value === kept[side] ? worst : Math.max(worst, Math.abs(kept[side] / value - 1))),
    0,
  );
}

/** The smallest of `cuts` that separates two vertices. */
export function connectivityOf(cuts: Float64Array, u: number, v: number): number {
  return cuts.reduce(
    (least, value, side) => (((side >> u) ^ (side >> v)) & 1 ? Math.min(least, value) : least),
    Infinity,
  );
}

/** Each edge's strength: the largest minimum cut of any induced subgraph that holds it. */
export function strengthsByDefinition({ vertexCount, sources, targets, weights }: Graph): Float64Array {
  const ends = sources.map((source, edge) => (1 << source) | (1 << targets[edge]));
  const strengths = new Float64Array(weights.length);
  for (let set = 1; set < 2 ** vertexCount; set++) {
    const inside = [...ends.keys()].filter((edge) => (ends[edge] & set) === ends[edge]);
    let least = Infinity;
    for (let side = (set - 1) & set; side > 0; side = (side - 1) & set) {
      const crossing = inside.filter((edge) => (ends[edge] & side) !== 0 && (ends[edge] & ~side) !== 0);
      least = Math.min(
        least,
        crossing.reduce((sum, edge) => sum + weights[edge], 0),
      );
    }
    for (const edge of inside) strengths[edge] = Math.max(strengths[edge], least);
  }
  return strengths;
}
