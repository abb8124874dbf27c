import { InputError } from '../primitives';
import type { VertexGroup } from '../settings';
import { contains, type Network, parseNetwork } from './address';
import { readIpv4 } from './address-text';
import type { IdTable } from './id-table';

export function notANetwork(text: string): InputError {
  return new InputError(`${JSON.stringify(text)} is not a network; write it like 10.0.0.0/8 or fd00::/16`, {
    code: 'BAD_OPTION',
  });
}

function checkedNetwork(cidr: string): Network {
  const network = parseNetwork(cidr);
  if (!network) throw notANetwork(cidr);
  return network;
}

/** A test of whether an id is in the group. An id that is itself a subnet matches a network that contains it. */
export function groupMatcher({ ids = [], prefixes = [], cidrs = [] }: VertexGroup): (id: string) => boolean {
  const listed = new Set(ids);
  const networks = cidrs.map(checkedNetwork);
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
  const { prefixes = [], cidrs = [] } = group;
  if (prefixes.length + cidrs.length === 0) return members;
  const matches = groupMatcher({ prefixes, cidrs });
  const networks = cidrs.map(checkedNetwork);
  const host = { address: new Uint8Array(4), prefixLength: 32 };
  const view = new DataView(host.address.buffer);
  const { bytes, offsets } = table;
  for (let vertex = 0; vertex < table.size; vertex++) {
    // Most ids that a network is asked about are plain addresses, which need not become strings.
    const address = prefixes.length > 0 ? -1 : readIpv4(bytes, offsets[vertex], offsets[vertex + 1]);
    view.setUint32(0, address);
    if (address < 0 ? matches(table.name(vertex)) : networks.some((network) => contains(network, host)))
      members[vertex] = 1;
  }
  return members;
}
