import { toAdjacency } from '@cutstream/core/graph';
import { emptySample, SampleTable, sumByPair } from '@cutstream/core/sample';
import { IdTable } from '@cutstream/core/vertices';
import { expect, it, vi } from 'vitest';
import { seal } from '../summary';
import { VertexTexts } from './edge-text';

// Pages that are never written take no memory.

const OVER_LIMIT = expect.objectContaining({ code: 'LIMIT_EXCEEDED' });

it('refuses more edges than 31-bit offsets can reach', () => {
  const ends = new Int32Array(2 ** 26);
  const sample = { ...emptySample(2, 2 ** 26), sources: ends, targets: ends };
  const parts = new Array(16).fill({ sample, vertices: Int32Array.of(0, 1) });
  expect(() => sumByPair(parts, sample)).toThrow(OVER_LIMIT);
  expect(() => toAdjacency({ ...sample, sources: new Int32Array(2 ** 30) })).toThrow(OVER_LIMIT);
  const table = Object.assign(new SampleTable(), { count: 2 ** 30 });
  expect(() => table.makeRoom(1, Infinity)).toThrow(OVER_LIMIT);
});

it('refuses to store more than 32-bit lengths can reach', () => {
  const writeBody = vi.fn();
  expect(() => seal({ name: 'summary', magic: 'TEST', version: 1 }, {}, 2 ** 32 - 10, writeBody)).toThrow('4 GiB');
  expect(writeBody).not.toHaveBeenCalled();
});

it('refuses to write ids of over 2 GiB in all', () => {
  const ids = new IdTable();
  for (const name of ['a b', 'c d']) ids.intern(name);
  const texts = VertexTexts.ofIds(ids, 1, (name) => name);
  // As if the first id had filled all but two bytes.
  texts['offsets'][1] = 2 ** 31 - 3;
  expect(() => texts['setText'](1, 'c d')).toThrow(OVER_LIMIT);
});
