import { type EventBatch, HYPEREDGE, type Op } from '@cutstream/core/graph';
import { withRoom } from '@cutstream/core/primitives';
import { groupNameOf, type GroupRule, groupsOf, type IdTable, parseAddress } from '@cutstream/core/vertices';
import { addressText, unmapped } from './address-text';

export interface PrefixLengths {
  ipv4: number;
  ipv6: number;
}

/** What becomes the vertices in place of the ids. Plain data, for a worker. */
export interface Grouping {
  /** Turns addresses into subnets of these lengths. */
  groupPrefix?: PrefixLengths;
  /** Patterns, each with a name. An id that one matches turns into that name, and not into its subnet. */
  groups?: GroupRule[];
}

/** Just the grouping among other options, if there is any. */
export function groupingOf({ groupPrefix, groups }: Grouping): Grouping | undefined {
  return (groupPrefix ?? groups) && { groupPrefix, groups };
}

/** The subnet that holds an address, such as `10.1.2.0/24`. Any other id stands for itself. */
function subnetOf(id: string, { ipv4, ipv6 }: PrefixLengths): string {
  const parsed = parseAddress(id);
  if (!parsed) return id;
  const address = unmapped(parsed);
  const length = address.length === 4 ? ipv4 : ipv6;
  const network = address.map((byte, i) => byte & (0xff00 >> Math.min(8, Math.max(0, length - 8 * i))));
  return `${addressText(network)}/${length}`;
}

/** Turns ids into their groups or subnets, looking each up only when it is first seen. */
export class Grouper {
  private hosts?: IdTable;
  private grouped?: IdTable;
  /** For each host, its group + 1, or 0 until known. */
  private known = new Int32Array(0);
  private readonly nameOf: (id: string) => string;

  constructor({ groupPrefix, groups }: Grouping) {
    const table = groups && groupsOf(groups);
    this.nameOf = (id) => (table && groupNameOf(table, id)) ?? (groupPrefix ? subnetOf(id, groupPrefix) : id);
  }

  /** Appends the events of `from` to `to`, which has an id table of its own. */
  regroup(from: EventBatch, to: EventBatch): void {
    if (from.ids !== this.hosts || to.ids !== this.grouped) this.known = new Int32Array(0);
    [this.hosts, this.grouped] = [from.ids, to.ids];
    const known = (this.known = withRoom(this.known, from.ids.size));
    const group = (host: number): number => (known[host] ||= to.ids.intern(this.nameOf(from.ids.name(host))) + 1) - 1;
    const { sources, targets, weights, times, origins } = from;
    for (let row = 0; row < from.count; row++) {
      const op = from.ops[row] as Op;
      if (targets[row] === HYPEREDGE) {
        to.pushHyperedge(from.membersOf(sources[row]).map(group), weights[row], times[row], op, origins[row]);
      } else {
        to.push(group(sources[row]), group(targets[row]), weights[row], times[row], op, origins[row]);
      }
    }
  }
}

/** The hosts behind groups are forgotten at this count, since nothing else bounds them. */
export const MAX_REMEMBERED_HOSTS = 2 ** 18;
