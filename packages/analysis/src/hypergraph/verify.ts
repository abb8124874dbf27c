import type { Hypergraph } from '@cutstream/core/graph';
import { hypergraphCutValue } from '@cutstream/core/hypergraph/cuts';
import { exactHypersample, HyperedgeTable, membersOf } from '@cutstream/core/hypergraph/table';
import { WorstCutFinder } from './worst-cut';

/** More than a sparsifier's own search spends, so that this one is a real check of it. */
const EFFORT = 4;

export interface HypergraphVerdict {
  /** The largest relative error found on any cut; infinite for a cut that only the sparsifier crosses. */
  worstCut: number;
  /** `certified` when every cut was tried, and otherwise `estimated`. */
  guarantee: 'certified' | 'estimated';
  /** That cut: the vertices of its smaller side, and its two values. */
  cut: { side: number[]; value: number; sparsified: number };
  /** Hyperedges that only the sparsifier has. */
  foreignHyperedges: number;
}

/** Both must number their vertices alike, and list the members of each hyperedge in ascending order. */
export function measureHypergraph(hypergraph: Hypergraph, sparsifier: Hypergraph, seed: number): HypergraphVerdict {
  const { error, side, isExhaustive } = new WorstCutFinder(hypergraph).find(sparsifier, seed, EFFORT);
  const smaller = Number(2 * side.reduce((count, mark) => count + mark, 0) <= side.length);
  const known = HyperedgeTable.from(exactHypersample(hypergraph));
  return {
    worstCut: error,
    guarantee: isExhaustive ? 'certified' : 'estimated',
    cut: {
      side: [...side.keys()].filter((vertex) => side[vertex] === smaller),
      value: hypergraphCutValue(hypergraph, side),
      sparsified: hypergraphCutValue(sparsifier, side),
    },
    foreignHyperedges: sparsifier.weights.filter((_, edge) => known.find(membersOf(sparsifier, edge)) < 0).length,
  };
}
