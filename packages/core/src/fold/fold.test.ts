import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import { describe, expect, it } from 'vitest';
import type { Folding, NamedGraph } from '../graph';
import { mix } from '../primitives';
import { cliques, graphOf } from '../testing';
import { IdTable, parseAddress } from '../vertices';
import { readIpv4, readIpv6 } from '../vertices/address-text';
import { foldGraph, foldOnto } from './fold-graph';
import { applyFoldingChange, foldedGuarantee, foldingChange, parseFolding } from './folding-json';
import { PrefixPath } from './prefix-path';
import { FoldedSides } from './slack';
import { suggestRollUp } from './suggest';
import { WeightBounds } from './weight-bounds';

function pathOf(id: string, path = new PrefixPath()) {
  const names = [path.startAt(id).name()];
  while (path.up()) names.push(path.name());
  return names;
}

function named(edges: [string, string, number][]): NamedGraph {
  const ids = IdTable.of(edges.flatMap(([u, v]) => [u, v]));
  const numbered = edges.map(([u, v, weight]): [number, number, number] => [ids.find(u), ids.find(v), weight]);
  return { ids, graph: graphOf(ids.size, numbered) };
}

describe('the prefix tree', () => {
  it('takes addresses up by four bits, and names by their separators', () => {
    expect(pathOf('203.0.113.77').join(' ')).toBe(
      '203.0.113.77 203.0.113.64/28 203.0.113.0/24 203.0.112.0/20 203.0.0.0/16 203.0.0.0/12 203.0.0.0/8 192.0.0.0/4 0.0.0.0/0 *',
    );
    expect(pathOf('2001:DB8:0:ab::1:2').slice(0, 7).join(' ')).toBe(
      '2001:DB8:0:ab::1:2 2001:db8:0:ab::1:0/120 2001:db8:0:ab::1:0/112 2001:db8:0:ab::/104 2001:db8:0:ab::/96 2001:db8:0:ab::/64 2001:db8:0:a0::/60',
    );
    expect(pathOf('shop/cart-7f9c')).toEqual(['shop/cart-7f9c', 'shop/cart-*', 'shop/*', '*']);
    expect(pathOf('h7f9c')).toEqual(['h7f9c', '*']);
    expect(pathOf('010.1.2.3')[1]).toBe('10.1.2.0/28');
    expect(pathOf('10.1.2.0/24')[1]).toBe('10.1.0.0/20');
    expect(pathOf('a-'.repeat(2000))).toHaveLength(10);
  });

  it('stops at a watched network or prefix on the way', () => {
    const path = new PrefixPath({ cidrs: ['10.1.5.9/22'], prefixes: ['eu'] });
    expect(pathOf('10.1.6.1', path).slice(2, 5)).toEqual(['10.1.6.0/24', '10.1.4.0/22', '10.1.0.0/20']);
    expect(pathOf('eu1', path)).toEqual(['eu1', 'eu*', '*']);
  });

  it('gives each ancestor the same path as its descendants found', () => {
    const id = fc.oneof(fc.ipV4(), fc.ipV6(), fc.string({ unit: fc.constantFrom(...'01a:./-*%é') }));
    const property = fc.property(id, (text) => {
      const names = pathOf(text);
      expect(names[0]).toBe(text);
      for (let at = 1; at < names.length; at += 3) expect(pathOf(names[at])).toEqual(names.slice(at));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('reads and writes addresses as ipaddr.js does', () => {
    const part = fc.constantFrom('', '0', '1', '00', 'aB', '255', '256', 'ffff', '12345');
    const joined = (separator: string) =>
      fc.array(part, { maxLength: 9, size: 'max' }).map((parts) => parts.join(separator));
    const property = fc.property(fc.oneof(fc.ipV4(), fc.ipV6(), joined(':'), joined('.')), (text) => {
      const [bytes, groups, address] = [Buffer.from(text), new Uint16Array(8), parseAddress(text)];
      const isUsualIpv4 = address?.length === 4 && address.join('.') === text;
      expect(readIpv4(bytes, 0, bytes.length)).toBe(isUsualIpv4 ? Buffer.from(address).readUInt32BE() : -1);
      const isIpv6 = readIpv6(bytes, 0, bytes.length, groups);
      expect(isIpv6, text).toBe(address?.length === 16 && !text.includes('.'));
      if (!isIpv6) return;
      expect([...groups]).toEqual(ipaddr.IPv6.parse(text).parts);
      for (const name of pathOf(text).slice(1, -1)) {
        const cidr = `${text}/${name.split('/')[1]}`;
        expect(name.split('/')[0]).toBe(ipaddr.IPv6.networkAddressFromCIDR(cidr).toRFC5952String());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });
});

it('the bounds of a stream never fall below a weight', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(60), fc.nat(99)), { maxLength: 400, size: 'max' }), (steps) => {
    const [bounds, weights] = [new WeightBounds(4, 5), new Array<number>(61).fill(5)];
    for (const [key, weight] of steps) {
      bounds.raise(mix(key), bounds.boundOf(mix(key)) + weight);
      weights[key] += weight;
      if (weight === 7) bounds.grow(key);
    }
    expect(weights.filter((weight, key) => bounds.boundOf(mix(key)) < weight)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe('a folded graph', () => {
  const whole = named([
    ['gw', '10.0.0.1', 100],
    ['gw', '10.0.1.1', 3],
    ['gw', '10.0.1.200', 4],
    ['10.0.1.1', '10.0.1.99', 2],
    ['gw', 'shop/a', 5],
    ['gw', 'shop/b', 6],
  ]);
  const folded = foldGraph(whole, { rollUp: 4 });

  it('keeps heavy ids, and records the weight inside the others', () => {
    expect(folded.ids.names().sort()).toEqual(['10.0.0.1', '10.0.1.0/24', 'gw', 'shop/*']);
    expect(folded.folding?.vertices).toEqual([
      { id: '10.0.1.0/24', missed: 0, volume: 11, inside: 2 },
      { id: 'shop/*', missed: 0, volume: 11, inside: 0 },
    ]);
    expect(foldGraph(whole, { rollUp: 7 })).toBe(whole);
  });

  it('has slack only for a side that splits a vertex', () => {
    const sides = new FoldedSides(folded.ids, folded.folding!);
    const groups = [{ ids: ['10.0.0.1'] }, { cidrs: ['10.0.0.0/16'] }, { prefixes: ['shop/'] }, { ids: ['192.0.2.1'] }];
    expect(groups.map((group) => sides.ofGroup(group).slack)).toEqual([0, 0, 0, 0]);
    expect([{ ids: ['10.0.1.1'] }, { cidrs: ['10.0.1.0/25'] }].map((group) => sides.ofGroup(group).slack)).toEqual([
      6, 11,
    ]);
    expect(['shop/z', 'mall/z', '192.0.2.1'].map((id) => sides.mayHold(id))).toEqual([true, false, true]);
  });

  it('is recognised by its ids', () => {
    expect(foldOnto(whole, folded.ids).graph.weights.slice().sort()).toEqual(Float64Array.of(7, 11, 100));
    expect(foldOnto(whole, IdTable.of(['gw', 'stranger']))).toBe(whole);
  });

  it('travels as JSON, whole or as a change', () => {
    const before = folded.folding!;
    expect(parseFolding(JSON.parse(JSON.stringify(before)))).toEqual(before);
    const after: Folding = { ...before, vertices: [before.vertices[0], { id: 'gw', missed: 1.01 }] };
    const change = foldingChange(before, after);
    expect(change).toMatchObject({ vertices: [{ id: 'gw', missed: 1.1 }], removed: ['shop/*'] });
    expect(applyFoldingChange(before, change).vertices).toEqual([before.vertices[0], { id: 'gw', missed: 1.1 }]);
    expect([before, after].map((folding) => foldedGuarantee('certified', folding))).toEqual(['certified', 'estimated']);
    for (const damage of [{ version: 2 }, { unseen: -1 }, { vertices: [null] }, { unsplit: { cidrs: ['x'] } }])
      expect(() => parseFolding({ ...before, ...damage })).toThrow('the record of the roll-up');
  });
});

it('a roll-up is suggested for a large graph of light vertices alone', () => {
  const star = (size: number) =>
    graphOf(
      size + 1,
      Array.from({ length: size }, (_, leaf) => [0, leaf + 1, 1]),
    );
  expect([star(100), star(30_000), cliques(1000, 6)].map(suggestRollUp)).toEqual([undefined, 2000, undefined]);
});
