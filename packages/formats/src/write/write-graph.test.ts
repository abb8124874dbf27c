import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { graphByPair } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readGraph } from '../read';
import { edgesOf } from '../testing';
import { writeOutput } from './write-file';
import { graphChunks, OUTPUT_FORMATS, type OutputFormat } from './write-graph';

const ODD_IDS = [
  ...[
    '#tag',
    '# spaced',
    '#',
    '%20',
    '%',
    '007',
    '7',
    '-5',
    '+1',
    '=1+1',
    "'=1",
    "''@x",
    "'",
    '@home',
    '-x',
    'a\tb',
    'a\nb',
  ],
  ...[
    'a\r\nb',
    '\r',
    ' lead',
    'trail ',
    ' ',
    '"',
    '""',
    '"a" b',
    'a,b',
    'a;b',
    '<&>',
    '{x}',
    '\\',
    '東京',
    '👩‍🔬',
    '\u00a0x',
  ],
  ...['\ufeffx', 'source', 'target', '18446744073709551615', 'http://x.org/#y', '__proto__'],
];
const FORMATS = Object.keys(OUTPUT_FORMATS) as OutputFormat[];

const clique = (names: string[], weigh = (u: number, v: number) => (u + v + 1) / 7) => ({
  ids: IdTable.of(names),
  graph: graphByPair(names.length, weigh),
});
const bytesOf = (...args: Parameters<typeof graphChunks>) => Buffer.concat([...graphChunks(...args)]);

test.each(FORMATS)('odd ids survive a round trip through %s', async (format) => {
  const pairs = fc.shuffledSubarray(ODD_IDS, { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(pairs, async (names) => {
    const named = clique(names);
    expect(edgesOf(await readGraph(bytesOf(named, format)))).toEqual(edgesOf(named));
  });
  await fc.assert(property, { seed: 1, numRuns: 120, examples: [[ODD_IDS]] });
});

test.each(FORMATS)('an empty graph survives a round trip through %s', async (format) => {
  expect((await readGraph(bytesOf(clique([]), format))).graph.vertexCount).toBe(0);
});

test('weights are written as JavaScript would, to the last digit', () => {
  const short = fc.tuple(fc.integer({ min: 1, max: 2e9 }), fc.nat(10)).map(([digits, places]) => digits / 10 ** places);
  const property = fc.property(fc.oneof(short, fc.double({ min: 1e-9, max: 1e15, noNaN: true })), (weight) => {
    expect(
      bytesOf(
        clique(['a', 'b'], () => weight),
        'csv',
      ).toString(),
    ).toBe(`source,target,weight\na,b,${weight}\n`);
  });
  fc.assert(property, { seed: 1, numRuns: 2000, examples: [[1], [10], [999999999], [999999999.9], [9.9999999999]] });
});

test('no CSV cell runs as a formula', () => {
  for (const id of ['=1+1', '+1', '-1+1', '@SUM(A1)', '\t=1', '=HYPERLINK("x","y")']) {
    expect(bytesOf(clique([id, 'b']), 'csv').toString()).toMatch(/\n"?'/);
  }
});

test('XML refuses an id that it cannot hold', () => {
  expect(() => bytesOf(clique(['a\x01', 'b']), 'graphml')).toThrow(/control character/);
});

test('a file is replaced whole or not at all, keeping its link and its mode', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cutstream-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  writeFileSync(file, 'old');
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  function* failing() {
    yield 'half';
    throw new Error('the disk is full');
  }
  await expect(writeOutput(link, failing())).rejects.toThrow('the disk is full');
  expect([readFileSync(file, 'utf8'), readdirSync(folder).sort()]).toEqual(['old', ['file', 'link']]);
  await writeOutput(link, ['new']);
  expect([readFileSync(file, 'utf8'), lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([
    'new',
    true,
    0o600,
  ]);
});
