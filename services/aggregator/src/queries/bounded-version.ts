import { type BoundedGraph, withGroups } from '@cutstream/analysis/queries';
import { type Groups, IdTable } from '@cutstream/core/vertices';
import type { PackedVersion } from '../versions';

/** A version as the queries take it. */
export function boundedVersion({ info, ids, ...rest }: PackedVersion, groups?: Groups): BoundedGraph {
  return withGroups({ ...rest, ids: IdTable.unpack(ids), error: info.error, guarantee: info.guarantee }, groups);
}
