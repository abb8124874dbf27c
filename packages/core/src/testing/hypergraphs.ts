import { type Hypergraph, hypergraphCutValue } from '../graph';
import { distinct, HyperedgeTable } from '../hypergraph';
import type { Random } from '../primitives';

export type HyperedgeList = [members: number[], weight: number][];

export function hypergraphOf(vertexCount: number, hyperedges: HyperedgeList): Hypergraph {
  const table = new HyperedgeTable();
  for (const [members, weight] of hyperedges) table.add(distinct(Int32Array.from(members)), weight);
  return table.sample(vertexCount);
}

/** Each has 2 to `maxSize` members, drawn with repeats, and a weight spread over `orders` orders of magnitude. */
export function randomHyperedges(
  vertexCount: number,
  count: number,
  maxSize: number,
  orders: number,
  random: Random,
): HyperedgeList {
  const below = (limit: number): number => Math.floor(random() * limit);
  return Array.from({ length: count }, () => [
    Array.from({ length: 2 + below(maxSize - 1) }, () => below(vertexCount)),
    10 ** (orders * (random() - 0.5)),
  ]);
}

/** The value of every cut of a small hypergraph, by the bit mask of the side that lacks the last vertex. */
export function allHypergraphCuts(hypergraph: Hypergraph): Float64Array {
  const side = new Uint8Array(hypergraph.vertexCount);
  return new Float64Array(2 ** Math.max(0, side.length - 1)).map((_, mask) =>
    hypergraphCutValue(
      hypergraph,
      side.map((_, vertex) => (mask >> vertex) & 1),
    ),
  );
}
