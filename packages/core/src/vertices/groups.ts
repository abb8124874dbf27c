import { InputError } from '../primitives';
import { type Network, parseAddress, parseNetwork } from './address';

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

const START_OF_ADDRESS = /^(\d{1,3}(\.[\d.]*)?|[\da-f]{4}:[\da-f:]*)\*$/i;

/** A pattern and the name of its group. */
export type GroupRule = readonly [pattern: string, name: string];

/** A pattern is a network (`10.1.0.0/16`), a range (`10.1.0.5-10.1.0.9`), a prefix (`shop/*`) or an id. */
export function groupsOf(rules: Iterable<GroupRule>): Groups {
  const groups: Groups = {
    names: [],
    ids: new Map(),
    prefixes: new Map(),
    networks: new Map(),
    lengths: { prefixes: [], ipv4: [], ipv6: [] },
  };
  const places = new Map<string, number>();
  let addressText: string | undefined;
  for (const [pattern, name] of rules) {
    if (!places.has(name)) places.set(name, groups.names.push(name) - 1);
    addRule(groups, pattern, places.get(name)!);
    // Such a prefix cuts through networks, so neither would be the longer match.
    if (START_OF_ADDRESS.test(pattern) && !wildcardNetwork(pattern)) addressText ??= pattern;
    if (addressText !== undefined && groups.networks.size > 0) {
      throw badPattern(addressText, 'matches addresses by their text, in a table with networks. Write it as a network');
    }
  }
  return groups;
}

function addRule({ names, ids, prefixes, networks, lengths }: Groups, pattern: string, group: number): void {
  const put = <Key>(map: Map<Key, number>, key: Key): void => {
    const earlier = map.get(key) ?? group;
    if (earlier !== group)
      throw badPattern(pattern, `is in two groups, ${quoted(names[earlier])} and ${quoted(names[group])}`);
    map.set(key, group);
  };
  const matched = networksOf(pattern);
  for (const { address, prefixLength } of matched) {
    addLength(address.length === 4 ? lengths.ipv4 : lengths.ipv6, prefixLength);
    put(networks, networkKey(address, prefixLength));
  }
  if (matched.length > 0) return;
  if (pattern.slice(0, -1).includes('*'))
    throw badPattern(pattern, 'has a * inside, but one may stand only at the end');
  if (!pattern.endsWith('*')) return put(ids, pattern);
  addLength(lengths.prefixes, pattern.length - 1);
  put(prefixes, pattern.slice(0, -1));
}

/** The networks that a pattern stands for; none if it is an id or a prefix. */
function networksOf(pattern: string): Network[] {
  const network = parseNetwork(pattern) ?? wildcardNetwork(pattern);
  if (network) return [network];
  const ends = pattern.split('-').map((end) => parseAddress(end.trim()));
  const [first, last] = ends;
  if (ends.length === 2 && first && last) {
    const range = first.length === last.length ? rangeNetworks(first, last) : [];
    if (range.length === 0) throw badPattern(pattern, 'is not a range from a lower address to a higher one');
    return range;
  }
  if (/^(\d+(\.\d+)+|[\da-f]*:[\da-f]*:[\da-f:.]*)\/[\d.]*$/i.test(pattern)) {
    throw badPattern(pattern, 'is not a network; write it like 10.0.0.0/8 or fd00::/16');
  }
  return [];
}

/** `10.1.*` is a network, so that it is a longer match than `10.0.0.0/8`. */
function wildcardNetwork(pattern: string): Network | undefined {
  const bytes = /^((?:\d+\.){1,3})\*(?:\.\*){0,2}$/.exec(pattern)?.[1].split('.').slice(0, -1);
  return bytes && parseNetwork(`${[...bytes, 0, 0, 0].slice(0, 4).join('.')}/${8 * bytes.length}`);
}

/** The fewest networks that cover the addresses from `first` to `last`. */
function rangeNetworks(first: Uint8Array, last: Uint8Array): Network[] {
  const [start, end] = [first, last].map((bytes) => bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n));
  const networks: Network[] = [];
  for (let at = start; at <= end;) {
    let size = 1n;
    let prefixLength = 8 * first.length;
    for (; (at & size) === 0n && at + 2n * size - 1n <= end; size *= 2n) prefixLength--;
    const address = first.map((_, byte) => Number((at >> BigInt(8 * (first.length - 1 - byte))) & 255n));
    networks.push({ address, prefixLength });
    at += size;
  }
  return networks;
}

function badPattern(pattern: string, fault: string): InputError {
  return new InputError(`${quoted(pattern)} ${fault}`);
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 100));
}

function addLength(lengths: number[], length: number): void {
  if (lengths.includes(length)) return;
  lengths.push(length);
  lengths.sort((a, b) => b - a);
}

/** The name of an id's group: by the id itself, else by its longest network, else by its longest prefix. */
export function groupNameOf(groups: Groups, id: string): string | undefined {
  for (const group of matchingGroups(groups, id)) return groups.names[group];
  return undefined;
}

/** The groups of all the patterns that match an id, best match first. */
export function* matchingGroups(groups: Groups, id: string): Generator<number> {
  const { ids, networks, lengths } = groups;
  if (ids.has(id)) yield ids.get(id)!;
  const network = networks.size > 0 ? parseNetwork(id) : undefined;
  for (const length of network ? (network.address.length === 4 ? lengths.ipv4 : lengths.ipv6) : []) {
    const group = length <= network!.prefixLength ? networks.get(networkKey(network!.address, length)) : undefined;
    if (group !== undefined) yield group;
  }
  yield* prefixGroups(groups, id);
}

export function* prefixGroups({ prefixes, lengths }: Groups, text: string): Generator<number> {
  for (const length of lengths.prefixes) {
    const group = length <= text.length ? prefixes.get(text.slice(0, length)) : undefined;
    if (group !== undefined) yield group;
  }
}

export function networkOfKey(key: number | string): Network {
  if (typeof key === 'string') {
    return { address: new Uint8Array(16).map((_, byte) => key.charCodeAt(byte + 1)), prefixLength: key.charCodeAt(0) };
  }
  return { address: Uint8Array.of(key >>> 24, key >>> 16, key >>> 8, key), prefixLength: Math.floor(key / 2 ** 32) };
}

/** The first `length` bits of an address, and that length. */
function networkKey(address: Uint8Array, length: number): number | string {
  const masked = (byte: number): number => address[byte] & (0xff00 >> Math.min(8, Math.max(0, length - 8 * byte)));
  if (address.length === 4) return (((length * 256 + masked(0)) * 256 + masked(1)) * 256 + masked(2)) * 256 + masked(3);
  let key = String.fromCharCode(length);
  for (let byte = 0; 8 * byte < length; byte++) key += String.fromCharCode(masked(byte));
  return key;
}
