import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { identity, type Random, UnionFind } from '@cutstream/core/primitives';
import { heavyForest, pickEdges } from '../laplacian';
import { degreePulls } from './degree-fit';
import { clamp, type Plan } from './plan';
import { roundBalanced } from './rounding';

/** How readily a degree is left off its target; at 2 it would count as much as the edges that move to mend it. */
const DEGREE_SLACK = 0.1;
const FIRST_FITS = 5;

/** A sparsifier in the making. It always connects what the graph connects. */
export class Candidate {
  /** By edge of the whole graph, its weight here or 0. Call `collectEdges` after changing it. */
  readonly kept: Float64Array;
  /** The edges that are kept, in order, and their graph. */
  edges: Int32Array = new Int32Array(0);
  sample: Graph;
  readonly degrees: Float64Array;
  /** The degrees to hold the sample to: the true ones, until tuning finds better. */
  readonly targetDegrees: Float64Array;
  readonly weightUnits: Float64Array;
  density: number;

  constructor(
    readonly graph: Graph,
    plan: Plan,
    random: Random,
  ) {
    this.sample = graph;
    this.weightUnits = plan.weightUnits;
    this.density = plan.density;
    this.degrees = weightedDegrees(graph);
    this.targetDegrees = this.degrees.slice();
    this.kept = roundBalanced(graph, this.degrees, this.weightUnits, random);
    this.connect();
    this.collectEdges();
    for (let fit = 0; fit < FIRST_FITS; fit++) this.fitDegrees();
  }

  get size(): number {
    return this.edges.length;
  }

  /** The kept edges that the plan might have dropped. Their number follows the density; the others' does not. */
  get sampledCount(): number {
    let count = 0;
    for (const edge of this.edges) if (this.graph.weights[edge] < this.weightUnits[edge]) count++;
    return count;
  }

  collectEdges(): void {
    const { kept } = this;
    const edges = new Int32Array(kept.length);
    let count = 0;
    for (let edge = 0; edge < kept.length; edge++) if (kept[edge] > 0) edges[count++] = edge;
    this.edges = edges.subarray(0, count);
    this.sample = pickEdges({ ...this.graph, weights: kept }, this.edges);
  }

  /** Moves the weights towards the target degrees, each in proportion to how little the move disturbs. */
  fitDegrees(): void {
    const { edges, sample, weightUnits, kept, targetDegrees, density } = this;
    const { sources, targets, weights } = sample;
    const mobilities = new Float64Array(edges.length);
    for (let i = 0; i < edges.length; i++)
      mobilities[i] = Math.min(weights[i], weightUnits[edges[i]]) * weightUnits[edges[i]];
    const gaps = weightedDegrees(sample).map((degree, vertex) => targetDegrees[vertex] - degree);
    const slack = this.degrees.map((degree) => DEGREE_SLACK * (degree / density) ** 2);
    const multipliers = degreePulls({ ...sample, weights: mobilities }, gaps, slack);
    for (let vertex = 0; vertex < multipliers.length; vertex++)
      targetDegrees[vertex] -= slack[vertex] * multipliers[vertex];
    for (let i = 0; i < edges.length; i++) {
      // Where the range of weights overflows, the edge stays as it is.
      const change = mobilities[i] * (multipliers[sources[i]] + multipliers[targets[i]]) || 0;
      kept[edges[i]] = weights[i] = clamp(weights[i] + change, weights[i] / 2, 2 * weights[i]);
    }
  }

  /** Drops the `count` edges that are lightest for their weight unit, as far as connectivity allows. */
  dropLightest(count: number): void {
    const { edges, sample, weightUnits, kept } = this;
    const sizes = sample.weights.map((weight, i) => Math.min(weight / weightUnits[edges[i]], Number.MAX_VALUE) || 0);
    for (const i of heavyForest(sample)) sizes[i] = Infinity;
    const limit = sizes.slice().sort()[count - 1];
    const lightest = identity(edges.length).filter((i) => sizes[i] <= limit && sizes[i] < Infinity);
    for (const i of lightest.subarray(0, count)) kept[edges[i]] = 0;
    this.collectEdges();
  }

  /** Follows a change in the number of edges: more edges mean finer weight units, and less weight on each sampled one. */
  refine(factor: number): void {
    const { edges, sample, weightUnits, kept, graph } = this;
    this.density *= factor;
    for (let i = 0; i < edges.length; i++) {
      const [weight, unit] = [graph.weights[edges[i]], weightUnits[edges[i]]];
      kept[edges[i]] = sample.weights[i] *= Math.max(weight, unit / factor) / Math.max(weight, unit);
    }
    for (let edge = 0; edge < weightUnits.length; edge++) weightUnits[edge] /= factor;
  }

  private connect(): void {
    const { graph, kept } = this;
    const { sources, targets, weights } = graph;
    const sets = new UnionFind(graph.vertexCount);
    for (let edge = 0; edge < kept.length; edge++) if (kept[edge] > 0) sets.union(sources[edge], targets[edge]);
    for (const edge of heavyForest(graph)) if (sets.union(sources[edge], targets[edge])) kept[edge] = weights[edge];
  }
}
