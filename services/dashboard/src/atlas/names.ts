import type { Network } from './network';
import { AROUND } from './scene';

const SAMPLE_SIZE = 200;
const MOST = 0.85;
const SEPARATORS = /[-_./: ]/g;

/** Names a set of vertices by the prefix that sets most of them apart from the rest, or else by its busiest vertex. */
export function nameOf({ ids, vertices, degrees }: Network, members: Int32Array): string {
  if (members.length === 1) return ids.name(members[0]);
  const own = sample(members).map((vertex) => ids.name(vertex));
  const all = sample(vertices, 5 * SAMPLE_SIZE).map((vertex) => ids.name(vertex));
  const shareWith = (prefix: string, names: string[]): number =>
    names.filter((name) => name.startsWith(prefix)).length / names.length;
  const prefix = [own[0], own[own.length >> 1]]
    .flatMap((name) => [...name.matchAll(SEPARATORS)].slice(0, 12).map(({ index }) => name.slice(0, index + 1)))
    .filter((candidate) => shareWith(candidate, own) >= MOST)
    .sort((a, b) => b.length - a.length)
    .at(0);
  if (prefix !== undefined && MOST * shareWith(prefix, all) * vertices.length <= members.length) return `${prefix}*`;
  return `${AROUND}${ids.name(members.reduce((best, vertex) => (degrees[vertex] > degrees[best] ? vertex : best)))}`;
}

function sample(items: Int32Array, size = SAMPLE_SIZE): number[] {
  const count = Math.min(size, items.length);
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]);
}
