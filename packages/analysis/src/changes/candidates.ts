import type { Change } from './answers';
import type { NodeSums } from './cells';
import { type Comparison, degreesOf } from './comparison';
import type { Noise } from './noise';
import { contrast, deviance } from './statistics';

/** The least change that is worth telling: a fall by a quarter, or a rise by a third. */
export const MIN_CONTRAST = 1 / 7;

/** A vertex of traffic must all but come or go, since hosts swing widely. This is a factor of 20. */
const VERTEX_CONTRAST = 19 / 21;

/** A vertex is heavy with this share of all weight, or with the lesser share if that is several times the mean. */
const HEAVY_SHARE = 0.05;
const LESSER_HEAVY_SHARE = 0.005;
const HEAVY_TIMES_MEAN = 3;

/** Where several candidates account for the same weight, these factors pick the plainest account. */
const PREFERENCE = { vertex: 1.1, link: 1, group: 0.9, union: 0.85, edge: 0.8 };

/** Marks of a candidate's vertices. */
export const SIDE = 1;
export const OTHER = 2;

export interface PossibleChange {
  key: string;
  kind: Change['kind'];
  /** How much change it accounts for. */
  evidence: number;
  /** Whether it is made of smaller candidates, one of which may be the real change. */
  isUnion: boolean;
  /** Whether the weight inside a group changed with its cut. */
  withInside?: boolean;
  marks(): Uint8Array;
}

/** The weights that no change found so far accounts for. */
export interface Remainder {
  before: Float64Array;
  after: Float64Array;
  variances: Float64Array;
}

/** What changed enough to tell, and by more than `minScore` times its edges' noise. The most evidence comes first. */
export function candidatesOf(
  comparison: Comparison,
  noise: Noise,
  left: Remainder,
  minScore: number,
): PossibleChange[] {
  const isNotable = (before: number, after: number, variance: number): boolean =>
    Math.abs(contrast(before, after)) >= MIN_CONTRAST &&
    Math.abs(after - before) >= minScore * noise.inflation * Math.sqrt(variance);
  return [
    ...clusterCandidates(comparison, left, isNotable),
    ...vertexCandidates(comparison, left, isNotable),
    ...(comparison.isSteady && !comparison.aligned.hasHyperedges ? edgeCandidates(comparison, left, isNotable) : []),
  ].sort((a, b) => b.evidence - a.evidence);
}

type Test = (before: number, after: number, variance: number) => boolean;

function* clusterCandidates({ tree, cells }: Comparison, left: Remainder, isNotable: Test): Generator<PossibleChange> {
  const [before, after, variances] = [left.before, left.after, left.variances].map((values) => cells.nodeSums(values));
  const { leaves, leafCount, leafOf } = tree;
  const volumeOf = (node: number): number =>
    [before, after].reduce((sum, { inside, around }) => sum + 2 * inside[node] + around[node], 0);
  const volume = leaves.slice(0, leafCount).reduce((sum, _, leaf) => sum + volumeOf(leaf), 0);
  const preferenceOf = (node: number): number => (node < leafCount ? 1 : PREFERENCE.union);
  const marksOf = (node: number, other?: number): Uint8Array => {
    const byLeaf = new Uint8Array(leafCount + 1);
    for (const leaf of leaves[node]) byLeaf[leaf] = SIDE;
    for (const leaf of other === undefined ? [] : leaves[other]) byLeaf[leaf] = OTHER;
    return Uint8Array.from(leafOf, (leaf) => byLeaf[leaf]);
  };
  const figures = (pick: (sums: NodeSums) => number): [number, number, number] => [
    pick(before),
    pick(after),
    pick(variances),
  ];

  for (let node = 0; node < leaves.length; node++) {
    const isUnion = node >= leafCount;
    const cut = figures(({ around }) => around[node]);
    if (isNotable(...cut) && (!isUnion || volumeOf(node) <= volume / 2)) {
      const inside = figures((sums) => sums.inside[node]);
      const withInside = isNotable(...inside) && contrast(inside[0], inside[1]) / contrast(cut[0], cut[1]) > 0.5;
      const evidence = withInside ? deviance(cut[0] + inside[0], cut[1] + inside[1]) : deviance(cut[0], cut[1]);
      const preference = PREFERENCE.group * preferenceOf(node);
      yield {
        key: `${node}`,
        kind: 'group',
        evidence: preference * evidence,
        isUnion,
        withInside,
        marks: () => marksOf(node),
      };
    }
    const own = new Set(leaves[node]);
    // A node is either under a later one or apart from it.
    for (let other = 0; other < node; other++) {
      const link = figures(({ between }) => between[node][other]);
      if (own.has(leaves[other][0]) || !isNotable(...link)) continue;
      const evidence = PREFERENCE.link * preferenceOf(node) * preferenceOf(other) * deviance(link[0], link[1]);
      const [lighter, heavier] = volumeOf(node) < volumeOf(other) ? [node, other] : [other, node];
      yield { key: `${node}-${other}`, kind: 'link', evidence, isUnion, marks: () => marksOf(lighter, heavier) };
    }
  }
}

function* vertexCandidates(
  { aligned, isSteady }: Comparison,
  left: Remainder,
  isNotable: Test,
): Generator<PossibleChange> {
  const [before, after, wholeBefore, wholeAfter] = [left.before, left.after, aligned.before, aligned.after].map(
    (weights) => degreesOf(aligned, weights),
  );
  const heavy = Math.min(HEAVY_SHARE, Math.max(LESSER_HEAVY_SHARE, (HEAVY_TIMES_MEAN * 2) / aligned.ids.size));
  const variances = isSteady ? degreesOf(aligned, left.variances) : undefined;
  for (let vertex = 0; vertex < before.length; vertex++) {
    const change = Math.abs(after[vertex] - before[vertex]);
    const isAllOrNothing = Math.abs(contrast(wholeBefore[vertex], wholeAfter[vertex])) >= VERTEX_CONTRAST;
    const counts = change >= heavy || (variances && isNotable(before[vertex], after[vertex], variances[vertex]));
    if (!isAllOrNothing || !counts) continue;
    const evidence = PREFERENCE.vertex * deviance(before[vertex], after[vertex]);
    yield { key: `v${vertex}`, kind: 'vertex', evidence, isUnion: false, marks: () => marksAt(before.length, vertex) };
  }
}

/** In a topology a single edge is a link. */
function* edgeCandidates({ aligned }: Comparison, left: Remainder, isNotable: Test): Generator<PossibleChange> {
  for (let edge = 0; edge < left.before.length; edge++) {
    if (!isNotable(left.before[edge], left.after[edge], left.variances[edge])) continue;
    const evidence = PREFERENCE.edge * deviance(left.before[edge], left.after[edge]);
    const marks = (): Uint8Array => marksAt(aligned.ids.size, aligned.sources[edge], aligned.targets[edge]);
    yield { key: `e${edge}`, kind: 'link', evidence, isUnion: false, marks };
  }
}

function marksAt(vertexCount: number, vertex: number, other?: number): Uint8Array {
  const marks = new Uint8Array(vertexCount);
  marks[vertex] = SIDE;
  if (other !== undefined) marks[other] = OTHER;
  return marks;
}
