import { type Verification, verify as verifyNamed } from '@cutstream/analysis/verify';
import { type GraphInput, toBoundedGraph } from './graph';

/** Measures how well any tool's sparsifier keeps a graph's cuts: the worst cut found, and a bound on all of them. */
export function verify(graph: GraphInput, sparsifier: GraphInput): Verification {
  return verifyNamed(toBoundedGraph(graph), toBoundedGraph(sparsifier));
}
