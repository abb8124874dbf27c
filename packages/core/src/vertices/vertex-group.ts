import { InputError } from '../primitives';
import type { VertexGroup } from '../settings';
import { contains, parseNetwork } from './address';
import type { IdTable } from './id-table';

export function notANetwork(text: string): InputError {
  return new InputError(`${JSON.stringify(text)} is not a network; write it like 10.0.0.0/8 or fd00::/16`, {
    code: 'BAD_OPTION',
  });
}

/** A test of whether an id is in the group. An id that is itself a subnet matches a network that contains it. */
export function groupMatcher({ ids = [], prefixes = [], cidrs = [] }: VertexGroup): (id: string) => boolean {
  const listed = new Set(ids);
  const networks = cidrs.map((cidr) => {
    const network = parseNetwork(cidr);
    if (!network) throw notANetwork(cidr);
    return network;
  });
  return (id) => {
    if (listed.has(id) || prefixes.some((prefix) => id.startsWith(prefix))) return true;
    const own = networks.length > 0 ? parseNetwork(id) : undefined;
    return own !== undefined && networks.some((network) => contains(network, own));
  };
}

/** Marks the group's members with 1. Listed ids that the table does not have are ignored. */
export function groupMembers(table: IdTable, group: VertexGroup): Uint8Array {
  const members = new Uint8Array(table.size);
  for (const id of group.ids ?? []) {
    const vertex = table.find(id);
    if (vertex >= 0) members[vertex] = 1;
  }
  if (group.prefixes?.length || group.cidrs?.length) {
    const matches = groupMatcher({ prefixes: group.prefixes, cidrs: group.cidrs });
    for (let vertex = 0; vertex < table.size; vertex++) if (matches(table.name(vertex))) members[vertex] = 1;
  }
  return members;
}
