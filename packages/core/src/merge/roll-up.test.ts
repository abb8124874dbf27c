import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FoldedSides, foldGraph, foldOnto } from '../fold';
import { readIpv4 } from '../vertices/address-text';
import { cutValue, EventBatch, hypergraphCutValue, type NamedGraph, PairTable, totalWeight } from '../graph';
import { HyperedgeTable } from '../hypergraph';
import { HASHED_CUTS, PartitionState } from '../partition';
import { seededRandom } from '../primitives';
import { DEFAULT_SETTINGS, type VertexGroup } from '../settings';
import { failOnReject, newPartitions } from '../testing';
import { modelCut, type ModelEvent, modelEvents, modelGroups, modelWeight, nearestVertex } from '../testing/fold-model';
import { groupMatcher, groupMembers, IdTable } from '../vertices';
import { type MergedSample, mergeSummaries } from './merge';
import { sparsifySample, structureOf } from './one-pass';

const RUNS = 60;

function batchOf(events: (ModelEvent & { time?: number })[], takesAddresses = false) {
  const batch = new EventBatch();
  for (const { ends, weight, time } of events) {
    const vertices = ends.map((id) => {
      const address = takesAddresses && ends.length === 2 ? readIpv4(Buffer.from(id), 0, id.length) : -1;
      return address < 0 ? batch.ids.intern(id) : batch.addressEnd(address);
    });
    if (ends.length === 2) batch.push(vertices[0], vertices[1], weight, time);
    else batch.pushHyperedge(vertices, weight, time);
  }
  return batch;
}

function wholeGraph(events: ModelEvent[]): NamedGraph {
  const batch = batchOf(events);
  const [pairs, hyperedges] = [new PairTable(), new HyperedgeTable()];
  hyperedges.addBatch(batch);
  events.forEach(({ ends, weight }, row) => {
    if (ends.length === 2 && ends[0] !== ends[1] && weight > 0)
      pairs.add(batch.sources[row], batch.targets[row], weight);
  });
  return { ids: batch.ids, graph: pairs.graph(batch.ids.size), hypergraph: hyperedges.sample(batch.ids.size) };
}

const send = (partition: PartitionState, events: ModelEvent[]) =>
  partition.apply(
    batchOf(events, partition.settings.rollUp !== undefined && events.length % 2 === 0),
    Date.now(),
    failOnReject,
  );
const merge = (partitions: PartitionState[], previous?: IdTable) =>
  mergeSummaries(
    partitions.map((partition) => partition.summary()),
    previous,
  );
const graphOf = ({ ids, sample, hyperedges, folding }: MergedSample): NamedGraph => ({
  ids,
  graph: sample,
  hypergraph: hyperedges?.sample,
  folding,
});
const valueOf = ({ graph, hypergraph }: NamedGraph, side: Uint8Array) =>
  cutValue(graph, side) + (hypergraph ? hypergraphCutValue(hypergraph, side) : 0);

function ask(graph: NamedGraph, group: VertexGroup) {
  const { side, slack } = graph.folding
    ? new FoldedSides(graph.ids, graph.folding).ofGroup(group)
    : { side: groupMembers(graph.ids, group), slack: 0 };
  return { value: valueOf(graph, side), slack };
}

/** Nothing is sampled at these sizes, so only the folding can move a value. */
function expectBounds(graph: NamedGraph, events: ModelEvent[], groups: VertexGroup[]) {
  const names = graph.ids.names();
  const entries = graph.folding?.vertices ?? [];
  const folded = new Set(entries.filter(({ volume }) => volume !== undefined).map(({ id }) => id));
  const plainIds = events.flatMap(({ ends }) => ends).filter((id) => !/\*$|\/\d+$/.test(id));
  for (const group of [...groups, ...plainIds.slice(0, 12).map((id) => ({ ids: [id] }))]) {
    const { value, slack } = ask(graph, group);
    const truth = modelCut(events, groupMatcher(group));
    expect(Math.abs(value - truth), JSON.stringify(group)).toBeLessThanOrEqual(slack + 1e-9);
  }
  const inside = entries.reduce((sum, entry) => sum + (entry.inside ?? 0), 0);
  const held = totalWeight(graph.graph) + (graph.hypergraph ? totalWeight(graph.hypergraph) : 0);
  expect(held + inside).toBe(modelWeight(events));

  // An id that is itself a network or a prefix has no one nearest vertex.
  if (plainIds.length < events.flatMap(({ ends }) => ends).length) return;
  const nearest = new Map(plainIds.map((id) => [id, nearestVertex(id, names, (vertex) => folded.has(vertex))]));
  for (const step of [2, 3]) {
    const listed = names.filter((_, vertex) => vertex % step === 1);
    const { value, slack } = ask(graph, { ids: listed });
    const truth = modelCut(events, (id) => listed.includes(nearest.get(id)!));
    expect(Math.abs(value - truth), listed.join(' ')).toBeLessThanOrEqual(slack + 1e-9);
  }
}

const someEvents = (maxLength: number) => fc.boolean().chain((odd) => modelEvents(odd, maxLength));
const someGroups = fc.array(modelGroups, { minLength: 12, maxLength: 12 });
const someWatch = fc
  .array(modelGroups, { maxLength: 2 })
  .map((groups) => groups.map((group, at) => ({ name: `${at}`, ...group })));
const memberCount = (watch: VertexGroup[]) =>
  watch.flatMap(({ ids = [], prefixes = [], cidrs = [] }) => [...ids, ...prefixes, ...cidrs]).length;
const watchesAddressText = (watch: VertexGroup[]) => watch.some(({ prefixes }) => /^(\d|fd)/.test(prefixes?.[0] ?? ''));

describe('against a plain model', () => {
  it('a whole graph folds exactly, and its ids alone tell how', () => {
    const property = fc.property(someEvents(120), someGroups, someWatch, fc.nat(30), (events, groups, watch, extra) => {
      const rollUp = 2 + memberCount(watch) + extra;
      const whole = wholeGraph(events);
      const folded = foldGraph(whole, { rollUp, watch });
      if (!watchesAddressText(watch)) expect(folded.ids.size).toBeLessThanOrEqual(rollUp);
      expectBounds(folded, events, groups);
      for (const cut of watch)
        expect(ask(folded, cut)).toEqual({ value: modelCut(events, groupMatcher(cut)), slack: 0 });
      expect(folded.folding?.vertices.filter(({ missed }) => missed > 0) ?? []).toEqual([]);
      if (!folded.folding || events.some(({ ends }) => ends.some((id) => /\*$|\/\d+$/.test(id)))) return;
      const again = foldOnto(whole, folded.ids);
      for (const step of [2, 3]) {
        const group = { ids: folded.ids.names().filter((_, vertex) => vertex % step === 0) };
        expect(ask(folded, group)).toEqual({ value: ask(again, group).value, slack: 0 });
      }
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
  });

  it('a stream keeps every bound, for any order, split, merge, expiry and restore', () => {
    const choices = fc.record({
      seed: fc.nat(),
      extra: fc.nat(8),
      count: fc.integer({ min: 1, max: 3 }),
      panes: fc.nat(3),
    });
    const property = fc.property(someEvents(500), someGroups, someWatch, choices, (all, groups, watch, choice) => {
      const random = seededRandom(choice.seed);
      const below = (limit: number) => Math.floor(limit * random());
      const window = choice.panes > 0 ? { length: 1000 * choice.panes, slide: 1000 } : undefined;
      const rollUp = 2 + memberCount(watch) + choice.extra;
      const partitions = newPartitions(choice.count, { rollUp, watch, window });
      const events = all.map((event, at) => ({ ...event, time: 10 * at - below(3) * below(500) }));
      let previous: IdTable | undefined;
      for (let start = 0, end; start < events.length; start = end) {
        end = Math.min(events.length, start + 1 + below(150));
        const owner = below(choice.count);
        send(partitions[owner], events.slice(start, end));
        if (below(3) === 0)
          partitions[owner] = PartitionState.restore(partitions[owner].summary(), partitions[owner].settings);
        const merged = merge(partitions, previous);
        previous = merged.ids;
        const { from = -Infinity, to = Infinity } = merged.window ?? {};
        const live = events.slice(0, end).filter(({ time }) => time >= from && time < to);
        expect(merged).toMatchObject({ events: end, totalWeight: modelWeight(live) });
        if (!watchesAddressText(watch)) expect(merged.ids.size).toBeLessThanOrEqual(rollUp);
        expectBounds(graphOf(merged), live, groups);
        watch.forEach((cut, at) => {
          const value = modelCut(live, groupMatcher(cut));
          expect(merged.audit[HASHED_CUTS + at]).toBe(value);
          expect(ask(graphOf(merged), cut)).toEqual({ value, slack: 0 });
        });
      }
    });
    fc.assert(property, { seed: 1, numRuns: RUNS / 2 });
  });

  it('bounds hold when a restart turns the roll-up on, resizes it or watches other cuts', () => {
    const stage = fc.record({ events: someEvents(200), watch: someWatch, extra: fc.nat(8) });
    const property = fc.property(fc.array(stage, { minLength: 2, maxLength: 4 }), someGroups, (stages, groups) => {
      const partitions = newPartitions(2);
      const sent: ModelEvent[] = [];
      stages.forEach(({ events, watch, extra }, at) => {
        const settings = { ...DEFAULT_SETTINGS, watch, rollUp: at === 0 ? undefined : 10 + extra };
        const owner = Number(at % 3 === 2);
        partitions[owner] = PartitionState.restore(partitions[owner].summary(), settings);
        send(partitions[owner], events);
        sent.push(...events);
        expectBounds(graphOf(merge(partitions)), sent, [...groups, ...stages.flatMap((other) => other.watch)]);
      });
    });
    fc.assert(property, { seed: 1, numRuns: RUNS / 3 });
  });
});

describe('a stream', () => {
  const address = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255).join('.');
  const flood = (count: number, seed: number, weight = 1): ModelEvent[] => {
    const random = seededRandom(seed);
    return Array.from({ length: count }, (_, at) => ({
      ends: [address(2 ** 32 * random()), `10.0.0.${at % 20}`],
      weight,
    }));
  };
  const bytesOf = (partition: PartitionState) =>
    Object.values(partition.summary().sections).reduce((sum, bytes) => sum + bytes.length, 0);

  it('is unchanged while it has few enough vertices', () => {
    const [plain, rolled] = [newPartitions(1), newPartitions(1, { rollUp: 200 })];
    for (const [partition] of [plain, rolled]) send(partition, flood(150, 1));
    expect({ ...merge(rolled), settings: undefined }).toEqual({ ...merge(plain), settings: undefined });
  });

  it('gives the same summary however it is split into batches, and whichever way it names addresses', () => {
    const events = flood(6000, 1).map((event, at) => ({ ...event, weight: 1 + (at % 7) ** 3 }));
    const [whole, split] = [newPartitions(1, { rollUp: 50 })[0], newPartitions(1, { rollUp: 50 })[0]];
    send(whole, events);
    for (let start = 0; start < events.length; start += 333) send(split, events.slice(start, start + 333));
    expect(split.summary().sections).toEqual(whole.summary().sections);
  });

  it('holds a flood of addresses in memory that follows the roll-up', () => {
    const [partition] = newPartitions(1, { rollUp: 100 });
    for (let round = 0; round < 10; round++) {
      send(partition, flood(10_000, round));
      expect(partition.stats().vertices).toBeLessThan(300);
      expect(bytesOf(partition)).toBeLessThan(150_000);
    }
    expect(merge([partition])).toMatchObject({ events: 100_000, totalWeight: 100_000, audit: Array(8).fill(null) });
  });

  it('gives a host that turns heavy its own vertex, and bounds what it missed', () => {
    const [partition] = newPartitions(1, { rollUp: 100 });
    const calls = (count: number) =>
      Array.from({ length: count }, () => ({ ends: ['198.51.100.7', '10.0.0.1'], weight: 1 }));
    send(partition, [...flood(10_000, 1), ...calls(3), ...flood(10_000, 2)]);
    expect(merge([partition]).ids.find('198.51.100.7')).toBe(-1);
    send(partition, calls(5000));
    const { value, slack } = ask(graphOf(merge([partition])), { ids: ['198.51.100.7'] });
    expect(5003 - value).toBeLessThanOrEqual(slack);
    expect(slack).toBeLessThan((2 * 25_003) / 100);
  });

  it('keeps nearly the same vertices from one version to the next', () => {
    const turnover = (isSteady: boolean) => {
      const [partition] = newPartitions(1, { rollUp: 150 });
      send(partition, flood(20_000, 1));
      let [{ ids }, newcomers] = [merge([partition]), 0];
      for (let round = 2; round < 12; round++) {
        send(partition, flood(1000, round));
        const next = merge([partition], isSteady ? ids : undefined).ids;
        newcomers += ids.findAll(next).filter((vertex) => vertex < 0).length;
        ids = next;
      }
      return newcomers;
    };
    // Ten versions of 150 vertices, with nearly equal weights: under one in a hundred is new in each.
    expect(turnover(true)).toBeLessThan(15);
    expect(turnover(false)).toBeGreaterThan(30);
  });

  it('keeps its cuts when it is also sampled, by its own rates and by advice', () => {
    const random = seededRandom(1);
    const host = () => address((10 << 24) + Math.floor(2 ** 15 * random() ** 2));
    const events = Array.from({ length: 400_000 }, () => ({
      ends: [host(), host()],
      weight: 1 + Math.floor(9 * random() ** 4),
    }));
    const partitions = newPartitions(2, { rollUp: 600, epsilon: 0.3 });
    for (let part = 0; part < 4; part++) {
      send(partitions[part % 2], events.slice(100_000 * part, 100_000 * (part + 1)));
      const merged = merge(partitions);
      const whole = { ids: merged.ids, structure: structureOf(merged), partitionCount: 2 };
      if (part === 1) for (const partition of partitions) partition.advise({ whole });
    }
    const merged = merge(partitions);
    const sparsifier = { ...sparsifySample(merged, merged.settings), folding: merged.folding };
    expect(sparsifier.bound.guarantee).toBe('estimated');
    const exact = wholeGraph(events);
    const sides = ['10.0.0.0/24', '10.0.9.0/24', '10.0.100.0/24', '10.0.16.0/20', '10.0.0.0/18', '10.0.0.1'];
    for (const cidr of sides) {
      const [{ value, slack }, truth] = [ask(sparsifier, { cidrs: [cidr] }), ask(exact, { cidrs: [cidr] }).value];
      expect(Math.abs(value - truth), cidr).toBeLessThan(0.3 * truth + slack);
      expect(slack, cidr).toBeLessThan((10 * merged.totalWeight) / 600);
    }
  });

  it('cannot go on without its roll-up once something is folded', () => {
    const [partition] = newPartitions(1, { rollUp: 10 });
    send(partition, flood(10, 1));
    expect(merge([PartitionState.restore(partition.summary(), DEFAULT_SETTINGS)]).ids.size).toBe(20);
    send(partition, flood(100, 2));
    expect(() => PartitionState.restore(partition.summary(), DEFAULT_SETTINGS)).toThrow('cannot go on without one');
  });

  it('refuses topology mode, and watched cuts that it could not keep', () => {
    expect(() => newPartitions(1, { rollUp: 10, mode: 'topology' })).toThrow('a roll-up needs flow mode');
    const watching = (group: VertexGroup) => () => newPartitions(1, { rollUp: 2, watch: [{ name: 'w', ...group }] });
    expect(watching({ ids: ['a', 'b'] })).toThrow('roll up to at least 3');
    expect(watching({ ids: ['10.0.0.0/8'] })).toThrow('Give addresses as a network');
  });
});
