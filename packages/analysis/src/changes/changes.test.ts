import { foldGraph } from '@cutstream/core/fold';
import { EventBatch, type NamedGraph, PairTable, totalWeight } from '@cutstream/core/graph';
import { mergeSummaries, sparsifySample } from '@cutstream/core/merge';
import { asEvents, newPartitions, type Order } from '@cutstream/core/testing';
import { groupsOf, IdTable } from '@cutstream/core/vertices';
import { describe, expect, it } from 'vitest';
import { groupOfHost, hypergraphOfLists, meshHour, type MeshPlan, numbered, regions } from '../testing';
import type { Change } from './answers';
import { findChanges } from './find-changes';
import { type DatedGraph, type FollowedChange, reviewChanges } from './review';

type Row = [source: string, target: string, weight: number];

const HOUR = 3_600_000;
const mesh = (hour: number, plan: Partial<MeshPlan> = {}) =>
  meshHour({ sizes: new Array(8).fill(20), events: 50_000, seed: 1, ...plan }, hour);
const link = (share: number) => ({ factor: (from: number, to: number) => (from === 2 && to === 3 ? share : 1) });
const groupsIn = (ids: string[]) => [...new Set(ids.map(groupOfHost))].sort().join('+');
const told = (changes: Change[]) =>
  changes.map(({ kind, direction, side, other }) =>
    [kind, direction, ...[side, other].map(groupsIn).sort()].filter(Boolean).join(' '),
  );

function graphOf(rows: Row[]): NamedGraph {
  const [ids, pairs] = [new IdTable(), new PairTable()];
  for (const [source, target, weight] of rows) pairs.add(ids.intern(source), ids.intern(target), weight);
  return { ids, graph: pairs.graph(ids.size) };
}

const rowsOf = ({ ids, graph }: NamedGraph) =>
  Array.from(graph.weights, (weight, edge): Row => [
    ids.name(graph.sources[edge]),
    ids.name(graph.targets[edge]),
    weight,
  ]);

describe('two graphs', () => {
  const before = mesh(0);

  it.each<[string, Partial<MeshPlan>, string[]]>([
    ['a quiet hour', {}, []],
    ['three times the traffic', { events: 150_000 }, []],
    ['a window that has only begun', { events: 300 }, []],
    ['a failed link', link(0.15), ['link fell 2 3']],
    ['a surge that doubles the total', link(200), ['link rose 2 3']],
    [
      'a group that is cut off',
      { factor: (from, to) => Number(from === to || (from !== 4 && to !== 4)) },
      ['group fell 4'],
    ],
    ['a group that is gone', { factor: (from, to) => Number(from !== 4 && to !== 4) }, ['group fell 4']],
  ])('tell the one cause of %s', (_, plan, expected) => {
    expect(told(findChanges(before, mesh(1, plan)).changes)).toEqual(expected);
  });

  it('find a link between small groups beside a large one', () => {
    const sizes = [200, 60, 15, 12, 30, 20, 20, 20];
    const graphs = [mesh(0, { sizes, events: 150_000 }), mesh(1, { sizes, events: 150_000, ...link(0.05) })];
    expect(told(findChanges(graphs[0], graphs[1]).changes)).toEqual(['link fell 2 3']);
  });

  it('give the true weights, the edges that lost most, and the names of groups', () => {
    const groups = groupsOf([
      ['g2*', 'east'],
      ['g3*', 'west'],
    ]);
    const after = mesh(1, link(0.15));
    const [change] = findChanges({ ...before, groups }, { ...after, groups }).changes;
    const onLink = (named: NamedGraph) => rowsOf(named).filter(([u, v]) => groupsIn([u, v]) === '2+3');
    expect([change.before, change.after]).toEqual(
      [before, after].map((named) => onLink(named).reduce((sum, row) => sum + row[2], 0)),
    );
    expect([change.sideName, change.otherName].sort()).toEqual(['east', 'west']);
    const { source, target, before: weight } = change.edges[0];
    expect(change.side).toContain(source);
    expect(onLink(before).find(([u, v]) => [u, v].sort().join() === [source, target].sort().join())?.[2]).toBe(weight);
  });

  it('tell a heavy vertex that came or went, and not the links that it moved', () => {
    const spokes = Array.from({ length: 20 }, (_, host): Row => [`g5h${host}`, 'g9backup', 1e6]);
    const withBackup = graphOf([...rowsOf(mesh(1)), ...spokes]);
    expect(told(findChanges(before, withBackup).changes)).toEqual(['vertex new 9']);
    expect(told(findChanges(withBackup, before).changes)).toEqual(['vertex vanished 9']);
  });

  it('see no change in another roll-up of the same traffic', () => {
    const nameOf = (group: number, host: number) => `10.${16 * group}.${host % 4}.${host}`;
    const rolled = (hour: number, rollUp: number, share = 1) =>
      foldGraph(mesh(hour, { nameOf, ...link(share) }), { rollUp });
    expect(findChanges(rolled(0, 60), rolled(1, 100)).changes).toEqual([]);
    const { changes } = findChanges(rolled(0, 60), rolled(1, 100, 0.1));
    expect(
      changes.map(({ sideName, otherName }) => [sideName, otherName].map((name) => name!.split('.')[1]).sort()),
    ).toEqual([['32', '48']]);
  });

  it("see no change in what a stream's roll-up counted at a prefix before it had a vertex", () => {
    const nameOf = (group: number, host: number) => `10.${16 * group}.${host % 8}.${host}`;
    const streamed = (order: Order, seed: number, hour: number, share = 1) => {
      const { ids, graph } = mesh(hour, { sizes: new Array(8).fill(40), events: 30_000, seed, nameOf, ...link(share) });
      const [partition] = newPartitions(1, { rollUp: 100 });
      const batch = new EventBatch(ids);
      const { sources, targets, weights } = asEvents(graph, order, false, seed);
      weights.forEach((weight, event) => batch.push(sources[event], targets[event], weight));
      partition.apply(batch, 0, () => expect.unreachable());
      const result = sparsifySample(mergeSummaries([partition.summary()]), { epsilon: 0.2, seed: 1 });
      return { ...result, ...result.bound };
    };
    const links = (before: NamedGraph, after: NamedGraph) =>
      findChanges(before, after)
        .changes.filter(({ kind }) => kind !== 'vertex')
        .map(({ sideName, otherName }) => [sideName, otherName].map((name) => name?.split('.')[1]).sort());
    // Group by group, all of a link's events may come before its far end has any vertex.
    for (const seed of [1, 2, 3, 4]) expect(links(streamed('given', seed, 0), streamed('given', seed, 1))).toEqual([]);
    expect(links(streamed('shuffled', 1, 1), streamed('shuffled', 1, 2, 0.05))).toEqual([['32', '48']]);
  });

  it('tell each deleted edge of a topology, at any scale of weights', () => {
    for (const weight of [1e-200, 1, 1e200]) {
      const ring = Array.from({ length: 90 }, (_, place): Row => [
        `${place % 30}`,
        `${(place + 1 + Math.floor(place / 30)) % 30}`,
        weight,
      ]);
      const { changes } = findChanges(graphOf(ring), graphOf(ring.filter((_, place) => place !== 4 && place !== 20)));
      const edges = changes.map(({ kind, edges: [edge] }) => [kind, ...[edge.source, edge.target].sort(), edge.after]);
      expect(edges.sort()).toEqual([
        ['link', '20', '21', 0],
        ['link', '4', '5', 0],
      ]);
    }
  });

  it('tell one link where its edges are heavier than those inside the groups', () => {
    const sites = (share: number) =>
      graphOf(
        Array.from({ length: 72 }, (_, place) => [place % 4, place >> 2]).flatMap(([site, host]): Row[] => [
          [`g${site}h${host}`, `g${(site + 1) % 4}h${host}`, site === 1 ? 2 * share : 2],
          ...Array.from({ length: host }, (_, peer): Row => [`g${site}h${host}`, `g${site}h${peer}`, 1]),
        ]),
      );
    expect(told(findChanges(sites(1), sites(0.1)).changes)).toEqual(['link fell 1 2']);
  });

  it('count a hyperedge once', () => {
    const graph = regions({ sizes: [20, 20], reach: 8, links: [] });
    const joined = numbered(graph, hypergraphOfLists(40, [[[0, 1, 20, 21], 3]]));
    expect(findChanges(joined, numbered(graph)).changes).toMatchObject([{ kind: 'link', before: 3, after: 0 }]);
  });

  it('may be empty or the same', () => {
    expect(findChanges(graphOf([]), graphOf([])).changes).toEqual([]);
    expect(findChanges(before, before).changes).toEqual([]);
    expect(findChanges(graphOf([['a', 'b', 1]]), graphOf([])).changes).toMatchObject([{ direction: 'vanished' }]);
  });
});

describe('a history', () => {
  /** The open changes after each hour from `first` on, with `kept` earlier hours to go by. */
  function follow(shares: number[], first: number, kept = 32) {
    const graphs = shares.map((share, hour): DatedGraph => {
      const bounded = mesh(hour, link(share));
      return { bounded, start: hour * HOUR, time: (hour + 1) * HOUR, totalWeight: totalWeight(bounded.graph) };
    });
    let followed: FollowedChange[] = [];
    return graphs.slice(first).map((now, late) => {
      const past = graphs.slice(Math.max(0, first + late - kept), first + late);
      const review = reviewChanges(now, past, { followed, step: HOUR });
      followed = JSON.parse(JSON.stringify(review.followed));
      return review.changes;
    });
  }
  const repeat = (count: number, share: number) => new Array<number>(count).fill(share);

  it('finds a link that fails too slowly for any two hours in a row to show it', () => {
    const [changes] = follow([...repeat(5, 1), ...Array.from({ length: 12 }, (_, hour) => 0.88 ** (hour + 1))], 16);
    expect(told(changes)).toEqual(['link fell 2 3']);
    expect(changes[0].since / HOUR).toBeGreaterThan(5);
    expect(changes[0].since / HOUR).toBeLessThan(13);
  });

  it('keeps a change open after the healthy past has gone, tells no rise at recovery, and finds it again', () => {
    const answers = follow([...repeat(3, 1), ...repeat(5, 0.1), 1, 1, 0.1], 3, 3);
    expect(answers.map((changes) => told(changes).join())).toEqual([
      ...new Array(5).fill('link fell 2 3'),
      '',
      '',
      'link fell 2 3',
    ]);
    expect(new Set(answers.slice(0, 5).map(([{ id, since }]) => `${id} ${since}`)).size).toBe(1);
  });

  it('narrows a change that was found too wide to the link that accounts for it, and no further', () => {
    const dated = (hour: number, plan = {}): DatedGraph => {
      const bounded = mesh(hour, plan);
      return { bounded, start: hour * HOUR, time: (hour + 1) * HOUR, totalWeight: totalWeight(bounded.graph) };
    };
    const past = [0, 1, 2].map((hour) => dated(hour));
    // Group 2 sends to 3 and to 7.
    const both = { factor: (from: number, to: number) => (from === 2 && to !== 2 ? 0.1 : 1) };
    const [found] = reviewChanges(dated(3, link(0.1)), past, { followed: [], step: HOUR }).followed;
    const hostsOf = (group: number) => Array.from({ length: 20 }, (_, host) => `g${group}h${host}`);
    const sides = { side: hostsOf(2), other: [...hostsOf(3), ...hostsOf(7)] };
    const wide = { ...found, ...sides, origin: { ...found.origin, ...sides }, usual: 2 * found.usual };
    const review = (plan: object) => reviewChanges(dated(4, plan), past, { followed: [wide], step: HOUR }).changes;
    expect(told(review(both))).toEqual(['link fell 2 3+7']);
    const changes = review(link(0.1));
    expect(told(changes)).toEqual(['link fell 2 3']);
    expect(changes[0]).toMatchObject({ id: found.id, since: found.since });
  });

  it('lets a link swing as far as it always has', () => {
    expect(follow([1, 0.2, 1, 0.25, 0.9, 0.2, 1, 0.3, 1, 0.2], 9)).toEqual([[]]);
  });
});
