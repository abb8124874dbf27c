import type { VertexGroup } from '../settings';
import { formatAddress } from './address';
import { type Groups, matchingGroups, networkOfKey, prefixGroups } from './groups';

const layersByName = new WeakMap<Groups, Map<string, VertexGroup[]>>();

/**
 * A group as plain sides: its outermost patterns, the holes that longer patterns of other groups make in them, its own
 * patterns inside those holes, and so on. An id is in the group if an odd number of these layers hold it.
 */
export function groupLayers(groups: Groups, name: string): VertexGroup[] {
  if (!layersByName.has(groups)) layersByName.set(groups, new Map());
  const known = layersByName.get(groups)!;
  if (!known.has(name)) known.set(name, findLayers(groups, groups.names.indexOf(name)));
  return known.get(name)!;
}

function findLayers(groups: Groups, wanted: number): VertexGroup[] {
  const layers: Required<VertexGroup>[] = [];
  const add = (kind: keyof VertexGroup, pattern: string, chain: number[]): void => {
    const isStep = (group: number, at: number): boolean => (group === wanted) !== (chain[at + 1] === wanted);
    if (!isStep(chain[0], 0)) return;
    (layers[chain.filter(isStep).length - 1] ??= { ids: [], prefixes: [], cidrs: [] })[kind].push(pattern);
  };
  for (const id of groups.ids.keys()) add('ids', id, [...matchingGroups(groups, id)]);
  for (const prefix of groups.prefixes.keys()) add('prefixes', prefix, [...prefixGroups(groups, prefix)]);
  for (const cidr of cidrsOf(groups)) add('cidrs', cidr, [...matchingGroups(groups, cidr)]);
  return layers;
}

/** Every network of the table, as text. */
export function cidrsOf({ networks }: Groups): string[] {
  return Array.from(networks.keys(), (key) => {
    const { address, prefixLength } = networkOfKey(key);
    return `${formatAddress(address)}/${prefixLength}`;
  });
}
