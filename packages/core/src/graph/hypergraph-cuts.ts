import { ExactSum, type Labelling, UnionFind } from '../primitives';
import type { Hypergraph } from './graph';

/** The weight of the hyperedges with members on both sides. Each counts once, however it is split. */
export function hypergraphCutValue({ offsets, members, weights }: Hypergraph, side: Uint8Array): number {
  const sum = new ExactSum();
  for (let edge = 0; edge < weights.length; edge++) {
    const first = side[members[offsets[edge]]];
    let at = offsets[edge] + 1;
    while (at < offsets[edge + 1] && side[members[at]] === first) at++;
    if (at < offsets[edge + 1]) sum.add(weights[edge]);
  }
  return sum.value;
}

/** The value of each single vertex's cut. */
export function hypergraphDegrees({ vertexCount, offsets, members, weights }: Hypergraph): Float64Array {
  const degrees = new Float64Array(vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) degrees[members[at]] += weights[edge];
  }
  return degrees;
}

export function hypergraphComponents({ vertexCount, offsets, members, weights }: Hypergraph): Labelling {
  const sets = new UnionFind(vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    for (let at = offsets[edge] + 1; at < offsets[edge + 1]; at++) sets.union(members[at - 1], members[at]);
  }
  return sets.labelling();
}

/** Given each vertex's side of up to 32 cuts as bits, the bits of the cuts that these members cross. */
export function crossedCuts(members: Int32Array, sides: Int32Array): number {
  let crossed = 0;
  for (let at = 1; at < members.length; at++) crossed |= sides[members[0]] ^ sides[members[at]];
  return crossed;
}
