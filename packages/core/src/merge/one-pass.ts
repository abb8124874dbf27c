import { estimateStructure, type Structure } from '../estimate';
import { foldedGuarantee } from '../fold';
import { type ErrorBound, hypergraphDegrees, type NamedGraph, weightedDegrees } from '../graph';
import { drawHyperedges } from '../hypergraph';
import {
  calibrate,
  checkBudget,
  densityFor,
  fitBudget,
  importances,
  OVERSAMPLING,
  pairCoins,
  Rates,
  type RateSource,
  resample,
  type Sample,
} from '../sample';
import type { MergedSample } from './merge';

const ROUNDING = 1e-9;

/** What a sparsifier is drawn from. */
export type DrawInput = Pick<MergedSample, 'settings' | 'ids' | 'sample' | 'degrees' | 'hyperedges' | 'folding'>;

export interface OnePassOptions {
  epsilon: number;
  seed: number;
  /** Gives the best accuracy within this many edges, whatever epsilon is. Hyperedges still follow epsilon. */
  maxEdges?: number;
}

export interface OnePassResult extends NamedGraph {
  graph: Sample;
  /** From the sampling rates alone: nothing is measured. */
  bound: ErrorBound;
}

/** The last step of one-pass mode: resample the merged partitions down to the output's size, then calibrate. */
export function sparsifySample(merged: DrawInput, options: OnePassOptions): OnePassResult {
  if (options.maxEdges !== undefined) checkBudget(merged.sample, options.maxEdges);
  const rates = new Rates(structureOf(merged), densityFor(options.epsilon, merged.ids.size));
  return drawSparsifier(merged, rates, options);
}

export function structureOf({ sample, degrees, ids, settings }: DrawInput): Structure {
  return estimateStructure({ graph: sample, degrees, hashes: ids.hashes }, settings.method);
}

/** Resamples by `rates`, which are those for `epsilon`, and calibrates. A budget must keep the graph connected. */
export function drawSparsifier(merged: DrawInput, rates: RateSource, options: OnePassOptions): OnePassResult {
  const result = withHyperedges(drawEdges(merged, rates, options), merged, options);
  const { folding } = merged;
  if (!folding) return result;
  return {
    ...result,
    folding,
    bound: { ...result.bound, guarantee: foldedGuarantee(result.bound.guarantee, folding) },
  };
}

function withHyperedges(result: OnePassResult, merged: DrawInput, options: OnePassOptions): OnePassResult {
  if (!merged.hyperedges) return result;
  // A cut's value is the sum of its two parts, so its relative error is at most the larger of theirs.
  const hypergraph = drawHyperedges(merged.hyperedges, merged.ids.hashes, options.epsilon, options.seed);
  const { sample, degrees } = merged.hyperedges;
  const isAllHeld = isExact(sample) && reaches(hypergraphDegrees(sample), degrees);
  if (isAllHeld && isExact(hypergraph) && hypergraph.weights.length === sample.weights.length)
    return { ...result, hypergraph };
  const sampleError = isAllHeld ? 0 : merged.settings.epsilon / Math.sqrt(OVERSAMPLING);
  const error = Math.max(result.bound.error, sampleError, options.epsilon);
  return { ...result, hypergraph, bound: { error, guarantee: 'estimated' } };
}

function drawEdges(merged: DrawInput, rates: RateSource, options: OnePassOptions): OnePassResult {
  const { sample, ids, degrees, settings } = merged;
  const importance = importances(sample, rates);
  const coins = pairCoins(sample, ids.hashes, options.seed, settings.mode === 'topology');
  const scale = options.maxEdges === undefined ? 1 : fitBudget(sample, importance, coins, options.maxEdges);
  const sampleError = isWhole(merged) ? 0 : settings.epsilon / Math.sqrt(OVERSAMPLING);
  const error = Math.max(sampleError, options.epsilon / Math.sqrt(scale));
  const kept = resample(sample, importance, coins, scale);
  const graph = { ...kept, weights: calibrate(kept, degrees, Math.min(1, error)) };
  const isUnchanged = sampleError === 0 && isExact(kept) && kept.weights.length === sample.weights.length;
  return { ids, graph, bound: isUnchanged ? { error: 0, guarantee: 'exact' } : { error, guarantee: 'estimated' } };
}

/** Whether the sample is the graph itself. An edge that was dropped leaves no uncertain one behind, but a gap in degrees. */
export function isWhole({ sample, degrees }: Pick<MergedSample, 'sample' | 'degrees'>): boolean {
  return isExact(sample) && reaches(weightedDegrees(sample), degrees);
}

function reaches(held: Float64Array, degrees: Float64Array): boolean {
  return held.every((degree, vertex) => degree >= degrees[vertex] * (1 - ROUNDING));
}

export function isExact({ certainties }: Pick<Sample, 'certainties'>): boolean {
  for (let edge = 0; edge < certainties.length; edge++) if (certainties[edge] < 1) return false;
  return true;
}
