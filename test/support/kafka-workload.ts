import { EventBatch, Op } from '@cutstream/core/graph';
import { type Random, seededRandom } from '@cutstream/core/primitives';

export const KINDS = ['flow', 'window', 'topology'] as const;
export type Kind = (typeof KINDS)[number];

export const KIND_FLAGS: Record<Kind, string[]> = {
  flow: [],
  window: ['--window', '8h', '--slide', '1h'],
  topology: ['--mode', 'topology'],
};

const SLIDE = 3_600_000;
const PANES = 8;
const START = Date.UTC(2021, 0, 1);
const EVENTS_A_PANE = 20_000;
const BRIDGE_SHARE = 0.01;
const DELETE_SHARE = 0.15;
const RANDOM_CUTS = 10;

/** A seeded stream over two dense communities, and a plain model of the graph that it should leave. */
export class Workload {
  events = 0;
  private readonly random: Random;
  /** The weight of each pair, a matrix a pane. Only a window has more than one. */
  private readonly panes = new Map<number, Float64Array>();
  private head = 0;

  constructor(
    readonly kind: Kind,
    seed: number,
    private readonly vertices: number,
  ) {
    this.random = seededRandom(seed, KINDS.indexOf(kind));
  }

  next(count: number) {
    const { random, vertices, kind } = this;
    const batch = new EventBatch();
    for (let vertex = 0; vertex < vertices; vertex++) batch.ids.intern(`${vertex}.hosts.cluster.example`);
    for (let i = 0; i < count; i++) {
      const u = Math.floor(random() * vertices);
      // A vertex's community is its parity.
      const v = 2 * Math.floor((random() * vertices) / 2) + ((u + Number(random() < BRIDGE_SHARE)) % 2);
      const weight = 1 + Math.floor(random() * 9);
      // Up to a pane and a half out of order.
      const time = Math.floor(START + SLIDE * (this.events++ / EVENTS_A_PANE + 1.5 * random()));
      const isDelete = kind === 'topology' && random() < DELETE_SHARE;
      batch.push(u, v, weight, time, isDelete ? Op.delete : Op.default);
      const pane = this.pane(kind === 'window' ? Math.floor(time / SLIDE) : 0);
      const pair = Math.min(u, v) * vertices + Math.max(u, v);
      if (u !== v) pane[pair] = isDelete ? 0 : kind === 'topology' ? weight : pane[pair] + weight;
    }
    return batch;
  }

  /** What the status must say once every event is in. */
  expectedStatus() {
    const totalWeight = this.matrix().reduce((sum, weight) => sum + weight, 0);
    const window = { from: (this.head + 1 - PANES) * SLIDE, to: (this.head + 1) * SLIDE };
    return { events: this.events, rejected: 0, totalWeight, ...(this.kind === 'window' && { window }) };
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
    const sum = new Float64Array(this.vertices ** 2);
    for (const [index, pane] of this.panes) {
      if (index <= this.head - PANES) this.panes.delete(index);
      else for (let pair = 0; pair < sum.length; pair++) sum[pair] += pane[pair];
    }
    return sum;
  }
}
