import { count } from '../format';
import { heaviestOf, type ShownGraph, volumeOf } from './network';
import { isRound, type PrefixKey, prefixesAround, termOfPrefix } from './prefixes';
import { typedForm } from './terms';

/** A group or prefix names a set when it holds this share of the set's weight, and the set as much of its own. */
const MOST = 0.75;
/** Servers hold half of a set's weight when all its edges run between them and their clients. */
const ONE_END = 0.4;
const LABELS_LISTED = 2;

/** Names a set of vertices by a group, by labels, by a prefix that covers it, or else by `anchor` or its heaviest vertex. */
export function nameOfMembers(network: ShownGraph, members: Int32Array, anchor?: number): string {
  const { table, degrees } = network;
  const heaviest = heaviestOf(members, degrees, LABELS_LISTED);
  const names = Array.from(heaviest, (vertex) => table.nameOf(vertex));
  if (members.length === 1) return names[0];
  const group = table.groups[heaviest[0]];
  if (group !== undefined && isNamedBy(network, members, (vertex) => table.groups[vertex] === group, MOST))
    return group;
  if (members.length === heaviest.length) return names.join(', ');
  const labels = distinctLabels(network, members);
  if (labels.length > 0) return `${labels.join(', ')} +${count(members.length - labels.length)}`;

  const prefixes = [...new Set([...heaviest].flatMap((vertex) => prefixesAround(table.keyOf(vertex))))].sort(
    (a, b) => Number(isRound(b)) - Number(isRound(a)),
  );
  const covering = (share: number): PrefixKey | undefined =>
    prefixes.find((prefix) => isNamedBy(network, members, (vertex) => table.keyOf(vertex).startsWith(prefix), share));
  const whole = covering(MOST);
  if (whole !== undefined) return typedForm(termOfPrefix(whole));
  const hasHub = degrees[heaviest[0]] >= ONE_END * volumeOf(network, members);
  const oneEnd = hasHub ? undefined : covering(ONE_END);
  return oneEnd === undefined
    ? `around ${table.nameOf(anchor ?? heaviest[0])}`
    : `${typedForm(termOfPrefix(oneEnd))} and peers`;
}

/** The labels of the heaviest members, without those that say nothing because other vertices have them too. */
function distinctLabels({ table: { labels }, degrees }: ShownGraph, members: Int32Array): string[] {
  if (labels.size === 0) return [];
  const uses = new Map<string | undefined, number>();
  for (const label of labels.values()) uses.set(label, (uses.get(label) ?? 0) + 1);
  const labelled = members.filter((vertex) => uses.get(labels.get(vertex)) === 1);
  return Array.from(heaviestOf(labelled, degrees, LABELS_LISTED), (vertex) => labels.get(vertex)!);
}

/** Whether the vertices that pass `matches` hold `share` of the set's weight, and lie mostly in the set. */
function isNamedBy(
  network: ShownGraph,
  members: Int32Array,
  matches: (vertex: number) => boolean,
  share: number,
): boolean {
  const common = volumeOf(network, members.filter(matches));
  return (
    common >= share * volumeOf(network, members) && common >= MOST * volumeOf(network, network.vertices.filter(matches))
  );
}
