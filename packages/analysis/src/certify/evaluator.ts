import { type Graph, groupByLabel } from '@cutstream/core/graph';
import { deriveSeed, type Random, seededRandom } from '@cutstream/core/primitives';
import { pickEdges, spectralError, type SpectralError } from '../laplacian';
import { Candidate } from './candidate';
import { expectedEdges, importancePlanner, type PlanGoal, type Planner, spectralPlanner } from './plan';
import { neighbourhoodResistances } from './neighbourhood-resistance';

const SEARCH_SALT = 0xce47;
const ROUGH_TOLERANCE = 0.25;
const FINE_TOLERANCE = 0.015;
const ROUGH_PLAN_ROUNDS = 4;
const PRINTED_DIGITS = 6;

/** A quick evaluation of a candidate, a little on the low side. */
export interface Evaluation {
  sample: Graph;
  /** The factor on all weights that centres the spectrum on 1, and the error that is then left. */
  scale: number;
  error: number;
  converged: boolean;
}

/** Makes and measures candidates of one graph, in a unit of weight in which their squares cannot overflow. */
export class Evaluator {
  /** In that unit, with the edges in order of source. */
  readonly graph: Graph;
  readonly random: Random;
  private readonly unit: number;
  private readonly importances?: Float64Array;
  private planner?: Planner;
  private checks = 0;

  constructor(
    private readonly original: Graph,
    private readonly seed: number,
    importances?: Float64Array,
  ) {
    const order = groupByLabel({ labels: original.sources, count: original.vertexCount }).items;
    const sorted = pickEdges(original, order);
    this.unit = middleUnit(sorted.weights);
    for (let edge = 0; edge < order.length; edge++) sorted.weights[edge] /= this.unit;
    this.graph = sorted;
    this.importances = importances && sorted.weights.map((_, edge) => importances[order[edge]]);
    this.random = seededRandom(seed, SEARCH_SALT);
  }

  /** About the size at this density if there were no bottlenecks, which takes no linear solve to find. */
  leastSize(density: number): number {
    const { graph } = this;
    const planner = spectralPlanner(graph, new Float64Array(graph.weights.length), ROUGH_PLAN_ROUNDS);
    return expectedEdges(graph, planner({ density }).weightUnits).all;
  }

  draw(goal: PlanGoal): Candidate {
    const { graph, importances } = this;
    this.planner ??= importances
      ? importancePlanner(graph, importances)
      : spectralPlanner(graph, neighbourhoodResistances(graph, this.seed));
    return new Candidate(graph, this.planner(goal), this.random);
  }

  evaluate({ sample }: Candidate): Evaluation {
    const options = { tolerance: ROUGH_TOLERANCE, seed: this.freshSeed() };
    const { lowest, highest, converged } = spectralError(this.graph, sample, options);
    const sum = 2 + lowest + highest;
    const copy = { ...sample, weights: sample.weights.slice() };
    if (!converged) return { sample: copy, scale: 1, error: Infinity, converged };
    return { sample: copy, scale: 2 / sum, error: (highest - lowest) / sum, converged };
  }

  /** The sparsifier exactly as it will be printed, and its check against the graph as it was given. */
  finish({ sample, scale }: Evaluation, threshold?: number): { graph: Graph; check: SpectralError } {
    const weights = sample.weights.map((weight) => Number((weight * scale * this.unit).toPrecision(PRINTED_DIGITS)));
    const graph = { ...sample, weights };
    const options = { tolerance: FINE_TOLERANCE, threshold, seed: this.freshSeed() };
    return { graph, check: spectralError(this.original, graph, options) };
  }

  /** A check's bound holds only if its random start had no part in shaping what it checks. */
  private freshSeed(): number {
    return deriveSeed(this.seed, SEARCH_SALT, ++this.checks);
  }
}

/** A power of two midway, on a log scale, between the lightest and the heaviest. */
function middleUnit(weights: Float64Array): number {
  let [lightest, heaviest] = [Infinity, 0];
  for (let edge = 0; edge < weights.length; edge++) {
    lightest = Math.min(lightest, weights[edge]);
    heaviest = Math.max(heaviest, weights[edge]);
  }
  return 2 ** Math.floor((Math.log2(lightest) + Math.log2(heaviest)) / 2);
}
