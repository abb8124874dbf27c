import { certifiedSparsifier, MAX_CERTIFIED_EDGES } from '@cutstream/analysis/certify/search';
import { totalWeight } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/id-table';
import { mergeSummaries } from '@cutstream/core/merge';
import type { ErrorBound, NamedGraph } from '@cutstream/core/named-graph';
import { sparsifySample } from '@cutstream/core/one-pass';
import { PartitionState } from '@cutstream/core/partition-state';
import { checkSettings, DEFAULT_SETTINGS, type SamplerSettings } from '@cutstream/core/settings';
import type { Summary } from '@cutstream/core/summary';
import { POWERS_OF_TEN } from '@cutstream/formats/files/numbers';
import { applyGraph } from './collector';

export interface SparsifyOptions {
  /** The relative error allowed on any cut, between 0 and 1. The default is 0.2. */
  epsilon?: number;
  /** Gives the best accuracy within this many edges, whatever `epsilon` is. */
  maxEdges?: number;
  /** The same input and seed give the same result. The default is 1. */
  seed?: number;
  /** With `false`, the graph is sampled in one pass and bounded memory, and the error is estimated. */
  certify?: boolean;
}

/** A sparsifier, and what is known of the graph that it stands for. */
export interface Sparsified extends NamedGraph, ErrorBound {
  /** The graph's distinct pairs, which one pass cannot count once it has dropped some. */
  inputEdges?: number;
  totalWeight: number;
}

/** What was gathered of a graph: all of it, or a sample of each share. */
export type Gathered = NamedGraph | { ids: IdTable; summaries: Summary[] };

export function samplerSettings(options: SparsifyOptions): SamplerSettings {
  const { epsilon = DEFAULT_SETTINGS.epsilon, seed = DEFAULT_SETTINGS.seed, maxEdges } = options;
  const settings = { ...DEFAULT_SETTINGS, epsilon, seed, maxEdges };
  checkSettings(settings);
  return settings;
}

/** The most distinct pairs that are worth holding exactly. */
export function exactEdgesFor({ certify = true }: SparsifyOptions): number {
  return certify ? MAX_CERTIFIED_EDGES : 0;
}

/** Certifies a graph that is held whole and is small enough, and finishes the one pass for any other. */
export function sparsifyGathered(
  input: Gathered,
  options: SparsifyOptions,
  onProgress?: (share: number) => void,
): Sparsified {
  const settings = samplerSettings(options);
  if ('summaries' in input) return fromSummaries(input.summaries, settings, input.ids);
  const { ids, graph } = input;
  const inputEdges = graph.weights.length;
  onProgress?.(0);
  if (inputEdges <= exactEdgesFor(options)) {
    const { epsilon, maxEdges, seed } = settings;
    const found = certifiedSparsifier(graph, { epsilon, maxEdges, seed, onProgress });
    return { ids, ...found, inputEdges, totalWeight: totalWeight(graph) };
  }
  const state = new PartitionState(settings, 0);
  applyGraph(state, ids, graph);
  return { ...fromSummaries([state.summary()], settings, ids), inputEdges };
}

/** `known` may have isolated vertices, which no summary does. */
export function fromSummaries(summaries: Summary[], settings: SamplerSettings, known?: IdTable): Sparsified {
  const merged = mergeSummaries(summaries);
  const { ids, graph, bound } = sparsifySample(merged, settings);
  for (let vertex = 0; known && vertex < known.size; vertex++) ids.internFrom(known, vertex);
  const { sources, targets, certainties } = graph;
  const weights = graph.weights.map((weight, edge) => (certainties[edge] < 1 ? shortened(weight) : weight));
  return {
    ids,
    graph: { vertexCount: ids.size, sources, targets, weights },
    ...bound,
    inputEdges: bound.guarantee === 'exact' ? weights.length : undefined,
    totalWeight: merged.totalWeight,
  };
}

/** Seven digits of a sampled weight: the rest are noise, and would double the size of the output. */
function shortened(weight: number): number {
  let places = 6;
  while (places > 0 && weight >= POWERS_OF_TEN[7 - places]) places--;
  return weight < 1 ? weight : Math.round(weight * POWERS_OF_TEN[places]) / POWERS_OF_TEN[places];
}
