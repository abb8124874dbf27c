import type { Folding, FoldingEntry } from '../graph';
import type { VertexGroup } from '../settings';
import { formatAddress, groupMembers, type IdTable, parseNetwork } from '../vertices';
import { Family, isRegularLength, PrefixPath } from './prefix-path';

/** A network is taken as the sum of its regular parts if it has no more than 2 to the power of this. */
const MAX_SPLIT_BITS = 4;

/** A side of a cut in a folded graph. */
export interface FoldedSide {
  /** The vertices that count as on the side. */
  side: Uint8Array;
  /** The most weight of the events with an end that is counted on the wrong side. */
  slack: number;
}

interface FlowNode {
  parent?: FlowNode;
  depth: number;
  /** Its vertex, or −1. */
  vertex: number;
  /** The most weight of the ids below it that is counted above it. */
  limit: number;
  /** The weight of other ids that is counted at it. */
  volume: number;
}

/**
 * Bounds what a roll-up hides from a side. Weight on the wrong side has come up the prefix tree from the ids of one
 * side to a folded vertex of the other. Each step has a limit, so the bound is a maximum flow in that tree.
 */
export class FoldedSides {
  private readonly entries: Map<string, FoldingEntry>;
  private readonly folded: string[];
  private readonly path: PrefixPath;
  /** The vertices and their ancestors. Other nodes last for one side only, so that questions cost no memory. */
  private readonly lasting = new Map<string, FlowNode>();
  private passing = new Map<string, FlowNode>();

  constructor(
    private readonly ids: IdTable,
    private readonly folding: Folding,
  ) {
    this.entries = new Map(folding.vertices.map((entry) => [entry.id, entry]));
    this.folded = folding.vertices.filter(({ volume }) => volume !== undefined).map(({ id }) => id);
    this.path = new PrefixPath(folding.unsplit, this.folded);
    for (const { id } of folding.vertices) this.nodeOf(id, this.lasting);
  }

  /** Whether the id is an address, or may be in a folded vertex. */
  mayHold(id: string): boolean {
    if (this.path.startAt(id).family !== Family.name) return true;
    do if (this.entries.get(this.path.name())?.volume !== undefined) return true;
    while (this.path.up());
    return false;
  }

  /**
   * A listed vertex stands for the ids that have it as their nearest enclosing vertex. Prefixes and networks stand
   * for all the ids that they match, and a folded vertex is on the side only if they match all that it could hold.
   */
  ofGroup(group: VertexGroup): FoldedSide {
    const { ids = [], prefixes = [], cidrs = [] } = group;
    const unsplit = new Set(this.folding.unsplit.prefixes);
    const splitting = prefixes.filter((prefix) => !unsplit.has(prefix));
    const networks = [...cidrs, ...(this.folding.plainAddresses ? splitting.flatMap(ipv4Networks) : [])];
    const side = groupMembers(this.ids, group);
    const byOthers = groupMembers(this.ids, { ids, prefixes: prefixes.filter((p) => unsplit.has(p)), cidrs: networks });
    for (const id of this.folded) {
      const vertex = this.ids.find(id);
      const isCovered = id.endsWith('*') && splitting.some((prefix) => id.slice(0, -1).startsWith(prefix));
      if (vertex >= 0) side[vertex] = byOthers[vertex] | Number(isCovered);
    }
    this.passing = new Map();
    const sources = [
      ...ids.filter((id) => this.ids.find(id) < 0).map((id) => this.nodeOf(id)),
      ...networks.flatMap((cidr) => this.nodesOfNetwork(cidr)),
      ...splitting.flatMap((prefix) => this.nodesOfPrefix(prefix)),
    ];
    return { side, slack: this.flowTo(0, side, sources) + this.flowTo(1, side, []) };
  }

  /** The slack of a side that is a set of vertices. */
  slackOf(side: Uint8Array): number {
    return this.flowTo(0, side, []) + this.flowTo(1, side, []);
  }

  /** The most weight that can reach folded vertices on the side `mark` from the other side, which has `sources`. */
  private flowTo(mark: number, side: Uint8Array, sources: FlowNode[]): number {
    const levels: Map<FlowNode, number>[] = [];
    const send = (node: FlowNode, weight: number): void => {
      const level = (levels[node.depth] ??= new Map());
      level.set(node, (level.get(node) ?? 0) + weight);
    };
    const markOf = ({ vertex }: FlowNode): number => (vertex < 0 ? 0 : side[vertex]);
    for (const node of sources) send(node, Infinity);
    for (const { id } of this.folding.vertices) {
      const node = this.lasting.get(id)!;
      if (markOf(node) !== mark && node.limit > 0) send(node, Infinity);
    }
    let total = 0;
    for (let depth = levels.length - 1; depth >= 0; depth--) {
      for (const [node, arriving] of levels[depth] ?? []) {
        const staying = markOf(node) === mark ? Math.min(arriving, node.volume) : 0;
        total += staying;
        if (node.parent) send(node.parent, Math.min(arriving - staying, node.limit));
      }
    }
    return total;
  }

  private nodesOfNetwork(cidr: string): FlowNode[] {
    const { path } = this;
    const name = path.startAtNetwork(cidr).name();
    const { family, length } = path;
    if (path.isRegular || path.isBoundary()) return [this.nodeOf(name)];
    const hostBits = family === Family.ipv4 ? 32 : 128;
    let partBits = length;
    while (partBits < hostBits && !isRegularLength(family, partBits)) partBits++;
    // Any number of ids can spell one IPv6 address, or lie between a network and its parts.
    if (!this.folding.plainAddresses || partBits === 128 || partBits - length > MAX_SPLIT_BITS)
      return [this.unlimitedNode(name)];
    const { address } = parseNetwork(name)!;
    const last = (partBits - 1) >> 3;
    return Array.from({ length: 2 ** (partBits - length) }, (_, part) => {
      const bytes = address.slice();
      bytes[last] |= part << (8 * (last + 1) - partBits);
      return this.nodeOf(formatAddress(bytes) + (partBits === hostBits ? '' : `/${partBits}`));
    });
  }

  private nodesOfPrefix(prefix: string): FlowNode[] {
    const name = `${prefix}*`;
    const nodes = [this.path.startAt(name).isRegular ? this.nodeOf(name) : this.unlimitedNode(name)];
    // The text of such addresses says nothing of their place in the tree.
    const anywhereIn = (root: string, mark: string): FlowNode[] =>
      [root, ...this.folded.filter((id) => id.includes(mark) && !id.endsWith('*'))].map((id) => this.nodeOf(id));
    if (/^([\da-f]{1,4}$|[\da-f]{0,4}:[\da-f:./]*(%|$))/i.test(prefix)) nodes.push(...anywhereIn('::/0', ':'));
    if (!this.folding.plainAddresses && /^\d[\d./]*$/.test(prefix)) nodes.push(...anywhereIn('0.0.0.0/0', '.'));
    return nodes;
  }

  /** For ids that lie at or directly under a node, and whose weight nothing below that node limits. */
  private unlimitedNode(name: string): FlowNode {
    const { parent, depth, vertex, volume } = this.nodeOf(name);
    return volume > 0 ? this.nodeOf(name) : { parent, depth, vertex, volume, limit: Infinity };
  }

  private nodeOf(name: string, made = this.passing): FlowNode {
    const known = this.lasting.get(name) ?? made.get(name);
    if (known) return known;
    const path = this.path.startAt(name);
    const vertex = this.ids.find(name);
    const entry = this.entries.get(name);
    let limit = entry?.missed ?? (vertex < 0 ? this.folding.unseen : 0);
    // A prefix that was not watched from the start has not been on the path of all its ids.
    if (!path.isRegular && path.isPrefix && entry?.volume !== undefined) limit = Infinity;
    if (path.isBoundary()) limit = 0;
    const parent = path.up() ? this.nodeOf(path.name(), made) : undefined;
    const node = { parent, depth: parent ? parent.depth + 1 : 0, vertex, limit, volume: entry?.volume ?? 0 };
    made.set(name, node);
    return node;
  }
}

/** The networks that hold exactly the IPv4 addresses whose usual text starts with the prefix. */
function ipv4Networks(prefix: string): string[] {
  const octets = prefix.split('.');
  const begun = octets.pop()!;
  const values = Array.from({ length: 256 }, (_, value) => String(value));
  if (prefix === '' || octets.length > 3 || !octets.every((octet) => values.includes(octet))) return [];
  const network = (parts: string[]): string => `${[...parts, 0, 0, 0].slice(0, 4).join('.')}/${8 * parts.length}`;
  if (begun === '') return [network(octets)];
  return values.filter((value) => value.startsWith(begun)).map((value) => network([...octets, value]));
}
