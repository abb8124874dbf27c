import { readFileSync } from 'node:fs';
import { InputError } from '@cutstream/core/primitives';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readHypergraph } from '../hypergraph';
import { INPUT_FORMATS } from '../source';
import { edgesOf, HYPERGRAPHS, NAMED_PATHS, NUMBERED_PATHS } from '../testing';
import { readGraph } from './read-graph';

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const fixture = (path: string) => readFileSync(new URL(path, import.meta.url));
const NOTED = ['mtx', 'graphml', 'gexf', 'json'].map((format) =>
  fixture(`../write/fixtures/note-1.${format}`).toString(),
);
const TEXTS = [NAMED_PATHS, NUMBERED_PATHS, HYPERGRAPHS, NOTED].flatMap((texts) => Object.values<string>(texts));
const PIECES = [
  ...' \n\r\t",;:#%*[]{}()<>=\\-01é',
  ...['', '""', '[]', '{}', 'null', '-1', '1e999', '99999999999', '__proto__', 'constructor', '\\ud800', '&#0;'],
];

/** Whatever is read must be a graph, and whatever is not must be refused as bad input. */
async function expectReadOrRefused(read: ReturnType<typeof readGraph | typeof readHypergraph>) {
  const named = await read.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/\[object |\p{Cc}/u);
  });
  if (!named) return;
  const { sources, targets, weights, vertexCount } = named.graph;
  expect([...weights, ...(named.hypergraph?.weights ?? [])].every((weight) => weight > 0 && weight < Infinity)).toBe(
    true,
  );
  expect([...sources, ...targets].every((vertex) => vertex >= 0 && vertex < vertexCount)).toBe(true);
  expect(named.ids.names()).not.toContain('');
}

const options = fc.record({
  format: fc.option(fc.constantFrom(...INPUT_FORMATS), { nil: undefined, freq: 2 }),
  skipBadRows: fc.boolean(),
});

test('a damaged text is read or refused', { timeout: 20 * RUNS }, async () => {
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(6), fc.constantFrom(...PIECES));
  const property = fc.asyncProperty(
    fc.noBias(fc.constantFrom(...TEXTS)),
    fc.array(edit, { maxLength: 3 }),
    options,
    fc.boolean(),
    async (seed, edits, chosen, isHypergraph) => {
      const text = edits.reduce((text, [place, length, insert]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + insert + text.slice(at + length);
      }, seed);
      await expectReadOrRefused((isHypergraph ? readHypergraph : readGraph)(Buffer.from(text), chosen));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: RUNS });
});

test('JSON of any shape is read or refused', { timeout: 20 * RUNS }, async () => {
  const keys =
    'nodes edges links adjacency graph graphs elements data columns index incidences children attributes id key name source target weight node edge 0 1 2 a __proto__ toString';
  const key = fc.constantFrom(...keys.split(' '));
  const { container } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(0, 1, 2, -1, 1.5, 'a', 'b', '', null, true),
      tie('container'),
      tie('container'),
    ),
    container: fc.oneof(fc.dictionary(key, tie('value'), { maxKeys: 3 }), fc.array(tie('value'), { maxLength: 3 })),
  }));
  const property = fc.asyncProperty(container, fc.boolean(), (value, isHypergraph) =>
    expectReadOrRefused(
      (isHypergraph ? readHypergraph : readGraph)(Buffer.from(JSON.stringify(value)), { format: 'json' }),
    ),
  );
  await fc.assert(property, { seed: 1, numRuns: RUNS });
});

test('a document that ends early is refused', async () => {
  for (const text of Object.values(NAMED_PATHS).filter((text) => /[>\]}]$/.test(text))) {
    // The first bytes must remain for the format to be known.
    for (let length = 40; length < text.length; length += 7)
      await expect(readGraph(Buffer.from(text.slice(0, length))), text.slice(0, length)).rejects.toThrow(InputError);
  }
});

test('a changed bit never passes a checksum', async () => {
  for (const bytes of [zipSync({ a: Buffer.from(NAMED_PATHS.GML) }), fixture('fixtures/rows.csv.zst')]) {
    const right = edgesOf(await readGraph(bytes));
    for (let at = 5; at < bytes.length; at += Math.ceil(bytes.length / 40)) {
      const outcome = await readGraph(bytes.map((byte, place) => (place === at ? byte ^ 4 : byte))).catch(
        (error) => error,
      );
      if (!(outcome instanceof InputError)) expect(edgesOf(outcome)).toEqual(right);
    }
  }
});

test('a damaged Parquet file is read or refused', { timeout: 20 * RUNS }, async () => {
  const bytes = fixture('../documents/fixtures/aws-flows.parquet');
  const property = fc.asyncProperty(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(7), (at, bit) =>
    expectReadOrRefused(readGraph(bytes.map((byte, place) => (place === at ? byte ^ (1 << bit) : byte)))),
  );
  await fc.assert(property, { seed: 1, numRuns: RUNS / 10 });
});
