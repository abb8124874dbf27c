import { PairTable } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { packedGraphChunks } from '@cutstream/formats/page';
import { describe, expect, it } from 'vitest';
import { Atlas } from './atlas';
import type { Highlights, Scene } from './scene';

type Edge = [source: string, target: string, weight: number];
const PLAIN: Highlights = { bottlenecks: [], degraded: [] };

function load(edges: Edge[], atlas = new Atlas()) {
  const [ids, pairs] = [new IdTable(), new PairTable()];
  for (const [source, target, weight] of edges) {
    if (source !== target) pairs.add(ids.intern(source), ids.intern(target), weight);
  }
  atlas.load(
    Uint8Array.from(Buffer.concat(packedGraphChunks({ ids: ids.pack(), graph: pairs.graph(ids.size) }))).buffer,
    2,
  );
  return atlas;
}

/** Random zones, each joined to the next by 20 edges of weight 0.5. */
function zones(count: number, size: number, degree: number, seed = 1): Edge[] {
  const random = seededRandom(seed);
  const any = (zone: number) => `zone${zone}-${Math.floor(random() * size)}`;
  return Array.from({ length: count }).flatMap((_, zone) => [
    ...Array.from({ length: size * degree }, (_, i): Edge => [`zone${zone}-${i % size}`, any(zone), 1]),
    ...Array.from({ length: zone > 0 ? 20 : 0 }, (): Edge => [any(zone - 1), any(zone), 0.5]),
  ]);
}

const clustersOf = ({ nodes }: Scene) => nodes.filter(({ kind }) => kind !== 'vertex');
const placesOf = ({ nodes }: Scene) => new Map(nodes.map(({ name, x, y, colour }) => [name, [x, y, colour]]));
const marked = ({ nodes, links }: Scene, wanted: string) =>
  links
    .filter(({ mark }) => mark === wanted)
    .map(({ source, target, weight }) => [...[nodes[source].name, nodes[target].name].sort(), weight]);

describe('the atlas', () => {
  it('finds planted clusters, names them by prefix, and keeps them apart with their vertices inside', () => {
    const scene = load(zones(5, 40, 8)).scene(PLAIN);
    const clusters = clustersOf(scene);
    expect(clusters.map(({ name, size }) => [name, size])).toEqual(
      [0, 1, 2, 3, 4].map((zone) => [`zone${zone}-*`, 40]),
    );
    for (const a of clusters) {
      for (const b of clusters)
        if (a !== b) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(a.radius + b.radius);
    }
    for (const vertex of scene.nodes.filter(({ kind }) => kind === 'vertex')) {
      const home = clusters.find(({ name }) => vertex.name.startsWith(name.slice(0, -1)))!;
      expect(Math.hypot(vertex.x - home.x, vertex.y - home.y)).toBeLessThan(home.radius);
      expect(vertex.colour).toBe(home.colour);
    }
  });

  it('moves nothing when edges, numbering and a few vertices change', () => {
    const atlas = load(zones(4, 50, 8));
    const before = placesOf(atlas.scene(PLAIN));
    const next = [...zones(4, 50, 8, 2).reverse(), ['zone1-new', 'zone1-3', 1] as Edge];
    const after = placesOf(load(next, atlas).scene(PLAIN));
    expect(after.size).toBe(before.size + 1);
    for (const [name, place] of before) expect(after.get(name)).toEqual(place);
  });

  it('holds still on a graph that has no real clusters', () => {
    const atlas = load(zones(1, 100, 200));
    const before = placesOf(atlas.scene(PLAIN));
    const after = placesOf(load(zones(1, 100, 200, 2), atlas).scene(PLAIN));
    for (const [name, place] of before) if (name.startsWith('zone0-')) expect(after.get(name)).toEqual(place);
  });

  it('clusters afresh when the structure really changes', () => {
    const atlas = load(zones(1, 30, 8));
    atlas.scene(PLAIN);
    expect(clustersOf(load(zones(3, 30, 8), atlas).scene(PLAIN)).map(({ size }) => size)).toEqual([30, 30, 30]);
  });

  it('marks exactly the links that cross, with their true weight', () => {
    const atlas = load(zones(3, 60, 8));
    const [first, second, third] = [0, 1, 2].map((zone) => ({ prefixes: [`zone${zone}-`] }));
    const scene = atlas.scene({ bottlenecks: [first], degraded: [second, third] });
    expect(marked(scene, 'bottleneck')).toEqual([['zone0-*', 'zone1-*', 10]]);
    expect(marked(scene, 'degraded')).toEqual([['zone1-*', 'zone2-*', 10]]);

    const around = marked(atlas.scene({ ...PLAIN, chosen: { ids: ['zone1-7'] } }), 'chosen');
    expect(around.reduce((sum, link) => sum + Number(link[2]), 0)).toBe(atlas.facts('zone1-7')!.degree);
  });

  it('does not take the edges of a new vertex for part of an earlier bottleneck', () => {
    const ids = Array.from({ length: 60 }, (_, vertex) => `zone0-${vertex}`);
    const atlas = load([...zones(2, 60, 8), ['zone0-new', 'zone0-1', 1]]);
    const scene = atlas.scene({ ...PLAIN, bottlenecks: [{ ids, drifts: true }] });
    expect(marked(scene, 'bottleneck')).toEqual([['zone0-*', 'zone1-*', 10]]);
  });

  const star = Array.from({ length: 20_000 }, (_, i): Edge => ['hub', `v${i}`, 1]);
  const dust = Array.from({ length: 10_000 }, (_, i): Edge => [`u${i}`, `v${i}`, 1e-200]);
  const path = Array.from({ length: 20_000 }, (_, i): Edge => [`v${i}`, `v${i + 1}`, 1e200]);
  it.each(Object.entries({ star, dust, path }))('starts a large %s closed, and opens down to a vertex', (_, edges) => {
    const atlas = load(edges);
    const closed = atlas.scene(PLAIN);
    expect(closed.nodes.length).toBeLessThanOrEqual(24);
    expect(closed.nodes.every(({ kind }) => kind === 'closed')).toBe(true);

    atlas.reveal('v9876');
    const { nodes } = atlas.scene(PLAIN);
    expect(nodes.map(({ name }) => name)).toContain('v9876');
    expect(nodes.length).toBeLessThan(700);
    expect(nodes.every(({ x, y, radius }) => Number.isFinite(x + y) && radius > 0)).toBe(true);
    const shown = nodes.filter(({ kind }) => kind !== 'open').reduce((sum, { size }) => sum + size, 0);
    expect(shown).toBe(new Set(edges.flatMap(([source, target]) => [source, target])).size);

    atlas.forgetOpened();
    expect(atlas.scene(PLAIN)).toEqual(closed);
  });

  it('searches in any letter case, the exact id first, and forgets vertices that have gone', () => {
    const atlas = load([
      ['my-db', 'DB-2', 9],
      ['db', 'web', 1],
    ]);
    expect(atlas.search('db')).toEqual(['db', 'DB-2', 'my-db']);
    load([['db', 'web', 1]], atlas);
    expect(atlas.search('db')).toEqual(['db']);
    expect(atlas.facts('my-db')).toBeUndefined();
    expect(load([], atlas).scene(PLAIN).nodes).toEqual([]);
  });
});
