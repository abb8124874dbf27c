import { seededRandom } from '@cutstream/core/primitives';
import { describe, expect, test } from 'vitest';
import {
  bottlenecks,
  cutValue,
  expansion,
  minCut,
  type Sparsifier,
  sparsify,
  StreamingSparsifier,
  verify,
} from './index';

/** Heavy hosts among a long tail, in nested networks and under nested names. */
function traffic(seed: number, count = 4000) {
  const random = seededRandom(seed);
  const skewed = (size: number) => Math.floor(size * random() ** 4);
  const id = () =>
    random() < 0.8 ? `10.${skewed(4)}.${skewed(16)}.${skewed(200)}` : `shop/${skewed(5)}/${skewed(90)}`;
  const heavy: [string, string, number][] = [
    ['10.0.0.0', '10.1.0.0', 500],
    ['10.0.0.0', '10.3.15.199', 0.5],
  ];
  return [...heavy, ...Array.from({ length: count }, (): [string, string, number] => [id(), id(), 1 + skewed(50)])];
}

const groups = {
  '10.0.0.0/8': 'company',
  '10.1.0.0/16': 'lab',
  '10.1.2.0/23': 'company',
  'shop/*': 'shop',
  'shop/1/*': 'lab',
};

function streamed(edges: ReturnType<typeof traffic>) {
  const parts = [0, 1, 2].map(() => new StreamingSparsifier({ rollUp: 40 }));
  edges.slice(500).forEach((edge, index) => parts[index % 3].add(edge));
  const all = StreamingSparsifier.deserialize(parts[0].merge(parts[1]).serialize()).merge(parts[2]);
  for (const edge of edges.slice(0, 500)) all.add(edge);
  return all.result();
}

describe.each<[string, (edges: ReturnType<typeof traffic>) => Sparsifier]>([
  ['a whole graph', (edges) => sparsify(edges, { rollUp: 40 })],
  ['one pass', (edges) => sparsify(edges, { rollUp: 40, certify: false })],
  ['merged streams', streamed],
  ['a roll-up', (edges) => sparsify(sparsify(edges, { rollUp: 120, epsilon: 0.5 }), { rollUp: 40 })],
])('a roll-up of %s', (_, rollUp) => {
  test.each([1, 2])('has bounds that hold the true answers, with seed %d', (seed) => {
    const edges = traffic(seed);
    const small: Sparsifier = JSON.parse(JSON.stringify(rollUp(edges)));
    expect(small.vertices.length).toBeLessThanOrEqual(40);
    const questions = [
      ...[
        ['10.0.0.0'],
        ['10.3.15.199'],
        ['company'],
        ['lab', 'shop'],
        { cidrs: ['10.2.4.0/22'] },
        { prefixes: ['shop/3'] },
      ].map((side) => (graph: typeof edges | Sparsifier) => cutValue(graph, side, { groups })),
      (graph: typeof edges | Sparsifier) => cutValue(graph, ['lab'], { groups, other: ['shop'] }),
      ...[
        {},
        { from: '10.0.0.0', to: '10.1.0.0' },
        { from: '10.3.15.199', to: '10.1.0.0' },
        { from: 'shop', to: 'company' },
      ].map((query) => (graph: typeof edges | Sparsifier) => minCut(graph, { ...query, groups })),
      (graph: typeof edges | Sparsifier) => expansion(graph).gap,
    ];
    for (const [index, ask] of questions.entries()) {
      const [{ value }, { lower, upper }] = [ask(edges), ask(small)];
      expect(lower, `question ${index}`).toBeLessThanOrEqual(value * (1 + 1e-9));
      expect(upper, `question ${index}`).toBeGreaterThanOrEqual(value * (1 - 1e-9));
    }
    expect(minCut(small).guarantee).toBe('estimated');
    expect(bottlenecks(small).bottlenecks[0].slack).toBeGreaterThanOrEqual(0);
  });
});

test('verify measures a rolled-up sparsifier on the cuts that it keeps, and still finds a fault', () => {
  const edges = traffic(3, 20_000);
  const small = sparsify(edges, { rollUp: 60, epsilon: 0.4 });
  const measured = verify(edges, small.edges);
  expect(measured).toMatchObject({ vertices: small.vertices.length, foreignVertices: 0, foreignEdges: 0 });
  expect([small.guarantee, measured.worstCut <= small.error, measured.rolledUpFrom!.vertices > 2000]).toEqual([
    'certified',
    true,
    true,
  ]);
  const [host] = small.vertices;
  const skewed = small.edges.map((edge) => ({
    ...edge,
    weight: edge.weight * ([edge.source, edge.target].includes(host) ? 2 : 1),
  }));
  expect(verify(edges, skewed).worstCut).toBeGreaterThan(0.9);
});

test('verify allows a streamed roll-up its slack, and no more', () => {
  const edges = traffic(5);
  const small = streamed(edges);
  expect(verify(edges, small)).toMatchObject({
    afterSlack: true,
    spectral: null,
    worstCut: expect.toSatisfy((error) => error <= 0.2),
  });
  const tripled = small.edges.map((edge) => ({ ...edge, weight: 3 * edge.weight }));
  expect(verify(edges, { ...small, edges: tripled }).worstCut).toBeGreaterThan(1);
});

test('no fold crosses the networks of the groups that a roll-up is given', () => {
  const edges = traffic(4);
  const plan = { '10.1.0.0/16': 'lab', '10.1.2.0/23': 'office', '10.3.6.0/23': 'lab' };
  const small = sparsify(edges, { rollUp: 24, groups: plan });
  expect(cutValue(small, ['lab'])).toMatchObject({
    value: cutValue(edges, ['lab'], { groups: plan }).value,
    slack: 0,
    guarantee: 'exact',
  });
});
