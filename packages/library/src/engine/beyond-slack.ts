import { linkedDegrees, measureCut, sideOf, smallerSide } from '@cutstream/analysis/mincut';
import { sideSlack } from '@cutstream/analysis/queries';
import type { Verification } from '@cutstream/analysis/verify';
import type { NamedGraph } from '@cutstream/core/graph';
import { identity, seededRandom } from '@cutstream/core/primitives';

/** Each cut reads both graphs, so only this many vertices are tried alone, and as many random sides. */
const TRIED_SIDES = 100;

/**
 * The worst cut of a streamed roll-up, after its slack. A stream counts a vertex's early weight in a prefix around it,
 * so no fold of the graph has the same cuts, and a search would find only that. `found` is such a search's side.
 */
export function worstBeyondSlack(
  folded: NamedGraph,
  sparsifier: NamedGraph,
  found: string[],
): Pick<Verification, 'worstCut' | 'cut'> {
  const { ids } = sparsifier;
  const inSparsifier = ids.findAll(folded.ids);
  const degrees = linkedDegrees(sparsifier);
  const heaviest = identity(ids.size).sort((a, b) => degrees[b] - degrees[a]);
  const random = seededRandom(ids.size);
  const sides = [
    sideOf(
      ids.size,
      found.map((id) => ids.find(id)),
    ),
    ...Array.from(heaviest.subarray(0, TRIED_SIDES), (vertex) => sideOf(ids.size, [vertex])),
    ...Array.from({ length: TRIED_SIDES }, () => new Uint8Array(ids.size).map(() => Number(random() < 0.5))),
  ];
  const measured = sides.map((side) => {
    const graphValue = measureCut(
      folded,
      Uint8Array.from(inSparsifier, (vertex) => side[vertex] ?? 0),
    ).value;
    const sparsifierValue = measureCut(sparsifier, side).value;
    const slack = sideSlack(sparsifier, side);
    // What the stream counted across this side lies within the slack of the true value.
    const nearest = Math.min(graphValue + slack, Math.max(graphValue - slack, sparsifierValue));
    return {
      error: nearest === sparsifierValue ? 0 : Math.abs(sparsifierValue / nearest - 1),
      graphValue,
      sparsifierValue,
      side,
    };
  });
  const { error, side, ...values } = measured.reduce((worst, each) => (each.error > worst.error ? each : worst));
  return { worstCut: error, cut: { ...values, side: smallerSide(ids, side) } };
}
