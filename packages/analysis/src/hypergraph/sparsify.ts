import { type ErrorBound, type Hypergraph, hypergraphDegrees } from '@cutstream/core/graph';
import {
  calibrateHyperedges,
  exactHypersample,
  hyperedgeCoins,
  HyperedgeRates,
  hypergraphStructure,
  type Hypersample,
  resampleHyperedges,
  withWeights,
} from '@cutstream/core/hypergraph';
import { type Random, seededRandom } from '@cutstream/core/primitives';
import { densityFor } from '@cutstream/core/sample';
import { type Proof, sampleByDraws, sampleIndependently, sum } from '../methods';
import { fitHyperedgeBudget } from './budget';
import { connectivityOfHypergraph, sensitivities } from './sensitivities';
import { WorstCutFinder } from './worst-cut';

/** A local search may miss the worst cut, so what it finds must stay below this share of epsilon. */
const SEARCH_MARGIN = 0.75;

/** Each new rate aims at this share of what is allowed, and one that reaches `CLOSE_ENOUGH` ends the search. */
const AIM = 0.92;
const CLOSE_ENOUGH = 0.8;
const MAX_LOWERINGS = 2;

/** Below this share of the usual rates, cuts that a search does not visit start to go wrong. */
const MIN_SCALE = 0.5;

export interface HypergraphSampling {
  epsilon: number;
  seed: number;
  /** Draws a fixed number of hyperedges with replacement, in place of one coin for each. */
  draws?: boolean;
}

export interface SparsifiedHypergraph extends ErrorBound {
  hypergraph: Hypergraph;
  proof?: Proof;
}

/**
 * Samples by sensitivity, calibrates the degrees, and adjusts the rate until the worst cut found is within epsilon.
 * `hashes` are those of the vertices' ids. A budget takes the place of epsilon, and needs independent coins.
 */
export function checkedHypergraphSparsifier(
  hypergraph: Hypergraph,
  hashes: Int32Array,
  { epsilon, seed, draws, maxEdges }: HypergraphSampling & { maxEdges?: number },
): SparsifiedHypergraph {
  const whole: SparsifiedHypergraph = { hypergraph, error: 0, guarantee: 'exact' };
  const size = hypergraph.weights.length;
  if (size <= (maxEdges ?? 0)) return whole;
  const degrees = hypergraphDegrees(hypergraph);
  const structure = hypergraphStructure(hypergraph, degrees, connectivityOfHypergraph(hypergraph));
  const importance = new HyperedgeRates(structure, densityFor(epsilon, hypergraph.vertexCount)).importances(hypergraph);
  const coins = hyperedgeCoins(hypergraph, hashes, seed);
  const finder = new WorstCutFinder(hypergraph);

  const attempt = (scale: number): SparsifiedHypergraph => {
    const sample = draws
      ? drawnSample(hypergraph, importance, scale, seededRandom(seed))
      : resampleHyperedges(exactHypersample(hypergraph), importance, coins, scale);
    if (sample.weights.length === size) return whole;
    const kept = { ...sample, weights: calibrateHyperedges(sample, degrees, Math.min(1, epsilon / Math.sqrt(scale))) };
    const { error, isExhaustive } = finder.find(kept, seed);
    if (isExhaustive) return { hypergraph: kept, error, guarantee: 'certified' };
    return { hypergraph: kept, error: error / SEARCH_MARGIN, guarantee: 'estimated' };
  };
  if (maxEdges !== undefined) return attempt(fitHyperedgeBudget(hypergraph, importance, coins, maxEdges));
  return smallestWithin(epsilon, attempt);
}

/** The error falls with the square root of the scale, and is 0 once everything is kept. */
function smallestWithin(epsilon: number, attempt: (scale: number) => SparsifiedHypergraph): SparsifiedHypergraph {
  const stepFor = ({ error }: ErrorBound): number => (error / (AIM * epsilon)) ** 2;
  let scale = 1;
  let best = attempt(scale);
  while (best.error > epsilon) best = attempt((scale *= Math.min(4, stepFor(best))));
  if (scale > 1) return best;
  for (let tries = 0, last = best; tries < MAX_LOWERINGS && best.error < CLOSE_ENOUGH * epsilon; tries++) {
    const next = Math.max(MIN_SCALE, scale * stepFor(last));
    if (next === scale || next >= 1) break;
    last = attempt((scale = next));
    if (last.error <= epsilon && last.hypergraph.weights.length < best.hypergraph.weights.length) best = last;
  }
  return best;
}

/** Each hyperedge is drawn scale × importance times on average. */
function drawnSample(hypergraph: Hypergraph, importance: Float64Array, scale: number, random: Random): Hypersample {
  const draws = Math.ceil(scale * sum(importance));
  const { counts, weights } = sampleByDraws(hypergraph.weights, importance, draws, random);
  const certainties = Float32Array.from(
    counts.filter((count) => count > 0),
    (count) => 1 - 1 / count,
  );
  return { ...withWeights(hypergraph, weights), certainties };
}

/**
 * No draw or coin adds more than 1/ρ of any cut, so by Chernoff's bound a cut fails with probability at most
 * 2 exp(−ε²ρ/3). There are fewer than 2^(n−1) cuts, and ρ is set so that all together fail with probability 1/n.
 */
export function provenHypergraphSparsifier(
  hypergraph: Hypergraph,
  { epsilon, seed, draws }: HypergraphSampling,
): SparsifiedHypergraph {
  const n = hypergraph.vertexCount;
  const rho = (3 * (n * Math.LN2 + Math.log(n))) / epsilon ** 2;
  const importance = sensitivities(hypergraph).map((sensitivity) => rho * sensitivity);
  if (importance.every((value) => !draws && value >= 1)) return { hypergraph, error: 0, guarantee: 'exact' };
  const weights = draws
    ? sampleByDraws(hypergraph.weights, importance, Math.ceil(sum(importance)), seededRandom(seed)).weights
    : sampleIndependently(hypergraph.weights, importance, seededRandom(seed));
  const theorem = `sensitivity sampling of hyperedges, ${draws ? 'by draws' : 'independently'}`;
  return {
    hypergraph: withWeights(hypergraph, weights),
    error: epsilon,
    guarantee: 'proven',
    proof: { theorem, rho, failureProbability: 1 / n },
  };
}
