import { FoldedSides } from '@cutstream/core/fold';
import type { ErrorBound, Folding, NamedGraph } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import type { Bounded } from './answers';
import type { LabelledGraph } from './names';

/** What a query is asked of: a sparsifier with its error bound, or a whole graph without one. */
export type BoundedGraph = LabelledGraph & Partial<ErrorBound>;

const MAX_NAMED_IDS = 10;
const MAX_QUOTED_LENGTH = 200;

export function boundOf({ error = 0, guarantee = error === 0 ? 'exact' : 'estimated' }: BoundedGraph): ErrorBound {
  return { error, guarantee };
}

/**
 * The range of a true cut, or of a true minimum over cuts, whose value in the graph is `value`. `slack` is the weight
 * that a roll-up may have put on the wrong side. Nothing has checked that, so with any the answer is an estimate.
 */
export function boundedCut(bounded: BoundedGraph, value: number, slack = 0): Bounded {
  const { error, guarantee } = boundOf(bounded);
  const lower = value / (1 + error);
  const upper = error < 1 ? value / (1 - error) : Infinity;
  if (!bounded.folding) return { value, lower, upper, guarantee };
  const widened = { lower: Math.max(0, lower - slack), upper: upper + slack };
  return { value, ...widened, slack, guarantee: slack > 0 ? 'estimated' : guarantee };
}

const foldedSides = new WeakMap<Folding, { ids: IdTable; sides: FoldedSides }>();

/** Kept for as long as the folding is, since it takes longer to make than to ask. */
export function foldedSidesOf({ ids, folding }: NamedGraph): FoldedSides | undefined {
  if (!folding) return undefined;
  if (foldedSides.get(folding)?.ids !== ids) foldedSides.set(folding, { ids, sides: new FoldedSides(ids, folding) });
  return foldedSides.get(folding)!.sides;
}

/** The slack of a side that is a set of vertices, such as a search finds. */
export function sideSlack(bounded: BoundedGraph, side: Uint8Array): number {
  return foldedSidesOf(bounded)?.slackOf(side) ?? 0;
}

export function findVertices(ids: IdTable, names: string[]): number[] {
  const vertices = names.map((name) => ids.find(name));
  const unknown = [...new Set(names.filter((_, i) => vertices[i] < 0))];
  if (unknown.length === 0) return vertices;
  const named = unknown.slice(0, MAX_NAMED_IDS).map((name) => JSON.stringify(name.slice(0, MAX_QUOTED_LENGTH)));
  const more = unknown.length > named.length ? ` and ${unknown.length - named.length} more` : '';
  throw new InputError(
    `the graph has no vertex with the id${unknown.length > 1 ? 's' : ''} ${named.join(', ')}${more}`,
    { code: 'UNKNOWN_VERTEX' },
  );
}

export function sizeOf(side: Uint8Array): number {
  return side.reduce((size, mark) => size + mark, 0);
}
