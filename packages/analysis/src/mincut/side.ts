import { identity } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';

export function smallerSide(ids: IdTable, side: Uint8Array): string[] {
  const mark = 2 * side.reduce((count, each) => count + each, 0) <= side.length ? 1 : 0;
  const members = identity(side.length).filter((vertex) => side[vertex] === mark);
  return Array.from(members, (vertex) => ids.name(vertex));
}
