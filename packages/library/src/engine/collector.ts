import { EventBatch, type Graph, type Hypergraph } from '@cutstream/core/graph';
import { HyperedgeTable, membersOf } from '@cutstream/core/hypergraph';
import { SoleSampler } from '@cutstream/core/merge';
import { PartitionState } from '@cutstream/core/partition';
import { InputError, MAX_TOTAL_WEIGHT, placeOfLargest, sumOf } from '@cutstream/core/primitives';
import type { SamplerSettings } from '@cutstream/core/settings';
import { IdTable } from '@cutstream/core/vertices';
import { ExactPairs } from '@cutstream/formats/read';
import { LineError, type ReadOptions } from '@cutstream/formats/source';
import { fromSample, fromSummaries, type Sparsified } from './from-summaries';
import { Renumbering } from './renumbering';

const SPILL_EVENTS = 1 << 14;

export interface CollectorOptions {
  settings: SamplerSettings;
  /** The most distinct pairs to hold exactly. */
  exactEdges: number;
  duplicates?: ReadOptions['duplicates'];
}

type Sampler = Pick<PartitionState, 'apply'>;

/** A graph's events: held exactly for as long as they fit, and sampled in one pass from then on. */
export class Collector {
  private pairs?: ExactPairs;
  private hyperedges = new HyperedgeTable();
  private readonly sampler: SoleSampler | PartitionState;
  private weight = 0;
  private renumbering?: Renumbering;

  /** `ids` gains the ids of every batch, until a roll-up starts to fold. */
  constructor(
    public ids: IdTable,
    private readonly options: CollectorOptions,
  ) {
    const { settings, exactEdges, duplicates } = options;
    this.sampler = settings.rollUp ? new PartitionState(settings, 0, { lean: true }) : new SoleSampler(settings, ids);
    if (exactEdges > 0) this.pairs = new ExactPairs(duplicates);
  }

  /** Whether memory follows the roll-up from now on, so that no table of all ids should be kept. */
  get isFolding(): boolean {
    return !this.pairs && this.sampler instanceof PartitionState;
  }

  /** A batch with a table of its own may have addresses for ends, has no hyperedges, and its ends may be overwritten. */
  add(batch: EventBatch): void {
    if (!this.isFolding && batch.ids !== this.ids) return this.addRenumbered(batch);
    this.countWeight(batch);
    if (!this.pairs) return this.sampler.apply(batch, 0, refuse);
    this.pairs.addBatch(batch);
    this.hyperedges.addBatch(batch);
    if (this.pairs.count + this.hyperedges.count > this.options.exactEdges) this.spill();
  }

  /** The whole graph, if it is still held. */
  exactGraph(): Graph | undefined {
    return this.pairs?.graph(this.ids.size);
  }

  /** Its hyperedges, if it has any and they are still held. */
  exactHypergraph(): Hypergraph | undefined {
    return this.hyperedges.count > 0 ? this.hyperedges.sample(this.ids.size) : undefined;
  }

  /** Ends the one pass. Nothing may be added afterwards. */
  finish(): Sparsified {
    this.spill();
    const { sampler, options } = this;
    if (sampler instanceof SoleSampler) return fromSample(sampler.finish(), options.settings);
    return fromSummaries([sampler.summary({ restorable: false })], options.settings);
  }

  private countWeight({ weights, count }: EventBatch): void {
    this.weight += sumOf(weights, count);
    if (this.weight <= MAX_TOTAL_WEIGHT) return;
    const heaviest = weights[placeOfLargest(weights.subarray(0, count))];
    throw new InputError(
      `the weights add up to more than ${MAX_TOTAL_WEIGHT}, with one of ${heaviest}. Scale them down`,
    );
  }

  private addRenumbered(batch: EventBatch): void {
    const { ids } = batch;
    (this.renumbering ??= new Renumbering(this.ids)).apply(batch);
    batch.ids = this.ids;
    this.add(batch);
    batch.ids = ids;
  }

  private spill(): void {
    const graph = this.exactGraph();
    const hypergraph = this.exactHypergraph();
    this.pairs = undefined;
    this.hyperedges = new HyperedgeTable();
    if (graph) applyGraph(this.sampler, this.ids, graph);
    if (hypergraph) applyHypergraph(this.sampler, this.ids, hypergraph);
    if (!this.isFolding) return;
    this.ids = new IdTable();
    this.renumbering = undefined;
  }
}

function applyHypergraph(sampler: Sampler, ids: IdTable, hypergraph: Hypergraph): void {
  const batch = new EventBatch(ids);
  hypergraph.weights.forEach((weight, edge) => batch.pushHyperedge(membersOf(hypergraph, edge), weight));
  sampler.apply(batch, 0, refuse);
}

/** Gives a sampler each edge of a graph as an event. */
export function applyGraph(sampler: Sampler, ids: IdTable, { sources, targets, weights }: Graph): void {
  const batch = new EventBatch(ids);
  for (let edge = 0; edge < weights.length; edge++) {
    batch.push(sources[edge], targets[edge], weights[edge]);
    if (batch.count < SPILL_EVENTS && edge + 1 < weights.length) continue;
    sampler.apply(batch, 0, refuse);
    batch.clear();
  }
}

function refuse(origin: number, cause: string): never {
  throw new LineError(origin, cause);
}
