import { estimateStructure, type Structure } from '../estimate';
import type { EventBatch, Reject } from '../graph';
import { HyperedgeUnion } from '../hypergraph';
import { deriveSeed } from '../primitives';
import { OVERSAMPLING, Rates, timeRebuild } from '../sample';
import type { WindowSettings } from '../settings';
import type { IdTable } from '../vertices';
import { EXACT_EDGES, Pane } from './pane';
import { PaneUnion } from './pane-union';
import type { Advice, PartitionContext, Store } from './store';
import type { Summary } from './summary';
import { isTooFarAhead, paneCount, WindowClock } from './window-clock';

/** Events far ahead wait in their own panes until the window reaches them; this bounds how many such panes. */
const MAX_PANES_AHEAD = 64;

/** Old panes are thinned when all together have grown by this factor. */
const GROWTH = 1.4;

/** While thinning, the structure is estimated again when the newer panes' weight or vertices have grown by this. */
const REFRESH = 1.5;

/** A sliding window: one pane a slide, each with its own ids, so that a vertex is forgotten with its last pane. */
export class WindowStore implements Store {
  private readonly panes = new Map<number, Pane>();
  private clock: WindowClock;
  private sizeAfterThinning = 0;

  constructor(
    private readonly context: PartitionContext,
    private readonly window: WindowSettings,
  ) {
    this.clock = new WindowClock(window);
  }

  /** A vertex counts once for each pane that holds it. */
  get vertexCount(): number {
    return this.sum((pane) => pane.totals.ids.size);
  }

  get sampleEdges(): number {
    return this.sum((pane) => pane.size);
  }

  get weightHeld(): number {
    return this.sum((pane) => pane.totals.weight.value);
  }

  add(batch: EventBatch, start: number, end: number, now: number, reject: Reject): void {
    const { state } = this.clock;
    const eventsInside = (): number => this.sum((pane) => (pane.index <= this.head ? pane.events : 0));
    // Rows for the same pane go to it in one call.
    let pending: Pane | undefined;
    let pendingFrom = start;
    const flush = (row: number): void => {
      if (pending?.index === state.head) pending.totals.cacheVerticesOf(batch.ids);
      pending?.add(batch, pendingFrom, row);
      pending = undefined;
    };
    for (let row = start; row < end; row++) {
      const time = Number.isNaN(batch.times[row]) ? now : batch.times[row];
      const index = Math.floor(time / this.window.slide);
      if (index !== pending?.index || index !== state.head) flush(row);
      const cause = index > this.head ? this.refusal(time, index, now) : undefined;
      if (cause !== undefined) {
        reject(batch.origins[row], cause);
        continue;
      }
      const { head, firm, lateRun } = state;
      const placement = this.clock.observe(time, now, eventsInside);
      this.context.counts.events++;
      if (placement === 'late') this.context.counts.late++;
      // A lone first event was outvoted, so the events counted late against it were not.
      if (head !== null && this.head < head) this.context.counts.late -= lateRun;
      if (state.head !== head || state.firm !== firm) this.slide();
      if (pending || (placement === 'late' && state.firm)) continue;
      pending = this.paneAt(index);
      pendingFrom = row;
    }
    flush(end);
    if (state.firm) this.thinIfGrown();
  }

  knows(ids: IdTable, vertex: number): boolean {
    return (this.panes.get(this.head)?.totals.ids.findFrom(ids, vertex) ?? -1) >= 0;
  }

  tick(now: number): boolean {
    return this.panes.size > 0 && this.advise({ head: this.clock.headAt(now) ?? undefined });
  }

  advise({ head }: Advice): boolean {
    if (head === undefined || !this.clock.advanceTo(head)) return false;
    this.slide();
    return true;
  }

  write({ header, sections }: Summary): void {
    header.clock = { ...this.clock.state, farRun: [...this.clock.state.farRun] };
    for (const pane of this.newestFirst().reverse()) header.panes.push(pane.write(sections));
  }

  restore({ header, sections }: Summary): void {
    this.clock = new WindowClock(this.window, header.clock && { ...header.clock, farRun: [...header.clock.farRun] });
    for (const pane of header.panes) this.paneAt(pane.index).restore(pane, sections);
  }

  private get head(): number {
    return this.clock.state.head ?? -Infinity;
  }

  private refusal(time: number, index: number, now: number): string | undefined {
    if (isTooFarAhead(time, now, this.window))
      return `the time ${time} is too far in the future; check its unit and the sender's clock`;
    if (this.panes.has(index) || index <= this.head + paneCount(this.window)) return undefined;
    if (this.sum((pane) => Number(pane.index > this.head)) < MAX_PANES_AHEAD) return undefined;
    // A real leap must stay possible, so only an event beyond all that wait is refused.
    if (index < this.newestFirst()[0].index || this.clock.state.farRun.length > 0) return undefined;
    return `the time ${time} is far ahead of the window, and ${MAX_PANES_AHEAD} panes already wait there`;
  }

  private paneAt(index: number): Pane {
    let pane = this.panes.get(index);
    if (!pane) this.panes.set(index, (pane = new Pane(this.context, index)));
    return pane;
  }

  private sum(measure: (pane: Pane) => number): number {
    let sum = 0;
    for (const pane of this.panes.values()) sum += measure(pane);
    return sum;
  }

  private newestFirst(): Pane[] {
    return [...this.panes.values()].sort((a, b) => b.index - a.index);
  }

  private slide(): void {
    if (!this.clock.state.firm) return;
    for (const { index } of this.newestFirst())
      if (index <= this.head - paneCount(this.window)) this.panes.delete(index);
    this.thinIfGrown();
    for (const pane of this.closedPanes()) pane.rest();
  }

  private closedPanes(): Pane[] {
    return this.newestFirst().filter((pane) => pane.index < this.head);
  }

  /** Closed panes grow when the window slides, and when events come out of order. */
  private thinIfGrown(): void {
    const closedSize = (): number => this.sum((pane) => (pane.index < this.head ? pane.size : 0));
    const floor = Math.max(EXACT_EDGES, 2 * OVERSAMPLING * (this.context.settings.maxEdges ?? 0));
    this.sizeAfterThinning = Math.min(this.sizeAfterThinning, closedSize());
    if (closedSize() < Math.max(floor, GROWTH * this.sizeAfterThinning)) return;
    timeRebuild(this.context.effort, () => this.thinOldPanes(this.closedPanes()));
    this.sizeAfterThinning = closedSize();
  }

  /** A pane may be resampled by the structure of itself and all newer panes, since those outlive it. */
  private thinOldPanes(newestFirst: Pane[]): void {
    const union = new PaneUnion();
    const hyperedges = new HyperedgeUnion();
    let known: { structure: Structure; weight: number } | undefined;
    let weight = 0;
    for (const pane of newestFirst) {
      const vertices = union.add(pane.content());
      weight += pane.totals.weight.value;
      if (!known || weight > REFRESH * known.weight || union.ids.size > REFRESH * known.structure.degrees.length) {
        const observed = { graph: union.merged(), degrees: union.degrees(), hashes: union.ids.hashes };
        known = { structure: estimateStructure(observed, this.context.settings.method), weight };
      }
      const vertexCount = known.structure.degrees.length;
      const vertexOf = vertices.map((vertex) => (vertex < vertexCount ? vertex : -1));
      pane.thin(
        new Rates(known.structure, pane.density(vertexCount), vertexOf),
        deriveSeed(this.head, this.context.counts.events),
      );
      const seed = deriveSeed(this.context.seed, pane.index, this.head, this.context.counts.events);
      hyperedges.addAndThin(pane.hyperedges, vertices, union.ids.size, seed);
      union.replaceLast(pane.content().sample);
    }
  }
}
