import type { NamedGraph } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import type { IdTable } from '@cutstream/core/vertices';
import { pathThrough } from './aligned';
import { OTHER, SIDE } from './candidates';

/** The sides of a change by id, so that they can be found in any graph. */
export interface Sides {
  side: string[];
  /** Empty for the cut around `side`. */
  other: string[];
  /** With a roll-up, all other vertices. An id then belongs where the nearest listed id that encloses it does. */
  rest?: string[];
}

/** Marks each vertex with `SIDE`, `OTHER` or 0. `graph` gives the roll-up that the ids come from. */
export function marksIn(ids: IdTable, graph: NamedGraph, { side, other, rest }: Sides): Uint8Array {
  const marks = new Uint8Array(ids.size);
  const isListed = new Uint8Array(ids.size);
  const markOf = new Map<string, number>();
  for (const [mark, names] of [
    [0, rest ?? []],
    [SIDE, side],
    [OTHER, other],
  ] as const) {
    for (const name of names) {
      if (rest) markOf.set(name, mark);
      const vertex = ids.find(name);
      if (vertex >= 0) [marks[vertex], isListed[vertex]] = [mark, 1];
    }
  }
  if (!rest) return marks;
  const path = pathThrough([graph]);
  for (let vertex = 0; vertex < marks.length; vertex++) {
    if (isListed[vertex]) continue;
    let mark: number | undefined;
    for (path.startAt(ids.name(vertex)); mark === undefined && path.up();) mark = markOf.get(path.name());
    marks[vertex] = mark ?? 0;
  }
  return marks;
}

/** Whether an edge whose ends have these marks counts: as part of a link, or else of the cut around the side. */
export function crosses(mark: number, otherMark: number, isLink: boolean): boolean {
  return isLink ? (mark | otherMark) === (SIDE | OTHER) : mark !== otherMark;
}

/** The weight of the link or cut in a graph, without bounds. */
export function weightIn(named: NamedGraph, sides: Sides): number {
  const { ids, graph, hypergraph } = named;
  const marks = marksIn(ids, named, sides);
  const isLink = sides.other.length > 0;
  let sum = 0;
  for (let edge = 0; edge < graph.weights.length; edge++)
    if (crosses(marks[graph.sources[edge]], marks[graph.targets[edge]], isLink)) sum += graph.weights[edge];
  hypergraph?.weights.forEach((weight, edge) => {
    const members = membersOf(hypergraph, edge);
    const isOnSide = members.some((vertex) => marks[vertex] === SIDE);
    if (isOnSide && members.some((vertex) => crosses(SIDE, marks[vertex], isLink))) sum += weight;
  });
  return sum;
}

/** Whether two changes are about the same link or cut. Clusters differ a little from one comparison to the next. */
export function areAlike(a: Sides, b: Sides): boolean {
  const overlap = (first: string[], second: string[]): boolean => {
    const members = new Set(first);
    return 2 * second.filter((id) => members.has(id)).length >= Math.max(first.length, second.length);
  };
  return (
    (overlap(a.side, b.side) && overlap(a.other, b.other)) || (overlap(a.side, b.other) && overlap(a.other, b.side))
  );
}
