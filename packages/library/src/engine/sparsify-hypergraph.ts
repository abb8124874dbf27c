import { checkedHypergraphSparsifier, provenHypergraphSparsifier } from '@cutstream/analysis/hypergraph';
import { emptyGraph, type NamedGraph, totalWeight } from '@cutstream/core/graph';
import { HyperedgeTable } from '@cutstream/core/hypergraph';
import { InputError } from '@cutstream/core/primitives';
import type { NamedHypergraph } from '@cutstream/core/graph';
import type { Sparsified } from './from-summaries';
import { samplerSettings, type SparsifyOptions } from './sparsify-graph';

export function checkHypergraphOptions(options: SparsifyOptions): void {
  samplerSettings(options);
  if (options.method !== undefined && options.method !== 'connectivity') {
    throw new InputError(
      `the method ${options.method} is for graphs. Hyperedges are sampled by connectivity, so leave the method out`,
    );
  }
  if (options.draws && options.maxEdges !== undefined) {
    throw new InputError(
      'draws cannot keep a hypergraph connected within a budget. Give an epsilon, or leave out draws',
    );
  }
}

/** Sparsifies a hypergraph that is held whole. */
export function sparsifyHypergraph({ ids, hypergraph }: NamedHypergraph, options: SparsifyOptions): Sparsified {
  checkHypergraphOptions(options);
  const sampling = { ...samplerSettings(options), draws: options.draws };
  const result = options.guarantee
    ? provenHypergraphSparsifier(hypergraph, sampling)
    : checkedHypergraphSparsifier(hypergraph, ids.hashes, sampling);
  return {
    ids,
    graph: emptyGraph(ids.size),
    ...result,
    inputEdges: hypergraph.weights.length,
    totalWeight: totalWeight(hypergraph),
  };
}

/** The same graph with each edge as a hyperedge of two. */
export function asHypergraph(named: NamedGraph): NamedHypergraph {
  const { ids } = named;
  return { ids, graph: emptyGraph(ids.size), hypergraph: HyperedgeTable.of(named).sample(ids.size) };
}
