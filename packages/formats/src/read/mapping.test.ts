import { InputError } from '@cutstream/core/primitives';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeRecords } from '../../../../test/support/records';
import type { ReadOptions } from '../source';
import { edgesOf } from '../testing';
import { readEvents } from './read-events';
import { readGraph } from './read-graph';

const read = (text: string | Buffer, options?: ReadOptions) => readGraph(Buffer.from(text), options);
const edges = async (text: string, options?: ReadOptions) => edgesOf(await read(text, options));
const PATH = [
  ['a', 'b', 3],
  ['b', 'c', 4],
];

describe('one mapping', () => {
  const names = ['name', 'ip', 'to', 'sent', 'got', 'proto'];
  const rows = [
    ['a', '10.0.0.1', 'x', 1, 2, 'tcp'],
    ['-', '10.1.0.2', 'x', 10, '-', 'udp'],
    ['c', '10.0.0.3', 'x', 100, 200, '-'],
  ];
  const records = rows.map((row) => Object.fromEntries(names.map((name, cell) => [name, row[cell]])));

  test.each<[ReadOptions, Record<string, number>]>([
    [{ weight: 'sent+got' }, { a: 3, '10.1.0.2': 10, c: 300 }],
    [{ weight: 'SENT * got, sent' }, { a: 2, '10.1.0.2': 10, c: 20_000 }],
    [{ weight: 'sent*8+got*0.5' }, { a: 9, '10.1.0.2': 80, c: 900 }],
    [{ weight: '4*2.0+5' }, { a: 4, '10.1.0.2': 20, c: 400 }],
    [
      { weight: 'got', defaultWeight: 7 },
      { a: 2, '10.1.0.2': 7, c: 200 },
    ],
    [
      { weight: 'none', where: 'proto=tcp,udp' },
      { a: 1, '10.1.0.2': 1 },
    ],
    [{ weight: 'sent', where: ['proto!=tcp', 'sent<100'] }, { '10.1.0.2': 10 }],
    [
      { weight: 'sent', where: 'proto=- or ip=10.0.0.0/16 and got<=2' },
      { a: 1, c: 100 },
    ],
    [
      {
        weight: 'sent',
        groups: [
          ['10.0.0.0/8', 'site'],
          ['a', 'site'],
        ],
      },
      { site: 11, c: 100 },
    ],
  ])('%j means the same for a table, JSON and a stream', async (flags, expected) => {
    const options = { source: 'name,ip', target: 'to', ...flags };
    const table = [names, ...rows].map((row) => row.join()).join('\n');
    for (const text of [
      table,
      records.map((record) => JSON.stringify(record)).join('\n'),
      JSON.stringify(records, null, 1),
    ]) {
      expect(Object.fromEntries((await edges(text, options)).map(([id, , weight]) => [id, weight]))).toEqual(expected);
    }
    for (const { events } of [
      decodeRecords(records, options),
      decodeRecords(table.split('\n'), { ...options, columns: names }),
    ]) {
      const sums: Record<string, number> = {};
      for (const [[id], weight] of events) sums[id] = (sums[id] ?? 0) + weight;
      expect(sums).toEqual(expected);
    }
  });

  test('a name may hold a sign or a comma', async () => {
    expect(await edges('src,dst,in+out,in,out\na,b,3,1,1\nb,c,4,1,1\n', { weight: 'in+out' })).toEqual(PATH);
    expect(await edges('src,dst,"km, all",n\na,b,3,1\nb,c,4,1\n', { weight: 'km, all' })).toEqual(PATH);
    expect(await edges('{"src":"a","dst":"b","x*y":3}\n{"src":"b","dst":"c","x*y":4}\n', { weight: 'x*y' })).toEqual(
      PATH,
    );
  });

  test.each([
    ['0\n1700000000', [NaN, 17e11]],
    ['0\n60', [0, 60_000]],
    ['-\n2013/10/21 13:22:59', [NaN, Date.UTC(2013, 9, 21, 13, 22, 59)]],
  ])('the times %j', async (times, expected) => {
    const { batches } = await readEvents(Buffer.from(`src,dst,ts\n${times.replace(/^/gm, 'a,b,')}\n`));
    const seen = [];
    for await (const batch of batches) seen.push(...batch.times.subarray(0, batch.count));
    expect(seen).toEqual(expected);
  });
});

describe('bad rows', () => {
  test.each([
    'src,dst,w\na,b,3\nx,,1\ny,z,-1\nx,y,1,1\n\xff,y,1\nb,c,4\n',
    '\n{"src":"a","dst":"b","w":3}\n{"src":"x"}\n{"src":"y","dst":"z","w":-1}\n{"src\n{"src":"\xff","dst":"y"}\n{"src":"b","dst":"c","w":4}\n',
  ])('are counted, and leave no vertex behind: %#', async (text) => {
    const named = await read(Buffer.from(text, 'latin1'), { skipBadRows: true, encoding: 'utf-8' });
    expect([edgesOf(named), named.ids.size, named.reading.skipped?.count]).toEqual([PATH, 3, 4]);
    expect(named.reading.skipped?.first.map((row) => row.split(':')[0])).toEqual([
      'line 3',
      'line 4',
      'line 5',
      'line 6',
    ]);
    expect(named.reading.warnings.join()).toMatch(/Skipped 4 bad rows:\n {2}line 3/);
  });

  test('keep their lines beyond the first block, and only the first few are shown', async () => {
    const { reading } = await read(`${'a b 1\n'.repeat(200_000)}${'a b x\n'.repeat(9)}`, { skipBadRows: true });
    expect(reading.skipped).toEqual({
      count: 9,
      first: [1, 2, 3, 4, 5].map((row) => expect.stringContaining(`line 20000${row}:`)),
    });
  });
});

describe('what libraries write', () => {
  test.each(
    Object.entries({
      'networkx, two attributes': "a b {'kind': 'x, y', 'weight': 3}\nb c {'weight': 4, 'more': {'weight': 9}}\n",
      'networkx, a capacity': "a b {'capacity': 3}\nb c {'capacity': np.int64(4)}\n",
      'networkx, with commas': "a,b,{'weight': 3, 'k': 1}\nb,c,{'weight': 4, 'k': 1}\n",
      'pandas, column numbers and an index': ',0,1,2\n0,a,b,3\n1,b,c,4\n',
      'pandas, column numbers': '0,1,2\na,b,3\nb,c,4\n',
      'pandas, an index read back': 'Unnamed: 0,u,v,weight\n0,a,b,3\n1,b,c,4\n',
      'pandas, an index and no header': '0,a,b,1\n1,b,c,4\n2,a,b,2\n',
      'pandas, a series of pairs': ',,0\na,b,3\nb,c,4\n',
      'pandas, the sizes of groups': 'source,target,0\na,b,3\nb,c,4\n',
      'R, write.table': '"from" "to" "weight"\n"1" "a" "b" 3\n"7" "b" "c" 4\n',
      'R, write.table of a matrix': '"V1" "V2" "V3"\n"1" "a" "b" "3"\n"2" "b" "c" "4"\n',
      'R, write.csv': '"","V1","V2","V3"\n"1","a","b",3\n"2","b","c",4\n',
      'R, write.table with no quotes': 'from\tto\tweight\n1\ta\tb\t3\n2\tb\tc\t4\n',
      'an empty first column': ',a,b,3\n,b,c,4\n',
      "networkx's edges as JSON": '["a","b",{"weight":3}]\n["b","c",{"weight":4}]\n',
    }),
  )('%s', async (_, text) => expect(await edges(text)).toEqual(PATH));

  test.each(['(0, 0) (0, 1) {}\n', '(0, 0) (0, 1) 1\n', '(0, 0),(0, 1),{}\n', '(0, 0) (0, 1)\n'])(
    'tuples are ids: %j',
    async (text) => expect(await edges(text)).toEqual([['(0, 0)', '(0, 1)', 1]]),
  );

  test('an id may hold a comma', async () =>
    expect(await edges('Paris,TX Reno,NV 3\n')).toEqual([['Paris,TX', 'Reno,NV', 3]]));

  test('attributes are fields', async () => {
    const text = "a b {'x': 1, 'y': 2, 'k': 'road'}\nb c {'x': 4, 'k': 'road'}\nc d {'x': 4, 'k': 'rail'}\n";
    expect(await edges(text, { weight: 'x+y', where: 'k=road' })).toEqual(PATH);
  });
});

describe('evidence', () => {
  test.each([
    ['x,src_port,dst_port,a,b,bytes\n1,80,81,10.0.0.1,10.0.0.2,5\n', '10.0.0.1', 5],
    ['from,to,src_ip,dst_ip,bytes\n2024-01-01,2024-01-02,10.0.0.1,10.0.0.2,5\n', '10.0.0.1', 5],
    ['origin_port,destination_port,year,trip_count,x\nGenoa,Oslo,-,5,y\n', 'Genoa', 5],
    ['src,dst,port,packets_sent,bytes_sent\na,b,80,1,5\n', 'a', 5],
    ['{"flow":{"src":"a","dst":"b","drop_reason":133}}\n', 'a', 1],
  ])('finds the columns of %j', async (text, source, weight) =>
    expect(await edges(text)).toEqual([[source, expect.anything(), weight]]),
  );

  test.each<[string, RegExp, ReadOptions?]>([
    [
      'x,y,mpls1,mpls2,n\nfoo,bar,0-0-0,0-0-0,1\nbar,baz,0-0-0,0-0-0,2\nfoo,baz,0-0-0,0-0-0,2\n',
      /two ends.*"x" \(foo, bar\)/,
    ],
    ['src,dst,bytes_in,bytes_out\na,b,1,2\n', /--weight bytes_in\+bytes_out.*"bytes_in" \(1\)/],
    ['{"src":"a","dst":"b","bytes_sent":1,"bytes_received":2}\n', /--weight bytes_sent\+bytes_received/],
    ['src,dst,length,syn_flag_count\na,b,1,2\n', /which is the weight.*"length" \(1\)/],
    ['7 eni-1 10.0.0.1 10.0.0.2 80 5\n7 eni-1 10.0.0.2 10.0.0.3 80 5\n', /--source 3 --target 4/, { weight: 'none' }],
    ['10.0.0.1 10.0.0.2 80 5\n10.0.0.2 10.0.0.3 80 6\n', /which column is the weight.*column 4 \(5, 6\)/],
    ['a,likes,b\nb,likes,c\nc,knows,a\n', /--source 1 --target 3/, { weight: 'none' }],
    ['trace,um,dm\nt0,web,cart\nt1,cart,db\n', /--source um --target dm/],
    ['{"p":"a","q":"b","n":1}\n', /which fields.*"p" \(a\), "q" \(b\)/],
    ['New York Boston {}\nBoston Salem {}\n', /line 1: an id seems to hold the separator/],
    ["a b {'w': 1, 'k': 2}\nNew York b {'w': 1, 'k': 2}\n", /line 2: an id seems to hold the separator/],
    ['Salem Boston 1\nNew York Boston 2\n', /line 2: an id seems to hold the separator/],
    ['"from","to"\n"a","b"\n"b",NA\n', /line 3: .*no target, since NA/],
    ['src,dst\na,b\nb,-\n', /line 3: .*no target, since - /],
    ['src,dst,x\na,b,1\n', /no column "y" for --weight/, { weight: 'x+y' }],
    ['src,dst,x\na,b,1\n', /no column "y" for --where/, { where: 'y=1' }],
    ['src,dst,x\na,b,1\n', /is no condition/, { where: 'x' }],
    ['{"src":"a","dst":"b"}\n{"src":"a"}', /line 2: the event has no "dst"; [^.]*$/],
    [`${'a,'.repeat(600_000)}\n`, /line 1: .*limit/],
    [`${'a,'.repeat(5000)}\n`, /line 1: .*more than 4,096 cells/],
  ])('refusal %#', (text, message, options) => expect(read(text, options)).rejects.toThrow(message));

  test.each<[string, RegExp]>([
    ['a a 1\nb b 2\n', /no edges: each of its 2 rows joins a vertex to itself/],
    ['a b 0\nb c 0\n', /no edges: .*weight 0/],
    ['{"source":"a","target":"b","weight":5}\n{"source":"b","target":"c"}\n', /Only some edges have a weight: 1 of 2/],
    ["a b {'weight': 5}\nb c {}\n", /Only some edges have a weight: 1 of 2/],
    ['source,target\n1,2.0\n2,3.0\n', /"2" and "2.0" both occur/],
    ['source,target\na,-\n', /"-" was read as a vertex/],
    ['0,7,8,1\n1,8,9,1\n2,9,7,1\n3,7,5,1\n', /counts the rows.*--source 2 --target 3/],
    ['Source,Target,Type\na,b,Directed\n', /direction was dropped/],
    ['0,1,2\n5,6,1\n6,7,1\n', /column numbers that pandas writes/],
    ['src,dst,bytes,sampling_rate\na,b,1,100\n', /--weight "bytes\*sampling_rate"/],
  ])('warning %#', async (text, warning) => expect((await read(text)).reading.warnings.join()).toMatch(warning));
});

test('a damaged log is read or refused under any flags, and never crashes the reader', async () => {
  const seeds = [
    '#fields\tts\tid.orig_h\tid.resp_h\torig_bytes\n1\t10.0.0.1\t10.0.0.2\t5\n',
    '2 0 eni-1 10.0.0.1 10.0.0.2 1 2 6 2 5 1 2 ACCEPT OK\n',
    'message,n\n2 0 eni-1 10.0.0.1 10.0.0.2 1 2 6 2 5 1 2 ACCEPT OK,1\n',
    '{"flowTuples":["1,10.0.0.1,10.0.0.2,1,2,T,O,A,E,1,5,1,5"]}\n{"flowTuples":[]}\n',
    'sa,da,ibyt\n10.0.0.1,10.0.0.2,5\nSummary\n',
    "(0, 1) (1, 1) {'weight': 2, 'x': [1]}\n",
    '"a" "b" "x"\n"1" "p" NA 3\n',
    ',0,1,2\n0,a,b,3\n',
    '{"op":"u","before":{"source":1,"target":2},"after":{"source":1,"target":3},"ts_ms":1}\n',
  ];
  const piece = fc.constantFrom(
    '',
    '\n',
    '"',
    "'",
    ',',
    ' ',
    '\t',
    '#',
    '{',
    '}',
    '(',
    '[',
    '0',
    '-',
    'null',
    '.',
    '"":1,',
  );
  const options = fc.constantFrom<ReadOptions>(
    {},
    { skipBadRows: true },
    { weight: '3+x' },
    { where: '1!=a' },
    { preset: 'aws' },
    { source: '1,2', bipartite: true },
    { columns: ['src', 'dst'] },
  );
  const edits = fc.array(fc.tuple(fc.nat(80), fc.nat(4), piece), { maxLength: 4 });
  const property = fc.asyncProperty(fc.constantFrom(...seeds), edits, options, async (seed, changes, flags) => {
    const text = changes.reduce(
      (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
      seed,
    );
    await read(text, flags).then(
      ({ graph }) => expect(graph.weights.every((weight) => weight > 0 && weight < Infinity)).toBe(true),
      (error) => {
        if (!(error instanceof InputError)) throw error;
      },
    );
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.CUTSTREAM_FUZZ_RUNS ?? 400) });
});
