import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { type Random, UnionFind } from '@cutstream/core/primitives';
import { fitDegrees } from '@cutstream/core/sample';
import { heavyForest, pickEdges } from '../laplacian';
import { clamp, type SamplingPlan } from './plan';
import { ReusedArray } from './reused-array';
import { roundBalanced } from './rounding';
import { nthSmallest, smallerOf } from './selection';

/** How readily a degree is left off its target; at 2 it would count as much as the edges that move to mend it. */
const DEGREE_SLACK = 0.1;
const FIRST_FITS = 5;
/** A fit's equations are near their diagonal, and every round of tuning corrects what the last one left. */
const FIT_STEPS = 5;

/** A sparsifier that is being tuned. It always connects what the graph connects. */
export class Candidate {
  /** The kept edges, by their place in the whole graph and in that order. */
  edges: Int32Array = new Int32Array(0);
  /** Those edges, at their weights in the sparsifier. */
  sample: Graph;
  /** By edge of the whole graph. */
  readonly weightUnits: Float64Array;
  /** The same, by edge of the sample. */
  sampleUnits: Float64Array = new Float64Array(0);
  /** The kept edges that the plan might have dropped. Their number follows the density; the others' does not. */
  sampledCount = 0;
  readonly degrees: Float64Array;
  /** The degrees to hold the sample to: the true ones, until tuning finds better. */
  readonly targetDegrees: Float64Array;
  density: number;
  private readonly kept: Float64Array;
  private readonly byEdge = new ReusedArray();
  private readonly reordered = new ReusedArray();

  constructor(
    readonly graph: Graph,
    plan: SamplingPlan,
    random: Random,
  ) {
    this.sample = graph;
    this.weightUnits = plan.weightUnits;
    this.density = plan.density;
    this.degrees = weightedDegrees(graph);
    this.targetDegrees = this.degrees.slice();
    this.kept = roundBalanced(graph, this.degrees, this.weightUnits, random);
    this.connect();
    this.takeEdges(positivePlaces(this.kept));
    for (let fit = 0; fit < FIRST_FITS; fit++) this.fitDegrees();
  }

  get size(): number {
    return this.edges.length;
  }

  /** By edge of the whole graph, its weight in the sample or 0. It is good until the sample next changes. */
  keptWeights(): Float64Array {
    const { kept, edges } = this;
    const { weights } = this.sample;
    for (let i = 0; i < edges.length; i++) kept[edges[i]] = weights[i];
    return kept;
  }

  /** By edge of the sample, how little a move of its weight disturbs. */
  mobilities(room: ReusedArray): Float64Array {
    const { sampleUnits } = this;
    const { weights } = this.sample;
    const mobilities = room.ofLength(weights.length);
    for (let i = 0; i < weights.length; i++) mobilities[i] = smallerOf(weights[i], sampleUnits[i]) * sampleUnits[i];
    return mobilities;
  }

  /** Moves the weights towards the target degrees, each in proportion to its mobility. */
  fitDegrees(): void {
    const { sample, targetDegrees, density } = this;
    const { sources, targets, weights } = sample;
    const mobilities = this.mobilities(this.byEdge);
    const gaps = weightedDegrees(sample).map((degree, vertex) => targetDegrees[vertex] - degree);
    const slack = this.degrees.map((degree) => DEGREE_SLACK * (degree / density) ** 2);
    const multipliers = degreeMultipliers({ ...sample, weights: mobilities }, gaps, slack);
    for (let v = 0; v < multipliers.length; v++) targetDegrees[v] -= slack[v] * multipliers[v];
    for (let i = 0; i < weights.length; i++) {
      // Where the range of weights overflows, the edge stays as it is.
      const change = mobilities[i] * (multipliers[sources[i]] + multipliers[targets[i]]) || 0;
      weights[i] = clamp(weights[i] + change, weights[i] / 2, 2 * weights[i]);
    }
  }

  /** Drops the `count` edges that are lightest for their weight unit, as far as connectivity allows. */
  dropLightest(count: number): void {
    const { edges, sample, sampleUnits } = this;
    const sizes = this.byEdge.ofLength(edges.length);
    for (let i = 0; i < sizes.length; i++) {
      sizes[i] = Math.min(sample.weights[i] / sampleUnits[i], Number.MAX_VALUE) || 0;
    }
    for (const i of heavyForest(sample)) sizes[i] = Infinity;
    const reordered = this.reordered.ofLength(sizes.length);
    reordered.set(sizes);
    const limit = Math.min(nthSmallest(reordered, count - 1), Number.MAX_VALUE);
    const kept = this.keptWeights();
    let left = 0;
    for (let i = 0; i < edges.length; i++) {
      if (sizes[i] <= limit && i - left < count) kept[edges[i]] = 0;
      else edges[left++] = edges[i];
    }
    this.takeEdges(edges.subarray(0, left));
  }

  /** Brings dropped edges back, at `units` of their weight units. */
  add(added: number[], units: number): void {
    const kept = this.keptWeights();
    for (const edge of added) kept[edge] = units * this.weightUnits[edge];
    this.takeEdges(mergeSorted(this.edges, Int32Array.from(added).sort()));
  }

  /** Follows a change in the number of edges: more edges mean finer weight units, and less weight on each sampled one. */
  refine(factor: number): void {
    const { edges, sampleUnits, weightUnits } = this;
    const [wholeWeights, weights] = [this.graph.weights, this.sample.weights];
    const shrinkage = 1 / factor;
    this.density *= factor;
    let sampledCount = 0;
    for (let i = 0; i < edges.length; i++) {
      const whole = wholeWeights[edges[i]];
      const unit = sampleUnits[i];
      sampleUnits[i] = unit * shrinkage;
      weights[i] *= Math.max(whole, sampleUnits[i]) / Math.max(whole, unit);
      sampledCount += Number(whole < sampleUnits[i]);
    }
    this.sampledCount = sampledCount;
    for (let edge = 0; edge < weightUnits.length; edge++) weightUnits[edge] *= shrinkage;
  }

  private takeEdges(edges: Int32Array): void {
    const { weightUnits, graph } = this;
    const sampleUnits = new Float64Array(edges.length);
    let sampledCount = 0;
    for (let i = 0; i < edges.length; i++) {
      sampleUnits[i] = weightUnits[edges[i]];
      sampledCount += Number(graph.weights[edges[i]] < sampleUnits[i]);
    }
    Object.assign(this, { edges, sampleUnits, sampledCount });
    this.sample = pickEdges({ ...graph, weights: this.kept }, edges);
  }

  private connect(): void {
    const { graph, kept } = this;
    const { sources, targets, weights } = graph;
    const sets = new UnionFind(graph.vertexCount);
    for (let edge = 0; edge < kept.length; edge++) if (kept[edge] > 0) sets.union(sources[edge], targets[edge]);
    if (sets.count === 1) return;
    for (const edge of heavyForest(graph)) if (sets.union(sources[edge], targets[edge])) kept[edge] = weights[edge];
  }
}

/**
 * Multipliers at the vertices such that, if each edge changes by its mobility × the multipliers at its two ends, each
 * degree changes by its gap less `slack` × its multiplier. The graph's weights are the mobilities.
 */
export function degreeMultipliers(mobile: Graph, gaps: Float64Array, slack: Float64Array): Float64Array {
  const diagonal = weightedDegrees(mobile).map((sum, vertex) => (sum > 0 ? sum + slack[vertex] : 0));
  const { sources, targets, weights: couplings } = mobile;
  return fitDegrees({ sources, targets, couplings, diagonal, gaps }, FIT_STEPS);
}

function positivePlaces(values: Float64Array): Int32Array {
  const places = new Int32Array(values.length);
  let count = 0;
  for (let place = 0; place < values.length; place++) if (values[place] > 0) places[count++] = place;
  return places.slice(0, count);
}

function mergeSorted(first: Int32Array, second: Int32Array): Int32Array {
  const merged = new Int32Array(first.length + second.length);
  for (let i = 0, j = 0; i + j < merged.length;) {
    merged[i + j] = j === second.length || (i < first.length && first[i] < second[j]) ? first[i++] : second[j++];
  }
  return merged;
}
