import { expect, it } from 'vitest';
import { growth, percent } from './numbers';
import { weightFormat } from './weights';

it.each([
  ['bytes', 417_073_490_515, '417 GB', '417 GB/s'],
  ['bytes', 999_999, '1 MB', '1 MB/s'],
  ['bytes', 0, '0 B', '0 B/s'],
  ['bits', 1500, '1.5 kbit', '1.5 kbit/s'],
  ['packets', 2.5e9, '2.5G packets', '2.5G packets/s'],
  ['calls', 1, '1 call', '1 call/s'],
  ['calls', 0.05, '0.05 calls', '3 calls/min'],
  [undefined, 417e9, '417G', '417G/s'],
] as const)('writes %s %d', (unit, value, weight, rate) => {
  expect([weightFormat(unit).weight(value), weightFormat(unit).rate(value)]).toEqual([weight, rate]);
});

it('never rounds something to nothing or to everything', () => {
  expect([1e-9, 0, 0.9999, 1].map(percent)).toEqual(['<0.01%', '0%', '>99%', '100%']);
  expect([0, 0.01, 15, 100, 130, 320].map((after) => growth(100, after))).toEqual([
    '▼ 100%',
    '▼ 99%',
    '▼ 85%',
    '0%',
    '▲ 30%',
    '▲ 3.2×',
  ]);
});
