import { type SparsifierVerification, verifySparsifier } from './engine';
import type { GraphInput } from './graph';
import { toBoundedGraph } from './input';

export type Verification = SparsifierVerification;

/**
 * Measures how well any tool's sparsifier keeps a graph's cuts: the worst cut found, and a bound on all of them. For a
 * rolled-up sparsifier, those are the cuts that split no folded vertex.
 */
export function verify(graph: GraphInput, sparsifier: GraphInput): Verification {
  return verifySparsifier(toBoundedGraph(graph), toBoundedGraph(sparsifier));
}
