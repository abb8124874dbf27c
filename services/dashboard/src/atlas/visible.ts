import type { Cluster } from './cluster';
import { type Disc, within } from './layout';
import type { Network } from './network';
import type { SceneNode } from './scene';

/** A graph with more vertices than this starts as closed clusters. */
const STARTS_OPEN = 1500;

/** The part of the cluster tree that is on screen. */
export interface Visible {
  nodes: SceneNode[];
  /** For each node, the node of the cluster around it, or −1. */
  parents: number[];
  /** For each vertex, its own node or that of the closed cluster that hides it. */
  nodeOf: Int32Array;
}

export function visibleNodes(network: Network, root: Cluster, chosen?: Uint8Array): Visible {
  const visible: Visible = { nodes: [], parents: [], nodeOf: new Int32Array(network.ids.size) };
  const add = (node: SceneNode, parent: number): number => {
    visible.parents.push(parent);
    return visible.nodes.push(node) - 1;
  };

  function addInside(cluster: Cluster, disc: Disc, parent: number, depth: number): void {
    cluster.unfold(network);
    for (const part of cluster.parts.toSorted((a, b) => a.colour - b.colour)) {
      const { key, name, colour, members } = part;
      const kind = (part.open ?? network.vertices.length <= STARTS_OPEN) ? 'open' : 'closed';
      const dimmed = chosen !== undefined && !members.some((vertex) => chosen[vertex]);
      const place = within(disc, part.place);
      const node = add({ ...place, key, kind, name, colour, depth, size: members.length, dimmed }, parent);
      if (kind === 'open') addInside(part, place, node, depth + 1);
      else for (const vertex of members) visible.nodeOf[vertex] = node;
    }
    const radiusOf = vertexRadii(network, cluster);
    for (const [vertex, { x, y }] of cluster.vertexPlaces) {
      const place = within(disc, { x, y, radius: radiusOf(vertex) });
      const [key, name] = [`v${vertex}`, network.ids.name(vertex)];
      const dimmed = chosen !== undefined && !chosen[vertex];
      const node: SceneNode = { ...place, key, kind: 'vertex', name, colour: cluster.colour, depth, size: 1, dimmed };
      visible.nodeOf[vertex] = add(node, parent);
    }
  }

  if (root.members.length > 0) addInside(root, root.place, -1, 0);
  return visible;
}

/** Area follows the weighted degree, within limits that keep every vertex visible and apart. */
function vertexRadii({ degrees }: Network, { members }: Cluster): (vertex: number) => number {
  const mean = members.reduce((total, vertex) => total + degrees[vertex] / members.length, 0);
  const usual = 0.34 / Math.sqrt(members.length + 16);
  return (vertex) => usual * Math.min(1.8, Math.max(0.6, Math.sqrt(degrees[vertex] / mean) || 0));
}
