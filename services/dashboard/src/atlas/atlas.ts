import { emptyGraph } from '@cutstream/core/graph';
import type { VertexGroup } from '@cutstream/core/settings';
import { groupMembers, IdTable } from '@cutstream/core/vertices';
import { graphFromChunks } from '@cutstream/formats/page';
import { Cluster } from './cluster';
import { heaviestEntries } from './layout';
import { type MarkOf, visibleLinks } from './links';
import { nameOf } from './names';
import { type Network, toNetwork, withHangersOn } from './network';
import { type Highlights, MARKS, type Scene, type Side } from './scene';
import { visibleNodes } from './visible';

export interface VertexFacts {
  id: string;
  degree: number;
  edges: number;
  heaviest: { id: string; weight: number }[];
}

const MAX_MATCHES = 8;
const NEIGHBOURS_LISTED = 3;
const NEARLY_ALL = 0.9;
/** The numbering starts afresh, and the picture with it, once this many more ids have gone than are left. */
const MAX_GONE_IDS = 1_000_000;

/** Holds the sparsifier, its clusters and their places, and answers the page's questions about them. */
export class Atlas {
  private root = new Cluster();
  private network: Network = toNetwork(new IdTable(), { ids: new IdTable().pack(), graph: emptyGraph() });

  /** `aspect` is the picture's width over its height. */
  load(bytes: ArrayBuffer, aspect: number): void {
    let { ids } = this.network;
    if (ids.size > 2 * this.network.vertices.length + MAX_GONE_IDS) [ids, this.root] = [new IdTable(), new Cluster()];
    this.network = toNetwork(ids, graphFromChunks(bytes));
    this.root.aspect = aspect;
    this.root.members = this.network.vertices;
    this.root.unfold(this.network);
  }

  scene(highlights: Highlights): Scene {
    const { graph } = this.network;
    const chosen = highlights.chosen && this.sideOf(highlights.chosen);
    const visible = visibleNodes(this.network, this.root, chosen);
    const links = visibleLinks(graph, visible, this.marker(highlights, chosen));
    return { nodes: visible.nodes, ...links, edges: graph.weights.length };
  }

  setOpen(key: string, open: boolean): void {
    const cluster = this.clusters().find((candidate) => candidate.key === key);
    if (cluster) cluster.open = open;
  }

  forgetOpened(): void {
    for (const cluster of this.clusters()) cluster.open = undefined;
  }

  /** Opens the clusters around a vertex, and gives the key of the innermost. */
  reveal(id: string): string | undefined {
    const vertex = this.network.ids.find(id);
    let around: Cluster | undefined;
    for (let next = this.root.members.includes(vertex) ? this.root : undefined; next;) {
      around = next;
      around.open = true;
      around.unfold(this.network);
      next = around.parts.find(({ members }) => members.includes(vertex));
    }
    return around?.key;
  }

  /** Ids that contain `text` in any letter case: the id itself, then those that start with it, the busiest first. */
  search(text: string): string[] {
    const { ids, vertices, degrees } = this.network;
    const wanted = text.toLowerCase();
    const matches = [];
    for (const vertex of vertices) {
      const id = ids.name(vertex);
      const at = id.toLowerCase().indexOf(wanted);
      if (at >= 0) matches.push({ id, vertex, rank: id === text ? 0 : at === 0 ? 1 : 2 });
    }
    matches.sort((a, b) => a.rank - b.rank || degrees[b.vertex] - degrees[a.vertex]);
    return matches.slice(0, MAX_MATCHES).map(({ id }) => id);
  }

  facts(id: string): VertexFacts | undefined {
    const { ids, vertices, degrees, adjacency } = this.network;
    const vertex = ids.find(id);
    if (!vertices.includes(vertex)) return undefined;
    const heaviest = heaviestEntries(adjacency, vertex, NEIGHBOURS_LISTED).map((entry) => ({
      id: ids.name(adjacency.neighbours[entry]),
      weight: adjacency.weights[entry],
    }));
    return { id, degree: degrees[vertex], edges: adjacency.offsets[vertex + 1] - adjacency.offsets[vertex], heaviest };
  }

  memberIds(key: string): string[] {
    const cluster = this.clusters().find((candidate) => candidate.key === key);
    return Array.from(cluster?.members ?? [], (vertex) => this.network.ids.name(vertex));
  }

  /** A short name for the side of a cut: the clusters that it is made of, if it is made of whole ones. */
  describe(ids: string[]): string | undefined {
    const side = this.sideOf({ ids });
    const members = this.network.vertices.filter((vertex) => side[vertex]);
    if (members.length === 0) return undefined;
    const names = this.partsOf(side).map(({ name }) => name);
    if (names.length === 0) return nameOf(this.network, members);
    return names.length <= 2 ? names.join(' + ') : `${names[0]} + ${names.length - 1} more`;
  }

  /** A colour for each group: that of the cluster it coincides with, or else one that no other group has. */
  coloursOf(groups: VertexGroup[]): number[] {
    const matched = groups.map((group) => {
      const parts = this.partsOf(this.sideOf(group));
      return parts.length === 1 ? parts[0].colour : undefined;
    });
    let spare = this.root.parts.length;
    return matched.map((colour, index) =>
      colour !== undefined && matched.indexOf(colour) === index ? colour : spare++,
    );
  }

  /** The top clusters that together are nearly the same as `side`, if there are such. */
  private partsOf(side: Uint8Array): Cluster[] {
    const onSide = ({ members }: Cluster): number => members.reduce((count, vertex) => count + side[vertex], 0);
    const parts = this.root.parts.filter((part) => onSide(part) > NEARLY_ALL * part.members.length);
    return parts.reduce((count, part) => count + onSide(part), 0) > NEARLY_ALL * onSide(this.root) ? parts : [];
  }

  private clusters(around = this.root): Cluster[] {
    return around.parts.flatMap((part) => [part, ...this.clusters(part)]);
  }

  private sideOf(side: Side): Uint8Array {
    const members = groupMembers(this.network.ids, side);
    return side.drifts ? withHangersOn(this.network, members) : members;
  }

  private marker(highlights: Highlights, chosen?: Uint8Array): MarkOf {
    const [bottleneck, degraded, chosenMark] = MARKS.map((_, rank) => rank + 1);
    const weak = this.sideBits(highlights.bottlenecks);
    const fallen = this.sideBits(highlights.degraded);
    const allFallen = 2 ** highlights.degraded.length - 1;
    return (source, target) => {
      if (chosen && chosen[source] !== chosen[target]) return chosenMark;
      if (allFallen !== 0 && (fallen[source] ^ fallen[target]) === allFallen) return degraded;
      return weak[source] === weak[target] ? 0 : bottleneck;
    };
  }

  /** A bit for each group that a vertex is in. */
  private sideBits(groups: Side[]): Int32Array {
    const bits = new Int32Array(this.network.ids.size);
    groups.forEach((group, bit) => this.sideOf(group).forEach((member, vertex) => (bits[vertex] |= member << bit)));
    return bits;
  }
}
