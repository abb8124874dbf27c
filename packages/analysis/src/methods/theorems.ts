import type { Graph } from '@cutstream/core/graph';
import { InputError, type Random, seededRandom } from '@cutstream/core/primitives';
import { sampleIndependently, sampleInRounds } from './importance';
import {
  leastLeverage,
  leverageByConnectivity,
  leverageByMinCut,
  leverageByResistance,
  leverageByStrength,
} from './leverage';

/*
 * The constants follow from Chernoff's bound: a sum of independent terms in [0, B] with mean at most M is off by more
 * than εM with probability at most 2 exp(−ε²M/3B). Every theorem holds as well for leverages that are too high.
 *
 * Uniform (Karger, "Random Sampling in Cut, Flow, and Network Design Problems", 1999). A cut of α times the minimum
 * fails with probability 2n^(−5α), and at most n^(2α) cuts are that small. In general, failures of 2n^(−cα) add up to
 * (2 + 4/(c − 2)) n^(2−c), which for c = 5 is below 4/n³.
 *
 * Strength (Benczúr and Karger, "Approximating s-t Minimum Cuts in Õ(n²) Time", 1996). The sampled graph is a positive
 * combination of at most n − 1 strong components. In each, scaled so that all sampled edges weigh the same, every cut
 * expects ρ edges, so the uniform theorem applies.
 *
 * Connectivity. Edges fall into L classes whose connectivities lie between some K and 2K, and each class is allowed
 * ε/L. Cuts of value up to αK meet a class in at most n^(2α) ways, so ρε² = 18 L² lg n gives c = 3/ln 2. Each of ρ
 * rounds adds k/ρ with probability w/k, so kept edges change weight even when none is dropped.
 *
 * Resistance. The matrix Chernoff bound gives 2n exp(−ε²ρ/3) = 1/2n. With 24 ln 2nm projections, some estimate is
 * below half of the truth with probability at most 1/2n.
 */

/** What a proven error rests on. */
export interface Proof {
  theorem: string;
  /** The theorem's sampling factor ρ, or its number of rounds. */
  rho: number;
  /** The probability, over the seed, that some cut is off by more than epsilon. */
  failureProbability: number;
}

/** Gives new weights for a graph's edges, with 0 for those that are dropped. */
export type Theorem = (graph: Graph, epsilon: number, seed: number) => { weights: Float64Array; proof: Proof };

const THEOREM_SALT = 0x7e0;

/** With this many projections for each unit of ln(1/δ), an estimate is below half of the truth with probability δ. */
const PROJECTIONS_PER_LOG = 24;

/** Far below the factor of 2 that is allowed for the projections. */
const SOLVER_TOLERANCE = 1e-6;

/** Karger's, with p = 15 ln n / (ε² c) for a minimum cut c. */
export const uniformTheorem: Theorem = (graph, epsilon, seed) => {
  const n = graph.vertexCount;
  const rho = (15 * Math.log(n)) / epsilon ** 2;
  const proof = { theorem: "Karger's uniform sampling theorem", rho, failureProbability: 4 / n ** 3 };
  return { weights: byCoins(graph, rho, () => leverageByMinCut(graph), seed), proof };
};

/** Benczúr and Karger's, with ρ = 3 (d + 4) ln n / ε² at d = 1: Karger's theorem for each of n − 1 strong components. */
export const strengthTheorem: Theorem = (graph, epsilon, seed) => {
  const n = graph.vertexCount;
  const rho = (15 * Math.log(n)) / epsilon ** 2;
  const proof = {
    theorem: "Benczúr and Karger's compression theorem",
    rho,
    failureProbability: (4 * (n - 1)) / n ** 3,
  };
  return { weights: byCoins(graph, rho, () => leverageByStrength(graph), seed), proof };
};

/**
 * Fung, Hariharan, Harvey and Panigrahi's, in ρ = 72 lg³ n / ε² rounds. That allows for 2 lg n classes of edges whose
 * connectivities are within a factor of 2; weights that spread them over more classes cost the square of the excess.
 * See their "A General Framework for Graph Sparsification", 2011.
 */
export const roundsTheorem: Theorem = (graph, epsilon, seed) => {
  const n = graph.vertexCount;
  const leverage = leverageByConnectivity(graph);
  const classes = Math.max(2 * Math.log2(n), Math.min(n - 1, connectivityClasses(graph, leverage)));
  const rho = Math.ceil((18 * classes ** 2 * Math.log2(n)) / epsilon ** 2);
  const exponent = 3 / Math.LN2;
  const failureProbability = Math.min(1, classes * (2 + 4 / (exponent - 2)) * n ** (2 - exponent));
  return {
    weights: sampleInRounds(graph.weights, leverage, rho, coinsFor(seed)),
    proof: {
      theorem: 'sampling by edge connectivity in ρ rounds (Fung, Hariharan, Harvey and Panigrahi)',
      rho,
      failureProbability,
    },
  };
};

/**
 * Spielman and Srivastava's, by the matrix Chernoff bound 2n exp(−ε²ρ/3). Half of the failure probability 1/n is for
 * that, and half for an estimated resistance being below half of the true one.
 * See their "Graph Sparsification by Effective Resistances", 2008, and for the bound Tropp, "User-Friendly Tail Bounds
 * for Sums of Random Matrices", 2012.
 */
export const resistanceTheorem: Theorem = (graph, epsilon, seed) => {
  const n = graph.vertexCount;
  const rho = (3 * Math.log(4 * n ** 2)) / epsilon ** 2;
  const projections = Math.ceil(PROJECTIONS_PER_LOG * Math.log(2 * n * graph.weights.length));
  const upperBounds = (): Float64Array => {
    const { leverage, converged } = leverageByResistance(graph, { projections, tolerance: SOLVER_TOLERANCE, seed });
    if (!converged)
      throw new InputError('the weights span too wide a range to prove resistances. Use --method strength');
    return leverage.map((estimate) => 2 * estimate);
  };
  const proof = {
    theorem: "Spielman and Srivastava's theorem, by the matrix Chernoff bound",
    rho,
    failureProbability: 1 / n,
  };
  return { weights: byCoins(graph, rho, upperBounds, seed), proof };
};

function coinsFor(seed: number): Random {
  return seededRandom(seed, THEOREM_SALT);
}

/** Proven rates are often so high that the degrees alone show every edge to stay, which saves the estimate. */
function byCoins(graph: Graph, rho: number, leverage: () => Float64Array, seed: number): Float64Array {
  if (leastLeverage(graph).every((least) => rho * least >= 1)) return graph.weights;
  return sampleIndependently(
    graph.weights,
    leverage().map((share) => rho * share),
    coinsFor(seed),
  );
}

/** True connectivities lie between the lowest estimate and the highest degree of an edge's lighter end. */
function connectivityClasses(graph: Graph, leverage: Float64Array): number {
  const least = leastLeverage(graph);
  let lowest = Infinity;
  let highest = 0;
  graph.weights.forEach((weight, edge) => {
    lowest = Math.min(lowest, weight / leverage[edge]);
    highest = Math.max(highest, weight / least[edge]);
  });
  return Math.floor(Math.log2(highest) - Math.log2(lowest)) + 1;
}
