import { placeOfLargest } from '@cutstream/core/primitives';
import type { BoundedGraph } from '../queries';
import type { Change } from './answers';
import { candidatesOf, MIN_CONTRAST, OTHER, type Remainder, SIDE } from './candidates';
import { type Comparison, degreesOf, totalOf } from './comparison';
import { exceedsMisplacedWeight } from './misplaced-weight';
import { estimateNoise } from './noise';
import { MAX_CAPPING_GAIN, scoreOf } from './score';
import { crosses, marksIn, type Sides } from './sides';
import { contrast } from './statistics';

/** A change lies this many standard deviations from none. A comparison tests some thousand candidates. */
export const MIN_SCORE = 4.5;

/** These bound the time of a search in graphs that have little in common. */
const MAX_ROUNDS = 60;
const MAX_TESTS = 600;

/**
 * A change is narrowed to one link if the contrast of its other edges is at most this share of that link's. They must
 * also have had this share of its weight, since clusters differ a little from one comparison to the next.
 */
const REST = { maxContrast: 1 / 4, minWeight: 1 / 5 };

/** A change before it is measured with bounds and named. */
export interface Finding extends Sides {
  kind: Change['kind'];
  /** Whether the weight inside a group changed with its cut. */
  withInside?: boolean;
  /** Whether it had no weight before. */
  isNew?: boolean;
  /** How much change it accounts for, as a share of the graph's weight. */
  evidence: number;
}

export interface ChangeSearchOptions {
  /** Changes that are known already. Their edges are left out. */
  known?: Finding[];
  minScore?: number;
  /** A further test. `score` is the finding's distance from no change, in standard deviations. */
  confirm?: (finding: Finding, score: number) => boolean;
}

/**
 * Takes the candidate that accounts for the most change, leaves its edges out, and looks again. So one cause is found
 * once: a failed link is not also a fall in the cut of each group at its ends.
 */
export function searchChanges(
  comparison: Comparison,
  graphs: BoundedGraph[],
  { known = [], minScore = MIN_SCORE, confirm = () => true }: ChangeSearchOptions = {},
): Finding[] {
  const { aligned } = comparison;
  const noise = estimateNoise(comparison);
  const whole = { before: aligned.before, after: aligned.after, variances: noise.edgeVariances };
  const left = { before: whole.before.slice(), after: whole.after.slice(), variances: whole.variances.slice() };
  for (const finding of known) leaveOut(comparison, left, finding, marksIn(aligned.ids, graphs[1], finding));

  const findings: Finding[] = [];
  const tried = new Set<string>();
  const takeNext = (): boolean => {
    for (const candidate of candidatesOf(comparison, noise, left, minScore / MAX_CAPPING_GAIN)) {
      if (tried.has(candidate.key)) continue;
      if (tried.add(candidate.key).size > MAX_TESTS) return false;
      const { kind, evidence, withInside } = candidate;
      const marks = candidate.marks();
      const [rest, all] = [left, whole].map((weights) => scoreOf(comparison, noise, weights, kind, marks));
      if (rest.score < minScore || all.contrast * Math.sign(rest.contrast) < MIN_CONTRAST) continue;

      const finding = {
        kind,
        evidence,
        withInside,
        isNew: all.contrast === 1,
        ...sidesOf(comparison, graphs, marks),
      };
      if (exceedsMisplacedWeight(aligned, marks, kind === 'link') && confirm(finding, rest.score))
        findings.push(finding);
      else if (candidate.isUnion || kind === 'group') continue;
      leaveOut(comparison, left, candidate, marks);
      return true;
    }
    return false;
  };
  for (let round = 0; round < MAX_ROUNDS && takeNext();) round++;
  return findings.sort(byImportance);
}

/**
 * A slow fault may first show in a wide set of links, which then hides its cause. This gives the one link between two
 * clusters that accounts for such a change, if there is one.
 */
export function causeWithin(comparison: Comparison, graphs: BoundedGraph[], finding: Finding): Sides | undefined {
  const { aligned, cells, tree } = comparison;
  if (finding.kind === 'vertex' || finding.withInside || finding.isNew) return undefined;
  const marks = marksIn(aligned.ids, graphs[1], finding);
  const isOwn = (edge: number): boolean =>
    crosses(marks[aligned.sources[edge]], marks[aligned.targets[edge]], finding.kind === 'link');
  const [before, after] = [aligned.before, aligned.after].map((weights) =>
    cells.sums(weights.map((weight, edge) => (isOwn(edge) ? weight : 0))),
  );
  const [totalBefore, totalAfter] = [totalOf(before), totalOf(after)];
  if (Math.abs(contrast(totalBefore, totalAfter)) < MIN_CONTRAST) return undefined;
  const cell = placeOfLargest(after.map((weight, at) => (weight - before[at]) / (totalAfter - totalBefore)));
  const [restBefore, restAfter] = [totalBefore - before[cell], totalAfter - after[cell]];
  const restContrast = contrast(restBefore, restAfter) / contrast(before[cell], after[cell]);
  if (restContrast > REST.maxContrast || !(restBefore > REST.minWeight * totalBefore)) return undefined;
  const leaves = cells.leavesOf(cell);
  if (cells.isInside(cell) || leaves.includes(tree.leafCount)) return undefined;
  const onSide = leaves.map(
    (leaf) => marks.filter((mark, vertex) => mark === SIDE && tree.leafOf[vertex] === leaf).length,
  );
  const [side, other] = onSide[0] >= onSide[1] ? leaves : leaves.toReversed();
  const inCell = Uint8Array.from(tree.leafOf, (leaf) => (leaf === side ? SIDE : leaf === other ? OTHER : 0));
  return sidesOf(comparison, graphs, inCell);
}

/** Heavy vertices come and go in a healthy network, so they follow links and groups, as does a new edge. */
export function byImportance(a: Finding, b: Finding): number {
  const rankOf = ({ kind, isNew, side }: Finding): number =>
    Number(kind === 'vertex' || (isNew === true && side.length === 1));
  return rankOf(a) - rankOf(b) || b.evidence - a.evidence;
}

function leaveOut(
  { aligned: { sources, targets } }: Comparison,
  left: Remainder,
  { kind, withInside }: Pick<Finding, 'kind' | 'withInside'>,
  marks: Uint8Array,
): void {
  for (let edge = 0; edge < sources.length; edge++) {
    const [mark, otherMark] = [marks[sources[edge]], marks[targets[edge]]];
    if (crosses(mark, otherMark, kind === 'link') || (withInside && mark === SIDE))
      left.before[edge] = left.after[edge] = left.variances[edge] = 0;
  }
}

function sidesOf({ aligned }: Comparison, graphs: BoundedGraph[], marks: Uint8Array): Sides {
  const isFolded = graphs.some(({ folding }) => folding);
  const [before, after] = [degreesOf(aligned, aligned.before), degreesOf(aligned, aligned.after)];
  const idsWith = (mark: number): string[] =>
    [...marks.keys()]
      .filter((vertex) => marks[vertex] === mark)
      .sort((u, v) => before[v] + after[v] - before[u] - after[u])
      .map((vertex) => aligned.ids.name(vertex));
  return { side: idsWith(SIDE), other: idsWith(OTHER), rest: isFolded ? idsWith(0) : undefined };
}
