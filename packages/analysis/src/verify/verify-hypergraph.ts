import { type Hypergraph, hypergraphCutValue, hypergraphDegrees, type NamedGraph } from '@cutstream/core/graph';
import { HyperedgeTable, membersOf } from '@cutstream/core/hypergraph';
import { IdTable } from '@cutstream/core/vertices';
import { WorstCutFinder } from '../hypergraph';
import { smallerSide } from '../mincut';
import type { Verification } from './verification';

/** More effort than a sparsifier's own search, and a seed that no user can give it, make this a real check. */
const EFFORT = 4;
const SEED = -1;

/** Measures a sparsifier where either side has hyperedges. No spectrum bounds such cuts, so there is only a search. */
export function verifyHypergraph(named: NamedGraph, sparsifier: NamedGraph): Verification {
  const ids = IdTable.unpack(named.ids.pack());
  const numbers = new Int32Array(sparsifier.ids.size).map((_, vertex) => ids.internFrom(sparsifier.ids, vertex));
  const table = HyperedgeTable.of(named);
  const whole: Hypergraph = table.sample(ids.size);
  const kept: Hypergraph = HyperedgeTable.of(sparsifier, numbers).sample(ids.size);
  const { error, side, isExhaustive } = new WorstCutFinder(whole).find(kept, SEED, EFFORT);
  const keptDegrees = hypergraphDegrees(kept);
  return {
    worstCut: error,
    spectral: null,
    spectralBound: null,
    converged: false,
    exhaustive: isExhaustive,
    vertices: named.ids.size,
    edges: whole.weights.length,
    kept: kept.weights.length,
    missingVertices: hypergraphDegrees(whole).filter((degree, vertex) => degree > 0 && keptDegrees[vertex] === 0)
      .length,
    foreignVertices: ids.size - named.ids.size,
    foreignEdges: kept.weights.filter((_, edge) => table.find(membersOf(kept, edge)) < 0).length,
    cut: {
      graphValue: hypergraphCutValue(whole, side),
      sparsifierValue: hypergraphCutValue(kept, side),
      side: smallerSide(ids, side),
    },
  };
}
