import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readHypergraph } from '../hypergraph';
import { edgesOf } from '../testing';
import { readGraph } from './read-graph';

/** 40,000 rows of weight 2 on 57 vertices, in three blocks and with a checksum, as the zstd command writes them. */
const ZSTD = readFileSync(new URL('fixtures/rows.csv.zst', import.meta.url));
const ROWS = Buffer.from('a,b,3\n');

const total = async (bytes: Uint8Array) => (await readGraph(bytes)).graph.weights.reduce((a, b) => a + b);
const flipped = (bytes: Uint8Array, at: number) => bytes.map((byte, place) => (place === at ? byte ^ 1 : byte));

describe('zstd', () => {
  test('is read, through several frames and skippable ones', async () => {
    expect(await total(ZSTD)).toBe(80_000);
    expect(await total(Buffer.concat([Buffer.from('502a4d1802000000ffff', 'hex'), ZSTD, ZSTD]))).toBe(160_000);
  });

  test('is refused when truncated or damaged', async () => {
    await expect(readGraph(ZSTD.subarray(0, -1))).rejects.toThrow(/zstd data is truncated/);
    await expect(readGraph(flipped(ZSTD, ZSTD.length - 1))).rejects.toThrow(/checksum/);
  });
});

describe('zip', () => {
  test('gives its one file of data, whose own name and compression count', async () => {
    const notes = { 'd/README.txt': ROWS, '__MACOSX/._g': ROWS, 'd/.DS_Store': ROWS };
    const archive = zipSync({ ...notes, 'd/g.graph.gz': gzipSync('2 1\n2\n1\n') });
    expect(edgesOf(await readGraph(archive))).toEqual([['1', '2', 1]]);
  });

  test.each([
    [zipSync({ 'a.csv': ROWS, 'b.csv': ROWS }), /2 files.*"a.csv", "b.csv".*unzip -p/],
    [zipSync({ '[Content_Types].xml': ROWS, 'xl/workbook.xml': ROWS }), /this is an Excel workbook/],
    [zipSync({}), /no file of data/],
    [zipSync({ a: ROWS }).subarray(0, 50), /truncated/],
    [flipped(zipSync({ a: ROWS }, { level: 0 }), 35), /checksum/],
  ])('refusal %#', async (archive, message) => {
    await expect(readGraph(archive)).rejects.toThrow(message);
  });
});

describe('limits', () => {
  /** Gzip members may follow each other, so gigabytes take no time to make. */
  const repeated = (before: string, unit: string, mebibytes: number) =>
    Buffer.concat([gzipSync(before), ...Array(mebibytes).fill(gzipSync(unit.repeat(2 ** 20 / unit.length)))]);
  const zstdLineFeeds = Buffer.from(`28b52ffd0058${'0200100a'.repeat(24_000)}0300100a`, 'hex');

  test.each<[string, () => Uint8Array | string]>([
    ['3 GB of line feeds in gzip', () => repeated('', '\n', 3000)],
    ['3 GB of line feeds in zstd', () => zstdLineFeeds],
    ['3 GB of line feeds in zip', () => zipSync({ a: repeated('', '\n', 3000) }, { level: 0 })],
    ['3 GB of comments after a row', () => repeated('a b\nb c\nc d\n', '#\n', 3000)],
    ['a zstd window of 2 GiB', () => Buffer.from('28b52ffd00a80300100a', 'hex')],
    ['gzip within gzip', () => Array.from({ length: 9 }).reduce<Buffer>((bytes) => gzipSync(bytes), ROWS)],
    ...['a ', '<graphml><graph id="', 'graph [ label "', 'graph { "', '{"nodes":["', '*Vertices 1\n1 '].map(
      (start): [string, () => Uint8Array] => [
        `a 200 MB token after ${JSON.stringify(start)}`,
        () => repeated(start, 'x', 200),
      ],
    ),
    ['Matrix Market', () => '%%MatrixMarket matrix coordinate real general\n49000000 49000000 1\n1 2 1\n'],
    ['METIS', () => '49000000 1\n2\n1\n'],
    ['DIMACS', () => 'p edge 49000000 1\ne 1 2\n'],
    ['Pajek', () => '*Vertices 49000000\n*Edges\n1 2\n'],
    ['SNAP', () => '# Nodes: 49000000 Edges: 1\n1 2\n'],
    ['DOT that implies many edges', () => `graph { ${'a,'.repeat(2000)}a -- ${'b,'.repeat(2000)}b }`],
  ])('%s', async (_, make) => {
    await expect(readGraph(Buffer.from(make()))).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });

  test('hMETIS', async () => {
    await expect(readHypergraph(Buffer.from('1 49000000\n1 2\n'))).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });
});
