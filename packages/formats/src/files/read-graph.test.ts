import { gzipSync } from 'node:zlib';
import { InputError } from '@cutstream/core/errors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readEvents } from './read-events';
import { readGraph } from './read-graph';
import type { ReadOptions } from './reading';
import { edgesOf } from './testing';

const read = (text: string | Uint8Array, options?: ReadOptions) => readGraph(Buffer.from(text), options);
const edges = async (text: string | Uint8Array, options?: ReadOptions) => edgesOf(await read(text, options));
const warnings = async (text: string | Uint8Array, options?: ReadOptions) =>
  (await read(text, options)).reading.warnings.join('\n');

const PATH = [
  ['a', 'b', 1.5],
  ['b', 'c', 2],
];
const UNWEIGHTED = [
  ['a', 'b', 1],
  ['b', 'c', 1],
];
const NUMBERED = [
  ['1', '2', 1.5],
  ['2', '3', 2],
];
const MATRIX = '%%MatrixMarket matrix coordinate';

describe('tables', () => {
  test.each(
    Object.entries({
      spaces: 'a b 1.5\nb   c 2',
      tabs: 'a\tb\t1.5\nb\tc\t2\n',
      'tabs that line columns up': 'a\t\tb\t1.5\nb\t\tc\t2\n',
      'tabs and spaces': 'a b\t1.5\nb c 2\n',
      commas: 'a, b, 1.5\nb,c,2\n',
      bars: 'a|b|1.5\nb|c|2\n',
      'repeated and reversed pairs, loops and zeros': 'a b 1\nb a .5\nc c 9\nb c 2\na c 0\n',
      comments: '# it\'s "a\n% two\na b 1.5 # three\n\n  # four\nb c 2\n',
      CRLF: 'source,target,weight\r\na,b,1.5\r\nb,c,2\r\n',
      'bare CR': 'source,target,weight\ra,b,1.5\rb,c,2\r',
      'semicolons and decimal commas': 'Source;Target;Weight\na;b;1,5\nb;c;2\n',
      'spaces and decimal commas': 'a b 1,5\nb c 2,0\n',
      "Excel's sep line": 'sep=;\nfrom;to;flow\na;b;1,5\nb;c;2\n',
      'quoted cells': '"source","target","weight"\n"a","b","1.5"\n"b",c,"2"\n',
      'blank rows': '\n,,\nsrc,dst,bytes\n,,\na,b,1.5\n\n   \nb,c,2,,\n',
      'a title': 'Flows of March, by site\nExported today\n\nORIGIN,DESTINATION,COUNT\na,b,1.5\nb,c,2\n',
      'a padded title': 'Flows,,\nsource,target,weight\na,b,1.5\nb,c,2\n',
      'columns in any order': 'time,Bytes,note,dst,src\n1,1.5,"x, y",b,a\n2,2,,c,b\n',
      'compound names': 'src_port,dst_port,SrcIP,DstIP,Total bytes\n1,2,a,b,1.5\n3,4,b,c,2\n',
      'trip records': 'start_time,end_time,start_station_id,end_station_id,trips\n1,2,a,b,1.5\n3,4,b,c,2\n',
      "pandas's index": ',id1,id2,weight\n0,a,b,1.5\n1,b,c,2\n',
      'a header in a comment': '# time src dst weight\n7 a b 1.5\n8 b c 2\n',
      'unusual names': 'who,whom,weight\na,b,1.5\nb,c,2\n',
      'joined files': '\ufeffsource,target,weight\na,b,1.5\n\ufeffsource,target,weight\nb,c,2\n',
      "networkx's dictionaries": "a b {'colour': 'red', 'weight': 1.5}\nb c {'weight': np.float64(2.0)}\n",
      'a date before the weight': 'a,b,2024-03-01,1.5\nb,c,2024-03-02,2\n',
    }),
  )('%s', async (_, text) => {
    expect(await edges(text)).toEqual(PATH);
    expect(await edges(gzipSync(text))).toEqual(PATH);
  });

  test.each([
    'from,to\na,b\nb,c\n',
    'node1 node2\na b\nb c\n',
    'Edge list\nsource target\na b\nb c\n',
    'source,target\na,b\nsource,target\nb,c\n',
    'src,dst,timestamp\na,b,1700000000\nb,c,1700000001\n',
    'User name,Friend\na,b\nb,c\n',
    'a b {}\nb c {}\n',
  ])('without weights: %j', async (text) => expect(await edges(text)).toEqual(UNWEIGHTED));

  test.each([
    ['node1,node2\nnode7,node3\n', 2],
    ['v1 v2\nv3 v4\n', 2],
    ['source target 5\nsource x 2\n', 2],
    ['the,cat\ncat,sat\nfrom,to\nto,the\n', 4],
    ['u v\n', 1],
  ])('does not take an edge for a header: %j', async (text, count) => expect(await edges(text)).toHaveLength(count));

  test('gives ids back as they came', async () => {
    const ids = ['007', '7', '0', '00', '18446744073709551615', '18446744073709551614', '9999999', '1.0', '1e3'];
    ids.push('2001:db8::1', '[::1]:80', 'http://x.org/a#b', 'New York', '東京', 'NULL', '"Al" Y', '5" disk', "'=1");
    const rows = ids.map((id) => `${id}\thub\t1\n`).join('');
    expect((await read(rows + rows)).ids.names().sort()).toEqual([...ids, 'hub'].sort());
  });

  test('tells ids that start with # from comments, and says when it cannot', async () => {
    expect(await edges('#ai,#ml,2\n#ai,cats,1\n# a note\n')).toEqual([
      ['#ai', '#ml', 2],
      ['#ai', 'cats', 1],
    ]);
    expect(await edges('a,b,1.5\n#x,y,3\nb,c,2\n')).toEqual(PATH);
    expect(await warnings('a,b,1.5\n#x,y,3\nb,c,2\n')).toMatch(/Line 2 .*skipped as a comment/);
    expect(await edges('src,dst\n#x,y\n# p,q\n')).toEqual([['#x', 'y', 1]]);
    expect(await warnings('src,dst\n#x,y\n')).toMatch(/Line 2 .*read as an edge/);
  });

  test('reads marks between thousands where the file settles them', async () => {
    expect(await edges('a;b;1.234,5\nb;c;2.000\n')).toEqual([
      ['a', 'b', 1234.5],
      ['b', 'c', 2000],
    ]);
    expect(await edges('a,b,"1,234.5"\nb,c,"2,000"\n')).toEqual([
      ['a', 'b', 1234.5],
      ['b', 'c', 2000],
    ]);
    expect(await edges('a;b;1.234\n', { decimal: 'point' })).toEqual([['a', 'b', 1.234]]);
  });

  test('follows the options', async () => {
    const table = 'x,y,z,n\nb,1.5,a,7\nc,2,b,8\n';
    expect(await edges(table, { source: 'Z', target: '1', weight: 'y' })).toEqual(PATH);
    expect(await edges('a b -1\nb c 3\n', { weight: 'none' })).toEqual(UNWEIGHTED);
    expect(await edges('a b 10\nb c 30\n', { time: '3' })).toEqual(UNWEIGHTED);
    expect(await edges('a b\nb c 2\n', { defaultWeight: 1.5 })).toEqual(PATH);
    expect(await edges('p:q\na:b\nb:c\n', { delimiter: ':', header: true })).toEqual(UNWEIGHTED);
    expect(await edges('a b 1.5\nb a 1\nb c 2\n', { duplicates: 'max' })).toEqual(PATH);
    expect(await edges('1 1\n1 1\n', { bipartite: true })).toEqual([['left:1', 'right:1', 2]]);
    const hosts = '10.0.0.1 10.0.1.1\n10.0.0.2 10.0.1.9\n';
    expect(await edges(hosts, { groupPrefix: { ipv4: 24, ipv6: 64 } })).toEqual([['10.0.0.0/24', '10.0.1.0/24', 2]]);
  });

  test('reads rows that span blocks, with their lines', async () => {
    const rows = Array.from(
      { length: 60_000 },
      (_, row) => `${row % 97},"note\r\n${'x'.repeat(row % 31)}",${100 + (row % 89)}\r\n`,
    );
    const text = `source,note,target\r\n${rows.join('')}`;
    expect((await read(text)).reading.events).toBe(60_000);
    await expect(read(`${text}1\r\n`)).rejects.toThrow('line 120002:');
  });

  test('reads plain rows of numbers as it reads any others', async () => {
    const id = fc.constantFrom('0', '00', '1', '01', '42', '8388607', '8388608', '4294967297', '12345678');
    const weight = fc.constantFrom('1', '007', '0', '999999999', '4294967297', '0.1', '1e3', '123456789.1234567');
    const shape = fc.tuple(fc.constantFrom(' ', '\t', ','), fc.constantFrom('\n', '\r\n', '\r'));
    const property = fc.asyncProperty(
      fc.array(fc.tuple(id, id, weight), { maxLength: 60 }),
      shape,
      async (rows, [gap, end]) => {
        const { batches } = await readEvents(Buffer.from(rows.map((row) => row.join(gap) + end).join('')));
        const seen = [];
        for await (const { ids, sources, targets, weights, origins, count } of batches) {
          for (let row = 0; row < count; row++)
            seen.push([ids.name(sources[row]), ids.name(targets[row]), weights[row], origins[row]]);
        }
        expect(seen).toEqual(rows.map(([u, v, w], row) => [u, v, Number(w), row + 1]));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('passes times and ops on', async () => {
    const { batches } = await readEvents(
      Buffer.from('src,dst,op,time\na,b,set,1700000000\na,b,delete,2024-01-01T00:00:00Z\n'),
    );
    const seen = [];
    for await (const { times, ops } of batches) seen.push(times[0], times[1], ops[0], ops[1]);
    expect(seen).toEqual([1_700_000_000_000, Date.UTC(2024, 0, 1), 2, 3]);
  });
});

describe('encodings', () => {
  const text = 'source,target\nZürich,€uro\n';
  const western = Buffer.from('source,target\nZ\xfcrich,\x80uro\n', 'latin1');

  test.each(
    Object.entries({
      'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
      'UTF-16LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'UTF-16 with no mark': Buffer.from(text, 'utf16le'),
      'gzipped UTF-16': gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
      'Windows-1252': western,
    }),
  )('%s', async (_, bytes) => expect(await edges(bytes)).toEqual([['Zürich', '€uro', 1]]));

  test('says when it assumed a code page, however late the first accent', async () => {
    const late = Buffer.from(`${'a,b\n'.repeat(400_000)}Z\xfcrich,b\n`, 'latin1');
    const { ids, reading } = await read(late);
    expect(ids.names()).toContain('Zürich');
    expect(reading.warnings.join()).toMatch(/Windows-1252.*--encoding/);
  });

  test('asks for the name of any other code page', async () => {
    const cyrillic = Buffer.from('a,b\n\xcc\xe8\xf0,b\n', 'latin1');
    await expect(read(cyrillic)).rejects.toThrow(/line 2: .*--encoding/);
    expect((await read(cyrillic, { encoding: 'windows-1251' })).ids.names()).toContain('Мир');
  });
});

describe('formats with headers', () => {
  test.each(
    Object.entries({
      'Matrix Market': `${MATRIX} real symmetric\n% note\n4 4 3\n2 1 1.5\n3 2 2\n3 3 1\n`,
      DIMACS: 'c note\np sp 4 2\nn 1 s\na 1 2 1.5\nc note\na 2 3 2\n',
      METIS: '% note\n4 2 1\n2 1.5\n1 1.5 3 2\n2 2\n\n',
      'METIS with vertex weights': '4 2 011 2\n9 9 2 1.5\n9 9 1 1.5 3 2\n9 9 2 2\n9 9\n',
      KONECT: '% sym posweighted\n% 2 4 4\n1 2 1.5 1000\n2 3 2 2000\n',
      SNAP: '# Nodes: 4 Edges: 2\n# FromNodeId\tToNodeId\tWeight\n1\t2\t1.5\n2\t3\t2\n',
      graphology: JSON.stringify({
        nodes: ['1', '2', '3', '4'].map((key) => ({ key })),
        edges: NUMBERED.map(([source, target, weight]) => ({ source, target, attributes: { weight } })),
      }),
      'node-link JSON': JSON.stringify(
        {
          nodes: [1, 2, 3, 4].map((id) => ({ id })),
          links: NUMBERED.map(([u, v, value]) => ({ source: +u, target: +v, value })),
        },
        null,
        2,
      ),
      GraphML: `<?xml version="1.0"?><graphml><key id="d0" for="edge" attr.name="weight"><default>2</default></key>
      <graph><node id="4"/><edge source="1" target="2"><data key="d0">1.5</data></edge><edge source="2" target="3"/></graph></graphml>`,
      GEXF: `<gexf><graph><nodes><node id="4"/></nodes>
      <edges><edge source="1" target="2" weight="1.5"/><edge source="2" target="3" weight="2"/></edges></graph></gexf>`,
    }),
  )('%s counts an isolated vertex', async (_, text) => {
    for (const bytes of [text, gzipSync(text)]) {
      const named = await read(bytes);
      expect(edgesOf(named)).toEqual(NUMBERED);
      expect(named.graph.vertexCount).toBe(4);
    }
  });

  test('keeps the two sides of a bipartite file apart', async () => {
    const both = [
      ['left:1', 'right:1', 1],
      ['left:2', 'right:3', 1],
    ];
    expect(await edges('% bip unweighted\n% 2 2 3\n1 1\n2 3\n')).toEqual(both);
    expect(await edges(`${MATRIX} pattern general\n2 3 2\n1 1\n2 3\n`, { bipartite: true })).toEqual(both);
    expect(await edges('{"source":1,"target":1}\n{"source":2,"target":3}\n', { bipartite: true })).toEqual(both);
  });
});

describe('JSON events', () => {
  test.each([
    '{"source":"a","target":"b","weight":1.5}\n\n{"source":"b","target":"c","weight":"2"}',
    '# note\r\n{"Src":"a","Dst":"b","bytes":1.5,"ts":"today"}\r\n{"Src":"b","Dst":"c","bytes":2}\r\n',
    '{"from":{"id":"a"},"to":{"id":"b"},"flow":1.5}\n{"from":{"id":"b"},"to":{"id":"c"},"flow":2}\n',
    '[\n{"source":"a","target":"b","weight":1.5},\n{"source":"b","target":"c","weight":2}\n]',
    '{\n"source":"a",\n"target":"b",\n"weight":1.5\n}\n{\n"source":"b",\n"target":"c",\n"weight":2\n}',
    '["a","b",1.5]\n["b","c",2]\n',
    '[["a","b",1.5],["b","c",2]]',
  ])('%j', async (text) => expect(await edges(text)).toEqual(PATH));

  test('keeps every digit of a 64-bit id', async () => {
    const text = '{"src":18446744073709551615,"dst":18446744073709551614}';
    expect(await edges(text)).toEqual([['18446744073709551614', '18446744073709551615', 1]]);
  });

  test("takes a producer's preset", async () => {
    const flow = '{"src_addr":"a","dst_addr":"b","bytes":3,"sampling_rate":10}';
    expect(await edges(flow, { preset: 'goflow2' })).toEqual([['a', 'b', 30]]);
  });
});

describe('warnings', () => {
  const clock = Array.from({ length: 30 }, (_, row) => `${row} ${row + 1} ${7 * row}\n`).join('');

  test.each([
    ['1 2 1700000000\n2 3 1700000050\n', /looks like a time.*--time 3/],
    [clock, /looks like a time/],
    ['a b 1\nb c 2\nb a 1\nc b 3\na a 1\n', /both ways.*--duplicates max/],
    ['user,movie,rating\n1,1,5\n2,1,3\n1,2,4\n', /overlap.*--bipartite/],
    ['source,target,distance\na,b,5\n', /--weight "distance"/],
    ['{"source":"a","target":"b","km":5}', /--weight "km"/],
    ['4 3\n1 2\n1 3\n1 4\n', /Line 1 .* numbers of vertices and edges/],
    ['# Nodes: 2 Edges: 1\n1 2\n1 2\n', /declares 1 row of edges, but there are 2/],
    ['', /no edges/],
  ])('%j', async (text, warning) => expect(await warnings(text)).toMatch(warning));

  test('an ordinary file gets none, and says how it was read', async () => {
    const { reading } = await read('when,dst,src,bytes\nnow,a,b,1\nnow,b,a,2\nnow,b,c,3\n');
    expect(reading.warnings).toEqual([]);
    expect(reading.description).toBe(
      'comma-separated, header on line 1; source = "src", target = "dst", weight = "bytes"; not used: "when"',
    );
  });
});

describe('refusals', () => {
  const zipped = gzipSync(Array.from({ length: 5000 }, (_, row) => `${row} ${row + 1}\n`).join(''));

  test.each<[string | Uint8Array, RegExp, ReadOptions?]>([
    ['a b 1\nb c -2\n', /line 2: the weight -2 is negative.*--weight none/],
    ['a b 1\nb c NaN\n', /line 2: the weight "NaN" is not a finite number/],
    ['a b 1\nb c 0x10\n', /line 2: the weight "0x10"/],
    ['a b x\nb c 1\nc a 2\n', /line 1: the weight "x"/],
    ['a b 1e999\n', /line 1: .*too large/],
    ['a b 1e308\nb a 1e308\n', /add up to more than/],
    ['a\tb\t1,234\n', /line 1: .*two ways.*--decimal/],
    ['a;b;1.234\n', /line 1: .*two ways.*--decimal/],
    ['a;b;1,5\nb;c;2.5\n', /line 2: .*decimal comma/],
    ['a,b,1\nc\nd,e,2\n', /line 2: .*has no target/],
    ['a,b,1\nb,c,2\nc,d', /line 3: .*no weight.*truncated/],
    ['a,b,1\n,c,2\n', /line 2: .*has no source/],
    ['a b\nb c\nNew York b\n', /line 3: the row has 3 cells/],
    ['source,target,weight\na,b,1,5\n', /line 2: the row has 4 cells, but the header allows 3/],
    ['source,target\na,"b\nc,d\n', /line 2: a quote .* never closed/],
    ['id,left,right,n\n1,2,3,4\n', /line 1: .*--source and --target/],
    ['source,target\na,b\n', /line 1: there is no column "bytes"/, { weight: 'bytes' }],
    ['a b\n', /--weight 3: the columns are numbered 1 to 2/, { weight: '3' }],
    [`a ${'x'.repeat(5000)}\n`, /line 1: .*longer than the limit/],
    ['source,target,op\na,b,delete\n', /line 2: the op "delete".*topology/],
    [`${MATRIX} real symmetric\n2 2 3\n1 1 1\n2 1 -1\n2 2 1\n`, /line 4: .*negative.*Laplacian.*adjacency/],
    [`${MATRIX} pattern general\n2 2 1\n0 1\n`, /line 3: .*vertex 0.*Add 1/],
    [`${MATRIX} pattern general\n2 2 1\n1 3\n`, /line 3: .*vertex 3.*declares only 2/],
    [`${MATRIX} pattern general\n3 3 2\n1 2\n`, /line 2: .*declares 2 rows.*truncated/],
    [`${MATRIX} pattern general\n3 3 1\n1 2\n2 3\n`, /line 2: .*there are 2. Correct the header/],
    [`${MATRIX} pattern general\n3 3 1\n1 2 5\n`, /line 3: the row has 3 cells/],
    [`${MATRIX} pattern general\n2 3 1\n1 3\n`, /line 2: .*--bipartite/],
    [`${MATRIX} pattern general\n99999999999 99999999999 0\n`, /line 2: .*limit/],
    [`${MATRIX} real general\n`, /line 2: .*truncated/],
    ['p edge 2 1\ne 0 1\n', /line 2: .*vertex 0/],
    ['p edge 2 1\nx 1 2\n', /line 2: a DIMACS line/],
    ['p edge 3 2\ne 1 2\n', /line 1: .*truncated/],
    ['% sym unweighted\n% 1 2 2\n0 1\n', /line 3: .*vertex 0/],
    ['# Nodes: 3 Edges: 2\n1 2\n', /line 1: .*truncated.*--input-format edges/],
    ['2 1\n1\n0\n', /line 3: .*vertex 0/, { format: 'metis' }],
    ['3 2\n2\n1 3\n', /line 3: the file ends after 2 of the 3.*truncated/, { format: 'metis' }],
    ['3 2\n2 3\n1\n2\n', /line 4: vertex 3 .* disagree/, { format: 'metis' }],
    ['2 5\n2\n1\n', /line 1: the header declares 5 edges, but there are 1/, { format: 'metis' }],
    ['{"source":"a","target":"b"}\n{"source":"a","tar', /line 2: .*truncated/],
    ['{"src":"a","dst":"b","bytes":1}\n{"src":"a","dst":"b","bytes":null}\n', /line 2: the weight is null/],
    ['{"source":"a","target":"b"}\n', /no field "bytse" for --weight/, { weight: 'bytse' }],
    ['{"nodes":[{"key":"a"}],"edges":[{"source":"a","target":"b"}]}', /edge 1: .*"b" is not among the nodes/],
    ['{"nodes":[{"key":"a"}],\n"edges":[{"sou', /truncated/],
    ['<graphml><graph>\n<edge source="a" target="b"/>', /line 2: .*truncated/],
    ['<html><body>Not found</body></html>', /neither GraphML nor GEXF/],
    [zipped.subarray(0, -20), /gzip data is truncated after line \d+/],
    ['PK\x03\x04', /Excel workbook/],
  ])('case %#', async (text, message, options) => {
    const failure = await read(text, options).catch((error) => error);
    expect(failure).toBeInstanceOf(InputError);
    expect(failure.message).toMatch(message);
  });

  test('a damaged file is read or refused, and never crashes the reader', async () => {
    const seeds = [
      'source,target,weight\n"a",b,1.5\n',
      `${MATRIX} real general\n2 2 1\n1 2 3\n`,
      '3 2 1\n2 1\n1 1 3 1\n2 1\n',
    ];
    seeds.push(
      'p sp 2 1\na 1 2 3\n',
      '% sym x\n% 1 2 2\n1 2\n',
      '{"nodes":[{"key":"a"}],"edges":[]}',
      '{"src":1,"dst":2}\n',
    );
    const piece = fc.constantFrom('', '\n', '\r', '"', ',', ' ', '\t', '#', '%', '{', '[', '0', '-', 'null', '"":1,');
    const property = fc.asyncProperty(
      fc.constantFrom(...seeds),
      fc.array(fc.tuple(fc.nat(60), fc.nat(4), piece), { maxLength: 4 }),
      async (seed, edits) => {
        const text = edits.reduce(
          (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
          seed,
        );
        await read(text).catch((error) => expect(error).toBeInstanceOf(InputError));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
