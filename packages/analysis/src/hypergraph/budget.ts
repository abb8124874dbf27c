import type { Hypergraph } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { identity, InputError, UnionFind } from '@cutstream/core/primitives';

/**
 * The scale of importances at which resampling keeps `maxEdges` hyperedges, which must be fewer than there are. The
 * coins of those that hold a component together are set to 0, so that they stay.
 */
export function fitHyperedgeBudget(
  hypergraph: Hypergraph,
  importance: Float64Array,
  coins: Float64Array,
  maxEdges: number,
): number {
  const thresholds = coins.map((coin, edge) => coin / importance[edge]);
  const byThreshold = identity(coins.length).sort((a, b) => thresholds[a] - thresholds[b]);
  const sets = new UnionFind(hypergraph.vertexCount);
  const others = byThreshold.filter((edge) => {
    const members = membersOf(hypergraph, edge);
    const joins = members.filter((member) => sets.union(members[0], member)).length > 0;
    if (joins) coins[edge] = 0;
    return !joins;
  });
  const needed = coins.length - others.length;
  if (maxEdges < needed) {
    throw new InputError(`a budget of ${maxEdges} hyperedges does not keep this hypergraph connected; ${needed} would`);
  }
  return thresholds[others[maxEdges - needed]] * (1 - 1e-12);
}
