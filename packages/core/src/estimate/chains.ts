import type { Adjacency } from '../graph';

/** A vertex lies in a chain when its two heaviest edges carry this share of its degree, */
const CHAIN_SHARE = 0.8;
/** and the lighter of them this share. */
const LINK_SHARE = 0.1;

/** Where a heavy pair's cut is below this share of a degree, connectivity sets the rates anyway. */
const LEAST_PAIR_SHARE = 0.25;

/**
 * Each vertex's degree, lowered inside long chains of heavy edges. Every cut of such a chain is large, but a current
 * must go far along it, so a light edge there has much more effect on the spectrum than degrees and connectivity say.
 * The lower figure is the vertex's conductance in a ladder network whose rungs are the light edges. The ends of a heavy
 * pair act as one vertex, and get the cut around both.
 */
export function effectiveDegrees(graph: Adjacency, degrees: Float64Array): Float64Array {
  const { ends, weights } = chainLinks(graph, degrees);
  const rung = (vertex: number): number => Math.max(0, degrees[vertex] - weights[2 * vertex] - weights[2 * vertex + 1]);
  /** The link that goes on from the far end of this one, or −1 where the chain ends. */
  const onward = (link: number): number => {
    const far = 2 * ends[link];
    return ends[far] === link >> 1 ? far + 1 : ends[far + 1] === link >> 1 ? far : -1;
  };
  // The conductance through each link, found from the far end back. A ring is cut open and gone round twice.
  const through = new Float64Array(ends.length);
  const isReached = new Uint8Array(ends.length);
  for (let first = 0; first < ends.length; first++) {
    if (ends[first] < 0 || isReached[first]) continue;
    const path: number[] = [];
    for (let link = first; link >= 0 && !isReached[link]; link = onward(link)) isReached[path[path.push(link) - 1]] = 1;
    for (let laps = onward(path[path.length - 1]) === first ? 2 : 1; laps > 0; laps--) {
      for (const link of path.toReversed()) {
        const next = onward(link);
        const beyond = next >= 0 && through[next] > 0 ? rung(ends[link]) + through[next] : Infinity;
        through[link] = 1 / (1 / weights[link] + 1 / beyond);
      }
    }
  }
  return degrees.map((degree, vertex) => {
    if (ends[2 * vertex] < 0) return degreeInPair(graph, degrees, vertex);
    const conductance = rung(vertex) + through[2 * vertex] + through[2 * vertex + 1];
    // Any vertex's conductance is somewhat below its degree, which the rates allow for already.
    // Far below it, half is taken: calibration does not repair a stretch of chain as it does a vertex.
    return conductance > 0 && conductance < degree / 2 ? conductance / (2 - (3 * conductance) / degree) : degree;
  });
}

/** The vertex's degree or, if one edge has over half of both its ends' degrees, the cut around those ends. */
function degreeInPair({ offsets, neighbours, weights }: Adjacency, degrees: Float64Array, vertex: number): number {
  const degree = degrees[vertex];
  for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
    const twice = 2 * weights[entry];
    if (twice > degree && twice > degrees[neighbours[entry]])
      return Math.max(LEAST_PAIR_SHARE * degree, degree + degrees[neighbours[entry]] - twice);
  }
  return degree;
}

/** The two links of vertex `v` are 2v and 2v + 1. Their far ends are −1 if it lies in no chain. */
function chainLinks(graph: Adjacency, degrees: Float64Array): { ends: Int32Array; weights: Float64Array } {
  const { vertexCount, offsets, neighbours } = graph;
  const ends = new Int32Array(2 * vertexCount).fill(-1);
  const weights = new Float64Array(2 * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const least = LINK_SHARE * degrees[vertex];
    const [first, second] = [2 * vertex, 2 * vertex + 1];
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      const weight = graph.weights[entry];
      if (weight < least) continue;
      const lighter = weights[first] < weights[second] ? first : second;
      if (weight <= weights[lighter]) continue;
      weights[lighter] = weight;
      ends[lighter] = neighbours[entry];
    }
    const isLinked = ends[first] >= 0 && ends[second] >= 0 && ends[first] !== ends[second];
    if (!isLinked || weights[first] + weights[second] < CHAIN_SHARE * degrees[vertex]) ends[first] = ends[second] = -1;
  }
  return { ends, weights };
}
