import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { regions, torus } from '@cutstream/analysis/testing';
import type { Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { graphByPair } from '@cutstream/core/testing';
import { describe, expect, it } from 'vitest';
import { cutstream, ROOT, run, scratchFolder } from '../support/cli';
import { hasPythonModules, PYTHON } from '../support/judge';
import { eventually, type RunningService, startService } from '../support/service';

const eventsOf = ({ sources, targets, weights }: Graph) =>
  Array.from(weights, (weight, edge) => ({ source: `${sources[edge]}`, target: `${targets[edge]}`, weight }));

const rowsOf = (graph: Graph) =>
  eventsOf(graph)
    .map(({ source, target, weight }) => `${source}\t${target}\t${weight}\n`)
    .join('');

function trueCut(graph: Graph, side: string[]) {
  const inside = new Set(side);
  return eventsOf(graph).reduce((sum, e) => sum + (inside.has(e.source) !== inside.has(e.target) ? e.weight : 0), 0);
}

async function ask(args: string[], input: string) {
  const { code, stdout, stderr } = await cutstream([args[0], '-', ...args.slice(1)], { input });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Dense enough to be sampled, with 40 links between its clusters of 220 and 180. */
const random = seededRandom(1);
const DUMBBELL = graphByPair(400, (u, v) =>
  u < 220 === v < 220 ? 0.5 + random() : u < 40 && v === 399 - u ? 1.25 : 0,
);

const SITES = [
  ['10.0.0.1', '10.0.0.2', 9],
  ['10.0.0.2', '10.0.0.3', 9],
  ['10.0.0.3', '10.0.0.1', 9],
  ['10.0.0.3', 'eu-gw', 1.5],
  ['eu-gw', 'eu-db', 8],
  ['eu-db', 'eu-web', 8],
  ['eu-web', 'eu-gw', 8],
  ['eu-web', 'a,b', 0.5],
] as const;

describe('the query commands', () => {
  const sites = SITES.map((row) => `${row.join('\t')}\n`).join('');

  it.skipIf(!hasPythonModules('networkx', 'numpy', 'scipy'))('agree with networkx', async () => {
    const links: [number, number, number][] = [
      [0, 1, 4],
      [1, 2, 3],
      [0, 2, 2],
    ];
    const rows = rowsOf(regions({ sizes: [60, 50, 40], reach: 6, links }));
    const file = join(scratchFolder(), 'graph.tsv');
    writeFileSync(file, rows);
    const truth = JSON.parse(
      (await run(PYTHON, [join(ROOT, 'test/support/networkx-answers.py'), file, '3', '70'])).stdout,
    );
    for (const algorithm of ['contraction', 'tree-packing']) {
      expect((await ask(['mincut', '--exact', '--algorithm', algorithm], rows)).value).toBeCloseTo(truth.minCut, 9);
    }
    expect((await ask(['mincut', '--exact', '--from', '3', '--to', '70'], rows)).value).toBeCloseTo(truth.between, 9);
    expect((await ask(['expansion', '--exact'], rows)).gap.value).toBeCloseTo(truth.gap, 7);
  });

  it('find the weak link through a sparsifier, and weigh it in the whole graph', async () => {
    const answer = await ask(['mincut', '--epsilon', '0.5'], rowsOf(DUMBBELL));
    expect(answer).toMatchObject({ value: 50, upper: 50, sideSize: 180, crossingCount: 40 });
    expect(answer.guarantee).not.toBe('exact');
    expect(answer.lower).toBeLessThan(50);
    expect(trueCut(DUMBBELL, answer.side)).toBe(50);
  });

  it('take a side by id, prefix and network, and a file that is a sparsifier already', async () => {
    expect(await ask(['cut', '--cidr', '10.0.0.0/24', '--side', 'a\\,b'], sites)).toMatchObject({
      value: 2,
      sideSize: 4,
    });
    const bounded = { value: 2, lower: 1.6, guarantee: 'estimated' };
    expect(await ask(['cut', '--prefix', 'eu-', '--input-error', '0.25'], sites)).toMatchObject(bounded);
    const { staying } = await ask(['expansion', '--exact', '--prefix', '10.', '--steps', '1'], sites);
    expect(staying.value).toBeCloseTo(54 / 55.5, 12);
    const { bottlenecks } = await ask(['bottlenecks'], sites);
    expect(bottlenecks).toMatchObject([{ value: 1.5, crossing: [{ source: '10.0.0.3', target: 'eu-gw' }] }]);
  });

  it('count a hyperedge once', async () => {
    const groups = 'a,b,c\na,b\nb,c\nb,c,d,e\nd,e,f\ne,f\nd,f\n';
    expect(await ask(['cut', '--hypergraph', '--side', 'a,b,c'], groups)).toMatchObject({ value: 1 });
    const { crossingHyperedges } = await ask(['mincut', '--hypergraph', '--exact'], groups);
    expect(crossingHyperedges).toEqual([{ members: ['b', 'c', 'd', 'e'], weight: 1 }]);
  });

  it.each([
    [['mincut', '--from', 'eu-gw', '--to', 'mars'], '"mars"'],
    [['mincut', '--from', 'eu-gw'], 'give both'],
    [['cut', '--cidr', '10.0.0/8'], '10.0.0/8'],
    [['cut'], '--side'],
  ])('refuse %j', async ([name, ...args], cause) => {
    const { code, stderr } = await cutstream([name, '-', ...args], { input: sites });
    expect(code).toBe(2);
    expect(stderr).toContain(cause);
  });
});

describe('a query on a file', () => {
  const fileWith = (name: string, text: string) => {
    const path = join(scratchFolder(), name);
    writeFileSync(path, text);
    return path;
  };
  const succeed = async (...args: string[]) => {
    const { code, stdout, stderr } = await cutstream(args);
    expect(code, stderr).toBe(0);
    return { stdout, stderr, answer: stdout.startsWith('{') ? JSON.parse(stdout) : undefined };
  };

  it('asks the whole graph unless a sparsifier is asked for', async () => {
    expect(await ask(['mincut'], rowsOf(DUMBBELL))).toMatchObject({ value: 50, lower: 50, guarantee: 'exact' });
  });

  it('takes labels, and lists the ids of an ambiguous one', async () => {
    const nodes = ['UK', 'FR', 'None', 'None'].map((label, key) => ({ key: `${key}`, attributes: { label } }));
    const edges = [
      [0, 1],
      [0, 2],
      [2, 1],
      [1, 3],
    ].map(([source, target]) => ({ source: `${source}`, target: `${target}` }));
    const file = fileWith('map.json', JSON.stringify({ nodes, edges }));
    expect((await succeed('mincut', file, '--from', 'UK', '--to', 'FR')).answer).toMatchObject({
      value: 2,
      side: ['0'],
      labels: { 0: 'UK', 1: 'FR' },
    });
    expect(await cutstream(['cut', file, '--side', 'None'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('by its id: "2", "3"'),
    });
  });

  it('takes named groups as sides, or as the vertices', async () => {
    const file = fileWith('sites.tsv', SITES.map((row) => `${row.join('\t')}\n`).join(''));
    const groups = ['--groups', fileWith('plan.csv', 'site,pattern\nlab,10.0.0.0/24\neurope,eu-*\n')];
    expect((await succeed('cut', file, ...groups, '--side', 'europe', '--other', 'lab')).answer.value).toBe(1.5);
    expect((await succeed('sparsify', file, ...groups, '--by-group')).stdout).toBe(
      'source\ttarget\tweight\nlab\teurope\t1.5\neurope\ta,b\t0.5\n',
    );
  });

  it('is advised a roll-up for a long tail, which is certified, verifies, and keeps its bounds in a file', async () => {
    const address = (count: number) => `10.${count % 7}.${count % 251}.${count % 13}`;
    const rows = Array.from(
      { length: 12_000 },
      (_, i) => `${address(i)}\t${address((12_000 + (i % 6000) * 1.5) | 0)}\t${1 + (i % 5)}\n`,
    );
    const file = fileWith('flows.tsv', rows.join(''));
    const small = join(scratchFolder(), 'small.graphml');
    expect((await succeed('sparsify', file, '-o', small)).stderr).toMatch(/Try --roll-up \d+/);
    expect((await succeed('sparsify', file, '--roll-up', '100', '--epsilon', '0.4', '-o', small)).stderr).toContain(
      'certified against the whole folded graph',
    );
    const { answer: verified } = await succeed('verify', file, small, '--epsilon', '0.4');
    expect([verified.vertices <= 100, verified.foreignVertices, verified.certified]).toEqual([true, 0, true]);
    const { answer } = await succeed('cut', small, '--side', address(4));
    const truth = (await succeed('cut', file, '--side', address(4))).answer.value;
    expect([answer.lower <= truth, truth <= answer.upper, answer.slack > 0]).toEqual([true, true, true]);
  });
});

describe('the query routes', () => {
  async function query(service: RunningService, path: string, body?: object) {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await service.fetch(path, body && post);
    return { status: response.status, ...(await response.json()) };
  }

  it('answer about the newest version, and export its structure', async () => {
    const service = await startService(['serve', '--structure-interval', '50ms']);
    expect(await query(service, '/v1/mincut')).toMatchObject({
      status: 400,
      error: expect.stringContaining('two vertices'),
    });
    expect(await service.metric('cutstream_graph_min_cut')).toBeUndefined();

    await service.post(SITES.map(([source, target, weight]) => ({ source, target, weight })));
    const exact = { value: 2, lower: 2, upper: 2, guarantee: 'exact' };
    expect(await query(service, '/v1/cut', { side: ['a,b'], cidrs: ['10.0.0.0/8'] })).toMatchObject(exact);
    expect(await query(service, '/v1/mincut')).toMatchObject({ value: 0.5, side: ['a,b'] });
    expect(await query(service, '/v1/mincut?from=eu-db&to=10.0.0.1')).toMatchObject({ value: 1.5, sideSize: 4 });
    const [worst] = (await query(service, '/v1/bottlenecks')).bottlenecks;
    expect(worst).toMatchObject({ value: 1.5, conductance: 1.5 / 50.5 });
    const { gap, staying } = await query(service, '/v1/expansion', { prefixes: ['10.'], steps: 1 });
    expect(staying.value).toBeCloseTo(54 / 55.5, 12);
    const gauges = { components: 1, min_cut: 0.5, bottleneck_conductance: worst.conductance, spectral_gap: gap.value };
    await eventually(async () => {
      for (const [name, value] of Object.entries(gauges))
        expect(await service.metric(`cutstream_graph_${name}`)).toBe(value);
    });

    await service.post([{ source: 7, target: 8 }]);
    expect(await query(service, '/v1/mincut')).toMatchObject({ value: 0, side: ['7', '8'], components: 2 });
    expect(await query(service, '/v1/cut', { side: [7] })).toMatchObject({ value: 1 });
    await eventually(async () => expect(await service.metric('cutstream_graph_components')).toBe(2));

    for (const [path, body, cause] of [
      ['/v1/cut', { side: ['eu-gw', 'mars'] }, '"mars"'],
      ['/v1/cut', { side: 'eu-gw' }, 'must be a list'],
      ['/v1/cut', { side: [null] }, 'item 1'],
      ['/v1/cut', {}, '"side"'],
      ['/v1/mincut?form=a', undefined, '"form" is not a parameter'],
      ['/v1/mincut?algorithm=guess', undefined, 'contraction or tree-packing'],
      ['/v1/bottlenecks?count=0', undefined, 'count is 0'],
    ] as const) {
      expect(await query(service, path, body)).toEqual({ status: 400, error: expect.stringContaining(cause) });
    }
  });

  it('bracket the true values of a graph that was sampled', async () => {
    const service = await startService(['serve', '--epsilon', '0.5', '--structure-interval', 'off']);
    await service.post(eventsOf(DUMBBELL));
    expect((await service.status()).edges).toBeLessThan(DUMBBELL.weights.length / 2);
    const side = Array.from({ length: 130 }, (_, i) => `${3 * i}`);
    const answers = [
      [await query(service, '/v1/cut', { side }), trueCut(DUMBBELL, side)],
      [await query(service, '/v1/mincut'), 50],
      [(await query(service, '/v1/bottlenecks')).bottlenecks[0], 50],
    ];
    for (const [{ lower, upper, guarantee }, truth] of answers) {
      expect([lower < truth, truth < upper, guarantee]).toEqual([
        true,
        true,
        expect.stringMatching(/estimated|certified/),
      ]);
    }
    expect(await service.metric('cutstream_graph_components')).toBeUndefined();
  });

  it('end a search at the time limit and refuse an overlong queue, while cut values go on', async () => {
    const service = await startService(['serve', '--query-timeout', '8s', '--structure-interval', 'off']);
    await service.post(eventsOf(torus(200, 200)));
    // Each walk takes billions of steps along edges.
    const walks = Array.from({ length: 40 }, (_, i) =>
      query(service, '/v1/expansion', { prefixes: [''], steps: 100_000 - i }),
    );
    expect(await Promise.race(walks)).toMatchObject({ status: 429 });
    expect(await query(service, '/v1/cut', { side: ['0'] })).toMatchObject({ value: 4 });
    const statuses = (await Promise.all(walks)).map(({ status }) => status);
    expect(statuses.filter((status) => status === 504)).toHaveLength(32);
    expect(await service.metric('cutstream_query_refused_total')).toBe(40);
    await eventually(async () => expect(await query(service, '/v1/mincut?from=0&to=1')).toMatchObject({ value: 4 }));
  });
});
