import { type Verification, verify } from '@cutstream/analysis/verify';
import { foldOnto } from '@cutstream/core/fold';
import { type NamedGraph, rescaled, timesPowerOfTwo, unitExponent } from '@cutstream/core/graph';
import { worstBeyondSlack } from './beyond-slack';

export interface SparsifierVerification extends Verification {
  /** Present for a rolled-up sparsifier: the graph's size before folding. The other figures are of the folded graph. */
  rolledUpFrom?: { vertices: number; edges: number };
  /** True for a roll-up from a stream, whose cuts were measured after their slack. Only a few hundred are then tried. */
  afterSlack?: boolean;
}

const UNBOUNDED = { afterSlack: true, spectral: null, spectralBound: null, converged: false, exhaustive: false };

/** Measures a sparsifier against its graph, which is first folded in the same way if the sparsifier is rolled up. */
export function verifySparsifier(named: NamedGraph, sparsifier: NamedGraph, epsilon?: number): SparsifierVerification {
  const folded = foldOnto(named, sparsifier.ids);
  const exponent = unitExponent((folded.hypergraph ?? folded.graph).weights);
  const [whole, kept] = [folded, sparsifier].map(({ ids, graph, hypergraph }) => ({
    ids,
    graph: rescaled(graph, exponent),
    hypergraph: hypergraph && rescaled(hypergraph, exponent),
  }));
  const { cut, ...figures } = verify(whole, kept, epsilon);
  const [graphValue, sparsifierValue] = [cut.graphValue, cut.sparsifierValue].map((value) =>
    timesPowerOfTwo(value, -exponent),
  );
  const edges = named.graph.weights.length + (named.hypergraph?.weights.length ?? 0);
  const isStreamed = sparsifier.folding?.vertices.some(({ missed }) => missed > 0);
  return {
    ...figures,
    ...(folded !== named && { rolledUpFrom: { vertices: named.ids.size, edges } }),
    cut: { ...cut, graphValue, sparsifierValue },
    ...(isStreamed && { ...UNBOUNDED, ...worstBeyondSlack(folded, sparsifier, cut.side) }),
  };
}
