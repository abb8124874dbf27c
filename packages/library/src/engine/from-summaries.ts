import { finishOnePass } from '@cutstream/analysis/live';
import type { Proof } from '@cutstream/analysis/methods';
import type { ErrorBound, NamedGraph } from '@cutstream/core/graph';
import { type DrawInput, mergeSummaries } from '@cutstream/core/merge';
import type { Summary } from '@cutstream/core/partition';
import { InputError } from '@cutstream/core/primitives';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';
import { POWERS_OF_TEN } from '@cutstream/formats/source';

/** A sparsifier, and what is known of the graph that it stands for. */
export interface Sparsified extends NamedGraph, ErrorBound {
  /** The graph's distinct pairs, which one pass cannot count once it has dropped some. */
  inputEdges?: number;
  /** The edges in the samples that one pass ended with. */
  heldEdges?: number;
  totalWeight: number;
  /** Present when the guarantee is `proven`. */
  proof?: Proof;
}

/** `known` may have isolated vertices, which no summary does. */
export function fromSummaries(summaries: Summary[], settings: SamplerSettings, known?: PackedIds): Sparsified {
  return fromSample(mergeSummaries(summaries), settings, known);
}

export function fromSample(
  merged: DrawInput & { totalWeight: number; heldEdges: number },
  settings: SamplerSettings,
  known?: PackedIds,
): Sparsified {
  if (merged.hyperedges && settings.maxEdges !== undefined) {
    throw new InputError('one pass cannot fit hyperedges to a budget. Give an epsilon in its place');
  }
  const { ids, graph, hypergraph, folding, bound } = finishOnePass(merged, settings);
  if (known && !folding) ids.internAll(known);
  const { sources, targets, certainties } = graph;
  const weights = graph.weights.map((weight, edge) => (certainties[edge] < 1 ? shortened(weight) : weight));
  return {
    ids,
    graph: { vertexCount: ids.size, sources, targets, weights },
    hypergraph: hypergraph && { ...hypergraph, vertexCount: ids.size },
    ...(folding && { folding }),
    ...bound,
    inputEdges:
      bound.guarantee === 'exact' && !folding ? weights.length + (hypergraph?.weights.length ?? 0) : undefined,
    heldEdges: merged.heldEdges,
    totalWeight: merged.totalWeight,
  };
}

/** Seven digits of a sampled weight: the rest are noise, and would double the size of the output. */
function shortened(weight: number): number {
  let places = 6;
  while (places > 0 && weight >= POWERS_OF_TEN[7 - places]) places--;
  return weight < 1 ? weight : Math.round(weight * POWERS_OF_TEN[places]) / POWERS_OF_TEN[places];
}
