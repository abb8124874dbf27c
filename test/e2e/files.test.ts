import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGraph } from '@cutstream/formats/read';
import { edgesOf } from '@cutstream/formats/testing';
import { graphChunks, writeOutput } from '@cutstream/formats/write';
import { describe, expect, test } from 'vitest';
import { cutstream, run, scratchFolder } from '../support/cli';
import { needData } from '../support/data';
import { hasPythonModules, PYTHON } from '../support/judge';

async function python(script: string, ...args: string[]) {
  const { code, stdout, stderr } = await run(PYTHON, ['-c', script, ...args]);
  expect(code, stderr).toBe(0);
  return stdout;
}

test('stats prints exact figures, and says how it read the file', async () => {
  const { stdout, stderr } = await cutstream(['stats', '-'], {
    input: 'dst;src;bytes\na;b;1,5\nb;a;1\nb;c;2\nd;d;9\n',
  });
  expect(JSON.parse(stdout)).toMatchObject({
    vertices: 4,
    edges: 2,
    totalWeight: 4.5,
    events: 4,
    loops: 1,
    components: 2,
    isolated: 1,
  });
  expect(stderr).toContain('source = "src", target = "dst", weight = "bytes"');
});

test('stats --hypergraph counts distinct hyperedges of two or more members', async () => {
  const { stdout } = await cutstream(['stats', '--hypergraph', '-'], { input: 'a b c\nc b a\nc d\ne\n' });
  const expected = { vertices: 5, hyperedges: 2, totalWeight: 3, maxMembers: 3, components: 2, isolated: 1 };
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test('labels pass through sparsify, and a query on the result takes them', async () => {
  const output = join(scratchFolder(), 'small.graphml');
  const nodes = ['UK', 'NL', 'DE'].map((label, id) => `node [ id ${id} label "${label}" ]`).join(' ');
  const input = `graph [ ${nodes} edge [ source 0 target 1 weight 5 ] edge [ source 1 target 2 weight 3 ] ]`;
  await cutstream(['sparsify', '-', '-o', output], { input });
  const { stdout } = await cutstream(['mincut', output, '--from', 'UK', '--to', 'NL']);
  expect(JSON.parse(stdout)).toMatchObject({ value: 5, side: ['0'] });
});

describe('public data', () => {
  test.for<[string, number, number]>([
    ['graphs/ogbl-ddi.edge.csv.gz', 4267, 1_067_911],
    ['graphs/facebook_combined.txt', 4039, 88_234],
    ['graphs/out.opsahl-usairport', 1574, 17_215],
    ['graphs/squirrel_edges.csv', 5201, 198_353],
    ['graphs/irs_migration_0506.csv', 3042, 53_057],
    ['streams/bixi_2021_10.csv.gz', 727, 93_513],
    ['streams/email-Eu-core-temporal.txt.gz', 986, 16_064],
    ['streams/CollegeMsg.txt', 1899, 13_838],
    ['flows/Geant2012.graphml.gz', 40, 61],
    ['flows/Kdl.graphml.gz', 754, 895],
    ['flows/topohub-as7922.json.gz', 347, 2375],
    ['formats/karate.graph', 34, 78],
    ['formats/lesmis.graph', 77, 254],
    ['formats/tiny_03.graph', 7, 11],
    ['formats/graph_no_newline_windows.graph', 7, 11],
    ['formats/chesapeake.mtx', 39, 170],
    ['formats/bio-celegans.dimacs', 454, 2025],
    ['formats/out.subelj_euroroad_euroroad', 1174, 1417],
    ['formats/wiki-Vote.txt', 7115, 100_762],
    ['formats/alphabet.edgelist', 5, 4],
    ['formats/comments.edgelist', 10, 10],
  ])('%s is known by its content alone', async ([file, vertices, edges], context) => {
    const { graph } = await readGraph(readFileSync(needData(context, file)));
    expect([graph.vertexCount, graph.weights.length]).toEqual([vertices, edges]);
  });

  test.for<[string, number, number]>([
    ['formats/GD01_b.mtx', 18, 37],
    ['formats/gapbs-4.gr', 14, 256],
  ])('%s has repeats and loops', async ([file, vertices, events], context) => {
    const { graph, reading } = await readGraph(needData(context, file));
    expect([graph.vertexCount, reading.events]).toEqual([vertices, events]);
  });

  test('negative weights are refused, and the remedy works', async (context) => {
    await expect(readGraph(needData(context, 'formats/LFAT5.mtx'))).rejects.toThrow(/line 4: .*negative/);
    const signed = needData(context, 'streams/soc-sign-bitcoinotc.csv.gz');
    await expect(readGraph(signed)).rejects.toThrow(/negative.*--weight none/);
    const { graph } = await readGraph(signed, { weight: 'none' });
    expect([graph.vertexCount, graph.weights.length]).toEqual([5881, 21_492]);
  });
});

const EDGES = [
  ['007', 'a "b", <c> & d', 1e-9],
  ['007', 'http://x.org/#y', 1 / 3],
  ['18446744073709551615', '東京', 1e15],
] as [string, string, number][];

describe.skipIf(!hasPythonModules('networkx', 'scipy'))('networkx and scipy', () => {
  test('read what is written', async () => {
    const folder = scratchFolder();
    const rows = Buffer.from(JSON.stringify(EDGES));
    const sparsifier = {
      ...(await readGraph(rows)),
      labels: ['Köln & <Bonn>'],
      error: 0.1,
      guarantee: 'certified' as const,
    };
    for (const format of ['tsv', 'csv', 'graphml', 'gexf', 'mtx'] as const)
      await writeOutput(join(folder, `g.${format}`), graphChunks(sparsifier, format));
    const script = `
import csv, json, os, sys
import networkx as nx, scipy.io
os.chdir(sys.argv[1])
def table(name, delimiter):
    rows = csv.DictReader(open(name, newline='', encoding='utf-8'), delimiter=delimiter)
    return nx.Graph((r['source'], r['target'], {'weight': float(r['weight'])}) for r in rows)
names = [json.loads(line.split(' ', 1)[1]) for line in open('g.mtx', encoding='utf-8') if line.startswith('%cutstream-id')]
matrix = nx.relabel_nodes(nx.from_scipy_sparse_array(scipy.io.mmread('g.mtx')), dict(enumerate(names)))
graphs = [table('g.tsv', '\\t'), table('g.csv', ','), nx.read_graphml('g.graphml'), nx.read_gexf('g.gexf'), matrix]
print(json.dumps([sorted([*sorted([u, v]), w] for u, v, w in g.edges(data='weight')) for g in graphs]))`;
    expect(JSON.parse(await python(script, folder))).toEqual(Array(5).fill(EDGES));
  });

  test('write what is read', async () => {
    const folder = scratchFolder();
    const script = `
import json, os, sys
import networkx as nx, scipy.io
os.chdir(sys.argv[1])
g = nx.Graph([(1, 2, {'weight': 1.5}), (2, 3, {'weight': 2})])
nx.write_edgelist(g, 'dicts'), nx.write_weighted_edgelist(g, 'rows'), nx.write_graphml(g, 'graphml'), nx.write_gexf(g, 'gexf')
json.dump(nx.node_link_data(g), open('json', 'w'))
scipy.io.mmwrite('a.mtx', nx.adjacency_matrix(g), symmetry='symmetric')
scipy.io.mmwrite('dense.mtx', nx.to_numpy_array(g))
scipy.io.mmwrite('laplacian.mtx', nx.laplacian_matrix(g))`;
    await python(script, folder);
    for (const name of ['dicts', 'rows', 'graphml', 'gexf', 'json', 'a.mtx', 'dense.mtx']) {
      expect(edgesOf(await readGraph(join(folder, name))), name).toEqual([
        ['1', '2', 1.5],
        ['2', '3', 2],
      ]);
    }
    await expect(readGraph(join(folder, 'laplacian.mtx'))).rejects.toThrow('Laplacian');
  });
});

test.skipIf(!hasPythonModules('fastavro'))(
  'Avro containers from fastavro are read, and truncated ones refused',
  async () => {
    const folder = scratchFolder();
    const script = `
import fastavro, os, sys
os.chdir(sys.argv[1])
fields = [('src', 'long'), ('dst', 'string'), ('bytes', ['null', 'double']), ('ts', 'long')]
schema = {'type': 'record', 'name': 'Flow', 'fields': [{'name': name, 'type': type} for name, type in fields]}
records = [{'src': 2**63 - 1, 'dst': 'é', 'bytes': 1.5, 'ts': 1700000000123456789}] * 1000
for codec in ['null', 'deflate', 'snappy', 'zstandard']:
    try:
        with open(codec, 'wb') as file:
            fastavro.writer(file, schema, records, codec=codec, sync_interval=2000)
    except ValueError:  # The codec needs one of fastavro's extras, which CI must have.
        if os.environ.get('CI'): raise
        continue
    print(codec)`;
    for (const codec of (await python(script, folder)).trim().split('\n')) {
      const bytes = readFileSync(join(folder, codec));
      expect(edgesOf(await readGraph(bytes)), codec).toEqual([['9223372036854775807', 'é', 1500]]);
      await expect(readGraph(bytes.subarray(0, -5))).rejects.toThrow(/truncated or damaged after record \d+/);
    }
  },
);

test.skipIf(!hasPythonModules('networkx', 'pandas', 'pyarrow'))('what networkx and pandas write is read', async () => {
  const folder = scratchFolder();
  const script = `
import json, os, sys
import networkx as nx, numpy as np
os.chdir(sys.argv[1])
g = nx.Graph()
g.add_weighted_edges_from([(0, 1, 3), (1, 2, 4), (2, 0, 5), (2, 3, 2), (3, 4, 1.5)])
for name in ['gml', 'pajek', 'multiline_adjlist']: getattr(nx, 'write_' + name)(g, name)
for name in ['adjacency_data', 'cytoscape_data', 'to_dict_of_dicts']: json.dump(getattr(nx, name)(g), open(name, 'w'))
edges, matrix = nx.to_pandas_edgelist(g), nx.to_pandas_adjacency(g)
for orient in ['columns', 'index', 'split', 'table', 'records', 'values']: edges.to_json(orient, orient=orient)
for codec in ['snappy', 'gzip', 'zstd', 'brotli', 'lz4']: edges.to_parquet(codec, compression=codec, row_group_size=2)
edges.to_csv('edges.zip', index=False), matrix.to_csv('matrix'), matrix.to_json('frame'), np.savetxt('array', matrix)
print(' '.join(os.listdir()))`;
  const names = (await python(script, folder)).trim().split(' ');
  expect(names).toHaveLength(21);
  for (const name of names) {
    const named = await readGraph(join(folder, name));
    // Pajek numbers the vertices anew, and has networkx's ids as labels.
    const idOf = (id: string | number) => named.labels?.[named.ids.find(String(id))] ?? id;
    const edges = edgesOf(named).map(([u, v, weight]) => `${idOf(u)} ${idOf(v)} ${weight}`);
    expect(edges, name).toEqual(['0 1 3', '0 2 5', '1 2 4', '2 3 2', '3 4 1.5']);
  }
});
