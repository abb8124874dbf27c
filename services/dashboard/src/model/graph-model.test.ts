import { PairTable } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { encodePageGraph } from '@cutstream/formats/page';
import { describe, expect, it } from 'vitest';
import { GraphModel } from './graph-model';
import type { Scene } from './scene';

type Edge = [source: string, target: string, weight: number];
const PLAIN = { side: [], other: [], weak: [], changes: [] };

interface Options {
  groupOf?: (id: string) => string | undefined;
  labels?: Record<string, string>;
  /** The weight inside each folded vertex. */
  folded?: Record<string, number>;
  model?: GraphModel;
  byClusters?: boolean;
}

function bytesOf(edges: Edge[], { groupOf = () => undefined, labels = {}, folded = {} }: Options = {}) {
  const [ids, pairs] = [new IdTable(), new PairTable()];
  for (const [source, target, weight] of edges)
    if (source !== target) pairs.add(ids.intern(source), ids.intern(target), weight);
  const names = ids.names();
  const groupNames = [...new Set(names.flatMap((id) => groupOf(id) ?? []))];
  const chunks = encodePageGraph({
    period: { time: 0, totalWeight: edges.reduce((sum, edge) => sum + edge[2], 0) },
    ids: ids.pack(),
    graph: pairs.graph(ids.size),
    folded: Uint8Array.from(names, (id) => Number(id in folded)),
    inside: Float64Array.from(names, (id) => folded[id] ?? 0),
    groupOf: Int32Array.from(names, (id) => groupNames.indexOf(groupOf(id)!)),
    groupNames,
    labels: Object.entries(labels).map(([id, label]) => [ids.find(id), label]),
  });
  return Uint8Array.from(Buffer.concat(chunks)).buffer;
}

function load(edges: Edge[], { model = new GraphModel(), byClusters = false, ...options }: Options = {}): GraphModel {
  model.show(bytesOf(edges, options), { startedAt: 1, aspect: 1.4, byClusters });
  return model;
}

/** Random zones, each joined to the next by 20 edges of weight 0.5. */
function zones(
  count: number,
  size: number,
  { seed = 1, id = (zone: number, host: number) => `zone${zone}-${host}` } = {},
) {
  const random = seededRandom(seed);
  const any = (zone: number) => id(zone, Math.floor(random() * size));
  return Array.from({ length: count }).flatMap((_, zone) => [
    ...Array.from({ length: size * 8 }, (_, i): Edge => [id(zone, i % size), any(zone), 1]),
    ...Array.from({ length: zone > 0 ? 20 : 0 }, (): Edge => [any(zone - 1), any(zone), 0.5]),
  ]);
}

const ofKind = ({ nodes }: Scene, kind: string) => nodes.filter((node) => node.kind === kind);
const partNames = (model: GraphModel) =>
  ofKind(model.scene(PLAIN), 'part')
    .map(({ name }) => name)
    .sort();
const placesOf = ({ nodes }: Scene) => new Map(nodes.map(({ name, x, y, colour }) => [name, [x, y, colour]]));
const marked = ({ nodes, links }: Scene, wanted: string) =>
  links
    .filter(({ mark }) => mark === wanted)
    .map(({ source, target, weight }) => [...[nodes[source].name, nodes[target].name].sort(), weight]);
const zone = (number: number) => [{ kind: 'prefix', text: `zone${number}-` } as const];
const idsOfZone = (number: number, size: number) => Array.from({ length: size }, (_, host) => `zone${number}-${host}`);

describe('the picture', () => {
  it('finds planted clusters, and keeps them apart with their vertices inside', () => {
    const scene = load(zones(5, 40)).scene(PLAIN);
    const parts = ofKind(scene, 'part');
    expect(parts.map(({ name, size }) => [name, size]).sort()).toEqual([0, 1, 2, 3, 4].map((n) => [`zone${n}-*`, 40]));
    for (const a of parts)
      for (const b of parts) if (a !== b) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(a.radius + b.radius);
    for (const vertex of ofKind(scene, 'vertex')) {
      const home = parts.find(({ name }) => vertex.name.startsWith(name.slice(0, -1)))!;
      expect(Math.hypot(vertex.x - home.x, vertex.y - home.y)).toBeLessThan(home.radius);
      expect(vertex.colour).toBe(home.colour);
    }
  });

  it('gives discs and vertices an area that follows weight, not number', () => {
    const edges = zones(2, 40).map(([a, b, weight]): Edge => [
      a,
      b,
      a.startsWith('zone0') && b.startsWith('zone0') ? 9 : weight,
    ]);
    const scene = load(edges).scene(PLAIN);
    for (const kind of ['part', 'vertex']) {
      const areas = ofKind(scene, kind).map(({ radius, weight }) => radius ** 2 / weight);
      for (const area of areas) expect(area / areas[0]).toBeCloseTo(1, 5);
    }
  });

  it('names a cluster by a group, then labels, then a covering prefix, and only then by a member', () => {
    const addresses = zones(2, 40, {
      id: (n, host) => (n === 0 ? `10.7.${host}.1` : `2001:db8:5:${(host << 10).toString(16)}::1`),
    });
    expect(partNames(load(addresses))).toEqual(['10.7.0.0/16', '2001:db8:5::/48']);
    const groupOf = (id: string) => (id.startsWith('10.') ? 'Oslo' : 'Lima');
    expect(partNames(load(addresses, { groupOf, byClusters: true }))).toEqual(['Lima', 'Oslo']);
    const plain = zones(2, 40, { id: (n, host) => `${n + 2 * host}` });
    expect(partNames(load(plain)).join()).toMatch(/^around \d+,around \d+$/);
    const labels = Object.fromEntries(Array.from({ length: 80 }, (_, id) => [id, `City ${id}`]));
    for (const name of partNames(load(plain, { labels }))) expect(name).toMatch(/^City \d+, City \d+ \+38$/);
  });

  it('calls a bin of small pieces that, and opens it', () => {
    const pairs = Array.from({ length: 3000 }, (_, i): Edge => [`u${i}`, `v${i}`, 1e-200 * (1 + i / 3000)]);
    const model = load(pairs);
    const [bin] = ofKind(model.scene(PLAIN), 'bin');
    expect([bin.name, bin.size]).toEqual(['2,994 small pieces', 5988]);
    const opened = model.scene({ ...PLAIN, open: bin.handle });
    expect(opened.path.map(({ name }) => name)).toEqual([bin.name]);
    expect(ofKind(opened, 'bin')[0].name).toBe('2,988 small pieces');
    expect(opened.nodes.every(({ x, y, radius }) => Number.isFinite(x + y) && radius > 0)).toBe(true);
  });

  it("shows a hub's heaviest spokes, the rest as one, and any vertex that is asked for", () => {
    const model = load(Array.from({ length: 5000 }, (_, i): Edge => ['hub', `v${i}`, i + 1]));
    const scene = model.scene(PLAIN);
    expect(ofKind(scene, 'vertex').map(({ name }) => name)).toEqual([
      'hub',
      ...Array.from({ length: 40 }, (_, i) => `v${4999 - i}`),
    ]);
    expect(ofKind(scene, 'rest')).toMatchObject([{ name: '4,960 lighter', weight: (4960 * 4961) / 2 }]);
    expect(marked(model.scene({ ...PLAIN, side: [{ kind: 'id', text: 'v7' }] }), 'chosen')).toEqual([['hub', 'v7', 8]]);
  });

  it('draws no clusters in a dense graph that has none', () => {
    const random = seededRandom(1);
    const edges = Array.from({ length: 10_000 }, (_, i): Edge => [`${i % 100}`, `${Math.floor(100 * random())}`, 1]);
    expect(
      load(edges)
        .scene(PLAIN)
        .nodes.map(({ kind }) => kind),
    ).toEqual(Array(100).fill('vertex'));
  });

  it('moves nothing when edges, numbering and a few vertices change', () => {
    const model = load(zones(4, 50));
    const before = placesOf(model.scene(PLAIN));
    const next = [...zones(4, 50, { seed: 2 }).reverse(), ['zone1-new', 'zone1-3', 1] as Edge];
    const after = placesOf(load(next, { model }).scene(PLAIN));
    expect(after.size).toBe(before.size + 1);
    for (const [name, place] of before) expect(after.get(name)).toEqual(place);
  });

  it('clusters afresh when the structure really changes, and empties', () => {
    const model = load(zones(3, 30), { model: load(zones(1, 30)) });
    expect(ofKind(model.scene(PLAIN), 'part').map(({ size }) => size)).toEqual([30, 30, 30]);
    expect(load([], { model }).scene(PLAIN).nodes).toEqual([]);
  });

  it('marks exactly the links that cross, and a changed link that has no edge left', () => {
    const change = { side: idsOfZone(0, 60), other: idsOfZone(2, 60), ends: [], text: '▼ 100%' };
    const scene = load(zones(3, 60)).scene({
      side: zone(1),
      other: zone(2),
      weak: idsOfZone(0, 60),
      changes: [change],
    });
    expect(marked(scene, 'weak')).toEqual([['zone0-*', 'zone1-*', 10]]);
    expect(marked(scene, 'chosen')).toEqual([['zone1-*', 'zone2-*', 10]]);
    expect(scene.changes.map(({ source, target }) => [scene.nodes[source].name, scene.nodes[target].name])).toEqual([
      ['zone0-*', 'zone2-*'],
    ]);
  });
});

describe('the talkers', () => {
  const edges: Edge[] = [
    ['10.1.0.1', '10.1.0.2', 50],
    ['10.1.0.1', '10.2.0.1', 30],
    ['10.2.0.0/20', '10.1.0.2', 8],
    ['20.0.0.0/8', '10.2.0.1', 100],
  ];
  const folded = { '10.2.0.0/20': 4, '20.0.0.0/8': 0 };
  const request = { width: 'medium', limit: 5, byPairs: false, times: [] } as const;

  it('count an edge inside a network once, and take no folded vertex for a host or a narrower network', () => {
    const model = load(edges, { folded });
    const hosts = model.talkers({ ...request, kind: 'hosts' });
    expect(hosts.rows.map(({ name }) => name)).toEqual(['10.2.0.1', '10.1.0.1', '10.1.0.2']);
    const { rows, shown } = model.talkers({ ...request, kind: 'networks' });
    expect(rows.map(({ name }) => name)).toEqual(['10.2.0.0/16', '10.1.0.0/16']);
    expect(shown).toMatchObject({
      traffic: [142, 88],
      matrix: [
        [4, 38],
        [38, 50],
      ],
    });
  });

  it('do not call a host new that was only folded before', () => {
    const model = load(edges, { folded });
    model.addPast(5, bytesOf(edges.slice(2), { folded }));
    model.addPast(6, bytesOf(edges.slice(0, 1)));
    const { trend } = model.talkers({ ...request, kind: 'hosts', times: [5, 6] });
    expect(trend.map(({ traffic }) => traffic)).toEqual([
      [100, null, 8],
      [0, 50, 50],
      [130, 80, 58],
    ]);
  });
});

it('suggests ids, labels and groups in any letter case, and reads what is typed', () => {
  const edges: Edge[] = [
    ['my-db', 'DB-2', 9],
    ['db', '7', 1],
  ];
  const model = load(edges, { labels: { 7: 'Old db' }, groupOf: (id: string) => (id === 'db' ? 'dbs' : undefined) });
  expect(model.suggest('db').map(({ name }) => name)).toEqual(['dbs', 'db', 'DB-2', 'my-db', 'Old db']);
  expect(
    ['Old db', 'dbs', 'my-*', ' 10.0.0.0/8', 'a/b'].map((text) => Object.values(model.readTerm(text)).join(' ')),
  ).toEqual(['id 7', 'group dbs', 'prefix my-', 'network 10.0.0.0/8', 'id a/b']);
  expect(load(edges.slice(1), { model }).suggest('my')).toEqual([]);
});
