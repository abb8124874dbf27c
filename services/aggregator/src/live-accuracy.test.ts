import { spectralError } from '@cutstream/analysis/laplacian';
import { cutValue, type Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { Rates, SampleTable } from '@cutstream/core/sample';
import type { SamplerSettings } from '@cutstream/core/settings';
import { byNumber, cliques, feed, newPartitions, randomGraph } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import { afterEach, expect, it, vi } from 'vitest';
import { Accuracy, VersionBuilder } from './versions';

const dumbbell = cliques(2, 450, 1, 5e-5);
const watch = [{ name: 'left', ids: Array.from({ length: 450 }, (_, vertex) => String(vertex)) }];

function publish(graph: Graph, settings: Partial<SamplerSettings> = {}, whileSampling = () => {}) {
  const partitions = newPartitions(1, { epsilon: 0.3, watch, ...settings });
  whileSampling();
  feed(partitions, graph);
  const built = new VersionBuilder().build([partitions[0].summary()], { partitionCount: 1 });
  const sparsifier = byNumber({ ids: IdTable.unpack(built.ids), graph: built.graph }, graph.vertexCount);
  const tracker = new Accuracy(built);
  tracker.noteMerge(built, 1);
  return { built, sparsifier, accuracy: tracker.status(), warnings: tracker.warnings() };
}

afterEach(() => void vi.restoreAllMocks());

it('estimates the error of a sound sampler closely, without seeing the graph', () => {
  const { built, sparsifier, accuracy } = publish(dumbbell);
  expect(built.sampleEdges).toBeLessThan(0.7 * dumbbell.weights.length);
  expect(accuracy).toMatchObject({ alarm: false, guarantee: 'estimated', target: 0.3 });
  expect(accuracy.audited).toBeGreaterThan(0);
  expect(Math.abs(accuracy.estimated / spectralError(dumbbell, sparsifier).error - 1)).toBeLessThan(0.2);
  const bridges = cutValue(dumbbell, new Uint8Array(900).fill(1, 0, 450));
  expect(built.audit.watched).toEqual([{ name: 'left', exact: bridges, sparsified: bridges }]);
});

it('raises the alarm for a sampler that forgets to reweight, though calibration hides most of it', () => {
  const { append } = SampleTable.prototype;
  const { accuracy, warnings } = publish(dumbbell, { watch: [] }, () => {
    vi.spyOn(SampleTable.prototype, 'resample').mockImplementation(function (this: SampleTable) {
      this.count >>= 1;
      this.dropIndex();
    });
    vi.spyOn(SampleTable.prototype, 'append').mockImplementation(function (this: SampleTable, u, v, weight, certainty) {
      append.call(this, u, v, weight * certainty, certainty);
    });
  });
  expect(accuracy.audited).toBeGreaterThan(0.3);
  expect(accuracy.alarm).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/^the audited error of .* is above the target of 0.3$/)]);
});

it('raises the alarm for a sampler that goes by degrees alone, and so drops bridges', () => {
  const { built, accuracy } = publish(cliques(2, 450, 1000, 5e-5), {}, () => {
    vi.spyOn(Rates.prototype, 'fill').mockImplementation(function (this: Rates, sources, targets, rates) {
      sources.forEach((source, pair) => (rates[pair] = this.endsRate(source, targets[pair]) || Infinity));
    });
  });
  expect(built.audit.watched[0].sparsified).not.toBe(built.audit.watched[0].exact);
  expect(accuracy.audited).toBeGreaterThan(0.3);
  expect(accuracy.alarm).toBe(true);
});

it('samples harder by itself when its rates prove too low', () => {
  const { fill } = Rates.prototype;
  vi.spyOn(Rates.prototype, 'fill').mockImplementation(function (this: Rates, sources, targets, rates) {
    fill.call(this, sources, targets, rates);
    for (let pair = 0; pair < sources.length; pair++) rates[pair] /= 2.5;
  });
  const graph = cliques(1, 400);
  const { sparsifier, accuracy } = publish(graph);
  expect(accuracy.tightness).toBeGreaterThan(1.5);
  expect(accuracy.alarm).toBe(false);
  expect(spectralError(graph, sparsifier).error).toBeLessThan(0.3);
});

it('keeps to a budget, reports the error reached, and names the minimum when it is too small', () => {
  const graph = cliques(1, 300);
  const { built, sparsifier, accuracy } = publish(graph, { maxEdges: 6000 });
  expect(built.graph.weights.length).toBe(6000);
  expect(accuracy.estimated).toBeCloseTo(spectralError(graph, sparsifier).error, 1);
  expect(publish(graph, { maxEdges: 10 }).built.warnings).toEqual([expect.stringContaining('the minimum is 299')]);
});

it('loosens where heavy edges leave room, certifies a graph that is held whole, and then stays steady', () => {
  const graph = randomGraph(300, 1, 3, seededRandom(1));
  const [partition] = newPartitions(1);
  const builder = new VersionBuilder();
  const build = () => {
    const built = builder.build([partition.summary()], { partitionCount: 1 });
    return { built, sparsifier: byNumber({ ids: IdTable.unpack(built.ids), graph: built.graph }, 300) };
  };
  feed([partition], graph);
  const first = build();
  const { error } = spectralError(graph, first.sparsifier);
  expect(first.built).toMatchObject({ certified: true, tightness: expect.toSatisfy((value) => value < 1) });
  expect(error).toBeGreaterThan(0.14);
  expect(first.built.estimated).toBeGreaterThanOrEqual(error);
  expect(first.built.estimated).toBeLessThanOrEqual(0.2);

  feed([partition], { ...graph, weights: graph.weights.map((weight, edge) => (edge % 100 === 0 ? weight / 10 : 0)) });
  const rows = ({ sources, targets, weights }: Graph) =>
    Array.from(weights, (w, e) => `${sources[e]} ${targets[e]} ${w}`);
  const before = new Set(rows(first.sparsifier));
  expect(rows(build().sparsifier).filter((row) => !before.has(row)).length).toBeLessThan(0.05 * before.size);
});

it('never certifies a graph of which the partitions dropped edges', () => {
  expect(publish(dumbbell).built.certified).toBe(false);
});
