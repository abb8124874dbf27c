import { type Adjacency, contract, groupByLabel, rowSums } from '@cutstream/core/graph';
import { type ClusterPlace, placeClusters, placeVertices, type Point } from './layout';
import { nameOf } from './names';
import { induced, type Network } from './network';
import { matchParts, MAX_OPEN_VERTICES, split, UNPLACED } from './split';

/** A set of vertices, drawn as a disc. It lives on across versions, and its inside is worked out only while open. */
export class Cluster {
  name = '';
  members: Int32Array = new Int32Array(0);
  /** Inside the parent's unit disc. */
  place: ClusterPlace = { x: 0, y: 0, radius: 1, share: 1 };
  /** How much wider than tall its parts are spread. */
  aspect = 1;
  /** What the user chose; until then small graphs are open and large ones closed. */
  open?: boolean;
  /** An unfolded cluster has either parts or the places of its vertices. */
  parts: Cluster[] = [];
  vertexPlaces = new Map<number, Point>();
  /** For each member, the direction of its links to the parent's other parts, weighed by their share of its degree. */
  private pulls: Point[] = [];
  private unfoldedFor?: Network;
  private partsMade = 0;

  constructor(
    readonly key = 'c',
    readonly colour = 0,
    readonly parent?: Cluster,
  ) {}

  /** Brings the inside up to date with `network`, moving as little as it can. */
  unfold(network: Network): void {
    if (this.unfoldedFor === network) return;
    this.unfoldedFor = network;
    const inside = induced(network, this.members);
    if (!this.parent || this.members.length > MAX_OPEN_VERTICES) return this.divide(network, inside);
    const earlier = Array.from(this.members, (vertex) => this.vertexPlaces.get(vertex));
    const pulls = earlier.map((_, index) => this.pulls[index] ?? { x: 0, y: 0 });
    const places = placeVertices(inside, earlier, pulls);
    this.vertexPlaces = new Map(places.map((place, index) => [this.members[index], place]));
    this.parts = [];
  }

  private divide(network: Network, inside: Adjacency): void {
    const partOf = new Int32Array(network.ids.size).fill(UNPLACED);
    this.parts.forEach(({ members }, part) => members.forEach((vertex) => (partOf[vertex] = part)));
    const earlier = this.members.map((vertex) => partOf[vertex]);
    const labelling = split(inside, earlier);
    const heirs = Array.from(matchParts(labelling, earlier), (part): Cluster | undefined => this.parts[part]);
    const { offsets, items } = groupByLabel(labelling);
    const shares = heirs.map((_, part) => (offsets[part + 1] - offsets[part]) / this.members.length);
    const earlierPlaces = heirs.map((heir) => heir?.place);
    const places = placeClusters(contract(inside, labelling), shares, earlierPlaces, this.aspect);
    const degrees = rowSums(inside);
    const colours = new Set(heirs.map((heir) => heir?.colour));

    this.vertexPlaces.clear();
    this.parts = heirs.map((heir, index) => {
      const part = heir ?? this.newPart(colours);
      const own = items.subarray(offsets[index], offsets[index + 1]);
      part.members = own.map((item) => this.members[item]);
      part.name = nameOf(network, part.members);
      part.place = places[index];
      const pull = (item: number): Point => pullOn(item, inside, labelling.labels, places, degrees[item]);
      part.pulls = own.length > MAX_OPEN_VERTICES ? [] : Array.from(own, pull);
      return part;
    });
  }

  /** A top cluster takes the first colour that is free, and those inside it share that colour. */
  private newPart(takenColours: Set<number | undefined>): Cluster {
    let colour = this.colour;
    while (!this.parent && takenColours.has(colour)) colour++;
    takenColours.add(colour);
    return new Cluster(`${this.key}.${this.partsMade++}`, colour, this);
  }
}

function pullOn(item: number, graph: Adjacency, labels: Int32Array, places: Point[], degree: number): Point {
  const home = places[labels[item]];
  const pull = { x: 0, y: 0 };
  for (let entry = graph.offsets[item]; entry < graph.offsets[item + 1]; entry++) {
    const other = places[labels[graph.neighbours[entry]]];
    if (other === home) continue;
    const strength = graph.weights[entry] / degree / Math.hypot(other.x - home.x, other.y - home.y);
    pull.x += strength * (other.x - home.x);
    pull.y += strength * (other.y - home.y);
  }
  return pull;
}
