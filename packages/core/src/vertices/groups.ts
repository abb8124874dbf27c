import { InputError } from '../primitives';
import { type Network, parseNetwork } from './address';

/**
 * A table that gives ids the name of a group, by longest match. It is plain data, so it can be posted to a thread. The
 * maps hold places in `names`.
 */
export interface Groups {
  names: string[];
  ids: Map<string, number>;
  prefixes: Map<string, number>;
  /** By `networkKey`. */
  networks: Map<number | string, number>;
  /** The lengths that occur, longest first. */
  lengths: { prefixes: number[]; ipv4: number[]; ipv6: number[] };
}

export function emptyGroups(): Groups {
  return {
    names: [],
    ids: new Map(),
    prefixes: new Map(),
    networks: new Map(),
    lengths: { prefixes: [], ipv4: [], ipv6: [] },
  };
}

/** A pattern is a network such as `10.1.0.0/16`, a prefix such as `shop/*`, or an id. */
export function groupsOf(rules: Iterable<readonly [pattern: string, name: string]>): Groups {
  const groups = emptyGroups();
  const places = new Map<string, number>();
  for (const [pattern, name] of rules) {
    if (!places.has(name)) places.set(name, groups.names.push(name) - 1);
    const group = places.get(name)!;
    const earlier = addRule(groups, pattern, group);
    if (earlier !== undefined && earlier !== group) {
      throw new InputError(`${pattern} is in two groups, ${groups.names[earlier]} and ${name}`);
    }
  }
  return groups;
}

/** Returns the group that the pattern had before. */
function addRule({ ids, prefixes, networks, lengths }: Groups, pattern: string, group: number): number | undefined {
  const put = <Key>(map: Map<Key, number>, key: Key): number | undefined => {
    const earlier = map.get(key);
    map.set(key, group);
    return earlier;
  };
  const network = parseNetwork(pattern);
  if (network) {
    addLength(network.address.length === 4 ? lengths.ipv4 : lengths.ipv6, network.prefixLength);
    return put(networks, networkKey(network.address, network.prefixLength));
  }
  if (!pattern.endsWith('*')) return put(ids, pattern);
  addLength(lengths.prefixes, pattern.length - 1);
  return put(prefixes, pattern.slice(0, -1));
}

function addLength(lengths: number[], length: number): void {
  if (lengths.includes(length)) return;
  lengths.push(length);
  lengths.sort((a, b) => b - a);
}

/** The name of an id's group: by the id itself, else by its longest network, else by its longest prefix. */
export function groupNameOf(groups: Groups, id: string): string | undefined {
  const network = groups.networks.size > 0 ? parseNetwork(id) : undefined;
  const group = groups.ids.get(id) ?? (network && byNetwork(groups, network)) ?? byPrefix(groups, id);
  return group === undefined ? undefined : groups.names[group];
}

function byNetwork({ networks, lengths }: Groups, { address, prefixLength }: Network): number | undefined {
  for (const length of address.length === 4 ? lengths.ipv4 : lengths.ipv6) {
    const group = length <= prefixLength ? networks.get(networkKey(address, length)) : undefined;
    if (group !== undefined) return group;
  }
  return undefined;
}

function byPrefix({ prefixes, lengths }: Groups, id: string): number | undefined {
  for (const length of lengths.prefixes) {
    const group = length <= id.length ? prefixes.get(id.slice(0, length)) : undefined;
    if (group !== undefined) return group;
  }
  return undefined;
}

/** The first `length` bits of an address, and that length. */
function networkKey(address: Uint8Array, length: number): number | string {
  const masked = (byte: number): number => address[byte] & (0xff00 >> Math.min(8, Math.max(0, length - 8 * byte)));
  if (address.length === 4) return (((length * 256 + masked(0)) * 256 + masked(1)) * 256 + masked(2)) * 256 + masked(3);
  let key = String.fromCharCode(length);
  for (let byte = 0; 8 * byte < length; byte++) key += String.fromCharCode(masked(byte));
  return key;
}
