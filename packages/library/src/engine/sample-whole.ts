import { certifiedSparsifier } from '@cutstream/analysis/certify';
import { checkedHypergraphSparsifier, provenHypergraphSparsifier } from '@cutstream/analysis/hypergraph';
import { METHODS, provenSparsifier, uncheckedSparsifier } from '@cutstream/analysis/methods';
import {
  composedBound,
  emptyGraph,
  type NamedGraph,
  type NamedHypergraph,
  rescaled,
  unitExponent,
} from '@cutstream/core/graph';
import { HyperedgeTable } from '@cutstream/core/hypergraph';
import { SoleSampler } from '@cutstream/core/merge';
import { InputError } from '@cutstream/core/primitives';
import { applyGraph } from './collector';
import { fromSample, type Sparsified } from './from-summaries';
import { type Approach, planFor, type Request } from './plan';

export type Progress = (share: number) => void;
type Sampled = Omit<Sparsified, 'totalWeight'>;

/** Rounding to the nearest number may use up this share of epsilon, and no more. */
const ROUNDING_SHARE = 0.1;

/** Samples a graph that is held whole, at a scale where no solver overflows or underflows. */
export function sampleWhole(whole: NamedGraph, request: Request, onProgress?: Progress): Sampled {
  const { settings, within, limit, beyond } = planFor({ ...request, hypergraph: whole.hypergraph !== undefined });
  const approach = whole.hypergraph || whole.graph.weights.length <= limit ? within : beyond;
  if (approach === 'exact') return { ...whole, error: 0, guarantee: 'exact' };
  const named = whole.hypergraph ? asHypergraph(whole) : whole;
  const { weights } = named.hypergraph ?? named.graph;
  const exponent = unitExponent(weights);
  if (exponent === 0) return sample(named, approach, request, onProgress);

  // Under 2⁻¹⁰²² numbers are evenly spaced, so the lightest weights have only a few digits.
  const rounding = Number.MIN_VALUE / weights.reduce((least, weight) => Math.min(least, weight), Infinity);
  if (rounding > ROUNDING_SHARE * settings.epsilon) {
    if (weights.length <= (settings.maxEdges ?? Infinity)) return { ...named, error: 0, guarantee: 'exact' };
    throw new InputError('the lightest weights are too near 0 to have the digits that sampling needs. Scale them up', {
      code: 'LIMIT_EXCEEDED',
    });
  }
  const epsilon = (settings.epsilon - rounding) / (1 + rounding);
  const sampled = sample(scaled(named, exponent), approach, { ...request, epsilon }, onProgress);
  if (sampled.guarantee === 'exact') return scaled(sampled, -exponent);
  return { ...scaled(sampled, -exponent), ...composedBound(sampled, { error: rounding, guarantee: 'exact' }) };
}

function sample(named: NamedGraph, approach: Approach, request: Request, onProgress?: Progress): Sampled {
  const { ids, graph, hypergraph } = named;
  const { method, draws } = request;
  // The graph is folded already.
  const { settings } = planFor({ ...request, rollUp: undefined });
  const { epsilon, maxEdges, seed } = settings;
  if (hypergraph) {
    const options = { ...settings, draws };
    return approach === 'proven'
      ? { ids, graph, ...provenHypergraphSparsifier(hypergraph, options) }
      : { ids, graph, ...checkedHypergraphSparsifier(hypergraph, ids.hashes, options) };
  }
  if (approach === 'proven') return { ids, ...provenSparsifier(graph, method ?? 'strength', epsilon, seed) };
  if (approach === 'certified') {
    onProgress?.(0);
    const importances = method && METHODS[method].leverage(graph, seed);
    return { ids, ...certifiedSparsifier(graph, { epsilon, maxEdges, seed, importances, onProgress }) };
  }
  if (approach === 'unchecked') {
    return { ids, ...uncheckedSparsifier(named, method === 'uniform' ? method : 'resistance', settings) };
  }
  const sampler = new SoleSampler(settings, ids);
  applyGraph(sampler, ids, graph);
  return fromSample(sampler.finish(), settings);
}

function scaled<Named extends NamedGraph>(named: Named, exponent: number): Named {
  const { graph, hypergraph } = named;
  return { ...named, graph: rescaled(graph, exponent), hypergraph: hypergraph && rescaled(hypergraph, exponent) };
}

/** The same graph with each edge as a hyperedge of two. */
export function asHypergraph(named: NamedGraph): NamedHypergraph {
  const { ids, graph, hypergraph } = named;
  if (hypergraph && graph.weights.length === 0) return { ids, graph, hypergraph };
  return { ids, graph: emptyGraph(ids.size), hypergraph: HyperedgeTable.of(named).sample(ids.size) };
}
