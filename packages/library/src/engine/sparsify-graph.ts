import { certifiedSparsifier, MAX_CERTIFIED_EDGES } from '@cutstream/analysis/certify';
import { type Method, METHODS, provenSparsifier, uncheckedSparsifier } from '@cutstream/analysis/methods';
import { type NamedGraph, totalWeight } from '@cutstream/core/graph';
import { PartitionState, type Summary } from '@cutstream/core/partition';
import { InputError } from '@cutstream/core/primitives';
import { checkSettings, DEFAULT_SETTINGS, type SamplerSettings } from '@cutstream/core/settings';
import type { IdTable } from '@cutstream/core/vertices';
import { applyGraph } from './collector';
import { fromSummaries, type Sparsified } from './from-summaries';

export interface SparsifyOptions {
  /** The relative error allowed on any cut, between 0 and 1. The default is 0.2. */
  epsilon?: number;
  /** Gives the best accuracy within this many edges, whatever `epsilon` is. */
  maxEdges?: number;
  /** The same input and seed give the same result. The default is 1. */
  seed?: number;
  /** With `false`, the graph is sampled in one pass and bounded memory, and the error is estimated. */
  certify?: boolean;
  /** A textbook sampler to use in place of the default, which keeps fewer edges. */
  method?: Method;
  /** Samples by the constants of the method's theorem, in place of measuring the error. It keeps far more edges. */
  guarantee?: 'proven';
  /** Draws hyperedges a fixed number of times with replacement, in place of one coin for each. */
  draws?: boolean;
}

/** What was collected of a graph: all of it, or a sample of each share. */
export type Collected = NamedGraph | { ids: IdTable; summaries: Summary[] };

export function samplerSettings(options: SparsifyOptions): SamplerSettings {
  const { epsilon = DEFAULT_SETTINGS.epsilon, seed = DEFAULT_SETTINGS.seed, maxEdges } = options;
  checkMethod(options);
  const method = options.method === 'strength' ? options.method : DEFAULT_SETTINGS.method;
  const settings = { ...DEFAULT_SETTINGS, epsilon, seed, maxEdges, method };
  checkSettings(settings);
  return settings;
}

function checkMethod({ method, guarantee, maxEdges }: SparsifyOptions): void {
  if (method !== undefined && !Object.hasOwn(METHODS, method)) {
    throw new InputError(
      `the method is ${JSON.stringify(method)}, but must be one of ${Object.keys(METHODS).join(', ')}`,
    );
  }
  if (guarantee === undefined) return;
  if (guarantee !== 'proven')
    throw new InputError(`the guarantee is ${JSON.stringify(guarantee)}, but only "proven" can be asked for`);
  if (maxEdges !== undefined)
    throw new InputError('a proven guarantee sets the size itself. Give an epsilon in place of a budget');
}

/** These methods have no form that works in one pass. */
function needsWholeGraph(method?: Method): method is 'uniform' | 'resistance' {
  return method === 'uniform' || method === 'resistance';
}

/** The most distinct pairs that are worth holding exactly. */
export function exactEdgesFor({ certify = true, method, guarantee, draws }: SparsifyOptions): number {
  if (guarantee || draws || needsWholeGraph(method)) return Infinity;
  return certify ? MAX_CERTIFIED_EDGES : 0;
}

/** Certifies a graph that is held whole and is small enough, and finishes the one pass for any other. */
export function sparsifyCollected(
  input: Collected,
  options: SparsifyOptions,
  onProgress?: (share: number) => void,
): Sparsified {
  const settings = samplerSettings(options);
  if ('summaries' in input) return fromSummaries(input.summaries, settings, input.ids.pack());
  const { ids, graph } = input;
  const inputEdges = graph.weights.length;
  const whole = { ids, inputEdges, totalWeight: totalWeight(graph) };
  const { method, guarantee, certify = true } = options;
  const { epsilon, maxEdges, seed } = settings;
  if (guarantee) return { ...whole, ...provenSparsifier(graph, method ?? 'strength', epsilon, seed) };
  onProgress?.(0);
  if (certify && inputEdges <= MAX_CERTIFIED_EDGES) {
    const importances = method && METHODS[method].leverage(graph, seed);
    return { ...whole, ...certifiedSparsifier(graph, { epsilon, maxEdges, seed, importances, onProgress }) };
  }
  if (needsWholeGraph(method)) return { ...whole, ...uncheckedSparsifier(input, method, settings) };
  const state = new PartitionState(settings, 0, { lean: true });
  applyGraph(state, ids, graph);
  return { ...fromSummaries([state.summary()], settings, ids.pack()), inputEdges };
}
