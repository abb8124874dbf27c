import { estimateStructure, type Structure } from '../estimate';
import type { EventBatch, Reject } from '../graph';
import { HyperedgeUnion } from '../hypergraph';
import { deriveSeed } from '../primitives';
import { OVERSAMPLING, Rates, timeRebuild } from '../sample';
import type { WindowSettings } from '../settings';
import type { IdTable } from '../vertices';
import { DistinctVertices } from './distinct-vertices';
import { type HeldPane, newPane, totalsOf } from './held-pane';
import { EXACT_EDGES } from './pane';
import { PaneUnion } from './pane-union';
import type { Advice, PartitionContext, Store } from './store';
import type { Summary } from './summary';
import { clockTolerance, isTooFarAhead, paneCount, WindowClock } from './window-clock';

/** Events far ahead wait in their own panes until the window reaches them; this bounds how many such panes. */
const MAX_PANES_AHEAD = 64;

/** Old panes are thinned when all together have grown by this factor. */
const GROWTH = 1.4;

/** While thinning, the structure is estimated again when the newer panes' weight or vertices have grown by this. */
const REFRESH = 1.5;

/** Closed panes that wait for the history are given up beyond this many, or this many edges and vertices in all. */
const MAX_UNSTORED_PANES = 2048;
const MAX_UNSTORED_SIZE = 4_000_000;

/** A sliding window: one pane a slide, each with its own ids, so that a vertex is forgotten with its last pane. */
export class WindowStore implements Store {
  private readonly panes = new Map<number, HeldPane>();
  private clock: WindowClock;
  private sizeAfterThinning = 0;
  private readonly vertices = new DistinctVertices();
  private areVerticesCounted = false;
  /** The first head whose window the panes hold whole, while they are kept for the history. */
  private historyHead?: number;
  /** The wall clock at the last tick or advice. Events that are read again from a log carry an older one. */
  private wallClock = 0;

  constructor(
    private readonly context: PartitionContext,
    private readonly window: WindowSettings,
    keepsPastPanes = false,
  ) {
    if (keepsPastPanes) this.historyHead = Number.MIN_SAFE_INTEGER;
    this.clock = new WindowClock(window);
  }

  /** Under a roll-up, which has no limit to check, it is the largest pane's count. */
  get vertexCount(): number {
    if (this.context.settings.rollUp === undefined) return this.distinctVertices().count;
    return [...this.panes.values()].reduce((most, pane) => Math.max(most, totalsOf(pane).ids.size), 0);
  }

  get sampleEdges(): number {
    return this.sum((pane) => pane.size);
  }

  get weightHeld(): number {
    return this.sum((pane) => totalsOf(pane).weight.value);
  }

  add(batch: EventBatch, start: number, end: number, now: number, reject: Reject): void {
    const { state } = this.clock;
    this.recover(Math.max(now, this.wallClock));
    this.areVerticesCounted = false;
    const latestOnTime = now + clockTolerance(this.window);
    const eventsInside = (): number =>
      this.sum((pane) => (pane.index > this.lastExpired && pane.index <= this.head ? pane.events : 0));
    // Rows for the same pane go to it in one call.
    let pending: HeldPane | undefined;
    let pendingFrom = start;
    const flush = (row: number): void => {
      if (pending?.index === state.head) totalsOf(pending).cacheVerticesOf(batch.ids);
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
      if (time > latestOnTime) this.context.counts.early++;
      // A lone first event was outvoted, so the events counted late against it were not.
      if (head !== null && this.head < head) this.context.counts.late -= lateRun;
      if (state.head !== head || state.firm !== firm) this.slide();
      if (pending || (placement === 'late' && state.firm && index <= this.lastDropped)) continue;
      pending = this.paneAt(index);
      pendingFrom = row;
    }
    flush(end);
    if (state.firm) this.thinIfGrown();
  }

  knows(ids: IdTable, vertex: number): boolean {
    return this.distinctVertices().has(ids, vertex);
  }

  tick(now: number): boolean {
    const hasRecovered = this.recover((this.wallClock = now));
    const indexes = [...this.panes.keys()].filter((index) => index > this.lastExpired);
    const isAnyPaneDue = indexes.some((index) => index > this.head && index * this.window.slide <= now);
    if (indexes.length === 0 || !this.clock.tick(now, isAnyPaneDue)) return hasRecovered;
    this.slide();
    return true;
  }

  advise({ head, historyHead }: Advice, now: number): boolean {
    const hasRecovered = this.recover((this.wallClock = now));
    const before = this.historyHead;
    this.historyHead = historyHead === undefined ? undefined : Math.max(historyHead, before ?? this.head);
    const hasMoved = head !== undefined && this.clock.advanceTo(head, now);
    if (!hasMoved && this.historyHead === before) return hasRecovered;
    this.slide();
    return true;
  }

  write({ header, sections }: Summary): void {
    header.clock = { ...this.clock.state, farRun: [...this.clock.state.farRun] };
    if (this.historyHead !== undefined) header.historyHead = this.historyHead;
    for (const pane of this.newestFirst().reverse()) header.panes.push(pane.write(sections));
  }

  restore({ header, sections }: Summary): void {
    this.clock = new WindowClock(this.window, header.clock && { ...header.clock, farRun: [...header.clock.farRun] });
    this.historyHead = header.historyHead;
    this.areVerticesCounted = false;
    for (const pane of header.panes) this.paneAt(pane.index).restore(pane, sections);
  }

  private get head(): number {
    return this.clock.state.head ?? -Infinity;
  }

  /** The newest pane that has left the window. */
  private get lastExpired(): number {
    return this.head - paneCount(this.window);
  }

  /** The newest pane that not even the history needs. */
  private get lastDropped(): number {
    return Math.min(this.head, this.historyHead ?? Infinity) - paneCount(this.window);
  }

  private recover(now: number): boolean {
    if (!this.clock.recover(now)) return false;
    if (this.historyHead !== undefined) this.historyHead = Math.min(this.historyHead, this.head);
    this.areVerticesCounted = false;
    return true;
  }

  private distinctVertices(): DistinctVertices {
    if (!this.areVerticesCounted) {
      const live = [...this.panes.values()].filter(({ index }) => index > this.lastExpired);
      this.vertices.update(live.map((pane) => totalsOf(pane).ids));
    }
    this.areVerticesCounted = true;
    return this.vertices;
  }

  private refusal(time: number, index: number, now: number): string | undefined {
    if (isTooFarAhead(time, now, this.window))
      return `the time ${time} is too far in the future; check its unit and the sender's clock`;
    if (this.panes.has(index) || index <= this.head + paneCount(this.window)) return undefined;
    if (this.sum((pane) => Number(pane.index > this.head)) < MAX_PANES_AHEAD) return undefined;
    if (time > now + clockTolerance(this.window))
      return `the time ${time} is ahead of the clock, and ${MAX_PANES_AHEAD} panes already wait there; check the sender's clock`;
    // A real leap must stay possible, so only an event beyond all that wait is refused.
    if (index < this.newestFirst()[0].index || this.clock.state.farRun.length > 0) return undefined;
    return `the time ${time} is far ahead of the window, and ${MAX_PANES_AHEAD} panes already wait there`;
  }

  private paneAt(index: number): HeldPane {
    let pane = this.panes.get(index);
    if (!pane) this.panes.set(index, (pane = newPane(this.context, index)));
    return pane;
  }

  private sum(measure: (pane: HeldPane) => number): number {
    let sum = 0;
    for (const pane of this.panes.values()) sum += measure(pane);
    return sum;
  }

  private newestFirst(): HeldPane[] {
    return [...this.panes.values()].sort((a, b) => b.index - a.index);
  }

  private slide(): void {
    if (!this.clock.state.firm) return;
    this.areVerticesCounted = false;
    this.limitUnstoredPanes();
    for (const index of this.panes.keys()) if (index <= this.lastDropped) this.panes.delete(index);
    this.thinIfGrown();
    for (const pane of this.closedPanes()) pane.rest();
  }

  /** Without this, an aggregator that is away would cost memory without end. The history then has a gap. */
  private limitUnstoredPanes(): void {
    const { historyHead = Infinity } = this;
    let [count, size] = [0, 0];
    for (const pane of this.closedPanes().filter(({ index }) => index > historyHead)) {
      size += pane.size + totalsOf(pane).ids.size;
      if (++count <= MAX_UNSTORED_PANES && size <= MAX_UNSTORED_SIZE) continue;
      this.historyHead = pane.index;
      return;
    }
  }

  private closedPanes(): HeldPane[] {
    return this.newestFirst().filter((pane) => pane.index < this.head);
  }

  /** Closed panes grow when the window slides, and when events come out of order. */
  private thinIfGrown(): void {
    // A pane that was thinned by newer ones is no sample of a window that ends before them.
    const mayThin = ({ index }: HeldPane): boolean => index < this.head && index <= (this.historyHead ?? Infinity);
    const closedSize = (): number => this.sum((pane) => (mayThin(pane) ? pane.size : 0));
    const floor = Math.max(EXACT_EDGES, 2 * OVERSAMPLING * (this.context.settings.maxEdges ?? 0));
    this.sizeAfterThinning = Math.min(this.sizeAfterThinning, closedSize());
    if (closedSize() < Math.max(floor, GROWTH * this.sizeAfterThinning)) return;
    timeRebuild(this.context.effort, () => this.thinOldPanes(this.newestFirst().filter(mayThin)));
    this.sizeAfterThinning = closedSize();
  }

  /** A pane may be resampled by the structure of itself and all newer panes, since those outlive it. */
  private thinOldPanes(newestFirst: HeldPane[]): void {
    const union = new PaneUnion();
    const hyperedges = new HyperedgeUnion();
    let known: { structure: Structure; weight: number } | undefined;
    let weight = 0;
    for (const pane of newestFirst) {
      const vertices = union.add(pane.content());
      weight += totalsOf(pane).weight.value;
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
