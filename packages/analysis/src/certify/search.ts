import type { ErrorBound, Graph } from '@cutstream/core/graph';
import { checkBudget } from '@cutstream/core/sample';
import { DEFAULT_SETTINGS } from '@cutstream/core/settings';
import type { Candidate } from './candidate';
import { clamp, certifiedDensity } from './plan';
import { EFFORT, FIRST_DRAW, GROWTH, HEADROOM, REPAIR, SAVING, TRIM, EVALUATION_MARGIN } from './search-settings';
import { Tuner } from './tuner';
import { type Evaluation, Evaluator } from './evaluator';

/** The most distinct edges for which the search is the default. */
export const MAX_CERTIFIED_EDGES = 2_000_000;

export interface SearchOptions {
  /** The spectral error allowed. */
  epsilon?: number;
  /** If given, the search minimises the error within this many edges, and `epsilon` is ignored. */
  maxEdges?: number;
  seed: number;
  /** By edge, in proportion to the chance of keeping it. The default measures better than any textbook choice. */
  importances?: Float64Array;
  /** Told the share of the work that is done, roughly. */
  onProgress?: (share: number) => void;
}

export interface CertifiedSparsifier extends ErrorBound {
  graph: Graph;
}

/**
 * The smallest sparsifier that the search can certify within `epsilon` (the graph itself, at worst), or the most
 * accurate within `maxEdges`. It draws a sample that is somewhat too small, then tunes and grows it to the goal.
 */
export function certifiedSparsifier(graph: Graph, options: SearchOptions): CertifiedSparsifier {
  const { epsilon = DEFAULT_SETTINGS.epsilon, maxEdges, seed, importances, onProgress = () => undefined } = options;
  const whole: CertifiedSparsifier = { graph, error: 0, guarantee: 'exact' };
  const edges = graph.weights.length;
  if (maxEdges === undefined) {
    const worthwhile = edges - Math.max(SAVING.edges, SAVING.share * edges);
    if (worthwhile <= 0) return whole;
    return withinError(new Evaluator(graph, seed, importances), epsilon, worthwhile, onProgress) ?? whole;
  }
  checkBudget(graph, maxEdges);
  return maxEdges >= edges ? whole : withinBudget(new Evaluator(graph, seed, importances), maxEdges, onProgress);
}

type Progress = (share: number) => void;

function withinError(
  evaluator: Evaluator,
  epsilon: number,
  worthwhile: number,
  onProgress: Progress,
): CertifiedSparsifier | undefined {
  const leastSize = evaluator.leastSize(certifiedDensity(epsilon * headroom(EFFORT.maxRounds)));
  if (leastSize > worthwhile) return undefined;
  const rounds = affordableRounds(evaluator.graph, leastSize);
  let { candidate, evaluation } = candidateNear(evaluator, Math.min(FIRST_DRAW.maxError, epsilon * headroom(rounds)));
  if (!evaluation.converged) return undefined;
  const tuner = new Tuner(candidate, evaluation.error, evaluator.random);
  const aim = epsilon / EVALUATION_MARGIN;
  tuneTowards(evaluator, candidate, tuner, aim, rounds, onProgress);
  evaluation = trim(evaluator, candidate, tuner, aim, Math.ceil(rounds * TRIM.roundShare));

  for (let repairs = 0; evaluation.sample.weights.length <= worthwhile; repairs++) {
    let error = evaluation.error * EVALUATION_MARGIN;
    if (error <= epsilon) {
      const { graph, check } = evaluator.finish(evaluation, epsilon);
      if (check.bound <= epsilon) return { graph, error: check.bound, guarantee: 'certified' };
      error = check.converged ? check.error * EVALUATION_MARGIN : Infinity;
    }
    if (repairs < REPAIR.tries && error < Infinity) {
      const growth =
        clamp(shortfall(error, epsilon), REPAIR.minGrowth * (1 + repairs), REPAIR.maxGrowth) * candidate.sampledCount;
      const added = Math.ceil(growth / REPAIR.rounds);
      for (let round = 0; round < REPAIR.rounds; round++) tuner.round(1, candidate.size + added);
    } else if (repairs < REPAIR.tries + REPAIR.redraws) {
      candidate = evaluator.draw({ density: REPAIR.redrawDensity * candidate.density });
    } else break;
    evaluation = evaluator.evaluate(candidate);
  }
  return undefined;
}

function withinBudget(evaluator: Evaluator, maxEdges: number, onProgress: Progress): CertifiedSparsifier {
  const rounds = affordableRounds(evaluator.graph, maxEdges);
  const candidate = evaluator.draw({ size: maxEdges / Math.sqrt(headroom(rounds)) });
  if (candidate.size > maxEdges) candidate.dropLightest(candidate.size - maxEdges);
  let best = evaluator.evaluate(candidate);
  const tuner = new Tuner(candidate, Math.min(1, best.error), evaluator.random);
  const growingRounds = Math.floor(GROWTH.growingShare * rounds);
  for (let round = 0; round < rounds; round++) {
    const added = Math.ceil((maxEdges - candidate.size) / Math.max(1, growingRounds - round));
    tuner.round(round / rounds, candidate.size + added);
    onProgress((round + 1) / (rounds + 1));
  }
  const tuned = evaluator.evaluate(candidate);
  if (tuned.error < best.error) best = tuned;
  const { graph, check } = evaluator.finish(best);
  return check.converged
    ? { graph, error: check.bound, guarantee: 'certified' }
    : { graph, error: check.error, guarantee: 'estimated' };
}

/** A candidate whose measured error is near `error`. One that is too rough is mostly left to tuning, which is cheaper. */
function candidateNear(evaluator: Evaluator, error: number): { candidate: Candidate; evaluation: Evaluation } {
  for (let tries = 1, density = certifiedDensity(error); ; tries++) {
    const candidate = evaluator.draw({ density });
    const evaluation = evaluator.evaluate(candidate);
    const ratio = evaluation.error / error;
    if (
      (ratio > FIRST_DRAW.minRatio && ratio < FIRST_DRAW.maxRatio) ||
      tries === FIRST_DRAW.tries ||
      !evaluation.converged
    )
      return { candidate, evaluation };
    density *= clamp(ratio ** 2, 1 / FIRST_DRAW.maxStep, FIRST_DRAW.maxStep);
  }
}

/** Tunes for `rounds`, adding edges at the pace that will just reach `aim` when they are over. */
function tuneTowards(
  evaluator: Evaluator,
  candidate: Candidate,
  tuner: Tuner,
  aim: number,
  rounds: number,
  onProgress: Progress,
): void {
  const tuningGain = GROWTH.tuningShare * shortfall(headroom(rounds), 1);
  const fastest = (GROWTH.maxPace * tuningGain) / rounds;
  let errorPerEstimate = GROWTH.errorPerEstimate;
  let errorEstimate = aim * headroom(rounds);
  for (let round = 0; round < rounds; round++) {
    const left = rounds - round;
    if (left === Math.ceil(rounds * GROWTH.measuredAt))
      errorPerEstimate = clamp(evaluator.evaluate(candidate).error / errorEstimate, 1, GROWTH.maxErrorPerEstimate);
    const lacking = shortfall(errorEstimate * errorPerEstimate, aim) - tuningGain * (left / rounds) ** 2;
    const pace = clamp(
      lacking / Math.max(GROWTH.minRounds, GROWTH.growingShare * left),
      errorEstimate * errorPerEstimate < aim ? -fastest : 0,
      fastest,
    );
    tuner.round(round / rounds, candidate.size + Math.round(pace * candidate.sampledCount));
    errorEstimate = (errorEstimate + tuner.errorEstimate) / 2;
    onProgress((round + 1) / (GROWTH.workPerRound * rounds));
  }
}

/** One bad mode during tuning can make the candidate grow too far. Gives the smallest evaluation that stays within `aim`. */
function trim(evaluator: Evaluator, candidate: Candidate, tuner: Tuner, aim: number, rounds: number): Evaluation {
  let best = evaluator.evaluate(candidate);
  for (let trims = 0; trims < TRIM.tries && best.error < TRIM.spare * aim; trims++) {
    const pace = Math.max(-TRIM.maxShare, TRIM.caution * shortfall(best.error, aim)) / rounds;
    for (let round = 0; round < rounds; round++)
      tuner.round(1, candidate.size + Math.round(pace * candidate.sampledCount));
    const evaluation = evaluator.evaluate(candidate);
    if (!(evaluation.error <= aim)) break;
    best = evaluation;
  }
  return best;
}

/** The relative growth in sampled edges that brings `error` down to `aim`. Error falls as the root of size. */
function shortfall(error: number, aim: number): number {
  return 2 * Math.log(error / aim);
}

/** The factor by which this many rounds of tuning and growing can be expected to lower the error. */
function headroom(rounds: number): number {
  return HEADROOM.base + HEADROOM.perRound * rounds;
}

function affordableRounds({ vertexCount, weights }: Graph, size: number): number {
  return clamp(
    Math.round(EFFORT.work / (weights.length + EFFORT.perKeptEdge * size + EFFORT.perVertex * vertexCount)),
    EFFORT.minRounds,
    EFFORT.maxRounds,
  );
}
