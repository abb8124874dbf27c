import { emptyGraph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { allCuts, graphOf, randomGraph } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import { describe, expect, it } from 'vitest';
import { hypergraphOfLists, numbered } from '../testing';
import { queryCut } from './cut-value';
import { queryMinCut } from './min-cut';

const office = {
  ids: IdTable.of(['10.0.0.1', '10.0.1.7', 'eu-gw', 'eu-db', 'fd00::1']),
  graph: graphOf(5, [
    [0, 1, 8],
    [1, 2, 0.5],
    [0, 3, 0.25],
    [2, 3, 4],
    [3, 4, 2],
  ]),
};

describe('the value of a cut', () => {
  it('takes ids, prefixes and networks, alone or together', () => {
    expect(queryCut(office, { ids: ['eu-gw', 'eu-gw'] })).toMatchObject({ value: 4.5, sideSize: 1 });
    expect(queryCut(office, { prefixes: ['eu-'] })).toMatchObject({ value: 2.75, sideSize: 2 });
    expect(queryCut(office, { cidrs: ['10.0.0.0/24'] })).toMatchObject({ value: 8.25, sideSize: 1 });
    expect(queryCut(office, { prefixes: ['eu-'], cidrs: ['fd00::/16'] })).toMatchObject({ value: 0.75, sideSize: 3 });
    expect(queryCut(office, { prefixes: ['us-'] })).toMatchObject({ value: 0, sideSize: 0 });
  });

  it('gives the range of true values that could have led to it', () => {
    const ask = (error: number) => queryCut({ ...office, error, guarantee: 'certified' }, { ids: ['fd00::1'] });
    expect(ask(0.6)).toMatchObject({ value: 2, lower: 1.25, upper: 5, guarantee: 'certified' });
    expect(ask(1.5).upper).toBe(Infinity);
    expect(queryCut(office, { ids: ['fd00::1'] })).toMatchObject({ lower: 2, upper: 2, guarantee: 'exact' });
  });

  it('names unknown ids and bad networks', () => {
    expect(() => queryCut(office, { ids: ['eu-gw', 'eu-gx'] })).toThrow('no vertex with the id "eu-gx"');
    expect(() => queryCut(office, { ids: [...'abcdefghijkl'] })).toThrow(/"a", "b", .* "j" and 2 more/);
    expect(() => queryCut(office, { cidrs: ['10.0.0.0/40'] })).toThrow('10.0.0.0/40');
  });

  it('counts a hyperedge once, however it is split', () => {
    const bounded = numbered(graphOf(4, [[0, 3, 1]]), hypergraphOfLists(4, [[[0, 1, 2, 3], 5]]));
    expect(queryCut(bounded, { ids: ['0', '1'] }).value).toBe(6);
    expect(queryCut(bounded, { ids: ['0', '1', '2', '3'] }).value).toBe(0);
  });
});

describe('a minimum cut', () => {
  it('lists the smaller side and its edges, heaviest first and leading outwards', () => {
    expect(queryMinCut(office)).toMatchObject({
      value: 0.75,
      side: ['10.0.0.1', '10.0.1.7'],
      crossing: [
        { source: '10.0.1.7', target: 'eu-gw', weight: 0.5 },
        { source: '10.0.0.1', target: 'eu-db', weight: 0.25 },
      ],
    });
    expect(queryMinCut(office, { from: 'fd00::1', to: '10.0.0.1', maxCrossing: 1 })).toMatchObject({
      side: ['eu-gw', 'eu-db', 'fd00::1'],
      crossing: [{ source: 'eu-gw', target: '10.0.1.7', weight: 0.5 }],
      crossingCount: 2,
    });
  });

  it('is 0 around a component of a disconnected graph', () => {
    const edges = [0, 1, 3].map((u): [number, number, number] => [u, u + 1, 1]);
    const bounded = numbered(graphOf(5, edges));
    expect(queryMinCut(bounded)).toMatchObject({ value: 0, side: ['3', '4'], crossing: [] });
    expect(queryMinCut(bounded, { from: '0', to: '4' })).toMatchObject({ value: 0, side: ['0', '1', '2'] });
  });

  it('is not called exact when chance had a part', () => {
    expect(queryMinCut(office, { algorithm: 'tree-packing' })).toMatchObject({ value: 0.75, guarantee: 'estimated' });
  });

  it('agrees with brute force on graphs with hyperedges', () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seededRandom(seed);
      const size = 3 + (seed % 8);
      const graph = randomGraph(size, 0.3 * random(), 1, random);
      const lists = Array.from({ length: 1 + (seed % 13) }, (): [number[], number] => [
        [...Array(size).keys()].filter(() => random() < 0.35),
        0.1 + random(),
      ]);
      const cuts = allCuts(graph).map((value, mask) =>
        lists.reduce(
          (sum, [list, weight]) => sum + (new Set(list.map((v) => (mask >> v) & 1)).size > 1 ? weight : 0),
          value,
        ),
      );
      const bounded = numbered(graph, hypergraphOfLists(size, lists));
      const overall = queryMinCut(bounded);
      expect(overall.value).toBeCloseTo(Math.min(...cuts.subarray(1)), 9);
      const listed = [...overall.crossing, ...overall.crossingHyperedges!];
      expect(listed.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(overall.value, 9);
      const between = queryMinCut(bounded, { from: '0', to: `${size - 1}` });
      expect(between.value).toBeCloseTo(Math.min(...cuts.filter((_, mask) => mask % 2 === 1)), 9);
    }
  });

  it('cuts a ring under one hyperedge of 100,000 members, which no search may read in full', () => {
    const size = 100_000;
    const ring = Array.from({ length: size }, (_, v): [number, number, number] => [
      v,
      (v + 1) % size,
      v % 50_000 ? 2 : 1,
    ]);
    const hypergraph = hypergraphOfLists(size, [[[...Array(size).keys()], 0.5]]);
    expect(queryMinCut(numbered(emptyGraph(size), hypergraph), { maxCrossing: 0 }).value).toBe(0.5);
    expect(queryMinCut(numbered(graphOf(size, ring), hypergraph), { maxCrossing: 0 })).toMatchObject({
      value: 2.5,
      sideSize: 50_000,
    });
  });

  it('cuts the largest component when asked', () => {
    const graph = graphOf(9, [
      [0, 1, 0.1],
      [2, 4, 5],
      [4, 6, 3],
      [6, 8, 4],
      [8, 2, 0.5],
    ]);
    const query = { largestComponent: true };
    expect(queryMinCut(numbered(graph), query)).toMatchObject({
      value: 3.5,
      components: 5,
      componentSize: 4,
      sideSize: 2,
    });
    const hypergraph = hypergraphOfLists(9, [
      [[1, 3], 2],
      [[4, 6, 8], 1],
      [[0, 5, 7], 2],
    ]);
    expect(queryMinCut(numbered(graph, hypergraph), query)).toMatchObject({
      value: 0.1,
      componentSize: 5,
      side: ['1', '3'],
    });
    expect(() => queryMinCut(numbered(emptyGraph(3)), query)).toThrow('no edges');
  });

  it('refuses a question with no answer', () => {
    expect(() => queryMinCut(numbered(emptyGraph(1)))).toThrow('a cut needs two vertices');
    expect(() => queryMinCut(office, { from: 'eu-gw' })).toThrow('give both');
    expect(() => queryMinCut(office, { from: 'eu-gw', to: 'eu-gw' })).toThrow('both "eu-gw"');
    expect(() => queryMinCut(office, { from: 'eu-gw', to: 'mars' })).toThrow('"mars"');
    const groups = numbered(emptyGraph(3), hypergraphOfLists(3, [[[0, 1, 2], 1]]));
    expect(() => queryMinCut(groups, { algorithm: 'tree-packing' })).toThrow('hyperedges');
  });
});
