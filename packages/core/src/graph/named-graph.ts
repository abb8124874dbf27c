import type { IdTable } from '../vertices';
import type { Folding } from './folding';
import type { Graph, Hypergraph } from './graph';

/** A graph with its vertices' ids. Each pair occurs once. A sparsifier has this shape too. */
export interface NamedGraph {
  ids: IdTable;
  graph: Graph;
  /** Present when the input had hyperedges; it shares the graph's vertices, and a cut's value is the sum of both. */
  hypergraph?: Hypergraph;
  /** Names for people, by vertex, where the input or a table of groups gave any. A query takes them in place of ids. */
  labels?: (string | undefined)[];
  /** Present when a roll-up folded some ids into shared vertices. */
  folding?: Folding;
}

/** Its `graph` has no edges. */
export type NamedHypergraph = NamedGraph & { hypergraph: Hypergraph };

/**
 * What an error figure rests on: nothing was dropped, a theorem's constants, a check against the whole graph, or
 * anything weaker.
 */
export type Guarantee = 'exact' | 'proven' | 'certified' | 'estimated';

/** Every cut of the sparsifier is within 1 ± `error` of the true one, as far as `guarantee` goes. */
export interface ErrorBound {
  error: number;
  guarantee: Guarantee;
}
