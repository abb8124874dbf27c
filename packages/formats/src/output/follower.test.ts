import { readFileSync } from 'node:fs';
import { graphOf } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeVersion, type Version } from './encode';
import { SparsifierFollower } from './follower';

type Edge = [string, string, number];

function versionOf(version: number, edges: Edge[], publishedAt = 0): Version {
  const ids = new IdTable();
  const numbered = edges.map(([u, v, weight]): [number, number, number] => [ids.intern(u), ids.intern(v), weight]);
  const graph = graphOf(
    ids.size,
    numbered.sort((a, b) => Math.min(a[0], a[1]) - Math.min(b[0], b[1])),
  );
  const info = {
    version,
    publishedAt,
    events: 0,
    edges: graph.weights.length,
    hyperedges: 0,
    totalWeight: 0,
    error: 0,
  };
  return { ids, graph, info: { ...info, guarantee: 'exact' } };
}

function expectShows(follower: SparsifierFollower, { ids, graph, info }: Version) {
  expect(follower.info).toEqual(info);
  expect(follower.edges()).toHaveLength(graph.weights.length);
  const names = ids.names();
  expect(graph.weights.map((_, e) => follower.weight(names[graph.targets[e]], names[graph.sources[e]]))).toEqual(
    graph.weights,
  );
}

const push = (follower: SparsifierFollower, messages: Uint8Array[]) =>
  messages.map((message) => follower.push(message));
const star = (size: number, weight: number) =>
  Array.from({ length: size }, (_, leaf): Edge => ['hub', `${leaf}`.padEnd(200, '東'), weight]);

it('rebuilds each version from a snapshot and deltas', () => {
  const id = fc.constantFrom('a', 'b', '"', '\n', '007', '7', '__proto__');
  const graphs = fc.array(fc.array(fc.tuple(id, id, fc.constantFrom(1, 0.1, 1e15))), { minLength: 1 });
  const property = fc.property(graphs, (edgeLists) => {
    const follower = new SparsifierFollower();
    const versions = edgeLists.map((edges, index) => versionOf(2 * index + 1, edges));
    versions.forEach((version, index) => {
      expect(push(follower, encodeVersion('p', version, versions[index - 1]))).toEqual([true]);
      expectShows(follower, version);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('sends only what changed', () => {
  const [message] = encodeVersion(
    'p',
    versionOf(2, [
      ['c', 'b', 1],
      ['c', 'd', 2],
    ]),
    versionOf(1, [
      ['a', 'b', 1],
      ['b', 'c', 1],
    ]),
  );
  expect(JSON.parse(Buffer.from(message).toString()).edges).toEqual([
    ['c', 'd', 2],
    ['a', 'b', 0],
  ]);
});

it('joins anywhere, skips repeated parts, and shows only whole versions', () => {
  const versions = [1, 2, 3].map((version) => versionOf(version, star(2500, version)));
  const [first, third] = [encodeVersion('p', versions[0]), encodeVersion('p', versions[2])];
  expect(first.length).toBeGreaterThan(2);
  expect(Math.max(...first.map((message) => message.length))).toBeLessThan(512 << 10);
  const follower = new SparsifierFollower();
  push(follower, [...first.slice(1), ...encodeVersion('p', versions[1], versions[0]), third[0], ...third.slice(0, -1)]);
  expect(follower.info).toBeUndefined();
  expect(push(follower, [third.at(-1)!, ...third])).toEqual([true, ...third.map(() => false)]);
  expectShows(follower, versions[2]);
});

it('never mixes two publishers, and turns to the other when one goes quiet', () => {
  const a = versionOf(9, [['a', 'b', 1]]);
  const b = [1000, 2000, 20_000].map((time, index) => versionOf(index + 1, [['x', 'y', time]], time));
  const follower = new SparsifierFollower();
  push(follower, [...encodeVersion('a', a), ...encodeVersion('b', b[0]), ...encodeVersion('b', b[1], b[0])]);
  expectShows(follower, a);
  push(follower, encodeVersion('b', b[2], b[1]));
  expectShows(follower, b[2]);
});

it('reads stored messages of format 1, and refuses others', () => {
  const follower = new SparsifierFollower();
  for (const line of readFileSync(new URL('fixtures/v1.ndjson', import.meta.url), 'utf8')
    .trim()
    .split('\n'))
    follower.push(line);
  expect(follower.info?.version).toBe(6);
  expect(follower.edges()).toEqual([{ source: 'b', target: 'c', weight: 2.5 }]);
  expect(follower.hyperedges()).toEqual([{ members: ['a', 'b', 'c'], weight: 3 }]);
  expect(() => follower.push('{"format":2}')).toThrow('upgrade');
  expect(() => follower.push('hello')).toThrow('not a Cutstream output message');
});
