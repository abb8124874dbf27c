import { badOption } from '@cutstream/core/primitives';
import type { GroupRule } from '@cutstream/core/vertices';
import { isIterable, isNonNullObject } from './shapes';

/** Group names by network (`10.1.0.0/16`), range of addresses, prefix (`shop/*`) or id. The longest match counts. */
export type GroupTable = Readonly<Record<string, string>> | Iterable<readonly [pattern: string, name: string]>;

export interface GroupOptions {
  /** Labels the vertices, and lets a query name a group wherever it takes an id. */
  groups?: GroupTable;
  /** Makes each group one vertex. An id in no group stays itself. */
  byGroup?: boolean;
}

export const GROUP_OPTIONS = { groups: 'any', byGroup: 'boolean' } as const;

export function rulesOf(table: GroupTable): GroupRule[] {
  if (!isNonNullObject(table)) throw badOption('groups must map patterns to names. Use readGroups for a file');
  return Array.from(isIterable<GroupRule>(table) ? table : Object.entries(table), (rule) => {
    if (Array.isArray(rule) && [rule[0], rule[1]].every((text) => typeof text === 'string' && text !== '')) return rule;
    throw badOption('each group needs a pattern and a name, both text, as in {"10.1.0.0/16": "berlin"}');
  });
}
