import type { BoundedGraph } from '../queries';
import type { Change } from './answers';
import { type Candidate, candidatesOf, MIN_CONTRAST, OTHER, type Remainder, SIDE } from './candidates';
import { type Comparison, degreesOf } from './comparison';
import { estimateNoise, type Noise } from './noise';
import { crosses, marksIn, type Sides } from './sides';
import { contrast } from './statistics';

/** A change lies this many standard deviations from none. A comparison tests some thousand candidates. */
export const MIN_SCORE = 4.5;

/** These bound the time of a search in graphs that have little in common. */
const MAX_ROUNDS = 60;
const MAX_TESTS = 600;

/** A change before it is measured with bounds and named. */
export interface Finding extends Sides {
  kind: Change['kind'];
  /** Whether the weight inside a group changed with its cut. */
  withInside?: boolean;
  /** How much change it accounts for, as a share of the graph's weight. */
  evidence: number;
}

export interface SearchOptions {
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
  { known = [], minScore = MIN_SCORE, confirm = () => true }: SearchOptions = {},
): Finding[] {
  const { aligned } = comparison;
  const noise = estimateNoise(comparison);
  const whole = { before: aligned.before, after: aligned.after, variances: noise.edgeVariances };
  const left = { before: whole.before.slice(), after: whole.after.slice(), variances: whole.variances.slice() };
  for (const finding of known) leaveOut(comparison, left, finding, marksIn(aligned.ids, graphs[1], finding));

  const findings: Finding[] = [];
  const tried = new Set<string>();
  const takeNext = (): boolean => {
    for (const candidate of candidatesOf(comparison, noise, left, minScore)) {
      if (tried.has(candidate.key)) continue;
      if (tried.add(candidate.key).size > MAX_TESTS) return false;
      const marks = candidate.marks();
      const [rest, all] = [left, whole].map((weights) => testOf(comparison, noise, weights, candidate, marks));
      if (rest.score < minScore || all.contrast * Math.sign(rest.contrast) < MIN_CONTRAST) continue;
      const { kind, evidence, withInside } = candidate;
      const isFolded = graphs.some(({ folding }) => folding);
      const finding = { kind, evidence, withInside, ...sidesOf(comparison, marks, isFolded) };
      if (confirm(finding, rest.score)) findings.push(finding);
      else if (candidate.isUnion || kind === 'group') continue;
      leaveOut(comparison, left, candidate, marks);
      return true;
    }
    return false;
  };
  for (let round = 0; round < MAX_ROUNDS && takeNext();) round++;
  return findings.sort(byImportance);
}

/** Heavy vertices come and go in a healthy network, so they follow links and groups. */
export function byImportance(a: Finding, b: Finding): number {
  return Number(a.kind === 'vertex') - Number(b.kind === 'vertex') || b.evidence - a.evidence;
}

function testOf(
  { aligned }: Comparison,
  noise: Noise,
  weights: Remainder,
  { kind }: Candidate,
  marks: Uint8Array,
): { contrast: number; score: number } {
  const { sources, targets } = aligned;
  const byVertex = new Float64Array(marks.length);
  let [before, after, variance] = [0, 0, 0];
  for (let edge = 0; edge < sources.length; edge++) {
    if (!crosses(marks[sources[edge]], marks[targets[edge]], kind === 'link')) continue;
    before += weights.before[edge];
    after += weights.after[edge];
    variance += weights.variances[edge];
    byVertex[sources[edge]] += weights.before[edge] + weights.after[edge];
    byVertex[targets[edge]] += weights.before[edge] + weights.after[edge];
  }
  variance += noise.vertexVariance * byVertex.reduce((sum, weight) => sum + weight ** 2, 0);
  // A heavy vertex that came or went is told even if it has one edge, unless a graph is too coarse to show it.
  variance = kind === 'vertex' ? 0 : variance * noise.inflation ** 2;
  variance += after < before ? noise.coarseness.after * before : noise.coarseness.before * after;
  return {
    contrast: contrast(before, after),
    score: after === before ? 0 : Math.abs(after - before) / Math.sqrt(variance),
  };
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

function sidesOf({ aligned }: Comparison, marks: Uint8Array, isFolded: boolean): Sides {
  const [before, after] = [degreesOf(aligned, aligned.before), degreesOf(aligned, aligned.after)];
  const idsWith = (mark: number): string[] =>
    [...marks.keys()]
      .filter((vertex) => marks[vertex] === mark)
      .sort((u, v) => before[v] + after[v] - before[u] - after[u])
      .map((vertex) => aligned.ids.name(vertex));
  return { side: idsWith(SIDE), other: idsWith(OTHER), rest: isFolded ? idsWith(0) : undefined };
}
