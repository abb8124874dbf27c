import { identity } from '@cutstream/core/primitives';
import type { Level } from './level';
import { heaviestOf, type ShownGraph } from './network';
import { namedPart, namedVertex } from './talkers';
import type { Named } from './terms';

export interface Peer extends Named {
  weight: number;
}

/** Who a side talks to, by the edges that the sparsifier kept. */
export interface Peers {
  /** The weight of the edges that leave the side, or that join it to the other. */
  total: number;
  /** The weight between its own members. */
  inside: number;
  /** Heaviest first. */
  vertices: Peer[];
  parts: Peer[];
  /** The side's own vertices that carry most of `total`; none for a side of one. */
  members: Peer[];
}

const LISTED = 5;
const MEMBERS_LISTED = 3;

export function peersOf(network: ShownGraph, level: Level, side: Uint8Array, other?: Uint8Array): Peers {
  const { vertices } = network;
  const { crossing, inside } = weightsAcross(network, side, other);
  const top = (items: Int32Array, weights: Float64Array, named: (item: number) => Named): Peer[] =>
    Array.from(
      heaviestOf(
        items.filter((item) => weights[item] > 0),
        weights,
        LISTED,
      ),
      (item) => ({ ...named(item), weight: weights[item] }),
    );
  const [own, outside] = [1, 0].map((mark) => vertices.filter((vertex) => side[vertex] === mark));
  const byPart = new Float64Array(level.parts.length);
  for (const vertex of outside) if (crossing[vertex] > 0) byPart[level.partOf[vertex]] += crossing[vertex];
  const asVertex = (vertex: number): Named => namedVertex(network, level, vertex);
  const parts = top(identity(byPart.length), byPart, (part) => namedPart(level, part));
  return {
    total: own.reduce((total, vertex) => total + crossing[vertex], 0),
    inside: vertices.reduce((total, vertex, place) => total + side[vertex] * network.inside[place], inside),
    vertices: top(outside, crossing, asVertex),
    parts: parts.length > 1 && !other ? parts : [],
    members: own.length > 1 ? top(own, crossing, asVertex).slice(0, MEMBERS_LISTED) : [],
  };
}

export function heaviestPeers(network: ShownGraph, side: Uint8Array, count: number): Int32Array {
  const { crossing } = weightsAcross(network, side);
  return heaviestOf(
    network.vertices.filter((vertex) => !side[vertex] && crossing[vertex] > 0),
    crossing,
    count,
  );
}

/** For each vertex, its weight on the edges that cross. */
function weightsAcross(
  { graph }: ShownGraph,
  side: Uint8Array,
  other?: Uint8Array,
): { crossing: Float64Array; inside: number } {
  const { sources, targets, weights } = graph;
  const crossing = new Float64Array(graph.vertexCount);
  let inside = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    if (side[source] === side[target]) inside += side[source] * weights[edge];
    else if (!other || other[side[source] ? target : source]) {
      crossing[source] += weights[edge];
      crossing[target] += weights[edge];
    }
  }
  return { crossing, inside };
}
