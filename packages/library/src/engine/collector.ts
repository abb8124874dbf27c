import { EventBatch, type Graph, type Hypergraph } from '@cutstream/core/graph';
import { HyperedgeTable, membersOf } from '@cutstream/core/hypergraph';
import { PartitionState, type Summary } from '@cutstream/core/partition';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { IdTable } from '@cutstream/core/vertices';
import { ExactPairs } from '@cutstream/formats/read';
import { LineError, type ReadOptions } from '@cutstream/formats/source';

const SPILL_EVENTS = 1 << 14;

export interface CollectorOptions {
  settings: SamplerSettings;
  /** The most distinct pairs to hold exactly. */
  exactEdges: number;
  duplicates?: ReadOptions['duplicates'];
}

/** One share of a graph's events: held exactly for as long as they fit, and sampled in one pass from then on. */
export class Collector {
  private pairs?: ExactPairs;
  private hyperedges = new HyperedgeTable();
  private readonly state: PartitionState;

  /** Every batch must number its vertices by `ids`. */
  constructor(
    readonly ids: IdTable,
    private readonly options: CollectorOptions,
    partition = 0,
  ) {
    this.state = new PartitionState(options.settings, partition, { lean: true });
    if (options.exactEdges > 0) this.pairs = new ExactPairs(options.duplicates);
  }

  add(batch: EventBatch): void {
    if (!this.pairs) return this.state.apply(batch, 0, refuse);
    this.pairs.addBatch(batch);
    this.hyperedges.addBatch(batch);
    if (this.pairs.count + this.hyperedges.count > this.options.exactEdges) this.spill();
  }

  /** The whole share, if it is still held. */
  exactGraph(): Graph | undefined {
    return this.pairs?.graph(this.ids.size);
  }

  /** Its hyperedges, if it has any and they are still held. */
  exactHypergraph(): Hypergraph | undefined {
    return this.hyperedges.count > 0 ? this.hyperedges.sample(this.ids.size) : undefined;
  }

  summary(): Summary {
    this.spill();
    return this.state.summary({ restorable: false });
  }

  private spill(): void {
    const graph = this.exactGraph();
    const hypergraph = this.exactHypergraph();
    this.pairs = undefined;
    this.hyperedges = new HyperedgeTable();
    if (graph) applyGraph(this.state, this.ids, graph);
    if (hypergraph) applyHypergraph(this.state, this.ids, hypergraph);
  }
}

function applyHypergraph(state: PartitionState, ids: IdTable, hypergraph: Hypergraph): void {
  const batch = new EventBatch(ids);
  hypergraph.weights.forEach((weight, edge) => batch.pushHyperedge(membersOf(hypergraph, edge), weight));
  state.apply(batch, 0, refuse);
}

/** Gives a sampler each edge of a graph as an event. */
export function applyGraph(state: PartitionState, ids: IdTable, { sources, targets, weights }: Graph): void {
  const batch = new EventBatch(ids);
  for (let edge = 0; edge < weights.length; edge++) {
    batch.push(sources[edge], targets[edge], weights[edge]);
    if (batch.count < SPILL_EVENTS && edge + 1 < weights.length) continue;
    state.apply(batch, 0, refuse);
    batch.clear();
  }
}

export function refuse(origin: number, cause: string): never {
  throw new LineError(origin, cause);
}
