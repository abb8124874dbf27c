import { induced, PairTable, toAdjacency } from '@cutstream/core/graph';
import { count } from '../format';
import { type Disc, placeInCluster, placeWholeGraph, type Point, type VertexLayout, within } from '../layout';
import type { Level, Part } from './level';
import { heaviestOf, type ShownGraph, volumeOf } from './network';
import type { SceneNode } from './scene';

/** A graph this small, or this small and sparse, is drawn whole and without discs. */
const FEW_VERTICES = 60;
const SPARSE = { vertices: 1500, edgesPerVertex: 2 };
/** The most vertices drawn: in all discs together, in one disc, and of a dense graph that has no clusters. */
const MAX_DRAWN = { inDiscs: 600, inDisc: 130, alone: 300 };
const MIN_DRAWN_IN_DISC = 6;
/** Of the vertices whose only neighbour is one hub, this many are drawn. */
const MAX_SPOKES = 40;
/** The share of a disc's area that its vertices cover. */
const FILL = { inDisc: 0.17, alone: 0.045 };
/** Stands for the vertices that are not drawn, among the numbers of those that are. */
const REST = -1;

/** The nodes on screen. */
export interface Nodes {
  nodes: SceneNode[];
  /** For each vertex, its own node or the `rest` that stands for it; −1 outside the level. */
  nodeOf: Int32Array;
  /** For each node, the disc that it is or lies in; −1 in a picture without discs. */
  discOf: number[];
}

interface NodeRequest {
  network: ShownGraph;
  level: Level;
  aspect: number;
  chosen: Uint8Array;
  /** Drawn however light they are. */
  wanted: Set<number>;
}

export function nodesOf(request: NodeRequest): Nodes {
  const { network, level, aspect, chosen } = request;
  const drawn: Nodes = { nodes: [], nodeOf: new Int32Array(network.graph.vertexCount).fill(-1), discOf: [] };
  const size = level.members.length;
  const isSparse = size <= SPARSE.vertices && level.edges <= SPARSE.edgesPerVertex * size;
  const hasDiscs = level.parts.length > 1 && size > FEW_VERTICES && (level.byGroups || !isSparse);
  if (!hasDiscs) {
    const vertices = chooseVertices(request, level.members, isSparse ? size : MAX_DRAWN.alone);
    const places = placeVertices(network, level, vertices, 'alone', (layout) => placeWholeGraph(layout, aspect));
    addVertices(drawn, request, level.members, vertices, places, -1);
    return drawn;
  }
  const total = volumeOf(network, level.members);
  for (const part of level.parts) {
    const { name, term, handle, colour, members, volume, place } = part;
    const disc = drawn.nodes.length;
    drawn.nodes.push({
      ...{
        x: place.x,
        y: place.y,
        radius: place.radius,
        key: `part ${colour} ${part.isBin && name}`,
        kind: part.isBin ? 'bin' : 'part',
      },
      ...{ name, term, handle, colour, weight: volume, size: members.length },
      chosen: members.every((vertex) => chosen[vertex]),
    });
    drawn.discOf.push(disc);
    const room = Math.max(
      MIN_DRAWN_IN_DISC,
      Math.min(MAX_DRAWN.inDisc, Math.round((MAX_DRAWN.inDiscs * volume) / total)),
    );
    const vertices = chooseVertices(request, members, room);
    const pulls = vertices.map((vertex) => pullOn(vertex, network, level, part));
    const places = placeVertices(network, part.level, vertices, 'inDisc', (layout) => placeInCluster(layout, pulls));
    addVertices(
      drawn,
      request,
      members,
      vertices,
      places.map((inner) => within(place, inner)),
      disc,
    );
  }
  return drawn;
}

/** The heaviest members, and then REST if any are left. */
function chooseVertices({ network, wanted }: NodeRequest, members: Int32Array, room: number): number[] {
  const { offsets, neighbours } = network.adjacency;
  const spokes = new Map<number, number>();
  const heaviest = heaviestOf(members, network.degrees, room).filter((vertex) => {
    if (members.length <= FEW_VERTICES || offsets[vertex + 1] - offsets[vertex] !== 1) return true;
    const hub = neighbours[offsets[vertex]];
    spokes.set(hub, (spokes.get(hub) ?? 0) + 1);
    return spokes.get(hub)! <= MAX_SPOKES;
  });
  const vertices = [...new Set([...heaviest, ...members.filter((vertex) => wanted.has(vertex))])];
  if (vertices.length === members.length - 1) return [...members];
  return vertices.length < members.length ? [...vertices, REST] : vertices;
}

/** A vertex's area follows its share of the level's weight. */
function placeVertices(
  network: ShownGraph,
  level: Level,
  vertices: number[],
  setting: keyof Level['places'],
  place: (layout: VertexLayout) => Disc[],
): Disc[] {
  const singles = Int32Array.from(vertices.filter((vertex) => vertex !== REST));
  const volume = volumeOf(network, level.members);
  const radii = vertices.map((vertex) => {
    const weight = vertex === REST ? Math.max(0, volume - volumeOf(network, singles)) : network.degrees[vertex];
    return Math.sqrt((FILL[setting] * weight) / volume) || 0;
  });
  const pairs = new PairTable();
  const { offsets, neighbours, weights } = induced(network.adjacency, singles);
  singles.forEach((_, one) => {
    for (let entry = offsets[one]; entry < offsets[one + 1]; entry++) {
      if (one < neighbours[entry]) pairs.add(one, neighbours[entry], weights[entry]);
    }
  });
  // A weak spring keeps the rest beside the heaviest vertex.
  if (singles.length < vertices.length) pairs.add(0, singles.length, Number.MIN_VALUE);
  const remembered = level.places[setting];
  const earlier = vertices.map((vertex) => remembered.get(vertex));
  const places = place({ links: toAdjacency(pairs.graph(vertices.length)), radii, earlier });
  remembered.clear();
  vertices.forEach((vertex, index) => remembered.set(vertex, places[index]));
  return places.map(({ x, y }, index) => ({ x, y, radius: radii[index] }));
}

function addVertices(
  { nodes, nodeOf, discOf }: Nodes,
  { network, level, chosen }: NodeRequest,
  members: Int32Array,
  vertices: number[],
  places: Disc[],
  disc: number,
): void {
  const { table, degrees } = network;
  vertices.forEach((vertex, index) => {
    discOf.push(disc);
    if (vertex === REST) {
      const rest = members.filter((member) => nodeOf[member] < 0);
      for (const member of rest) nodeOf[member] = nodes.length;
      nodes.push({
        ...{ ...places[index], key: `rest ${disc}`, kind: 'rest', name: `${count(rest.length)} lighter` },
        ...{ colour: nodes[disc]?.colour ?? -1, weight: volumeOf(network, rest), size: rest.length },
        chosen: rest.every((member) => chosen[member]) && !nodes[disc]?.chosen,
      });
      return;
    }
    nodeOf[vertex] = nodes.length;
    nodes.push({
      ...{ ...places[index], key: `vertex ${vertex}`, kind: 'vertex', name: table.nameOf(vertex) },
      ...{ term: { kind: 'id', text: table.ids.name(vertex) }, folded: table.folded.has(vertex) },
      ...{
        colour: level.parts[level.partOf[vertex]].colour,
        weight: degrees[vertex],
        size: 1,
        chosen: chosen[vertex] === 1 && !nodes[disc]?.chosen,
      },
    });
  });
}

/** The direction of a vertex's links to other parts, weighed by their share of its degree. */
function pullOn(vertex: number, { adjacency, degrees }: ShownGraph, { parts, partOf }: Level, home: Part): Point {
  const pull = { x: 0, y: 0 };
  if (vertex === REST) return pull;
  for (let entry = adjacency.offsets[vertex]; entry < adjacency.offsets[vertex + 1]; entry++) {
    const other = parts[partOf[adjacency.neighbours[entry]]] ?? home;
    if (other === home) continue;
    const [x, y] = [other.place.x - home.place.x, other.place.y - home.place.y];
    const strength = adjacency.weights[entry] / degrees[vertex] / Math.hypot(x, y);
    pull.x += strength * x;
    pull.y += strength * y;
  }
  return pull;
}
