import type { Structure } from '../estimate';
import { earlierWeights, type NamedGraph } from '../graph';
import { mix } from '../primitives';
import { densityFor, minimumEdges, type PairRates, rateDivisors, type RateSource, SteadyRates } from '../sample';
import type { MergedSample } from './merge';
import { drawSparsifier, type OnePassResult } from './one-pass';

/** The share of epsilon by which a published weight may lag its fresh value. Sampling gets the rest, in quadrature. */
const WEIGHT_SLACK = 0.12;

export interface SteadyResult extends OnePassResult {
  /** Whether it differs from the previous result. */
  changed: boolean;
  /** What it was drawn at. */
  rates: RateSource;
  /** Set when the budget was too small to keep the graph connected, and this many edges were allowed instead. */
  minimumEdges?: number;
}

/** Sparsifies successive states of a graph so that a small change in the graph makes a small change in the result. */
export class SteadySparsifier {
  private readonly rates = new SteadyRates();

  /**
   * A `tightness` above 1 multiplies the number of sampled edges. One below 1 spends spare variance, at an allowance of
   * 1 / `tightness` − 1. `previous` is the result that the new one should stay near.
   */
  next(merged: MergedSample, structure: Structure, tightness: number, previous?: NamedGraph): SteadyResult {
    const { ids, sample, settings } = merged;
    const epsilon = (settings.epsilon * Math.sqrt(1 - WEIGHT_SLACK ** 2)) / Math.sqrt(Math.max(1, tightness));
    const allowance = 1 / tightness - 1;
    const divisorsFor = (plain: PairRates): Float64Array => rateDivisors(sample, merged.degrees, plain, allowance);
    const loosening = allowance > 0 ? { allowance, divisorsFor } : undefined;
    const rates = this.rates.update(ids, sample, structure, densityFor(epsilon, ids.size), loosening);
    const minimum = settings.maxEdges === undefined ? 0 : minimumEdges(sample);
    const maxEdges = settings.maxEdges === undefined ? undefined : Math.max(minimum, settings.maxEdges);
    const result = drawSparsifier(merged, rates, { epsilon, seed: settings.seed, maxEdges });
    const slack = WEIGHT_SLACK * Math.min(settings.epsilon, result.bound.error);
    const sameEdges = previous !== undefined && holdWeights(result, previous, slack);
    return {
      ...result,
      rates,
      changed:
        !sameEdges ||
        hyperedgeDigest(result) !== hyperedgeDigest(previous) ||
        JSON.stringify(result.folding) !== JSON.stringify(previous.folding),
      minimumEdges: maxEdges === settings.maxEdges ? undefined : minimum,
    };
  }
}

/** Puts back each earlier weight that is close enough; an exact weight has no slack. Returns whether nothing differs. */
function holdWeights(result: OnePassResult, previous: NamedGraph, slack: number): boolean {
  const { weights, certainties } = result.graph;
  const earlier = earlierWeights(result, previous).weights;
  let held = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const allowed = slack * Math.min(1, 3 * Math.sqrt(1 - certainties[edge])) * weights[edge];
    if (Math.abs(earlier[edge] - weights[edge]) > allowed) continue;
    weights[edge] = earlier[edge];
    held++;
  }
  return held === weights.length && held === previous.graph.weights.length;
}

/** The same for two hypergraphs that differ only in the order of their hyperedges, members and vertices. */
function hyperedgeDigest({ ids, hypergraph }: NamedGraph): number {
  if (!hypergraph) return 0;
  const { offsets, members, weights } = hypergraph;
  const weightBits = new Int32Array(weights.buffer, weights.byteOffset, 2 * weights.length);
  let digest = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    let hash = mix(weightBits[2 * edge]) ^ weightBits[2 * edge + 1];
    for (let member = offsets[edge]; member < offsets[edge + 1]; member++)
      hash = (hash + ids.hashes[members[member]]) | 0;
    digest += mix(hash);
  }
  return digest;
}
