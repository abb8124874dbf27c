import type { FoldedSide } from '@cutstream/core/fold';
import { membersOf } from '@cutstream/core/hypergraph';
import { ExactSum, InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { groupLayers, groupMembers } from '@cutstream/core/vertices';
import { hasHyperedges, measureCut } from '../mincut';
import type { CutAnswer } from './answers';
import { boundedCut, boundOf, findVertices, foldedSidesOf, sizeOf, type BoundedGraph } from './bounded-graph';
import { resolveNames } from './names';

/** The vertices of a side, and the weight that a roll-up may have put on the wrong side of it. */
export function resolveSide(bounded: BoundedGraph, group: VertexGroup): FoldedSide {
  const { plain, groups } = resolveNames(bounded, group);
  const sides = foldedSidesOf(bounded);
  findVertices(bounded.ids, plain.ids?.filter((id) => !sides?.mayHold(id)) ?? []);
  if (!sides) {
    const side = groupMembers(bounded.ids, plain);
    for (const { vertices } of groups) for (const vertex of vertices) side[vertex] = 1;
    return { side, slack: 0 };
  }
  // An end is on the wrong side of a union or a difference only if it is so for one of the parts, so slacks add up.
  const whole = sides.ofGroup(plain);
  for (const { name } of groups) {
    const layers = groupLayers(bounded.groups!, name).map((layer) => sides.ofGroup(layer));
    whole.side = whole.side.map((mark, vertex) => mark | layers.reduce((odd, { side }) => odd ^ side[vertex], 0));
    for (const { slack } of layers) whole.slack += slack;
  }
  return whole;
}

/** The weight between a group of vertices and all others. */
export function queryCut(bounded: BoundedGraph, group: VertexGroup): CutAnswer {
  const { side, slack } = resolveSide(bounded, group);
  return { ...boundedCut(bounded, measureCut(bounded, side).value, slack), sideSize: sizeOf(side) };
}

/** The weight between two groups. */
export function queryBetween(bounded: BoundedGraph, group: VertexGroup, other: VertexGroup): CutAnswer {
  return queryBetweenSides(bounded, resolveSide(bounded, group), resolveSide(bounded, other));
}

/**
 * The weight between two sides. That is no cut but half of cut(A) + cut(B) − cut(A ∪ B), so its bounds are those
 * that follow from the three cuts, and they are wide when it is small beside them.
 */
export function queryBetweenSides(bounded: BoundedGraph, first: FoldedSide, second: FoldedSide): CutAnswer {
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
  const { sources, targets, weights } = graph;
  const sum = new ExactSum();
  for (let edge = 0; edge < weights.length; edge++)
    if ((marks[sources[edge]] | marks[targets[edge]]) === 3) sum.add(weights[edge]);
  hypergraph?.weights.forEach((weight, edge) => {
    if (membersOf(hypergraph, edge).reduce((met, vertex) => met | marks[vertex], 0) === 3) sum.add(weight);
  });
  return sum.value;
}
