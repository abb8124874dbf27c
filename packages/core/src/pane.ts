import type { EventBatch } from './event-batch';
import { hashPair } from './pair-table';
import { coin, deriveSeed } from './random';
import { type Density, densityFor, expectedSize, importances, OVERSAMPLING, Rates, type RateSource } from './rates';
import { SampleTable } from './sample';
import { type Advice, type PartitionContext, timeRebuild } from './store';
import { estimateStructure } from './structure';
import { getPane, type PaneContent, type PaneHeader, putPane, type Sections } from './summary';
import { Totals } from './totals';

/** Nothing is dropped from a graph with fewer distinct pairs than this. */
export const EXACT_EDGES = 131_072;

/** A rebuild comes when the sample has grown by this factor since the last. */
const GROWTH = 2;

/** A held pair with at least this importance takes its later events exactly, without a coin. */
const HEAVY_IMPORTANCE = 6;

/**
 * The one-pass sampler for a graph that only grows: a whole stream, or one slide of a window. Rates come from the
 * graph as it was at the last rebuild, and are safe because connectivity never falls.
 */
export class Pane {
  readonly totals: Totals;
  table = new SampleTable();
  events = 0;
  private readonly seed: number;
  private rates?: RateSource;
  /** A Bloom filter of one hash, so that most events are rejected without a look-up in the table. */
  private heavyPairs = new Int32Array(1);
  private whole?: Advice['whole'];
  private sizeAfterRebuild = 0;
  private limit = 0;

  constructor(
    private readonly context: PartitionContext,
    readonly index: number,
  ) {
    this.totals = new Totals(context.cuts);
    this.seed = deriveSeed(context.seed, index);
  }

  /** Takes the rows from `start` up to `end`. */
  add(batch: EventBatch, start: number, end: number): void {
    const { ids, sources, targets, weights } = batch;
    const { totals } = this;
    const seed = deriveSeed(this.seed, Math.floor(this.events / 2 ** 32));
    const firstCoin = (this.events - start) | 0;
    this.events += end - start;
    let kept = 0;
    for (let row = start; row < end; row++) {
      const u = totals.vertexFor(ids, sources[row]);
      const v = totals.vertexFor(ids, targets[row]);
      const weight = weights[row];
      if (u === v || weight === 0) continue;
      totals.count(u, v, weight);
      const probability = this.rates === undefined ? 1 : weight * this.rates.rate(u, v);
      if (probability >= 1 || this.isHeavy(u, v)) this.table.addEstimate(u, v, weight, 1);
      else if (coin(seed, firstCoin + row) >= probability) continue;
      else this.table.addEstimate(u, v, weight / probability, probability);
      kept++;
      if (this.table.count >= this.limit) this.makeRoom(row - end);
    }
    this.context.effort.kept += kept;
  }

  /** Samples by the whole graph's structure from now on, wherever that asks for less than the pane's own. */
  follow(whole: NonNullable<Advice['whole']>): void {
    this.whole = whole;
    this.rebuild(0);
  }

  /** Resamples by rates that hold for as long as this pane is in the graph. */
  thin(rates: RateSource, salt: number): void {
    const importance = importances(this.table.graph(this.totals.ids.size), rates);
    this.table.resample(importance, 1, deriveSeed(this.seed, this.events, salt));
  }

  /** Frees all that only serves to take events quickly. */
  rest(): void {
    this.totals.cacheVerticesOf(undefined);
    this.rates = undefined;
    this.sizeAfterRebuild = this.table.count;
    this.table.reserve(this.table.count);
  }

  density(vertexCount: number): Density {
    return densityFor(this.context.settings.epsilon, vertexCount, OVERSAMPLING);
  }

  content(): PaneContent {
    const { totals } = this;
    return { ids: totals.ids.pack(), degrees: totals.exactDegrees(), sample: this.table.sample(totals.ids.size) };
  }

  write(sections: Sections): PaneHeader {
    putPane(sections, this.index, this.content());
    return this.totals.header(this.index, this.events);
  }

  restore(header: PaneHeader, sections: Sections): void {
    const content = getPane(sections, this.index);
    this.totals.restore(header, content);
    this.table = SampleTable.from(content.sample);
    this.events = header.events;
  }

  private isHeavy(u: number, v: number): boolean {
    if (this.heavyPairs.length === 1) return false;
    const hash = hashPair(Math.min(u, v), Math.max(u, v));
    const word = this.heavyPairs[(hash >>> 5) & (this.heavyPairs.length - 1)];
    return ((word >>> hash) & 1) === 1 && this.table.find(u, v) >= 0;
  }

  /** Rebuilds, unless the graph has gained so many vertices that nothing would be dropped. */
  private makeRoom(salt: number): void {
    this.limit = this.nextLimit();
    if (this.table.count >= this.limit) this.rebuild(salt);
  }

  private nextLimit(): number {
    const vertexCount = this.totals.ids.size;
    const floor = Math.max(EXACT_EDGES, this.density(vertexCount).base * vertexCount, this.reserveForBudget() * GROWTH);
    return Math.max(GROWTH * this.sizeAfterRebuild, floor / (this.whole?.partitionCount ?? 1));
  }

  private reserveForBudget(): number {
    return OVERSAMPLING * (this.context.settings.maxEdges ?? 0);
  }

  /** `rowsAhead` is minus the number of rows counted in `events` but not yet taken. */
  private rebuild(rowsAhead: number): void {
    timeRebuild(this.context.effort, () => {
      const graph = this.table.graph(this.totals.ids.size);
      const ratesAt = this.estimateRates();
      let scale = 1;
      let rates = ratesAt(scale);
      const importance = importances(graph, rates);
      const wanted = Math.min(
        graph.weights.length / GROWTH,
        this.reserveForBudget() / (this.whole?.partitionCount ?? 1),
      );
      while (wanted > 0 && scale < 2 ** 40 && expectedSize(importance, scale) < wanted) scale *= Math.SQRT2;
      if (scale > 1) rates = ratesAt(scale);
      this.rates = rates;
      this.markHeavyPairs(importance, HEAVY_IMPORTANCE / scale);
      this.table.resample(importance, scale, deriveSeed(this.seed, this.events + rowsAhead, graph.weights.length, 1));
      this.sizeAfterRebuild = this.table.count;
      this.limit = this.nextLimit();
    });
  }

  private estimateRates(): (scale: number) => RateSource {
    const { ids } = this.totals;
    const { settings } = this.context;
    const observed = { graph: this.table.graph(ids.size), degrees: this.totals.exactDegrees(), hashes: ids.hashes };
    const structure = estimateStructure(observed, settings.method);
    return (scale) => {
      const density = densityFor(settings.epsilon, this.whole?.ids.size ?? ids.size, OVERSAMPLING * scale);
      const own = new Rates(structure, density);
      if (!this.whole) return own;
      const advised = new Rates(this.whole.structure, density, this.whole.ids.findAll(ids));
      return { rate: (u, v) => Math.min(own.rate(u, v), advised.rate(u, v)) };
    };
  }

  /** A pair that recurs often would otherwise gather the noise of many coins, which calibration cannot remove. */
  private markHeavyPairs(importance: Float64Array, threshold: number): void {
    const { sources, targets } = this.table;
    const isHeavy = (edge: number): boolean => importance[edge] >= threshold && importance[edge] < Infinity;
    let count = 0;
    for (let edge = 0; edge < importance.length; edge++) if (isHeavy(edge)) count++;
    const words = (this.heavyPairs = new Int32Array(count === 0 ? 1 : 2 ** Math.ceil(Math.log2(count + 64))));
    for (let edge = 0; edge < importance.length; edge++) {
      if (!isHeavy(edge)) continue;
      const hash = hashPair(sources[edge], targets[edge]);
      words[(hash >>> 5) & (words.length - 1)] |= 1 << hash;
    }
  }
}
