import { estimateStructure } from '../estimate';
import { BLOCK_ROWS, type EventBatch, type Graph, HYPEREDGE, newBlock, PairSet } from '../graph';
import { distinct, HyperedgeSampler } from '../hypergraph';
import { coin, deriveSeed, scratchBuffer } from '../primitives';
import {
  type Density,
  densityFor,
  expectedSize,
  importances,
  lowerOf,
  OVERSAMPLING,
  Rates,
  type RateSource,
  SampleTable,
  type SamplingContext,
  timeRebuild,
} from '../sample';
import type { IdTable } from '../vertices';
import type { AuditCuts } from './audit';
import type { Advice } from './store';
import { getPane, type PaneContent, type PaneHeader, putPane, type Sections } from './summary';
import { Totals } from './totals';

/** Nothing is dropped from a graph with fewer distinct pairs than this. */
export const EXACT_EDGES = 131_072;

/** A rebuild comes when the sample has grown by this factor since the last. */
const GROWTH = 2;

/** It also waits until the sample is this many times what the output would keep of a regular graph. */
const FIRST_GROWTH = 3;

/** If adding up repeated pairs leaves the sample below this share of its limit, nothing need be dropped. */
const ROOM_ENOUGH = 0.7;

/** A sparse graph may never reach its limit, so a table this large adds up its repeats whenever it has doubled. */
const FIRST_SUMMED_EDGES = 12_000_000;

const block = newBlock();
const { sources: blockSources, targets: blockTargets, weights: blockWeights } = block;
const blockRates = new Float64Array(BLOCK_ROWS);
const picks = new Int32Array(BLOCK_ROWS);

/** A held pair with at least this importance takes its later events exactly, without a coin. */
const HEAVY_IMPORTANCE = 6;

/**
 * The one-pass sampler for a graph that only grows: a whole stream, or one slide of a window. Rates come from the
 * graph as it was at the last rebuild, and are safe because connectivity never falls.
 */
export class Pane {
  readonly totals: Totals;
  readonly hyperedges: HyperedgeSampler;
  table = new SampleTable();
  events = 0;
  private readonly seed: number;
  private rates?: RateSource;
  private heavyPairs?: PairSet;
  private whole?: Advice['whole'];
  private sizeAfterRebuild = 0;
  private sizeAfterSumming = 0;
  private limit = EXACT_EDGES;
  /** Events that cross a cut, counted to give each its own coin. */
  private coinsUsed = 0;

  /** A pane with no audit cuts may number its vertices by `ids`, the table of its batches. */
  constructor(
    private readonly context: SamplingContext & { cuts?: AuditCuts },
    readonly index: number,
    ids?: IdTable,
  ) {
    this.totals = new Totals(context.cuts, ids);
    this.hyperedges = new HyperedgeSampler(context, this.totals.ids);
    this.seed = deriveSeed(context.seed, index);
  }

  /** The edges and hyperedges that it holds. */
  get size(): number {
    return this.table.count + this.hyperedges.count;
  }

  /** Takes the rows from `start` up to `end`. */
  add(batch: EventBatch, start: number, end: number): void {
    let from = start;
    for (let row = start; batch.hyperedgeCount > 0 && row < end; row++) {
      if (batch.targets[row] !== HYPEREDGE) continue;
      this.addEdges(batch, from, row);
      this.addHyperedge(batch, row);
      from = row + 1;
    }
    this.addEdges(batch, from, end);
  }

  private addHyperedge(batch: EventBatch, row: number): void {
    const event = this.events++;
    const members = distinct(
      batch.membersOf(batch.sources[row]).map((vertex) => this.totals.vertexFor(batch.ids, vertex)),
    );
    const weight = batch.weights[row];
    if (members.length < 2 || weight === 0) return;
    this.totals.countHyperedge(members, weight);
    if (this.hyperedges.add(members, weight, deriveSeed(this.seed, event, HYPEREDGE))) this.context.effort.kept++;
  }

  private addEdges(batch: EventBatch, start: number, end: number): void {
    this.events += end - start;
    for (let row = start; row < end;) {
      // A block never passes the limit, so a rebuild comes at the same event however the stream was split.
      const next = row + Math.max(1, Math.min(BLOCK_ROWS, end - row, this.limit - this.table.count));
      const size = this.totals.countRows(batch, row, next, block);
      this.table.makeRoom(size, this.limit);
      this.context.effort.kept += this.rates ? this.sampleBlock(size, this.rates) : this.table.appendExact(block, size);
      this.coinsUsed += size;
      if (this.table.count >= this.limit) this.shrink();
      row = next;
    }
  }

  /** Samples by the whole graph's structure from now on, wherever that asks for less than the pane's own. */
  follow(whole: Advice['whole']): void {
    if (!whole && !this.whole) return;
    this.whole = whole;
    this.table.sumRepeats(this.totals.ids.size);
    this.rebuild();
  }

  /** Resamples by rates that hold for as long as this pane is in the graph. */
  thin(rates: RateSource, salt: number): void {
    this.table.sumRepeats(this.totals.ids.size);
    const importance = importances(this.table.graph(this.totals.ids.size), rates);
    this.table.resample(importance, 1, deriveSeed(this.seed, this.events, salt));
  }

  /** Frees all that only serves to take events quickly. */
  rest(): void {
    this.totals.cacheVerticesOf(undefined);
    this.rates = this.heavyPairs = undefined;
    this.hyperedges.rest();
    this.sizeAfterRebuild = this.table.count;
    if (this.table.count < this.table.weights.length) this.table.reserve(this.table.count);
    this.table.dropIndex();
  }

  density(vertexCount: number, scale = 1): Density {
    const { base, bottleneck } = densityFor(this.context.settings.epsilon, vertexCount, scale);
    // Bottlenecks are few and their cuts only estimated, so even a lean pane keeps a margin there.
    return { base: this.context.oversampling * base, bottleneck: OVERSAMPLING * bottleneck };
  }

  content(): PaneContent {
    const { totals } = this;
    return {
      ids: totals.ids.pack(),
      degrees: totals.exactDegrees(),
      sample: this.table.sample(totals.ids.size),
      hyperedges: this.hyperedges.content(),
    };
  }

  write(sections: Sections): PaneHeader {
    putPane(sections, this.index, this.content());
    return this.totals.header(this.index, this.events);
  }

  restore(header: PaneHeader, sections: Sections): void {
    const content = getPane(sections, this.index);
    this.totals.restore(header, content);
    this.table = SampleTable.from(content.sample);
    if (content.hyperedges) this.hyperedges.restore(content.hyperedges);
    this.events = this.coinsUsed = header.events;
  }

  private sampleBlock(size: number, source: RateSource): number {
    const { table, heavyPairs, coinsUsed } = this;
    source.fill(blockSources.subarray(0, size), blockTargets, blockRates);
    for (let i = 0; heavyPairs && i < size; i++)
      if (heavyPairs.has(blockSources[i], blockTargets[i])) blockRates[i] = Infinity;
    const kept = toss(size, deriveSeed(this.seed, Math.floor(coinsUsed / 2 ** 32)), coinsUsed | 0);
    for (let pick = 0; pick < kept; pick++) {
      const i = picks[pick];
      const probability = Math.min(1, blockWeights[i] * blockRates[i]);
      table.append(blockSources[i], blockTargets[i], blockWeights[i] / probability, probability);
    }
    return kept;
  }

  /** Rebuilds, unless the graph has gained so many vertices, or repeats so many pairs, that there is room without. */
  private shrink(): void {
    this.limit = this.nextLimit();
    if (this.table.count < this.limit) return;
    this.table.sumRepeats(this.totals.ids.size);
    this.sizeAfterSumming = this.table.count;
    this.limit = this.nextLimit();
    if (this.table.count >= ROOM_ENOUGH * this.sizeAllowed()) this.rebuild();
  }

  private nextLimit(): number {
    return Math.min(this.sizeAllowed(), Math.max(FIRST_SUMMED_EDGES, GROWTH * this.sizeAfterSumming));
  }

  private sizeAllowed(): number {
    const vertexCount = Math.min(this.totals.ids.size, this.context.settings.rollUp ?? Infinity);
    const floor = Math.max(
      EXACT_EDGES,
      densityFor(this.context.settings.epsilon, vertexCount, FIRST_GROWTH).base * vertexCount,
      GROWTH * this.reserveForBudget(),
    );
    return Math.max(GROWTH * this.sizeAfterRebuild, Math.ceil(floor / (this.whole?.partitionCount ?? 1)));
  }

  private reserveForBudget(): number {
    return OVERSAMPLING * (this.context.settings.maxEdges ?? 0);
  }

  private rebuild(): void {
    timeRebuild(this.context.effort, () => {
      const graph = this.table.graph(this.totals.ids.size);
      const ratesAt = this.estimateRates();
      let scale = 1;
      let rates = ratesAt(scale);
      const importance = importances(graph, rates, scratchBuffer(graph.weights.byteLength));
      const wanted = Math.min(
        graph.weights.length / GROWTH,
        this.reserveForBudget() / (this.whole?.partitionCount ?? 1),
      );
      while (wanted > 0 && scale < 2 ** 40 && expectedSize(importance, scale) < wanted) scale *= Math.SQRT2;
      if (scale > 1) rates = ratesAt(scale);
      this.rates = rates;
      this.heavyPairs = heavyPairsOf(graph, importance, HEAVY_IMPORTANCE / scale);
      this.table.resample(importance, scale, deriveSeed(this.seed, this.coinsUsed, graph.weights.length, 1));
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
      const density = this.density(this.whole?.ids.size ?? ids.size, scale);
      const own = new Rates(structure, density);
      if (!this.whole) return own;
      const advised = new Rates(this.whole.structure, density, this.whole.ids.findAll(ids));
      return lowerOf(own, advised);
    };
  }
}

/** Lists the block's rows that their coins keep, without a branch on any coin, and returns how many. */
function toss(size: number, seed: number, firstCoin: number): number {
  let kept = 0;
  for (let i = 0; i < size; i++) {
    picks[kept] = i;
    kept += Number(coin(seed, (firstCoin + i) | 0) < blockWeights[i] * blockRates[i]);
  }
  return kept;
}

/** A pair that recurs often would otherwise gather the noise of many coins, which calibration cannot remove. */
function heavyPairsOf({ sources, targets }: Graph, importance: Float64Array, threshold: number): PairSet | undefined {
  const isHeavy = (edge: number): boolean => importance[edge] >= threshold && importance[edge] < Infinity;
  let count = 0;
  for (let edge = 0; edge < importance.length; edge++) if (isHeavy(edge)) count++;
  if (count === 0) return undefined;
  const pairs = new PairSet(count);
  for (let edge = 0; edge < importance.length; edge++) if (isHeavy(edge)) pairs.add(sources[edge], targets[edge]);
  return pairs;
}
