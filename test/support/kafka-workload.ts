import { EventBatch, Op } from '@cutstream/core/graph';
import { type Random, seededRandom } from '@cutstream/core/primitives';

export const KINDS = ['flow', 'window', 'topology', 'roll-up'] as const;
export type Kind = (typeof KINDS)[number];

export const ROLL_UP = 100;
const WINDOW = ['--window', '8h', '--slide', '1h'];

export const KIND_FLAGS: Record<Kind, string[]> = {
  flow: [],
  window: WINDOW,
  topology: ['--mode', 'topology'],
  'roll-up': [...WINDOW, '--roll-up', String(ROLL_UP)],
};

const SLIDE = 3_600_000;
const PANES = 8;
const START = Date.UTC(2021, 0, 1);
const EVENTS_A_PANE = 20_000;
/** The stream that is rolled up comes in order and slides often, so its history has many points with known totals. */
const EVENTS_A_ROLLED_UP_PANE = 2000;
const BRIDGE_SHARE = 0.01;
const DELETE_SHARE = 0.15;
const RANDOM_CUTS = 10;

/** A seeded stream over two dense communities, and a plain model of the graph that it should leave. */
export class Workload {
  events = 0;
  private readonly random: Random;
  /** The weight of each pair, a matrix a pane. Only a window has more than one. */
  private readonly panes = new Map<number, Float64Array>();
  /** The weight of every pane so far. */
  private readonly paneTotals = new Map<number, number>();
  private head = 0;
  private sum?: Float64Array;

  constructor(
    readonly kind: Kind,
    seed: number,
    private readonly vertices: number,
  ) {
    this.random = seededRandom(seed, KINDS.indexOf(kind));
  }

  get hasWindow() {
    return KIND_FLAGS[this.kind].includes('--window');
  }

  idOf(vertex: number) {
    return this.kind === 'roll-up'
      ? `10.${vertex % 2}.${vertex >> 4}.${vertex & 15}`
      : `${vertex}.hosts.cluster.example`;
  }

  next(count: number) {
    const { random, vertices, kind } = this;
    const isRolledUp = kind === 'roll-up';
    const batch = new EventBatch();
    this.sum = undefined;
    for (let vertex = 0; vertex < vertices; vertex++) batch.ids.intern(this.idOf(vertex));
    for (let i = 0; i < count; i++) {
      // A roll-up needs a few heavy hosts and a long tail.
      const u = Math.floor(random() ** (isRolledUp ? 4 : 1) * vertices);
      // A vertex's community is its parity.
      const v = 2 * Math.floor((random() * vertices) / 2) + ((u + Number(random() < BRIDGE_SHARE)) % 2);
      const weight = 1 + Math.floor(random() * 9);
      // The others are up to a pane and a half out of order.
      const panes = isRolledUp
        ? this.events++ / EVENTS_A_ROLLED_UP_PANE
        : this.events++ / EVENTS_A_PANE + 1.5 * random();
      const time = Math.floor(START + SLIDE * panes);
      const isDelete = kind === 'topology' && random() < DELETE_SHARE;
      batch.push(u, v, weight, time, isDelete ? Op.delete : Op.default);
      const index = this.hasWindow ? Math.floor(time / SLIDE) : 0;
      const pane = this.pane(index);
      if (u !== v) this.paneTotals.set(index, (this.paneTotals.get(index) ?? 0) + weight);
      const pair = Math.min(u, v) * vertices + Math.max(u, v);
      if (u !== v) pane[pair] = isDelete ? 0 : kind === 'topology' ? weight : pane[pair] + weight;
    }
    return batch;
  }

  /** What the status must say once every event is in. */
  expectedStatus() {
    const totalWeight = this.matrix().reduce((sum, weight) => sum + weight, 0);
    const window = { from: (this.head + 1 - PANES) * SLIDE, to: (this.head + 1) * SLIDE };
    return { events: this.events, rejected: 0, totalWeight, ...(this.hasWindow && { window }) };
  }

  windowEnds() {
    return [...this.paneTotals.keys()].map((index) => (index + 1) * SLIDE);
  }

  /** The total weight of the window that ends at this time. */
  windowTotal(end: number) {
    return Array.from({ length: PANES }, (_, age) => this.paneTotals.get(end / SLIDE - 1 - age) ?? 0).reduce(
      (a, b) => a + b,
    );
  }

  /** A heavy host, a light one, a community and a random half, each with its exact cut. */
  sampleCuts() {
    const { vertices } = this;
    const random = seededRandom(this.events);
    const all = Array.from({ length: vertices }, (_, vertex) => vertex);
    return [[0], [vertices - 1], all.filter((vertex) => vertex % 2), all.filter(() => random() < 0.5)].map((side) => {
      const isIn = new Set(side);
      const crosses = (pair: number) => isIn.has(Math.floor(pair / vertices)) !== isIn.has(pair % vertices);
      const exact = this.matrix().reduce((sum, weight, pair) => (weight && crosses(pair) ? sum + weight : sum), 0);
      return { side: side.map((vertex) => this.idOf(vertex)), exact };
    });
  }

  /** The worst relative error over each single vertex, the two communities, and some random halves. */
  worstCutError(edges: { source: string; target: string; weight: number }[]) {
    const { vertices } = this;
    const random = seededRandom(this.events);
    const sides = Array.from({ length: 1 + RANDOM_CUTS }, (_, cut) =>
      Uint8Array.from({ length: vertices }, (_, vertex) => (cut === 0 ? vertex % 2 : Number(random() < 0.5))),
    );
    const [exact, sparse] = [0, 1].map(() => new Float64Array(vertices + sides.length));
    const add = (values: Float64Array, u: number, v: number, weight: number) => {
      values[u] += weight;
      values[v] += weight;
      for (let cut = 0; cut < sides.length; cut++)
        if (sides[cut][u] !== sides[cut][v]) values[vertices + cut] += weight;
    };
    this.matrix().forEach((weight, pair) => weight && add(exact, Math.floor(pair / vertices), pair % vertices, weight));
    for (const { source, target, weight } of edges) add(sparse, parseInt(source), parseInt(target), weight);
    return Math.max(...exact.map((value, cut) => (value === sparse[cut] ? 0 : Math.abs(sparse[cut] / value - 1))));
  }

  private pane(index: number) {
    if (!this.panes.has(index)) this.panes.set(index, new Float64Array(this.vertices ** 2));
    this.head = Math.max(this.head, index);
    return this.panes.get(index)!;
  }

  private matrix() {
    if (this.sum) return this.sum;
    const sum = (this.sum = new Float64Array(this.vertices ** 2));
    for (const [index, pane] of this.panes) {
      if (index <= this.head - PANES) this.panes.delete(index);
      else for (let pair = 0; pair < sum.length; pair++) sum[pair] += pane[pair];
    }
    return sum;
  }
}
