import { type EventBatch, HYPEREDGE, type Op } from '@cutstream/core/graph';
import { withRoom } from '@cutstream/core/primitives';
import { type IdTable, parseAddress } from '@cutstream/core/vertices';

export interface PrefixLengths {
  ipv4: number;
  ipv6: number;
}

/** Dual-stack sockets report IPv4 peers as ::ffff:a.b.c.d, and those would all fall into one IPv6 subnet. */
function unmapped(address: Uint8Array): Uint8Array {
  const isMapped = address.length === 16 && address.every((byte, i) => i >= 12 || byte === (i < 10 ? 0 : 255));
  return isMapped ? address.subarray(12) : address;
}

/** The subnet that holds an address, such as `10.1.2.0/24`. Any other id stands for itself. */
function subnetOf(id: string, { ipv4, ipv6 }: PrefixLengths): string {
  const parsed = parseAddress(id);
  if (!parsed) return id;
  const address = unmapped(parsed);
  const length = address.length === 4 ? ipv4 : ipv6;
  const network = address.map((byte, i) => byte & (0xff00 >> Math.min(8, Math.max(0, length - 8 * i))));
  if (network.length === 4) return `${network.join('.')}/${length}`;
  const groups = Buffer.from(network).toString('hex').match(/.{4}/g)!.join(':');
  // A URL writes its host in the one short form of RFC 5952.
  return `${new URL(`http://[${groups}]`).hostname.slice(1, -1)}/${length}`;
}

/** Turns hosts into subnets, parsing each address only when it is first seen. */
export class AddressGrouper {
  private hosts?: IdTable;
  private subnets?: IdTable;
  /** For each host, its subnet + 1, or 0 until known. */
  private known = new Int32Array(0);

  constructor(private readonly lengths: PrefixLengths) {}

  /** Appends the events of `from` to `to`, which has an id table of its own. */
  regroup(from: EventBatch, to: EventBatch): void {
    if (from.ids !== this.hosts || to.ids !== this.subnets) this.known = new Int32Array(0);
    [this.hosts, this.subnets] = [from.ids, to.ids];
    const known = (this.known = withRoom(this.known, from.ids.size));
    const subnet = (host: number): number =>
      (known[host] ||= to.ids.intern(subnetOf(from.ids.name(host), this.lengths)) + 1) - 1;
    const { sources, targets, weights, times, origins } = from;
    for (let row = 0; row < from.count; row++) {
      const op = from.ops[row] as Op;
      if (targets[row] === HYPEREDGE) {
        to.pushHyperedge(from.membersOf(sources[row]).map(subnet), weights[row], times[row], op, origins[row]);
      } else {
        to.push(subnet(sources[row]), subnet(targets[row]), weights[row], times[row], op, origins[row]);
      }
    }
  }
}
