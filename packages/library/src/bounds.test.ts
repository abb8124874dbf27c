import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeVersion, type Version } from '@cutstream/formats/output';
import Graph from 'graphology';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  bottlenecks,
  cutValue,
  expansion,
  fromGraphology,
  type GraphInput,
  minCut,
  readGraph,
  SparsifierFollower,
  sparsify,
  StreamingSparsifier,
  toGraphology,
  verify,
  writeGraph,
} from './index';
import { toBoundedGraph } from './input';

const clique = (size: number, weight = 1) =>
  Array.from({ length: size }, (_, u) => Array.from({ length: u }, (_, v) => [u, v, weight] as const)).flat();

const CLIQUE = clique(70);
const SMALL = sparsify(CLIQUE, { epsilon: 0.5 });

function versionOf(graph: GraphInput, version: number, more = {}): Version {
  const { error = 0, guarantee = 'exact', ...named } = toBoundedGraph(graph);
  const sizes = { events: 0, edges: named.graph.weights.length, hyperedges: 0, totalWeight: 0 };
  return { ...named, info: { version, publishedAt: 0, ...sizes, error, guarantee, ...more } };
}

function following(...versions: Version[]) {
  const follower = new SparsifierFollower();
  versions.forEach((version, at) =>
    encodeVersion('p', version, versions[at - 1]).forEach((part) => follower.push(part)),
  );
  return follower;
}

describe('the bound of a sparsifier travels', () => {
  const live = following(versionOf(SMALL, 1));
  const throughFile = async (name: string) => {
    const folder = mkdtempSync(join(tmpdir(), 'cutstream-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    await writeGraph(join(folder, name), SMALL);
    return readGraph(join(folder, name));
  };

  test.each<[string, () => GraphInput | Promise<GraphInput>]>([
    ['in its edges', () => SMALL.edges],
    ['in a copy of their list', () => ({ edges: new Set(SMALL.edges) })],
    ['in JSON', () => JSON.parse(JSON.stringify(SMALL))],
    ["in a follower's edges", () => [...live.edges(), ...live.hyperedges()]],
    ["in a follower's graph", () => structuredClone(live.graph())],
    ['through graphology', () => fromGraphology(Graph.from(toGraphology(SMALL)))],
    ['in a GraphML file', () => throughFile('small.graphml')],
    ['in a JSON file', () => throughFile('small.json')],
  ])('%s', async (_, carry) => {
    const { value, lower, upper, guarantee } = minCut(await carry());
    expect(guarantee).toBe('certified');
    expect([lower, upper]).toEqual([
      expect.closeTo(value / (1 + SMALL.error)),
      expect.closeTo(value / (1 - SMALL.error)),
    ]);
    expect([lower <= 69, 69 <= upper]).toEqual([true, true]);
  });

  test('unseen, and gives way to a stated error', () => {
    expect(SMALL.edges).toStrictEqual(JSON.parse(JSON.stringify(SMALL.edges)));
    expect(minCut({ edges: SMALL.edges, error: 0 }).guarantee).toBe('exact');
    expect(minCut(SMALL.edges.slice(1)).guarantee).toBe('estimated');
  });

  test('into a sparsifier of it', () => {
    expect(sparsify(SMALL, { epsilon: 0.01 })).toMatchObject({ error: SMALL.error, guarantee: 'certified' });
    const own = sparsify({ ...SMALL, error: 0 }, { maxEdges: 300 });
    const twice = sparsify(SMALL, { maxEdges: 300 });
    expect(1 + twice.error).toBeCloseTo((1 + SMALL.error) * (1 + own.error), 12);
    expect(verify(CLIQUE, twice).worstCut).toBeLessThanOrEqual(twice.error);
  });

  test('into a stream, its bytes and a merge', () => {
    const stream = new StreamingSparsifier();
    for (const edge of SMALL.edges) stream.add(edge);
    const { error, guarantee } = new StreamingSparsifier()
      .merge(StreamingSparsifier.deserialize(stream.serialize()))
      .result();
    expect([error >= SMALL.error, guarantee]).toEqual([true, 'estimated']);
  });
});

describe('a follower', () => {
  test('can be asked before a service has any edge', () => {
    for (const live of [following(), following(versionOf([], 0))]) {
      expect(minCut(live.edges())).toMatchObject({ value: 0, side: [], components: 0 });
      expect(minCut(live.graph()).value).toBe(0);
      expect(expansion(live.edges()).gap.value).toBe(0);
      expect(bottlenecks(live.edges()).bottlenecks).toEqual([]);
    }
    expect(() => minCut([])).toThrow('a cut needs two vertices');
  });

  test('takes a raised bound from a delta with no edges', () => {
    const live = following(versionOf(SMALL, 1), versionOf(SMALL, 2, { error: 0.75, guarantee: 'estimated' }));
    const { value, upper, guarantee } = cutValue(live.edges(), [3]);
    expect([upper, guarantee]).toEqual([4 * value, 'estimated']);
  });

  test('keeps the bounds of a roll-up through deltas', () => {
    const flows = (hosts: number) =>
      Array.from({ length: hosts }, (_, i) => ['hub', `10.0.${i % 40}.${i >> 3}`, 1 + (i % 7)] as const);
    const versions = [200, 900, 5, 600].map((hosts, at) => versionOf(sparsify(flows(hosts), { rollUp: 16 }), at + 1));
    expect(following(...versions.slice(0, 3)).graph().folding).toBeUndefined();
    for (const [count, hosts] of [
      [2, 900],
      [4, 600],
    ]) {
      const truth = cutValue(flows(hosts), ['10.0.3.0']).value;
      const { lower, upper, slack } = cutValue(following(...versions.slice(0, count)).edges(), ['10.0.3.0']);
      expect([lower <= truth, truth <= upper, slack! > 0]).toEqual([true, true, true]);
    }
  });
});

test.each([1e-320, 1e-200, 1e250])('weights of %d are sampled, checked and searched as any others', (weight) => {
  const edges = clique(70, weight);
  const small = sparsify(edges, { epsilon: 0.5 });
  expect([small.guarantee, small.error <= 0.5, small.edges.length < edges.length / 2]).toEqual([
    'certified',
    true,
    true,
  ]);
  expect(verify(edges, small)).toMatchObject({
    converged: true,
    spectral: expect.toSatisfy((error) => error <= small.error),
  });
  expect(expansion(edges).gap.value).toBeCloseTo(70 / 69);
  expect(bottlenecks(edges).bottlenecks).toMatchObject([{ weak: false, conductance: expect.closeTo(0.5, 1) }]);
});
