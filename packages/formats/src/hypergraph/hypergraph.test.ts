import { gzipSync } from 'node:zlib';
import { emptyGraph, type NamedGraph } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { mergeSummaries } from '@cutstream/core/merge';
import { hypergraphOf } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeSummary } from '../summary';
import { type HypergraphReadOptions, readHypergraph } from './read-hypergraph';
import { hypergraphChunks } from './write-hypergraph';

function rowsOf({ ids, hypergraph }: Omit<NamedGraph, 'graph'>) {
  return Array.from(hypergraph!.weights, (weight, edge) => {
    const names = Array.from(membersOf(hypergraph!, edge), (vertex) => ids.name(vertex));
    return `${weight}:${names.sort().join('|')}`;
  });
}

async function read(text: string | Buffer, options?: HypergraphReadOptions) {
  return rowsOf(await readHypergraph(Buffer.from(text), options));
}

describe('reading', () => {
  it.each([
    ['commas', '1,2,3\n3,4\n'],
    ['spaces, comments and CRLF', '% groups\r\n1 2  3\r\n\r\n# more\r\n3 4'],
    ['tabs', '1\t2\t3\n3\t4\n'],
    ['a spreadsheet’s padding and header', '\ufeffFirst;Second;Third\n1;2;3\n3;4;\n;;\n'],
    ['repeats and single members', '1, 2, 3, 2\n9\n4, 3\n'],
    ['UTF-16', Buffer.from('\ufeff1,2,3\n3,4\n', 'utf16le')],
    ['gzip', gzipSync('1,2,3\n3,4\n')],
    ['hMETIS', '% a circuit\n2 5\n1 2 3\n3 4\n'],
    ['hMETIS with vertex weights', '2 4 10\n1 2 3\n3 4\n7\n7\n7\n7\n'],
    ['events', '{"members":[1,2,3]}\n{"source":3,"target":4}\n'],
  ])('takes %s', async (_, text) => expect(await read(text)).toEqual(['1:1|2|3', '1:3|4']));

  it.each([
    ['hMETIS', '2 4 1\n5 1 2 3\n2 3 4\n', {}],
    ['a header', 'weight,members\n5,1,2,3\n2,3,4\n', {}],
    ['a decimal point', '5.0\t1\t2\t3\n2.0\t3\t4\n', {}],
    ['a decimal comma', '4,5;1;2;3\n2;3;4\n0,5;3;2;1\n', {}],
    ['the option', '5 1 2 3\n2 3 4\n', { weight: '1' }],
    ['being a sparsifier', '5\t1\t2\t3\n2\t3\t4\n', { expectWeights: true }],
  ])('finds weights by %s', async (_, text, options) =>
    expect(await read(text, options)).toEqual(['5:1|2|3', '2:3|4']),
  );

  it('keeps spaces and quoted delimiters in ids, and the vertices that only hMETIS declares', async () => {
    expect(await read('New York,Boston,"Washington, DC"\nBoston,New York\n')).toEqual([
      '1:Boston|New York|Washington, DC',
      '1:Boston|New York',
    ]);
    expect((await readHypergraph(Buffer.from('1 9\n1 2\n'))).ids.size).toBe(9);
    expect(await read('1 9\n1 2\n', { format: 'edges' })).toEqual(['1:1|9', '1:1|2']);
    expect(await read('')).toEqual([]);
  });

  it.each([
    ['3 4\n1 2\n', { format: 'metis' }, /line 1: .*calls for 3 rows, but there are 1\. The file is truncated/],
    ['1 4\n1 5\n', { format: 'metis' }, /line 2: there is a vertex 5/],
    ['a b\n', { format: 'metis' }, /line 1: an hMETIS file starts/],
    ['1.5\ta\tb\n-2.0\ta\tc\n', {}, /line 2: the weight -2.0 is negative/],
    ['1.5\ta\tb\n2.5\tb\tc\nNaN\ta\tc\n', {}, /line 3: the weight "NaN"/],
    ['Groups\n1.5\ta\tb\n', {}, /line 1: the weight "Groups"/],
    ['a,b\n"c,d\ne,f\n', {}, /line 2: a quote/],
    ['1e300\ta\tb\n1e300\ta\tc\n', {}, /line 2: the weights add up/],
    ['{"members":["a","b"],"op":"delete"}\n', {}, /line 1: the op "delete"/],
    ['a,b\n', { source: '1' }, /--source does not apply/],
  ] as const)('refuses %j', (text, options, message) => expect(read(text, options)).rejects.toThrow(message));
});

it('reads back what it writes, whatever the ids and weights', async () => {
  const id = fc.oneof(fc.nat(9).map(String), fc.string({ minLength: 1, unit: fc.constantFrom(...'a1.,;"#%{} \t\né') }));
  const weight = fc.constantFrom(1, 2, 1.234, 1e-9, 1e15, 1e21, 1 / 3);
  const inputs = fc.tuple(fc.uniqueArray(id, { minLength: 4, maxLength: 4 }), weight, weight);
  await fc.assert(
    fc.asyncProperty(inputs, async ([names, first, second]) => {
      const hypergraph = hypergraphOf(4, [
        [[0, 1, 2, 3], first],
        [[1, 3], second],
      ]);
      const named = { ids: IdTable.of(names), graph: emptyGraph(4), hypergraph };
      expect(await read(Buffer.concat([...hypergraphChunks(named)]))).toEqual(rowsOf(named));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('still reads the hyperedges in a summary of version 1', () => {
  const stored =
    'Q1VUUwEAAAA4AgAAeyJoZWFkZXIiOnsicGFydGl0aW9uIjowLCJuZXh0T2Zmc2V0IjowLCJzZXR0aW5ncyI6eyJlcHNpbG9uIjowLjIsInNl' +
    'ZWQiOjEsIm1vZGUiOiJmbG93IiwibWV0aG9kIjoiY29ubmVjdGl2aXR5Iiwid2F0Y2giOltdfSwiZXZlbnRzIjoxLCJyZWplY3RlZCI6MCwi' +
    'bGF0ZSI6MCwiYWJzZW50RGVsZXRlcyI6MCwicmVqZWN0aW9ucyI6W10sInBhbmVzIjpbeyJpbmRleCI6MCwiZXZlbnRzIjoxLCJ0b3RhbCI6' +
    'WzIuNSwwXSwiYXVkaXQiOlsyLjUsMi41LDIuNSwyLjUsMCwyLjUsMi41LDIuNV19XX0sInNlcXVlbmNlIjowLCJzZWN0aW9ucyI6W1siMC9p' +
    'ZEJ5dGVzIiwzLDFdLFsiMC9pZE9mZnNldHMiLDE2LDFdLFsiMC9kZWdyZWVzIiwyNCwxXSxbIjAvc291cmNlcyIsMCwwXSxbIjAvdGFyZ2V0' +
    'cyIsMCwwXSxbIjAvd2VpZ2h0cyIsMCwwXSxbIjAvY2VydGFpbnRpZXMiLDAsMF0sWyIwL2h5cGVyL2RlZ3JlZXMiLDI0LDFdLFsiMC9oeXBl' +
    'ci9vZmZzZXRzIiw4LDFdLFsiMC9oeXBlci9tZW1iZXJzIiwxMiwxXSxbIjAvaHlwZXIvd2VpZ2h0cyIsOCwxXSxbIjAvaHlwZXIvY2VydGFp' +
    'bnRpZXMiLDQsMV1dfQAAAAADAAAAYWJjAAAAABAAAAAAAAAAAQAAAAIAAAADAAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA' +
    'AAAAGAAAAAAAAAAAAARAAAAAAAAABEAAAAAAAAAEQAAAAAAIAAAAAAAAAAMAAAAAAAAADAAAAAAAAAABAAAAAgAAAAAAAAAIAAAAAAAAAAAA' +
    'BEAAAAAABAAAAAAAgD/9zm+3';
  const { ids, hyperedges } = mergeSummaries([decodeSummary(Buffer.from(stored, 'base64'))]);
  expect(rowsOf({ ids, hypergraph: hyperedges!.sample })).toEqual(['2.5:a|b|c']);
});
