import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sharePartitions } from './sticky-assigner';

it('gives each partition to one member, evenly, whatever the members claim', () => {
  const property = fc.property(fc.nat(20), fc.array(fc.array(fc.nat(25)), { minLength: 1 }), (count, claims) => {
    const shares = sharePartitions(count, claims);
    const sizes = shares.map(({ length }) => length);
    expect(shares.flat().sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1 });
});

it('moves only the partitions that a new member needs', () => {
  expect(sharePartitions(7, [[], [0, 2, 4], [1, 3, 5, 6]])).toEqual([[4, 6], [0, 2], [1, 3, 5]]); // prettier-ignore
});
