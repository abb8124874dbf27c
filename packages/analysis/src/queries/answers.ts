import type { Guarantee } from '@cutstream/core/graph';

/** A figure measured on the sparsifier, and the range in which the whole graph's figure lies. */
export interface Bounded {
  value: number;
  lower: number;
  /** Infinite, and so null in JSON, when the sparsifier's error is 1 or more. */
  upper: number;
  guarantee: Guarantee;
  /** On a rolled-up graph, how much of the range is due to what the folding may hide. */
  slack?: number;
}

export interface CutAnswer extends Bounded {
  /** How many vertices are on the side. */
  sideSize: number;
}

export interface CrossingEdge {
  /** The end that is on the side. */
  source: string;
  target: string;
  weight: number;
}

export interface CrossingHyperedge {
  members: string[];
  weight: number;
}

/** A cut that a search found. */
export interface FoundCut extends CutAnswer {
  side: string[];
  /** Heaviest first, and no more than the query's `maxCrossing`. */
  crossing: CrossingEdge[];
  /** Present when the graph has hyperedges; ordered and limited like `crossing`. */
  crossingHyperedges?: CrossingHyperedge[];
  /** How many edges and hyperedges cross, listed or not. */
  crossingCount: number;
  /** By id, the label or group of each vertex here that has one. */
  labels?: Record<string, string>;
}

export const MIN_CUT_ALGORITHMS = ['contraction', 'tree-packing'] as const;
export type MinCutAlgorithm = (typeof MIN_CUT_ALGORITHMS)[number];

/** `side` holds `from` if that was given, and is otherwise the smaller side. */
export interface MinCutAnswer extends FoundCut {
  algorithm: MinCutAlgorithm | 'max-flow';
  components: number;
  /** Present when the query asked for the largest component: how many vertices that has. */
  componentSize?: number;
}

/** `side` is connected, and holds at most half of its component's vertices. */
export interface Bottleneck extends FoundCut {
  /** The cut's value over the smaller of the two sides' volumes (sums of weighted degrees). */
  conductance: number;
  /** False when the cut is no weaker than chance, as the best cut of a star or of a random graph is. */
  weak: boolean;
}

export interface BottlenecksAnswer {
  /** Lowest conductance first. */
  bottlenecks: Bottleneck[];
  /** The fewest vertices that a side may have. */
  minSize: number;
  components: number;
}

/** The chance that a random walk, started on a side in proportion to weighted degree, is on it after every step. */
export interface StayingAnswer extends Bounded {
  steps: number;
  sideSize: number;
  /** The side's share of all weighted degrees. */
  volumeShare: number;
}

export interface ExpansionAnswer {
  /** The second-smallest eigenvalue of the normalised Laplacian; 0 for a disconnected graph. */
  gap: Bounded;
  components: number;
  largestComponent: { vertices: number; gap: Bounded };
  /** Present when the query names a side. */
  staying?: StayingAnswer;
}
