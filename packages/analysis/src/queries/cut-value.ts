import type { FoldedSide } from '@cutstream/core/fold';
import { membersOf } from '@cutstream/core/hypergraph';
import { ExactSum, InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { hasHyperedges, measureCut } from '../mincut';
import type { CutAnswer } from './answers';
import {
  boundedCut,
  boundOf,
  findVertices,
  foldedSidesOf,
  selectSide,
  sizeOf,
  type BoundedGraph,
} from './bounded-graph';

/** The vertices of a side, and the weight that a roll-up may have put on the wrong side of it. */
export function resolveSide(bounded: BoundedGraph, group: VertexGroup): FoldedSide {
  const sides = foldedSidesOf(bounded);
  if (!sides) return { side: selectSide(bounded.ids, group), slack: 0 };
  findVertices(bounded.ids, group.ids?.filter((id) => !sides.mayHold(id)) ?? []);
  return sides.ofGroup(group);
}

/** The weight between a group of vertices and all others. */
export function queryCut(bounded: BoundedGraph, group: VertexGroup): CutAnswer {
  const { side, slack } = resolveSide(bounded, group);
  return { ...boundedCut(bounded, measureCut(bounded, side).value, slack), sideSize: sizeOf(side) };
}

/**
 * The weight between two groups. That is no cut but half of cut(A) + cut(B) − cut(A ∪ B), so its bounds are those
 * that follow from the three cuts, and they are wide when it is small beside them.
 */
export function queryBetween(bounded: BoundedGraph, group: VertexGroup, otherGroup: VertexGroup): CutAnswer {
  const [first, second] = [resolveSide(bounded, group), resolveSide(bounded, otherGroup)];
  const shared = first.side.findIndex((mark, vertex) => mark === 1 && second.side[vertex] === 1);
  if (shared >= 0) {
    const id = JSON.stringify(bounded.ids.name(shared));
    throw new InputError(`both sides have ${id}; the weight between them needs two sides apart`, {
      code: 'BAD_OPTION',
    });
  }
  const marks = first.side.map((mark, vertex) => mark + 2 * second.side[vertex]);
  const value = weightBetween(bounded, marks);
  let [lower, upper] = [value, value];
  if (boundOf(bounded).error > 0) {
    const sides = [first.side, second.side, marks.map((mark) => Number(mark > 0))];
    const [a, b, both] = sides.map((side) => boundedCut(bounded, measureCut(bounded, side).value));
    // A hyperedge that also has a member outside both groups counts in that sum once, and any other twice.
    const share = hasHyperedges(bounded) ? 1 : 0.5;
    lower = Math.min(value, (a.lower + b.lower - both.upper) / 2);
    upper = Math.max(value, Math.min(a.upper, b.upper, share * (a.upper + b.upper - both.lower)));
  }
  const slack = first.slack + second.slack;
  const widened = { lower: Math.max(0, lower - slack), upper: upper + slack };
  return { ...boundedCut(bounded, value, slack), ...widened, sideSize: sizeOf(first.side) };
}

/** The weight of all that has an end marked 1 and an end marked 2. */
function weightBetween({ graph, hypergraph }: BoundedGraph, marks: Uint8Array): number {
  const sum = new ExactSum();
  for (let edge = 0; edge < graph.weights.length; edge++)
    if ((marks[graph.sources[edge]] | marks[graph.targets[edge]]) === 3) sum.add(graph.weights[edge]);
  hypergraph?.weights.forEach((weight, edge) => {
    if (membersOf(hypergraph, edge).reduce((met, vertex) => met | marks[vertex], 0) === 3) sum.add(weight);
  });
  return sum.value;
}
