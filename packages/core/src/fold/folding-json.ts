import type { Folding, FoldingEntry, Guarantee } from '../graph';
import { InputError } from '../primitives';
import type { VertexGroup } from '../settings';
import { parseNetwork } from '../vertices';

/** The step from one folding to the next: `vertices` has only the new and changed entries. */
export interface FoldingChange extends Folding {
  removed: string[];
}

export function foldedCount(folding: Folding | undefined): number {
  return folding?.vertices.reduce((count, { volume }) => count + Number(volume !== undefined), 0) ?? 0;
}

/** What holds for all cuts of a folded graph. Weight that a stream missed was never checked against anything. */
export function foldedGuarantee(guarantee: Guarantee, folding: Folding | undefined): Guarantee {
  return folding?.vertices.some(({ missed }) => missed > 0) ? 'estimated' : guarantee;
}

/** Checks a folding that was read as JSON, and returns a copy with nothing else in it. */
export function parseFolding(json: unknown): Folding {
  const { version, vertices, unseen, unsplit, plainAddresses } = (json ?? {}) as Folding;
  demand(version === 1, `has the version ${JSON.stringify(version)}, and this release reads version 1`);
  demand(Array.isArray(vertices) && vertices.every(isEntry), 'has a malformed list of vertices');
  demand(isWeight(unseen) && typeof plainAddresses === 'boolean' && isGroup(unsplit), 'is malformed');
  const { ids, prefixes, cidrs } = unsplit;
  return {
    version,
    vertices: vertices.map(({ id, missed, volume, inside = 0 }) =>
      volume === undefined ? { id, missed } : { id, missed, volume, inside },
    ),
    unseen,
    unsplit: { ids, prefixes, cidrs },
    plainAddresses,
  };
}

/**
 * Weights are rounded up to two digits, so that an entry changes seldom and its bounds stay true. Applying the change
 * gives the rounded folding, and `before` may be either the rounded or the exact one.
 */
export function foldingChange(before: Folding | undefined, after: Folding): FoldingChange {
  const earlier = new Map(before?.vertices.map((entry) => [entry.id, rounded(entry)]));
  const vertices = after.vertices.map(rounded).filter(({ id, missed, volume, inside }) => {
    const old = earlier.get(id);
    earlier.delete(id);
    return old?.missed !== missed || old.volume !== volume || old.inside !== inside;
  });
  return { ...after, vertices, removed: [...earlier.keys()] };
}

export function applyFoldingChange(before: Folding | undefined, change: FoldingChange): Folding {
  const folding = parseFolding(change);
  demand(isTextList(change.removed), 'has a malformed list of removed vertices');
  const entries = new Map(before?.vertices.map((entry) => [entry.id, rounded(entry)]));
  for (const id of change.removed) entries.delete(id);
  for (const entry of folding.vertices) entries.set(entry.id, entry);
  return { ...folding, vertices: [...entries.values()] };
}

function rounded({ id, missed, volume, inside = 0 }: FoldingEntry): FoldingEntry {
  const entry = { id, missed: roundedUp(missed) };
  return volume === undefined ? entry : { ...entry, volume: roundedUp(volume), inside: Number(inside.toPrecision(2)) };
}

function roundedUp(weight: number): number {
  const [digits, exponent] = weight.toExponential(1).split('e');
  const nearest = Number(`${digits}e${exponent}`);
  return nearest >= weight ? nearest : Math.max(weight, Number(`${(Number(digits) + 0.1).toFixed(1)}e${exponent}`));
}

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(`the record of the roll-up ${fault}`, { code: 'BAD_STATE' });
}

function isWeight(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((text) => typeof text === 'string');
}

function isEntry(entry: FoldingEntry | null): boolean {
  const { id, missed, volume = 0, inside = 0 } = entry ?? {};
  return typeof id === 'string' && [missed, volume, inside].every(isWeight);
}

function isGroup(group: VertexGroup | null | undefined): boolean {
  const { ids = [], prefixes = [], cidrs = [] } = group ?? {};
  return Boolean(group) && [ids, prefixes, cidrs].every(isTextList) && cidrs.every((cidr) => parseNetwork(cidr));
}
