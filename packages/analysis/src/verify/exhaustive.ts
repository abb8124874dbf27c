import type { Adjacency } from '@cutstream/core/graph';
import { relativeError, type GraphAndSparsifier } from './cuts';

/** The most vertices, isolated ones aside, for which every cut is tried. */
export const MAX_EXHAUSTIVE_VERTICES = 20;

/** One side of the worst of all cuts among `vertices`. Values are only ever added, so no light edge is lost. */
export function worstOfAllCuts({ whole, kept }: GraphAndSparsifier, vertices: Int32Array): Int32Array {
  const [wholeRows, keptRows] = [denseRows(whole, vertices), denseRows(kept, vertices)];
  let worst = { error: -1, side: 0 };
  const place = (next: number, side: number, wholeCut: number, keptCut: number): void => {
    if (next >= vertices.length) {
      const error = relativeError(wholeCut, keptCut);
      if (side !== 0 && error > worst.error) worst = { error, side };
      return;
    }
    for (let mark = 0; mark < 2; mark++) {
      let [wholeSum, keptSum] = [wholeCut, keptCut];
      for (let other = 0; other < next; other++) {
        if (((side >> other) & 1) === mark) continue;
        wholeSum += wholeRows[next][other];
        keptSum += keptRows[next][other];
      }
      place(next + 1, side | (mark << next), wholeSum, keptSum);
    }
  };
  place(1, 0, 0, 0);
  return vertices.filter((_, i) => (worst.side >> i) & 1);
}

function denseRows({ offsets, neighbours, weights }: Adjacency, vertices: Int32Array): Float64Array[] {
  return Array.from(vertices, (vertex) => {
    const row = new Float64Array(vertices.length);
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      row[vertices.indexOf(neighbours[entry])] += weights[entry];
    }
    return row;
  });
}
