import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ExactSum } from '../primitives';
import { groupMatcher, IdTable } from '../vertices';
import { PairSet } from './pair-set';
import { PairTable } from './pair-table';

it('numbers ids in order of first sight, and gives them back as given', () => {
  const odd = ['', '007', '7', '\ufeffa', 'a', '東京', 'x'.repeat(4096), '__proto__', '😀'];
  const property = fc.property(
    fc.array(fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom(...odd)), { size: 'large' }),
    (names) => {
      const distinct = [...new Set(names)];
      const table = IdTable.unpack(IdTable.of(names).pack());
      expect(table.names()).toEqual(distinct);
      expect(distinct.map((name) => table.find(name))).toEqual([...distinct.keys()]);
      expect(table.find('\0never added')).toBe(-1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

it('keeps pairs as a map would, through additions and removals', () => {
  const step = fc.tuple(fc.nat(12), fc.nat(12), fc.nat(3));
  const property = fc.property(fc.array(step, { maxLength: 400, size: 'max' }), (steps) => {
    const table = new PairTable(1);
    const model = new Map<string, number>();
    for (const [u, v, weight] of steps) {
      const key = `${Math.min(u, v)} ${Math.max(u, v)}`;
      expect(table.find(u, v) >= 0).toBe(model.has(key));
      if (weight > 0) {
        table.add(u, v, weight);
        model.set(key, (model.get(key) ?? 0) + weight);
      } else if (model.delete(key)) table.remove(table.find(v, u));
    }
    const { sources, targets, weights } = table.graph(13);
    expect(new Map(Array.from(weights, (weight, e) => [`${sources[e]} ${targets[e]}`, weight]))).toEqual(model);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('knows exactly which pairs a set holds, in either order', () => {
  const set = new PairSet(100);
  for (let u = 0; u < 100; u++) set.add(u, u + 3);
  for (let u = 0; u < 120; u++) {
    expect([...Array(120).keys()].filter((v) => set.has(u, v))).toEqual(
      [u - 3, u + 3].filter((v) => Math.min(u, v) >= 0 && Math.min(u, v) < 100),
    );
  }
});

it('sums small terms beside a large one without loss', () => {
  const terms = Float64Array.from([1e15, ...Array(1000).fill(0.001), -1e15]);
  expect(new ExactSum().addAll(terms).value).toBeCloseTo(1, 12);
});

it('matches groups by id, prefix and network', () => {
  const matches = groupMatcher({ ids: ['gw'], prefixes: ['eu-'], cidrs: ['10.1.0.0/17', 'fd00:1::/32'] });
  const inside = ['gw', 'eu-1', '10.1.127.9', '10.1.3.0/24', 'fd00:1::7', 'FD00:0001:2::1.2.3.4'];
  const outside = ['gw2', 'us-eu-1', '10.1.128.0', '10.0.0.0/8', 'fd00:2::', '10.1.0.256', 'fd00:1:::1', ''];
  expect([...inside, ...outside].filter(matches)).toEqual(inside);
  expect(() => groupMatcher({ cidrs: ['10.0.0.0/33'] })).toThrow('"10.0.0.0/33" is not a network');
});
