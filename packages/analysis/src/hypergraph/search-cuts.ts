import type { Hypergraph } from '@cutstream/core/graph';
import { identity, type Random, shuffle } from '@cutstream/core/primitives';
import { HypergraphCut, LocalSearch, type Sign } from '../cut-search';

const MAX_MOVES = 500;
const MAX_CANDIDATES = 2048;
const ANNEAL_PASSES = 100;
const SIGNS: Sign[] = [1, -1];

/** A cut must seem worse than the last by more than this to be measured afresh. */
const PRECISION = 1e-9;

/**
 * Looks for the cuts that a sparsifier gets most wrong: small ones by tabu search, and large ones by annealing.
 * `budget` counts the entries visited. `offer` gets each cut that seems worse than the error which it last returned.
 */
export function searchCuts(
  hypergraph: Hypergraph,
  sparsifier: Hypergraph,
  { random, budget, offer }: { random: Random; budget: number; offer: (side: Uint8Array) => number },
): void {
  const [whole, kept] = [new HypergraphCut(hypergraph), new HypergraphCut(sparsifier)];
  const search = new LocalSearch(whole, kept, random, MAX_CANDIDATES);
  const vertices = identity(hypergraph.vertexCount).filter((vertex) => whole.degrees[vertex] > 0);
  const ratio = (vertex: number): number => kept.degrees[vertex] / whole.degrees[vertex];
  const byRatio = vertices.slice().sort((a, b) => ratio(a) - ratio(b));
  shuffle(vertices, random);

  let worst = 0;
  const finish = (): void => {
    search.tabuSearch(MAX_MOVES);
    if (search.error > worst + PRECISION) worst = offer(search.side);
  };
  for (let rank = 0; rank < vertices.length && search.work < budget / 2; rank++) {
    for (const sign of SIGNS) {
      for (const start of [
        [byRatio.at(sign > 0 ? -1 - rank : rank)!],
        [vertices[rank]],
        randomSide(vertices, random),
      ]) {
        search.begin(start, sign);
        finish();
      }
    }
  }
  for (let round = 0; round < vertices.length && (round === 0 || search.work < budget); round++) {
    for (const sign of SIGNS) {
      search.begin(randomSide(vertices, random, 0.5), sign);
      search.anneal(ANNEAL_PASSES, budget / 4);
      finish();
    }
  }
}

/** Its size is spread evenly on a log scale, from `lowest` of the way up to half of the vertices. */
function randomSide(shuffled: Int32Array, random: Random, lowest = 0): Int32Array {
  const size = Math.ceil((shuffled.length / 2) ** (lowest + (1 - lowest) * random()));
  const from = Math.floor(random() * (shuffled.length - size));
  return shuffled.subarray(from, from + size);
}
