import { readFileSync } from 'node:fs';
import { membersOf } from '@cutstream/core/hypergraph';
import { describe, expect, test } from 'vitest';
import { readHypergraph } from '../hypergraph';
import { readGraph } from '../read';
import type { ReadOptions } from '../source';
import { edgesOf, HYPERGRAPHS, NAMED_PATHS, NUMBERED_PATHS } from '../testing';
import { jsonValues } from './json-values';

const read = (text: string | Uint8Array, options?: ReadOptions) => readGraph(Buffer.from(text), options);
const edges = async (text: string | Uint8Array, options?: ReadOptions) =>
  edgesOf(await read(text, options)).map((edge) => edge.join(' '));
const warnings = async (text: string, options?: ReadOptions) => (await read(text, options)).reading.warnings.join('\n');
const graphMl = (keys: string, ...data: string[]) =>
  `<graphml>${keys}<graph>\n${data.map((text, at) => `<edge source="${at}" target="${at + 1}">${text}</edge>\n`).join('')}</graph></graphml>`;

describe('formats', () => {
  test.each(Object.entries(NAMED_PATHS))('%s', async (_, text) => {
    for (const form of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`, text.replaceAll('\n', '\r')]) {
      expect(await edges(form)).toEqual(['a b 1.5', 'b c 2']);
    }
    expect(await warnings(text)).toBe('');
    expect(await edges(text, { weight: 'none' })).toEqual(['a b 1', 'b c 1']);
  });

  test.each(Object.entries(NUMBERED_PATHS))('%s', async (_, text) => {
    expect(await edges(text)).toEqual(['1 2 1.5', '2 3 2']);
    expect((await read(text)).graph.vertexCount).toBe(4);
  });

  test.each([
    ['a pp b c\nlone\n', ['a b 1', 'a c 1']],
    ['New York\tflies to\tOslo\nOslo\tflies to\tRome\n', ['New York Oslo 1', 'Oslo Rome 1']],
    ['#x.py\n# GMT Mon Jan  5 10:00:00 2026\n# \n1 2 3\n2 3 4\n', ['1 2 1', '1 3 1', '2 3 1', '2 4 1']],
    ['graph { a -- b -- {c; d} }', ['a b 1', 'b c 1', 'b d 1']],
    ['*Vertices 3\n*Edgeslist\n1 2 3\n', ['1 2 1', '1 3 1']],
    ['*Vertices 3 1\n*Matrix\n4 5\n', ['1 2 4', '1 3 5']],
    ['0 1 1 0\n1 0 0 0\n1 0 0 0\n0 0 0 0\n', ['0 1 1', '0 2 1']],
    ['[[0,1,1,0],[1,0,0,0],[1,0,0,0],[0,0,0,0]]', ['0 1 1', '0 2 1']],
    ['source,b,c,d\na,1,0,0\nb,0,2,0\nc,0,0,3\n', ['a b 1', 'b c 2', 'c d 3']],
    ['{"0":[1,2],"1":[0,2],"2":[0,1]}', ['0 1 1', '0 2 1', '1 2 1']],
    ['{"id":"a","children":[{"id":"b","children":[{"id":"c"}]}]}', ['a b 1', 'b c 1']],
    ['{"nodes":[{"id":[0,0]},{"id":[0,1]}],"edges":[{"source":[0,0],"target":[0,1]}]}', ['(0, 0) (0, 1) 1']],
    ['{"nodes":[{"name":"x"},{"name":"x"}],"links":[{"source":0,"target":1}]}', ['0 1 1']],
    [graphMl('<key id="w" for="node" attr.name="weight"/>', '<data key="w">5</data>'), ['0 1 5']],
  ])('%j', async (text, expected) => expect(await edges(text)).toEqual(expected));

  test.each([
    ['0 1 2\n1 2 3\n2 0 4\n', 3],
    ['1 2 3 100\n2 3 4 200\n3 4 5 300\n4 1 6 400\n', 4],
    ['source,target,weight\n0,1,2\n1,0,3\n2,3,0\n', 1],
    ['# 1\n1 2\n1 3\n# 2\n2 3\n', 3],
    ['graph theory\ntheory proof\n', 2],
    ['PAR1 x\n', 1],
    ['{"source":{"id":"a","port":1},"target":{"id":"b","port":2}}', 1],
  ])('takes no list of edges for something else: %j', async (text, count) => {
    expect(await edges(text)).toHaveLength(count);
  });

  test('SNDlib gives the demands or the links', async () => {
    const text =
      '?SNDlib native format\nLINKS (\n l ( a b ) 40.00 0 0 0 ( 1 2 )\n)\nDEMANDS (\n d ( a c ) 1 3 UNLIMITED\n)\n';
    expect(await edges(text)).toEqual(['a c 3']);
    expect(await warnings(text)).toMatch(/1 link left out.*--weight capacity/);
    expect(await edges(text, { weight: 'capacity' })).toEqual(['a b 40']);
  });

  test("AWS's flow logs in Parquet", async () => {
    const bytes = readFileSync(new URL('fixtures/aws-flows.parquet', import.meta.url));
    expect(await edges(bytes)).toEqual(['10.0.0.1 10.0.0.2 120', '10.0.0.2 10.0.0.3 3']);
    await expect(read(bytes.subarray(0, -9))).rejects.toThrow(/Parquet file is truncated/);
  });

  test('documents that span many chunks', async () => {
    const many = (item: (at: number) => string, gap = ' ') =>
      Array.from({ length: 30_000 }, (_, at) => item(at)).join(gap);
    for (const text of [
      `graph [ ${many((at) => `edge [ source "é${at}" target "東京" weight 2 ]`)} ]`,
      `graph { ${many((at) => `"é${at}" -- 東京 [weight=2] /* note */`)} }`,
      `[${many((at) => `{"source":"é\\"${at}]","target":"東京","weight":2}`, ',')}]`,
    ]) {
      const { graph } = await read(text);
      expect([graph.vertexCount, graph.weights.reduce((a, b) => a + b)]).toEqual([30_001, 60_000]);
    }
  });

  test('JSON splits the same wherever its chunks end', async () => {
    const bytes = Buffer.from('{"a":"\\\\","b":["]\\"}"]}\n[{"c":"é"}]');
    async function* oneByOne() {
      for (const byte of bytes) yield await Promise.resolve(Buffer.of(byte));
    }
    const values = [];
    for await (const some of jsonValues(oneByOne())) values.push(...some);
    expect(values).toEqual([{ a: '\\', b: [']"}'] }, [{ c: 'é' }]]);
  });
});

describe('labels', () => {
  test.each([
    '<graphml><key id="d" for="node" attr.name="name"/><graph><node id="1"><data key="d">Köln &amp; Bonn</data></node><node id="2"/></graph></graphml>',
    '<graphml><graph><node id="1"><data key="d"><y:ShapeNode><y:Fill/><y:NodeLabel>Köln &amp; Bonn</y:NodeLabel></y:ShapeNode></data></node><node id="2"/></graph></graphml>',
    '<gexf><graph><nodes><node id="1" label="Köln &amp; Bonn"/><node id="2" label="2"/></nodes></graph></gexf>',
    'graph [ node [ id 1 label "K&#246;ln &amp; Bonn" ] node [ id 2 ] ]',
    'graph { 1 [label="Köln & Bonn"]; 2 [label="\\N"] }',
    '*Vertices 2\n1 "Köln & Bonn" 0.5 0.5 box\n',
    '{"nodes":[{"id":1,"name":"Köln & Bonn"},{"id":2}],"edges":[]}',
    '{"nodes":[{"key":"1","attributes":{"label":"Köln & Bonn"}},{"key":"2"}],"edges":[]}',
  ])('%j', async (text) => {
    const { ids, labels } = await read(text);
    expect([ids.names(), labels]).toEqual([
      ['1', '2'],
      ['Köln & Bonn', undefined],
    ]);
  });
});

describe('warnings', () => {
  test.each([
    '<graphml><graph edgedefault="directed"><edge source="a" target="b"/></graph></graphml>',
    '<gexf><graph><edge source="a" target="b" type="directed"/></graph></gexf>',
    'graph [ directed 1 edge [ source 0 target 1 ] ]',
    'digraph { a -> b }',
    '*Vertices 2\n*Arcs\n1 2\n',
    'p max 2 1\na 1 2 5\n',
    '% asym unweighted\n1 2\n',
    '# Directed graph\n1 2\n',
    '{"directed":true,"nodes":[{"id":0},{"id":1}],"links":[{"source":0,"target":1}]}',
    ',a,b\na,0,1\nb,2,0\n',
  ])('of a dropped direction: %j', async (text) => {
    expect(await warnings(text)).toMatch(/direction was dropped/);
    expect(await warnings(text, { duplicates: 'sum' })).toBe('');
  });

  test.each([
    graphMl('<key id="w" for="edge" attr.name="weight"/>', '', '<data key="w">5</data>'),
    '<gexf><graph><edge source="0" target="1"/><edge source="1" target="2" weight="5"/></graph></gexf>',
    'graph [ edge [ source 0 target 1 ] edge [ source 1 target 2 value 5 ] ]',
    'graph { 0 -- 1; 1 -- 2 [weight=5] }',
    '{"nodes":[0,1,2],"links":[{"source":0,"target":1},{"source":1,"target":2,"weight":5}]}',
  ])('that only some edges have a weight: %j', async (text) => {
    expect(await warnings(text)).toMatch(/--default-weight/);
    expect(await edges(text)).toEqual(['0 1 1', '1 2 5']);
    expect(await edges(text, { defaultWeight: 0 })).toEqual(['1 2 5']);
  });

  test('a weight that first comes late is still used', async () => {
    expect(await edges(`graph { ${'a -- b '.repeat(2500)} c -- d [weight=7] }`)).toEqual(['a b 2500', 'c d 7']);
  });

  test('of numbers that were not used, with advice that works', async () => {
    const text = graphMl('<key id="s" for="edge" attr.name="score"/>', '<data key="s">3</data>');
    expect(await warnings(text)).toMatch(/such as 3.*--weight "score"/);
    expect(await edges(text, { weight: 'score' })).toEqual(['0 1 3']);
    await expect(read(text, { weight: 'scroe' })).rejects.toThrow(/no attribute "scroe".*"score"/);
  });

  test('of a weight that changes over time', async () => {
    const values = '<attvalue for="weight" value="7" end="2"/><attvalue for="weight" value="3" start="3"/>';
    const text = `<gexf><graph><edge source="a" target="b"><attvalues>${values}</attvalues></edge></graph></gexf>`;
    expect([await edges(text), await warnings(text)]).toEqual([['a b 3'], expect.stringMatching(/last interval/)]);
  });
});

describe('options', () => {
  test('sums and filters work on attributes', async () => {
    const text = 'graph { a -- b [up=1, down=2, kind=fibre]; b -- c [up=4, down=8, kind=radio] }';
    expect(await edges(text, { weight: 'up+down' })).toEqual(['a b 3', 'b c 12']);
    expect(await edges(text, { weight: 'up', where: 'kind=radio' })).toEqual(['b c 4']);
  });

  test.each([
    graphMl('', '<data key="weight">-1</data>', '<data key="weight">5</data>'),
    'graph [ edge [ source 0 ] edge [ source 1 target 2 weight 5 ] ]',
    '*Vertices 2\n*Edges\n1 9 1\n1 2 5\n',
    '{"nodes":[1,2],"links":[{"source":1,"target":9,"weight":1},{"source":1,"target":2,"weight":5}]}',
    '[{"source":1,"weight":1},{"source":1,"target":2,"weight":5}]',
  ])('a bad edge stops the reading, or is counted and skipped: %j', async (text) => {
    await expect(read(text)).rejects.toThrow(/(line|edge|record) \d/);
    const named = await read(text, { skipBadRows: true });
    expect([edgesOf(named), named.reading.skipped?.count]).toEqual([[['1', '2', 5]], 1]);
  });
});

describe('refusals name the cause', () => {
  test.each([
    ['0 1 2 3 0\n1 2 3 0 2\n', /transposed/],
    ['source,a,b,c\ntarget,b,c,d\nweight,1,2,3\n', /transposed/],
    ['{"edge_index":[[0,1,2,3],[1,2,3,0]]}', /transposed/],
    ['[[1,2,3],[3,4,5],[1,4,5,6]]', /--hypergraph/],
    [HYPERGRAPHS.HIF, /--hypergraph/],
    [',x,y\nann,1,0\nbob,0,2\n', /matrix.*--input-format matrix/],
    [',a,b\na,1,-1\nb,-1,1\n', /Laplacian/],
    [',a,b,c\na,0,1,2\nb,1,0,#REF!\nc,2,3,0\n', /line 3: the weight "#REF!"/],
    ['source,a,b,All\na,0,1,1\nb,1,0,1\nAll,1,1,2\n', /"All" looks like the totals/],
    ['LEDA.GRAPH\nvoid\n', /LEDA/],
    ['>>graph6<<Ch\n', /graph6/],
    ['DL n=2\nformat=fullmatrix\ndata:\n0 1\n1 0\n', /UCINET/],
    ['ARROW1\0\0', /Arrow/],
    ['<network xmlns="http://sndlib.zib.de/network"/>', /SNDlib/],
    ['graph [ edge [ source 0 target 1 ]', /truncated/],
    ['graph { a -- b', /truncated/],
    ['*Vertices 2\n*Matrix\n0 1\n1', /truncated/],
    ['graph [ ]\ngraph [ ]', /line 2: a second graph/],
    ['[\n{"source":"a","target":"b"},\n{"source":"a" "target":"b"}\n]', /line 3: not valid JSON/],
  ])('%j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test.each(['{"a":{"b":{"c":"d"}}}', '{"hits":[{"x":"y"}]}', '[{"x":"y"}]', '{"x":"y"}', '{"e":["a","b"],"f":["c"]}'])(
    'whole JSON is not called truncated: %j',
    async (text) => {
      await expect(read(text)).rejects.toThrow(/^(?!.*truncated)/s);
    },
  );
});

describe('hypergraphs', () => {
  const rowsOf = async (text: string) => {
    const { ids, hypergraph } = await readHypergraph(Buffer.from(text));
    const names = (edge: number) => Array.from(membersOf(hypergraph, edge), (member) => ids.name(member)).sort();
    return Array.from(hypergraph.weights, (weight, edge) => `${names(edge).join('')} ${weight}`).sort();
  };

  test.each(Object.entries(HYPERGRAPHS))('%s', async (_, text) =>
    expect(await rowsOf(text)).toEqual(['abc 1', 'cd 1']),
  );

  test("HIF's weights, labels and isolated nodes", async () => {
    const extras =
      '"nodes":[{"node":"z","attrs":{"name":"Zed"}}],"edges":[{"edge":1,"weight":2.5},{"edge":2,"attrs":{"weight":4}}]';
    const text = HYPERGRAPHS.HIF.replace('{', `{${extras},`);
    expect(await rowsOf(text)).toEqual(['abc 2.5', 'cd 4']);
    expect((await readHypergraph(Buffer.from(text))).labels).toEqual(['Zed', ...Array(4).fill(undefined)]);
  });

  test('a graph document is a hypergraph of pairs', async () => {
    expect(await rowsOf(NAMED_PATHS.GML)).toEqual(['ab 1.5', 'bc 2']);
  });

  test('a bad row is counted and skipped', async () => {
    const { hypergraph, reading } = await readHypergraph(Buffer.from('3 4\n1 2 3\n1 9\n3 4\n'), {
      format: 'metis',
      skipBadRows: true,
    });
    expect([hypergraph.weights.length, reading.skipped?.count]).toEqual([2, 1]);
  });
});
