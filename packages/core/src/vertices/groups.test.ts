import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupLayers } from './group-layers';
import { groupNameOf, groupsOf } from './groups';
import { groupMatcher } from './vertex-group';

const PLAN = groupsOf([
  ['10.0.0.0/8', 'company'],
  ['10.1.*', 'berlin'],
  ['10.1.2.0/23', 'company'],
  ['10.1.2.7', 'gateway'],
  ['192.0.2.5-192.0.2.130', 'pool'],
  ['2001:db8::/33', 'six'],
  ['shop/*', 'shop'],
  ['shop/db-*', 'data'],
  ['shop/db-cache', 'shop'],
  ['*', 'rest'],
]);

test.each([
  ['10.9.9.9', 'company'],
  ['10.1.4.1', 'berlin'],
  ['10.1.3.255', 'company'],
  ['10.1.2.7', 'gateway'],
  ['10.1.8.0/24', 'berlin'],
  ['10.0.0.0/7', 'rest'],
  ['192.0.2.4', 'rest'],
  ['192.0.2.5', 'pool'],
  ['192.0.2.130', 'pool'],
  ['192.0.2.131', 'rest'],
  ['2001:DB8:7fff::1', 'six'],
  ['2001:db8:8000::1', 'rest'],
  ['shop/cart', 'shop'],
  ['shop/db-1', 'data'],
  ['shop/db-cache', 'shop'],
])('%s is in the group %s, also in another thread, and by its layers', (id, name) => {
  expect(groupNameOf(structuredClone(PLAN), id)).toBe(name);
  const isIn = (group: string) => groupLayers(PLAN, group).filter((layer) => groupMatcher(layer)(id)).length % 2 === 1;
  expect(PLAN.names.filter(isIn)).toEqual([name]);
});

test('a range holds its addresses and no others', () => {
  const address = (value: number) => `10.0.${value >> 8}.${value & 255}`;
  const value = fc.integer({ min: 0, max: 1100 });
  fc.assert(
    fc.property(value, value, value, (a, b, probe) => {
      const [first, last] = [Math.min(a, b), Math.max(a, b)];
      const groups = groupsOf([[`${address(first)}-${address(last)}`, 'in']]);
      for (const at of [probe, first, last, last + 1, Math.max(0, first - 1)]) {
        expect(groupNameOf(groups, address(at)) === 'in').toBe(at >= first && at <= last);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ['10.0.0.0/33', 'not a network'],
  ['10.0.0/8', 'not a network'],
  ['10.0.0.9-10.0.0.1', 'not a range'],
  ['10.1*', 'Write it as a network'],
  ['a*b', 'only at the end'],
  ['10.0.0.1/8', 'in two groups, "first" and "second"'],
])('refuses %s', (pattern, message) => {
  expect(() =>
    groupsOf([
      ['10.0.0.0/8', 'first'],
      [pattern, 'second'],
    ]),
  ).toThrow(message);
});
