import { readFileSync } from 'node:fs';
import { EventBatch, totalWeight } from '@cutstream/core/graph';
import { DEFAULT_SETTINGS } from '@cutstream/core/settings';
import Graph from 'graphology';
import { describe, expect, test } from 'vitest';
import { Collector } from './engine';
import {
  bottlenecks,
  cutValue,
  expansion,
  fromGraphology,
  InputError,
  minCut,
  sparsify,
  StreamingSparsifier,
  toGraphology,
  verify,
} from './index';

/** Two cliques, `a0`… and `b0`…, joined by one edge of weight 3. */
function* dumbbell(size: number): Generator<[string, string, number]> {
  yield ['a0', 'b0', 3];
  for (const side of 'ab') for (let u = 0; u < size; u++) for (let v = 0; v < u; v++) yield [side + u, side + v, 1];
}

describe('sparsify', () => {
  test.each([
    [true, 'certified'],
    [false, 'estimated'],
  ])('with certify %s, shrinks a graph within the error that it states', (certify, guarantee) => {
    const small = sparsify(dumbbell(100), { epsilon: 0.4, certify });
    expect(small.guarantee).toBe(guarantee);
    expect(small.error).toBeLessThanOrEqual(0.4);
    expect(small.edges.length).toBeLessThan(6000);
    expect(verify(dumbbell(100), small).worstCut).toBeLessThanOrEqual(small.error);
    const { lower, upper } = cutValue(small, ['a5']);
    expect([lower < 99, 99 < upper]).toEqual([true, true]);
  });

  test('takes edges in any shape, and gives plain data', () => {
    const edges = [['a', 1], { source: 1n, target: 'a', weight: 2 }, ['x', 'x']] as const;
    const small = sparsify({ vertices: ['alone'], edges });
    expect(JSON.parse(JSON.stringify(small))).toEqual({
      vertices: ['alone', 'a', '1', 'x'],
      edges: [{ source: 'a', target: '1', weight: 3 }],
      error: 0,
      guarantee: 'exact',
    });
  });

  test.each([
    [
      [
        ['a', 'b'],
        ['a', 'b', -1],
      ],
      /edge 2: the weight is negative/,
    ],
    [[['a']], /edge 1: an id must be/],
    [[[2 ** 60, 'b']], /lost digits/],
    [['ab'], /edge 1: expected/],
    ['flows.csv', /readGraph/],
    [new Graph(), /fromGraphology/],
  ])('refuses bad input %#', (input, message) => {
    expect(() => sparsify(input as never)).toThrow(InputError);
    expect(() => sparsify(input as never)).toThrow(message);
  });
});

test('a collector loses no weight when its graph outgrows the exact limit', () => {
  const batch = new EventBatch();
  const collector = new Collector(batch.ids, { settings: DEFAULT_SETTINGS, exactEdges: 500 });
  for (const [source, target, weight] of dumbbell(20))
    batch.push(batch.ids.intern(source), batch.ids.intern(target), weight);
  collector.add(batch);
  expect(totalWeight(collector.exactGraph()!)).toBe(383);
  for (let leaf = 0; leaf < 200; leaf++) batch.push(0, batch.ids.intern(`leaf${leaf}`), 1);
  collector.add(batch);
  expect(collector.exactGraph()).toBeUndefined();
  collector.add(batch);
  expect(collector.finish().totalWeight).toBe(383 + 2 * 583);
});

describe('StreamingSparsifier', () => {
  test('is exact while empty or small, and survives a bad edge', () => {
    const stream = new StreamingSparsifier().merge(new StreamingSparsifier());
    expect(StreamingSparsifier.deserialize(stream.serialize()).result()).toMatchObject({
      edges: [],
      guarantee: 'exact',
    });
    stream.add('a', 'b').add({ source: 'b', target: 'a', weight: 2 });
    expect(() => stream.add('a', 'b', NaN)).toThrow(InputError);
    expect(() => stream.add('a', 'b', 1e308)).toThrow(/overflow/);
    expect(stream.events).toBe(2);
    expect(stream.result()).toMatchObject({ edges: [{ source: 'a', target: 'b', weight: 3 }], guarantee: 'exact' });
  });

  test('keeps the cuts through serialising, merging and further edges', () => {
    const edges = [...dumbbell(600)];
    const [first, second] = [0, 1].map(() => new StreamingSparsifier({ epsilon: 0.4 }));
    edges.slice(1000).forEach((edge, index) => (index % 2 ? first : second).add(edge));
    const all = StreamingSparsifier.deserialize(first.serialize()).merge(second);
    for (const edge of edges.slice(0, 1000)) all.add(edge);
    const small = all.result();
    expect([all.events, small.guarantee]).toEqual([edges.length, 'estimated']);
    expect(small.edges.length).toBeLessThan(edges.length / 5);
    expect(verify(edges, small).worstCut).toBeLessThanOrEqual(0.4);
  });

  test('opens the bytes of each version, and goes on', () => {
    const open = (name: string) =>
      StreamingSparsifier.deserialize(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
    const first = open('streaming-1.bin').add('b', 'a').result();
    expect([cutValue(first, ['a']).value, cutValue(first, ['c']).value, first.guarantee]).toEqual([6, 3.5, 'exact']);
    // It is rolled up to 16 vertices, and took an edge of a sparsifier with an error near 0.5.
    const second = open('streaming-2.bin').add('hub', '10.0.2.200').result();
    const { lower, upper } = cutValue(second, { cidrs: ['10.0.2.0/24'] });
    expect([second.vertices.length <= 16, second.error > 0.49, lower <= 101, 101 <= upper]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test('refuses damaged bytes, and a merge across epsilons', () => {
    const bytes = new StreamingSparsifier().add('a', 'b').serialize();
    bytes[bytes.length - 9] ^= 1;
    expect(() => StreamingSparsifier.deserialize(bytes)).toThrow();
    expect(() => new StreamingSparsifier().merge(new StreamingSparsifier({ epsilon: 0.1 }))).toThrow(/epsilon 0.1/);
  });
});

test('the queries take and give ids', () => {
  const graph = sparsify(dumbbell(10));
  expect(cutValue(graph, { prefixes: ['a'] })).toMatchObject({ value: 3, lower: 3, upper: 3 });
  expect(() => cutValue(graph, ['nobody'])).toThrow('"nobody"');
  expect(minCut(graph, { from: 'b4', to: 'a4' })).toMatchObject({
    value: 3,
    crossing: [{ source: 'b0', target: 'a0', weight: 3 }],
  });
  expect(bottlenecks(graph).bottlenecks[0]).toMatchObject({ value: 3, sideSize: 10 });
  expect(expansion([['a', 'b']]).gap.value).toBeCloseTo(2);
});

test('graphs go to graphology and back', () => {
  const graph = new Graph({ multi: true });
  graph.addNode('alone');
  graph.mergeEdge('a', 'b', { bytes: 2 });
  graph.mergeEdge('b', 'a', { bytes: 3 });
  const converted = fromGraphology(graph, { weight: 'bytes' });
  const back = Graph.from(toGraphology(converted));
  expect([back.order, back.size, back.getEdgeAttribute('b', 'a', 'weight')]).toEqual([3, 1, 5]);
  expect(fromGraphology(back.export())).toEqual(converted);
  expect(() => fromGraphology(graph, { weight: 'bytse' })).toThrow('"bytse"');
});
