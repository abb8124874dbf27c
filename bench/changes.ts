/**
 * How often a planted fault comes first among the changes, and how often a quiet network gives a link. Each is judged
 * three ways: from two whole graphs, from two sparsifiers, and as a service does, from a history of sparsifiers.
 * `bench/history.ts` does the same for the plain fault through the built command and a running service.
 *
 *     npm run bench -- changes [faults|smallest|quiet|topology|real]... [SEEDS]
 */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import {
  type Change,
  type DatedGraph,
  findChanges,
  type FollowedChange,
  reviewChanges,
} from '@cutstream/analysis/changes';
import { louvain } from '@cutstream/analysis/clustering';
import type { BoundedGraph } from '@cutstream/analysis/queries';
import { groupOfHost, meshHour, type MeshPlan, numbered, regions } from '@cutstream/analysis/testing';
import { contract, type NamedGraph, PairTable, toAdjacency, totalWeight } from '@cutstream/core/graph';
import { IdTable } from '@cutstream/core/vertices';
import { sparsifyCollected } from '@cutstream/library/engine';
import { dataFile, missingData } from '../test/support/data';

const HOUR = 3_600_000;
const EQUAL = new Array<number>(12).fill(100);
const UNEQUAL = [250, 40, 180, 60, 120, 50, 150, 45, 100, 70, 80, 55];
/** The links between its smallest groups have about 100 events an hour. */
const VERY_UNEQUAL = [400, 200, 150, 120, 90, 60, 50, 40, 30, 25, 20, 15];
const HEALTHY_HOURS = 7;

const names = process.argv.slice(2).filter((word) => Number.isNaN(Number(word)));
const seeds = [...Array(Number(process.argv.slice(2).find(Number) ?? 20)).keys()];

const sparsified = (whole: NamedGraph, seed = 0): BoundedGraph => sparsifyCollected(whole, { certify: false, seed });

/** Judges one graph after another as a service does. */
class Service {
  private readonly past: DatedGraph[] = [];
  private followed: FollowedChange[] = [];

  constructor(private readonly step = HOUR) {}

  store(bounded: BoundedGraph, index: number): DatedGraph {
    const dated = {
      bounded,
      start: index * this.step,
      time: (index + 1) * this.step,
      totalWeight: totalWeight(bounded.graph),
    };
    this.past.push(dated);
    return dated;
  }

  judge(bounded: BoundedGraph, index: number): ReturnType<typeof reviewChanges>['changes'] {
    const now = this.store(bounded, index);
    const review = reviewChanges(now, this.past.slice(-33, -1), { followed: this.followed, step: this.step });
    this.followed = review.followed;
    return review.changes;
  }
}

function isLinkOf(change: Change | undefined, groups: number[], groupOf = groupOfHost): boolean {
  const mainGroup = (ids: string[]): number | undefined =>
    groups.find((group) => ids.filter((id) => groupOf(id) === group).length >= 0.8 * ids.length);
  if (change?.kind !== 'link') return false;
  const [first, second] = [mainGroup(change.side), mainGroup(change.other)];
  return first !== undefined && second !== undefined && first !== second;
}

interface Fault {
  sizes?: number[];
  /** The link's share of its traffic in each hour of the fault. */
  course: number[];
  /** Multiplies all other traffic during the fault. */
  surge?: (from: number, near: number) => number;
}

/** By seed and sizes, since many faults share them. */
const healthyHours = new Map<string, BoundedGraph[]>();

function plant(name: string, { sizes = EQUAL, course, surge = () => 1 }: Fault): void {
  const counts = { files: 0, sparsifiers: 0, history: 0, others: 0 };
  const foundAt: number[] = [];
  for (const seed of seeds) {
    const link = [seed % 12, (seed + 1) % 12];
    const hourOf = (hour: number): NamedGraph => {
      const share = course[hour - HEALTHY_HOURS];
      const factor: MeshPlan['factor'] = (from, to) =>
        surge(from, link[0]) * (from === link[0] && to === link[1] ? share : 1);
      return meshHour({ sizes, events: 200_000, seed, factor: hour < HEALTHY_HOURS ? undefined : factor }, seed + hour);
    };
    const sampleOf = (hour: number): BoundedGraph => sparsified(hourOf(hour), hour);
    const key = `${seed} ${sizes.join()}`;
    const healthy = healthyHours.get(key) ?? [...Array(HEALTHY_HOURS).keys()].map(sampleOf);
    healthyHours.set(key, healthy);
    const samples = [...healthy, ...course.map((_, late) => sampleOf(HEALTHY_HOURS + late))];
    const isFoundIn = (graphOf: (hour: number) => BoundedGraph): number =>
      Number(isLinkOf(findChanges(graphOf(HEALTHY_HOURS - 1), graphOf(samples.length - 1)).changes[0], link));
    counts.files += isFoundIn(hourOf);
    counts.sparsifiers += isFoundIn((hour) => samples[hour]);
    const service = new Service();
    healthy.forEach((sample, hour) => service.store(sample, hour));
    const answers = course.map((_, late) => service.judge(samples[HEALTHY_HOURS + late], HEALTHY_HOURS + late));
    counts.history += Number(isLinkOf(answers.at(-1)![0], link));
    counts.others += answers.at(-1)!.filter((change) => !isLinkOf(change, link)).length;
    foundAt.push(course[answers.findIndex((changes) => isLinkOf(changes[0], link))] ?? 0);
  }
  const slow =
    course.length > 1
      ? `; first found at a median of ${foundAt.sort()[seeds.length >> 1].toFixed(2)} of its level`
      : '';
  console.log(
    `${name.padEnd(34)} first in ${counts.files} (files), ${counts.sparsifiers} (sparsifiers), ${counts.history} ` +
      `(history) of ${seeds.length}; ${counts.others} other changes${slow}`,
  );
}

function faults(): void {
  plant('falls by 85%', { course: [0.15] });
  plant('groups of 40 to 250', { course: [0.15], sizes: UNEQUAL });
  plant('groups of 15 to 400', { course: [0.15], sizes: VERY_UNEQUAL });
  plant('falls by 7 points an hour', { course: Array.from({ length: 12 }, (_, hour) => 0.93 - 0.07 * hour) });
  plant('falls while all else triples', { course: [0.15], surge: () => 3 });
  plant('surges 4 times', { course: [4] });
  plant('surges 50 times', { course: [50] });
}

function smallest(): void {
  for (const share of [0.3, 0.4, 0.5, 0.6, 0.7])
    plant(`falls by ${Math.round(100 * (1 - share))}%`, { course: [share] });
}

function quiet(): void {
  const hours = 10 * seeds.length;
  for (const [name, sizes] of [
    ['equal', EQUAL],
    ['unequal', VERY_UNEQUAL],
  ] as const) {
    const [service, opened] = [new Service(), new Map<string, string>()];
    const pairs: Change[] = [];
    let previous: NamedGraph | undefined;
    for (let hour = 0; hour <= hours; hour++) {
      // Every tenth hour the whole network surges.
      const whole = meshHour({ sizes, events: hour % 10 === 9 ? 500_000 : 200_000, seed: 1 }, hour);
      if (previous) pairs.push(...findChanges(previous, whole).changes);
      for (const { id, kind } of service.judge(sparsified(whole, hour), hour)) opened.set(id, kind);
      previous = whole;
    }
    console.log(
      `${hours} quiet hours, ${name} groups: files ${tally(pairs.map(({ kind }) => kind))}; history ${tally([...opened.values()])}`,
    );
  }
}

function tally(kinds: string[]): string {
  return ['link', 'group', 'vertex'].map((kind) => `${kinds.filter((one) => one === kind).length} ${kind}`).join(', ');
}

function topology(): void {
  for (const [reach, width] of [
    [3, 1],
    [80, 1],
    [80, 20],
  ]) {
    const counts = { files: 0, sparsifiers: 0, others: 0 };
    for (const seed of seeds) {
      const sizes = [200, 200, 200, 200, 200, 200];
      const links = sizes.map((_, region): [number, number, number] => [
        (seed + region) % 6,
        (seed + region + 1) % 6,
        width,
      ]);
      const wholes = [links, links.slice(0, -1)].map((kept) => numbered(regions({ sizes, reach, links: kept, seed })));
      const isFound = (changes: Change[]): number =>
        Number(isLinkOf(changes[0], links[5].slice(0, 2), (id) => Math.floor(Number(id) / 200)));
      const { changes } = findChanges(sparsified(wholes[0], 1), sparsified(wholes[1], 2));
      counts.files += isFound(findChanges(wholes[0], wholes[1]).changes);
      counts.sparsifiers += isFound(changes);
      counts.others += changes.length - isFound(changes);
    }
    console.log(
      `a link of ${width} edges deleted, degree ${2 * reach}: first in ${counts.files} (files), ${counts.sparsifiers} ` +
        `(sparsifiers with different seeds) of ${seeds.length}; ${counts.others} other changes`,
    );
  }
}

type Row = [source: string, target: string, weight: number, period: number];

function periodsOf(rows: Row[], factor: (row: Row) => number = () => 1): NamedGraph[] {
  const periods: { ids: IdTable; pairs: PairTable }[] = [];
  for (const row of rows) {
    const [source, target, weight, period] = row;
    const { ids, pairs } = (periods[period] ??= { ids: new IdTable(), pairs: new PairTable() });
    if (source !== target && factor(row) > 0) pairs.add(ids.intern(source), ids.intern(target), weight * factor(row));
  }
  return periods.filter(Boolean).map(({ ids, pairs }) => ({ ids, graph: pairs.graph(ids.size) }));
}

/** Lists what a service would have told, and then cuts 85% of the heaviest link between clusters in one period at a time. */
function replay(name: string, rows: Row[], step: number): void {
  const graphs = periodsOf(rows);
  const pairs = graphs.slice(1).flatMap((graph, index) => findChanges(graphs[index], graph).changes);
  const [service, opened] = [new Service(step), new Map<string, Change>()];
  graphs.forEach((graph, period) => {
    for (const change of service.judge(graph, period).filter(({ id }) => !opened.has(id))) {
      opened.set(change.id, change);
      if (change.kind !== 'vertex')
        console.log(`  period ${period}: ${change.summary} (${change.before} to ${change.after})`);
    }
  });
  const kinds = [...opened.values()].map(({ kind }) => kind);
  console.log(
    `${name}, ${graphs.length} periods: files ${tally(pairs.map(({ kind }) => kind))}; history ${tally(kinds)}`,
  );

  const [all] = periodsOf(rows.map(([source, target, weight]) => [source, target, weight, 0]));
  const clusters = louvain(toAdjacency(all.graph));
  const between = contract(toAdjacency(all.graph), clusters);
  const entry = between.weights.indexOf(Math.max(...between.weights));
  const link = [between.offsets.findLastIndex((offset) => offset <= entry), between.neighbours[entry]];
  const clusterOf = (id: string): number => clusters.labels[all.ids.find(id)];
  const isOnLink = (source: string, target: string): boolean =>
    link.includes(clusterOf(source)) && link.includes(clusterOf(target)) && clusterOf(source) !== clusterOf(target);
  let dropped = 0;
  const faulty = periodsOf(rows, ([source, target]) => Number(!isOnLink(source, target) || dropped++ % 20 < 3));
  const isFound = ([first]: Change[]): number =>
    Number(
      first?.direction === 'fell' &&
        2 * first.edges.filter(({ source, target }) => isOnLink(source, target)).length > first.edges.length,
    );
  const trials = [...graphs.keys()].filter(
    (period) => period >= 8 && period % 2 === 0 && totalWeight(graphs[period].graph) > 1000,
  );
  const counts = { files: 0, history: 0 };
  for (const period of trials) {
    const fresh = new Service(step);
    graphs.slice(0, period).forEach((graph, index) => fresh.store(graph, index));
    counts.files += isFound(findChanges(graphs[period - 1], faulty[period]).changes);
    counts.history += isFound(fresh.judge(faulty[period], period));
  }
  console.log(
    `${name}, a planted fault: first in ${counts.files} (files), ${counts.history} (history) of ${trials.length}`,
  );
}

function real(): void {
  const files = ['streams/bixi_2021_10.csv.gz', 'streams/email-Eu-core-temporal.txt.gz'];
  const missing = missingData(...files);
  if (missing) return console.log(missing);
  const [bixi, email] = files.map((file) =>
    gunzipSync(readFileSync(dataFile(file)))
      .toString()
      .trim()
      .split('\n')
      .map((line) => line.split(/[, ]/)),
  );
  const start = Number(bixi[1][3]);
  const day = (seconds: string): number => Math.floor((Number(seconds) - start) / 86_400);
  replay(
    'bixi by day',
    bixi.slice(1).map(([u, v, weight, time]) => [u, v, Number(weight), day(time)]),
    24 * HOUR,
  );
  replay(
    'email-Eu-core by week',
    email.map(([u, v, time]) => [u, v, 1, Math.floor(Number(time) / 604_800)]),
    168 * HOUR,
  );
}

const PARTS: Record<string, () => void> = { faults, smallest, quiet, topology, real };
for (const name of names.length > 0 ? names : Object.keys(PARTS)) PARTS[name]();
