import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readGroups } from './read-groups';

const rulesIn = async (text: string, column?: string) =>
  (await readGroups(Buffer.from(text), column)).rules.map((rule) => rule.join(' = '));

test.each([
  ['no header', '10.1.0.0/16,berlin\nshop/*,shop\n', ['10.1.0.0/16 = berlin', 'shop/* = shop']],
  ['only ids', 'db1,data\nweb1,front\n', ['db1 = data', 'web1 = front']],
  ['an id before a network', 'gw,edge\n10.1.0.0/16,berlin\n', ['gw = edge', '10.1.0.0/16 = berlin']],
  ['names first', '\ufeffSite;Network\r\n"Berlin; Mitte";10.1.0.0/16\r\n', ['10.1.0.0/16 = Berlin; Mitte']],
  ['an unknown header, which matches no address', 'Netz,Ort\n10.1.0.0/16,Köln\n', ['Netz = Ort', '10.1.0.0/16 = Köln']],
  ['an address plan', 'Prefix,Status,Site\n10.1.0.0/16,Active,ber\n10.2.0.0/16,Reserved,\n', ['10.1.0.0/16 = ber']],
  ['masks', '10.1.0.0,255.255.0.0,berlin\n', ['10.1.0.0/16 = berlin']],
  ['lengths', '# routes\n192.0.2.0\t24\t64500\n', ['192.0.2.0/24 = 64500']],
  ['ranges', '192.0.2.0\t192.0.2.99\t64500\tZZ\tExample, Inc.\n', ['192.0.2.0-192.0.2.99 = 64500']],
  [
    'organisations',
    'network,autonomous_system_number,autonomous_system_organization\n192.0.2.0/24,64500,"Example, Inc."\n',
    ['192.0.2.0/24 = Example, Inc.'],
  ],
  ['AS numbers as ids', 'asn,name\n64500,Example\n', ['64500 = Example']],
  ['prefixes of names', 'prefix,group\neu-,europe\n', ['eu-* = europe']],
])('reads a table with %s', async (_, text, rules) => {
  expect(await rulesIn(text)).toEqual(rules);
});

test('reads the column that is asked for, from a compressed file too, and says what it read', async () => {
  const text = 'cidr,site,zone\n10.1.0.0/16,berlin,dmz\n10.2.0.0/16,paris,\n';
  expect(await rulesIn(text, '3')).toEqual(['10.1.0.0/16 = dmz']);
  expect((await readGroups(gzipSync(text), 'Zone')).description).toBe(
    '"cidr" to "zone", 1 group in 1 row; passed over 1 row with no name',
  );
  await expect(rulesIn(text, 'rack')).rejects.toThrow('no column "rack"; the first row has "cidr", "site", "zone"');
});

test.each([
  ['', 'is empty'],
  ['10.0.0.0/8\n', 'a row needs'],
  ['10.0.0.0/80,a\n10.1.0.0/16,b\n', 'line 1: "10.0.0.0/80" is not a network'],
  ['10.0.0.0/8,a\n\n10.0.0.0/8,b\n', 'line 3: "10.0.0.0/8" is in two groups'],
  ['10.0.0.0/8,a\n10.1.0.0/16\n', 'line 2: this row has no cell'],
  ['10.0.0.0/8,a\n10.1.0.0/16,"b\n', 'line 2: a quote is never closed'],
])('refuses %j', async (text, message) => {
  await expect(rulesIn(text)).rejects.toThrow(message);
});
