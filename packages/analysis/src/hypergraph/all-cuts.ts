import type { Hypergraph } from '@cutstream/core/graph';

/** Up to this many vertices, listing every cut takes a fraction of a second. */
export const MAX_EXHAUSTIVE_VERTICES = 20;

/**
 * The value of every cut, by the bit mask of its side, in n × 2^n additions and with no subtraction to lose digits.
 * Bit by bit, an index turns from "is a member" into "is in the side", and four tables hold the weight whose members
 * so far were none, all inside, all outside, or on both sides.
 */
export function everyCutValue({ vertexCount, offsets, members, weights }: Hypergraph): Float64Array {
  const size = 2 ** vertexCount;
  const [none, inside, outside, both] = Array.from({ length: 4 }, () => new Float64Array(size));
  for (let edge = 0; edge < weights.length; edge++) {
    let mask = 0;
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) mask |= 1 << members[at];
    none[mask] += weights[edge];
  }
  for (let bit = 1; bit < size; bit *= 2) {
    for (let high = bit; high < size; high = (high + 1) | bit) {
      const low = high ^ bit;
      const split = both[low] + both[high];
      both[low] = split + inside[high];
      both[high] = split + outside[high];
      inside[high] += inside[low] + none[high];
      const stillOutside = outside[low];
      outside[low] += outside[high] + none[high];
      outside[high] = stillOutside;
      none[high] = none[low];
    }
  }
  return both;
}
