import { type Graph, PairTable } from '../graph';
import { type Random, seededRandom } from '../primitives';

export type EdgeList = [source: number, target: number, weight: number][];

/** Repeated and reversed pairs add up, and loops vanish. */
export function graphOf(vertexCount: number, edges: Iterable<EdgeList[number]>): Graph {
  const table = new PairTable();
  for (const [u, v, weight] of edges) if (u !== v) table.add(u, v, weight);
  return table.graph(vertexCount);
}

/** Each pair gets the weight that `weigh` returns, and no edge for 0. */
export function graphByPair(vertexCount: number, weigh: (u: number, v: number) => number): Graph {
  const table = new PairTable();
  for (let u = 0; u < vertexCount; u++) {
    for (let v = u + 1; v < vertexCount; v++) {
      const weight = weigh(u, v);
      if (weight > 0) table.add(u, v, weight);
    }
  }
  return table.graph(vertexCount);
}

/** Cliques of `size`, with each pair between two cliques linked at weight 1 with probability `outerShare`. */
export function cliques(count: number, size: number, innerWeight = 1, outerShare = 0, seed = 1): Graph {
  const random = seededRandom(seed);
  return graphByPair(count * size, (u, v) =>
    Math.floor(u / size) === Math.floor(v / size) ? innerWeight : Number(random() < outerShare),
  );
}

/** Weights are spread evenly, on a log scale, over `orders` orders of magnitude. */
export function randomGraph(vertexCount: number, density: number, orders: number, random: Random): Graph {
  return graphByPair(vertexCount, () => (random() < density ? 10 ** (orders * (random() - 0.5)) : 0));
}
