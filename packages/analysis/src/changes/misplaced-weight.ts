import type { AlignedGraphs, MissedWeight } from './aligned';
import { MIN_CONTRAST, OTHER, SIDE } from './candidates';
import { crosses } from './sides';
import { contrast } from './statistics';

const MARKS = [0, SIDE, OTHER];

/**
 * A stream counts a vertex's first events at a prefix around it, and which events those are varies from one graph to
 * the next. This says whether a link or cut has changed enough even if all of that weight speaks against it.
 */
export function exceedsMisplacedWeight(aligned: AlignedGraphs, marks: Uint8Array, isLink: boolean): boolean {
  const { missed } = aligned;
  if (missed.before.length + missed.after.length === 0) return true;
  const before = rangeOf(aligned, aligned.before, missed.before, marks, isLink);
  const after = rangeOf(aligned, aligned.after, missed.after, marks, isLink);
  return Math.max(contrast(after.most, before.least), contrast(before.most, after.least)) >= MIN_CONTRAST;
}

/** A prefix can hide or add no more than it holds of another side, and no more than its edges carry. */
function rangeOf(
  { sources, targets }: AlignedGraphs,
  weights: Float64Array,
  missed: MissedWeight[],
  marks: Uint8Array,
  isLink: boolean,
): { least: number; most: number } {
  // Each is by vertex, and then by the mark of the vertices whose weight it may hold.
  const [held, hidden, added] = [0, 1, 2].map(() => new Float64Array(MARKS.length * marks.length));
  const placeOf = (vertex: number, mark: number): number => MARKS.length * vertex + mark;
  for (const { owner, holder, weight } of missed) {
    for (const mark of MARKS) {
      const passed = mark === marks[owner] ? weight : Math.min(weight, held[placeOf(owner, mark)]);
      if (mark !== marks[holder]) held[placeOf(holder, mark)] += passed;
    }
  }
  const mayCross = (mark: number, far: number): boolean =>
    MARKS.some((own) => (own === marks[far] || held[placeOf(far, own)] > 0) && crosses(mark, own, isLink));
  const noteEnd = (near: number, far: number, weight: number, counts: boolean): void => {
    for (const mark of MARKS) {
      if (held[placeOf(near, mark)] === 0) continue;
      if (counts) added[placeOf(near, mark)] += weight;
      else if (mayCross(mark, far)) hidden[placeOf(near, mark)] += weight;
    }
  };
  // An event with both its ends in one prefix is on no edge.
  for (const { holder } of missed) noteEnd(holder, holder, Infinity, false);
  let measured = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const counts = crosses(marks[sources[edge]], marks[targets[edge]], isLink);
    if (counts) measured += weights[edge];
    noteEnd(sources[edge], targets[edge], weights[edge], counts);
    noteEnd(targets[edge], sources[edge], weights[edge], counts);
  }
  const within = (carried: Float64Array): number =>
    held.reduce((sum, weight, place) => sum + Math.min(weight, carried[place]), 0);
  return { least: Math.max(0, measured - within(added)), most: measured + within(hidden) };
}
