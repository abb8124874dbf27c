import { readFileSync } from 'node:fs';
import type { Folding } from '@cutstream/core/graph';
import { describe, expect, test } from 'vitest';
import { readGraph } from '../read';
import { graphChunks, type OutputFormat } from './write-graph';

const folding: Folding = {
  version: 1,
  vertices: [
    { id: '10.0.0.0/8', missed: 0.5, volume: 12.25, inside: 3 },
    { id: 'a b <é>', missed: 1e-9 },
  ],
  unseen: 0.25,
  unsplit: { ids: ['7.5'] },
  plainAddresses: false,
};
const bound = { error: 0.125, guarantee: 'certified' } as const;
const labels = [undefined, 'Köln & "Bonn"', 'Oslo'];

async function written(format: OutputFormat, extras: object = { ...bound, folding, labels }) {
  const { ids, graph } = await readGraph(Buffer.from('10.0.0.0/8,a b <é>,2\na b <é>,c,3\n'));
  return Buffer.concat([...graphChunks({ ids, graph, ...extras }, format)]);
}

async function expectAnnotated(bytes: Buffer) {
  const read = await readGraph(bytes);
  expect(read).toMatchObject({ bound, folding, reading: { warnings: [] } });
  expect(['10.0.0.0/8', 'a b <é>', 'c'].map((id) => read.labels?.[read.ids.find(id)])).toEqual(labels);
}

describe.each(['mtx', 'graphml', 'gexf', 'json'] as const)('%s', (format) => {
  test('carries the error, the labels and the roll-up', async () => {
    await expectAnnotated(await written(format));
  });

  test('of version 1 still reads', async () => {
    const stored = readFileSync(new URL(`fixtures/note-1.${format}`, import.meta.url));
    await expectAnnotated(stored);
  });

  test('of an exact graph has no note', async () => {
    expect((await written(format, { error: 0, guarantee: 'exact' })).toString()).not.toMatch(/cutstream[^-]|-note/);
  });

  test('loses its error when the graph is no longer the same', async () => {
    const text = (await written(format)).toString();
    const edited = await readGraph(Buffer.from(text.replace('"edges":2', '"edges":3')));
    const reweighted = await readGraph(Buffer.from(text), { weight: 'none' });
    for (const { bound, reading } of [edited, reweighted])
      expect([bound, reading.warnings.join()]).toEqual([undefined, expect.stringMatching(/no longer apply/)]);
  });

  test('is refused with a negative error or a later version', async () => {
    const text = (await written(format)).toString();
    await expect(readGraph(Buffer.from(text.replace('0.125', '-0.1')))).rejects.toThrow(/note .* is damaged/);
    await expect(readGraph(Buffer.from(text.replace('"version":1', '"version":2')))).rejects.toThrow(/later release/);
  });
});

test('a long note keeps to the line length of Matrix Market', async () => {
  const vertices = Array.from({ length: 200 }, (_, at) => ({ id: `host ${at}`, missed: at }));
  const bytes = await written('mtx', { ...bound, folding: { ...folding, vertices } });
  expect(bytes.toString()).not.toMatch(/.{1025}/);
  expect((await readGraph(bytes)).folding?.vertices).toEqual(vertices);
});

test('TSV and CSV stay a header and rows', async () => {
  expect((await written('tsv')).toString()).toBe('source\ttarget\tweight\n10.0.0.0/8\ta b <é>\t2\na b <é>\tc\t3\n');
  expect((await written('csv')).toString()).toBe('source,target,weight\n10.0.0.0/8,a b <é>,2\na b <é>,c,3\n');
});
