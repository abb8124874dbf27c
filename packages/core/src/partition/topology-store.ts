import { estimateStructure } from '../estimate';
import { type EventBatch, Op, PairTable } from '../graph';
import { pairCoin } from '../primitives';
import { densityFor, OVERSAMPLING, pairSeed, type RateSource, SampleTable, SteadyRates, timeRebuild } from '../sample';
import type { IdTable } from '../vertices';
import { EXACT_EDGES } from './pane';
import type { PartitionContext, Store } from './store';
import { getPane, getSection, putPane, putSections, RESTORE_ONLY, type Summary } from './summary';
import { Totals } from './totals';

/** Ids are renumbered once this many, and more than half, have no edge left. */
const MIN_UNUSED_IDS = 4096;

const KEEP_ALL: RateSource = { fill: (_sources, _targets, rates) => void rates.fill(Infinity) };

const BLOCK_EDGES = 1 << 16;

/**
 * Topology mode. A deletion lowers connectivity, so edges dropped earlier may be needed again: the live edges are all
 * kept, and the sample is drawn from them afresh, with each pair's own coin, before a summary is written.
 */
export class TopologyStore implements Store {
  weightHeld = 0;
  private totals: Totals;
  private live = new PairTable();
  private table = new SampleTable();
  private rates = new SteadyRates();
  private changed = false;

  constructor(private readonly context: PartitionContext) {
    this.totals = new Totals(context.cuts);
  }

  get vertexCount(): number {
    return this.totals.ids.size;
  }

  get sampleEdges(): number {
    return this.table.count;
  }

  add(batch: EventBatch, start: number, end: number): void {
    const { ids, sources, targets, weights, ops } = batch;
    this.totals.cacheVerticesOf(ids);
    for (let row = start; row < end; row++) {
      if (sources[row] === targets[row]) continue;
      if (ops[row] !== Op.delete && weights[row] > 0) {
        this.set(this.totals.vertexFor(ids, sources[row]), this.totals.vertexFor(ids, targets[row]), weights[row]);
      } else if (!this.delete(ids, sources[row], targets[row]) && ops[row] === Op.delete) {
        this.context.counts.absentDeletes++;
      }
    }
    this.context.counts.events += end - start;
  }

  knows(ids: IdTable, vertex: number): boolean {
    return this.totals.ids.findFrom(ids, vertex) >= 0;
  }

  write({ header, sections }: Summary, restorable: boolean): void {
    if (this.changed) timeRebuild(this.context.effort, () => this.refresh());
    const { totals } = this;
    header.panes.push(totals.header(0, header.events));
    putPane(sections, 0, {
      ids: totals.ids.pack(),
      degrees: totals.exactDegrees(),
      sample: this.table.sample(totals.ids.size),
    });
    const { sources, targets, weights } = this.live.graph(totals.ids.size);
    if (restorable) putSections(sections, RESTORE_ONLY, { sources, targets, weights });
  }

  restore({ header, sections }: Summary): void {
    const content = getPane(sections, 0);
    this.totals.restore(header.panes[0], content);
    this.table = SampleTable.from(content.sample);
    this.live.sources = getSection(sections, `${RESTORE_ONLY}sources`, Int32Array).slice();
    this.live.targets = getSection(sections, `${RESTORE_ONLY}targets`, Int32Array).slice();
    this.live.weights = getSection(sections, `${RESTORE_ONLY}weights`, Float64Array).slice();
    this.live.count = this.live.weights.length;
    this.recount();
  }

  private set(u: number, v: number, weight: number): void {
    const edge = this.live.edgeOf(u, v);
    if (this.live.weights[edge] === weight) return;
    this.weightHeld += weight - this.live.weights[edge];
    this.live.weights[edge] = weight;
    this.context.effort.kept++;
    this.changed = true;
  }

  private delete(ids: IdTable, source: number, target: number): boolean {
    const u = this.totals.ids.findFrom(ids, source);
    const v = this.totals.ids.findFrom(ids, target);
    const edge = u < 0 || v < 0 ? -1 : this.live.find(u, v);
    if (edge < 0) return false;
    this.weightHeld -= this.live.weights[edge];
    this.live.remove(edge);
    return (this.changed = true);
  }

  private refresh(): void {
    this.changed = false;
    this.recount();
    this.forgetUnusedIds();
    for (const table of [this.live, this.table]) {
      if (table.weights.length > 2 * table.count + 1024) table.reserve(Math.ceil(1.1 * table.count));
    }
    this.drawSample(this.currentRates());
  }

  /** Subtracting a heavy edge would wipe out the light ones beside it, so totals are always summed anew. */
  private recount(): void {
    this.totals.clear();
    this.totals.countEdges(this.live, this.live.count);
    this.weightHeld = this.totals.weight.value;
  }

  private forgetUnusedIds(): void {
    const old = this.totals;
    const unused = old.exactDegrees().reduce((count, degree) => count + Number(degree === 0), 0);
    if (unused < Math.max(MIN_UNUSED_IDS, old.ids.size / 2)) return;
    const totals = (this.totals = new Totals(this.context.cuts));
    // Numbering in the old order keeps each edge's lower end first.
    const renumbered = old
      .exactDegrees()
      .map((degree, vertex) => (degree > 0 ? totals.vertexFor(old.ids, vertex) : -1));
    for (const ends of [this.live.sources, this.live.targets]) {
      for (let edge = 0; edge < this.live.count; edge++) ends[edge] = renumbered[ends[edge]];
    }
    this.live.dropIndex();
    this.table = new SampleTable();
    this.recount();
  }

  private currentRates(): RateSource {
    const { epsilon, method, maxEdges = 0 } = this.context.settings;
    if (this.live.count < Math.max(EXACT_EDGES, 2 * OVERSAMPLING * maxEdges)) return KEEP_ALL;
    const { ids } = this.totals;
    const graph = this.live.graph(ids.size);
    const structure = estimateStructure({ graph, degrees: this.totals.exactDegrees(), hashes: ids.hashes }, method);
    return this.rates.update(ids, graph, structure, densityFor(epsilon, ids.size, OVERSAMPLING));
  }

  /** Edits the sample in place, so that a checkpoint carries only the edges that changed. */
  private drawSample(rates: RateSource): void {
    const { table } = this;
    const { sources, targets, weights, count } = this.live;
    const { hashes } = this.totals.ids;
    const seed = pairSeed(this.context.settings.seed);
    table.weights.fill(0);
    const block = new Float64Array(Math.min(count, BLOCK_EDGES));
    for (let start = 0; start < count; start += BLOCK_EDGES) {
      const end = Math.min(count, start + BLOCK_EDGES);
      rates.fill(sources.subarray(start, end), targets.subarray(start, end), block);
      for (let edge = start; edge < end; edge++) {
        const rate = block[edge - start];
        const probability = Math.min(1, weights[edge] * rate);
        if (pairCoin(seed, hashes[sources[edge]], hashes[targets[edge]]) >= probability) continue;
        table.addEstimate(sources[edge], targets[edge], probability < 1 ? 1 / rate : weights[edge], probability);
      }
    }
    for (let edge = table.count - 1; edge >= 0; edge--) if (table.weights[edge] === 0) table.remove(edge);
  }
}
