import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import type { Random } from '@cutstream/core/primitives';
import { type Candidate, degreeMultipliers } from './candidate';
import { BLOCK_WIDTH } from './vector-block';
import { clamp } from './plan';
import { Prober } from './probes';
import { ReusedArray } from './reused-array';
import { byFallingScore } from './selection';

/** The typical move of a weight in one round, in weight units, at the start of tuning and at its end. */
const FIRST_RATE = 0.06;
const LAST_RATE = 0.03;
/** The share of sampled edges that a round swaps for better ones, at the start. None are swapped at the end. */
const FIRST_SWAPS = 0.012;
/** Probes look for what strays by more than this share of the current error estimate. */
const MARGIN = 0.9;
/** Steps shrink with a vertex's gradient size only above about this much, so that settled regions stay still. */
const SMALL_GRADIENT = 0.5;
const GRADIENT_MEMORY = 0.8;
/** A gradient size above this marks a lone bad mode, and is soon forgotten. */
const OUTLYING_GRADIENT = 30;
const DEGREE_SLACK = 2;
/** No gradient counts for more than this many typical ones. */
const MAX_SIGNAL = 4;
const SCORE_MEMORY = 0.9;
/** The share of the plan's odds with which a dropped edge is eligible to come back in one round. It limits any one cut's growth. */
const ELIGIBLE = 0.1;
/** There are at least this many eligible edges to choose from for each one that is added. */
const ELIGIBLE_PER_ADDED = 3;
const MAX_ODDS = 4;
/** No vertex gets more new edges in a round than this many times the number added over the number of vertices. */
const ADDED_SPREAD = 4;
/** A new edge's weight, in weight units. */
const NEW_WEIGHT = 0.7;

/**
 * Improves a candidate by stochastic gradient steps against its worst modes. Raising an edge's weight raises a mode by
 * the squared drop along that edge, so an edge that the top modes cross gets lighter, one that the bottom modes cross
 * gets heavier, and the dropped edges that would help most are brought back.
 */
export class Tuner {
  /** The mean error on the last probes, which is a little under the spectral error. */
  errorEstimate: number;
  private readonly prober: Prober;
  /** By edge of the whole graph; times the edge's weight unit, it is typically about 1. */
  private readonly gradient: Float64Array;
  /** The same, by edge of the sample. */
  private sampleGradient: Float64Array = new Float64Array(0);
  /** By edge, a running mean of how much it would help. */
  private readonly scores: Float32Array;
  /** By vertex, a running mean of the size of its edges' gradients. */
  private readonly gradientSizes: Float64Array;
  private readonly rooms = { gradient: new ReusedArray(), mobilities: new ReusedArray(), other: new ReusedArray() };

  constructor(
    private readonly candidate: Candidate,
    error: number,
    private readonly random: Random,
  ) {
    this.errorEstimate = error;
    this.prober = new Prober(candidate, random);
    this.gradient = new Float64Array(candidate.graph.weights.length);
    this.scores = new Float32Array(candidate.graph.weights.length);
    this.gradientSizes = new Float64Array(candidate.graph.vertexCount).fill(1);
  }

  /** One step, which brings the candidate to `size` edges if it can. Steps get gentler as `progress` goes from 0 to 1. */
  round(progress: number, size: number): void {
    const { candidate } = this;
    if (!this.takeGradient(this.prober.probe(MARGIN * this.errorEstimate))) return;
    // Degrees are far stiffer than anything else, so the part of the gradient that would change them is set apart.
    this.updateGradientSizes(this.degreePart(this.mobilities()));
    const mobilities = this.mobilities();
    const multipliers = this.degreePart(mobilities);
    this.moveWeights(FIRST_RATE + (LAST_RATE - FIRST_RATE) * progress, mobilities, multipliers);
    this.updateScores(multipliers);
    const [before, sampled] = [candidate.size, candidate.sampledCount];
    const swaps = Math.round(FIRST_SWAPS * (1 - progress) * sampled);
    const drops = Math.max(0, before - size) + swaps;
    if (drops > 0) candidate.dropLightest(drops);
    if (size > candidate.size) this.addBest(size - candidate.size, sampled);
    candidate.refine(clamp(1 + (candidate.size - before) / Math.max(1, sampled), 0.8, 1.25));
    candidate.fitDegrees();
    candidate.fitDegrees();
  }

  /** Returns false if the probes are lost to rounding. */
  private takeGradient(probes: Float64Array): boolean {
    const { density, graph, sample, edges } = this.candidate;
    const scale = (density * graph.vertexCount) / BLOCK_WIDTH;
    this.sampleGradient = this.rooms.gradient.ofLength(edges.length);
    const whole = gradientAlong(graph, probes, scale, this.gradient);
    const kept = gradientAlong(sample, probes, scale, this.sampleGradient);
    const errorEstimate = (kept.top / whole.top - kept.bottom / whole.bottom) / 2;
    if (!Number.isFinite(errorEstimate)) return false;
    this.errorEstimate = errorEstimate > 0 ? errorEstimate : this.errorEstimate / 2;
    return true;
  }

  private mobilities(): Float64Array {
    const { sources, targets } = this.candidate.sample;
    const roots = this.gradientSizes.map(Math.sqrt);
    const mobilities = this.candidate.mobilities(this.rooms.mobilities);
    for (let i = 0; i < mobilities.length; i++) mobilities[i] /= roots[sources[i]] * roots[targets[i]] + SMALL_GRADIENT;
    return mobilities;
  }

  private slack(): Float64Array {
    const { degrees, density } = this.candidate;
    return degrees.map(
      (degree, v) => (DEGREE_SLACK * (degree / density) ** 2) / (this.gradientSizes[v] + SMALL_GRADIENT),
    );
  }

  /** The multipliers whose sum over an edge's two ends best explains its gradient. */
  private degreePart(mobilities: Float64Array): Float64Array {
    const { sampleGradient } = this;
    const { sample } = this.candidate;
    const moves = this.rooms.other.ofLength(mobilities.length);
    for (let i = 0; i < moves.length; i++) moves[i] = mobilities[i] * sampleGradient[i];
    const gaps = weightedDegrees({ ...sample, weights: moves });
    return degreeMultipliers({ ...sample, weights: mobilities }, gaps, this.slack());
  }

  private updateGradientSizes(multipliers: Float64Array): void {
    const { sampleGradient } = this;
    const { sample, sampleUnits } = this.candidate;
    const { sources, targets } = sample;
    const signals = this.rooms.other.ofLength(sources.length);
    for (let i = 0; i < signals.length; i++) {
      signals[i] = Math.abs(sampleGradient[i] - multipliers[sources[i]] - multipliers[targets[i]]) * sampleUnits[i];
    }
    const sums = weightedDegrees({ ...sample, weights: signals });
    const counts = weightedDegrees({ ...sample, weights: signals.fill(1) });
    for (let vertex = 0; vertex < sums.length; vertex++) {
      const remembered = GRADIENT_MEMORY * Math.min(this.gradientSizes[vertex], OUTLYING_GRADIENT);
      this.gradientSizes[vertex] = remembered + ((1 - GRADIENT_MEMORY) * sums[vertex]) / Math.max(1, counts[vertex]);
    }
  }

  private moveWeights(rate: number, mobilities: Float64Array, multipliers: Float64Array): void {
    const { sampleGradient } = this;
    const { sample, degrees, targetDegrees } = this.candidate;
    const { sources, targets, weights } = sample;
    for (let i = 0; i < weights.length; i++) {
      const signal =
        (mobilities[i] * (sampleGradient[i] - multipliers[sources[i]] - multipliers[targets[i]])) / weights[i];
      weights[i] *= 1 - rate * clamp(signal, -MAX_SIGNAL, MAX_SIGNAL);
    }
    this.slack().forEach((slack, vertex) => {
      if (slack > 0) targetDegrees[vertex] *= 1 - rate * clamp((slack * multipliers[vertex]) / degrees[vertex], -1, 1);
    });
  }

  private updateScores(multipliers: Float64Array): void {
    const { gradient, scores } = this;
    const { weightUnits, graph } = this.candidate;
    const { sources, targets } = graph;
    for (let edge = 0; edge < scores.length; edge++) {
      const help = (multipliers[sources[edge]] + multipliers[targets[edge]] - gradient[edge]) * weightUnits[edge];
      scores[edge] = SCORE_MEMORY * scores[edge] + clamp(help, -MAX_SIGNAL, MAX_SIGNAL);
    }
  }

  private addBest(count: number, sampled: number): void {
    const { scores, candidate } = this;
    const { sources, targets, vertexCount } = candidate.graph;
    const addedAt = new Int32Array(vertexCount);
    const perVertex = Math.ceil((ADDED_SPREAD * count) / vertexCount) + 1;
    const eligible = this.eligibleEdges(Math.max(ELIGIBLE, (ELIGIBLE_PER_ADDED * count) / Math.max(1, sampled)));
    const added: number[] = [];
    for (const edge of byFallingScore(eligible, scores)) {
      if (Math.max(addedAt[sources[edge]], addedAt[targets[edge]]) === perVertex) continue;
      addedAt[sources[edge]]++;
      addedAt[targets[edge]]++;
      if (added.push(edge) === count) break;
    }
    candidate.add(added, NEW_WEIGHT);
  }

  /** A systematic sample of the dropped edges, each with `share` of its odds under the plan. */
  private eligibleEdges(share: number): number[] {
    const { edges, weightUnits } = this.candidate;
    const { weights } = this.candidate.graph;
    const eligible: number[] = [];
    let wait = this.random();
    for (let kept = 0, edge = 0; kept <= edges.length; kept++, edge++) {
      for (const end = kept < edges.length ? edges[kept] : weights.length; edge < end; edge++) {
        const weight = weights[edge];
        wait -= Math.min(1, (share * weight) / Math.max(weightUnits[edge] - weight, weight / MAX_ODDS));
        if (wait > 0) continue;
        eligible.push(edge);
        wait += 1;
      }
    }
    return eligible;
  }
}

/** Writes each edge's gradient, and returns the graph's energy on the top probes and on the bottom ones. */
function gradientAlong(
  { sources, targets, weights }: Graph,
  probes: Float64Array,
  scale: number,
  gradient: Float64Array,
): { top: number; bottom: number } {
  let topEnergy = 0;
  let bottomEnergy = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = sources[edge] << 2;
    const v = targets[edge] << 2;
    const top = (probes[u] - probes[v]) ** 2 + (probes[u | 1] - probes[v | 1]) ** 2;
    const bottom = (probes[u | 2] - probes[v | 2]) ** 2 + (probes[u | 3] - probes[v | 3]) ** 2;
    gradient[edge] = (top - bottom) * scale;
    topEnergy += weights[edge] * top;
    bottomEnergy += weights[edge] * bottom;
  }
  return { top: topEnergy, bottom: bottomEnergy };
}
