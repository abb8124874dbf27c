import type { Adjacency } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationLinkDatum,
} from 'd3-force';

export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

/** Layouts fill the unit disc, but d3's forces are tuned for pixels. */
const SCALE = 300;
const TICKS = 120;
const SPRINGS_PER_ITEM = 3;
/** The part of a disc's area that the clusters inside it start with. */
const CLUSTER_FILL = 0.3;
const CLUSTER_GAP = 0.05;
/** Clusters stay put until one's share of the vertices grows or shrinks by this factor. */
const RESIZE_FACTOR = 1.5;
/** Vertices stay put while at least this share of them has a place already. */
const SETTLED_SHARE = 0.7;
/** A layout is tried from as many starts as place this many clusters in all. */
const PLACINGS = 40;
const WORTH_MOVING = 0.85;
const TURNS = 36;
const CORE_SHARE = 0.96;
const RIM = 0.92;

/** A cluster's place, and the share of its parent's vertices that the place was made for. */
export interface ClusterPlace extends Disc {
  share: number;
}

/** Places clusters in the unit disc without overlap. `aspect` above 1 spreads them sideways. */
export function placeClusters(
  links: Adjacency,
  shares: number[],
  earlier: (ClusterPlace | undefined)[],
  aspect: number,
): ClusterPlace[] {
  const fits = (place: ClusterPlace | undefined, index: number): place is ClusterPlace =>
    place !== undefined && Math.abs(Math.log(shares[index] / place.share)) < Math.log(RESIZE_FACTOR);
  if (earlier.every(fits)) return earlier;

  const radii = shares.map((share) => SCALE * Math.sqrt(CLUSTER_FILL * Math.max(share, 0.1 / shares.length)));
  const random = seededRandom(shares.length);
  const anywhere = (): Point => ({ x: random() - 0.5, y: random() - 0.5 });
  const from = (places: (Point | undefined)[]): Disc[] =>
    settle(
      radii.map((radius, index) => ({ ...scaled(places[index] ?? anywhere()), radius })),
      links,
      aspect,
    );
  // One start often ends with links crossed, so fresh ones compete with the earlier places.
  const fresh = Array.from({ length: Math.ceil(PLACINGS / shares.length) }, () => from([]));
  const shortest = fresh.reduce((best, next) => (linkLength(next, links) < linkLength(best, links) ? next : best));
  const carried = from(earlier);
  const bodies = linkLength(shortest, links) < WORTH_MOVING * linkLength(carried, links) ? shortest : carried;
  if (aspect > 1) widen(bodies, aspect);
  const fit = fitting(bodies);
  return bodies.map((body, index) => ({ ...fit(body), share: shares[index] }));
}

function settle(bodies: Disc[], links: Adjacency, aspect: number): Disc[] {
  const gap = (SCALE * CLUSTER_GAP * 2) / Math.sqrt(bodies.length);
  const springs = forceLink<Disc, SimulationLinkDatum<Disc>>(heaviestLinks(links)).distance(
    ({ source, target }) => (source as Disc).radius + (target as Disc).radius + 2 * gap,
  );
  const simulation = forceSimulation(bodies)
    .stop()
    .force('springs', springs)
    .force('repel', forceManyBody().strength(-6000 / bodies.length))
    .force('x', forceX().strength(0.1 / aspect))
    .force('y', forceY().strength(0.1))
    .tick(TICKS / 2);
  // Collisions come late, since discs that cannot pass each other leave their links crossed.
  simulation.force('collide', forceCollide<Disc>(({ radius }) => radius + gap).iterations(3)).tick(TICKS);
  return bodies;
}

/** The squared lengths of the links that pull, summed. */
function linkLength(places: Point[], links: Adjacency): number {
  return heaviestLinks(links).reduce(
    (sum, { source, target }) =>
      sum + (places[source].x - places[target].x) ** 2 + (places[source].y - places[target].y) ** 2,
    0,
  );
}

/** Turns the discs about the origin until they are at their lowest, then moves them apart sideways. */
function widen(discs: Disc[], aspect: number): void {
  const turned = (angle: number): Disc[] =>
    discs.map(({ x, y, radius }) => ({
      x: x * Math.cos(angle) - y * Math.sin(angle),
      y: x * Math.sin(angle) + y * Math.cos(angle),
      radius,
    }));
  const span = (some: Disc[], axis: keyof Point): number => extent(some, axis)[1] - extent(some, axis)[0];
  const lowest = Array.from({ length: TURNS }, (_, step) => turned(Math.PI * (step / TURNS - 0.5))).reduce(
    (best, next) => (span(next, 'y') < span(best, 'y') ? next : best),
  );
  const stretch = Math.max(1, (aspect * span(lowest, 'y')) / span(lowest, 'x'));
  lowest.forEach(({ x, y }, index) => Object.assign(discs[index], { x: x * stretch, y }));
}

/** From where to where the discs reach along one axis. */
export function extent(discs: Disc[], axis: keyof Point): [number, number] {
  return [
    Math.min(...discs.map((disc) => disc[axis] - disc.radius)),
    Math.max(...discs.map((disc) => disc[axis] + disc.radius)),
  ];
}

/** Places vertices in the unit disc. `pulls` draw those with outside links towards the rim that faces them. */
export function placeVertices(links: Adjacency, earlier: (Point | undefined)[], pulls: Point[]): Point[] {
  if (earlier.every((place) => place !== undefined)) return earlier;
  const settled = earlier.filter(Boolean).length >= SETTLED_SHARE * earlier.length;
  const bodies = earlier.map((place) => ({
    ...scaled(place),
    ...(settled && place && { fx: place.x * SCALE, fy: place.y * SCALE }),
    radius: 0,
  }));
  const spacing = SCALE / Math.sqrt(bodies.length);
  const gravity = (_: Disc, index: number): number => 0.1 + 0.6 * Math.hypot(pulls[index].x, pulls[index].y);
  const towards = (axis: keyof Point) => (_: Disc, index: number) => 2 * SCALE * pulls[index][axis];
  forceSimulation<Disc>(bodies)
    .stop()
    .alphaDecay(settled ? 0.1 : 0.03)
    .force('springs', forceLink(heaviestLinks(links)).distance(spacing))
    .force('repel', forceManyBody().strength(-0.17 * spacing ** 2))
    .force('collide', forceCollide(0.55 * spacing))
    .force('x', forceX<Disc>(towards('x')).strength(gravity))
    .force('y', forceY<Disc>(towards('y')).strength(gravity))
    .tick(settled ? TICKS / 4 : TICKS);
  if (settled)
    return bodies.map((body, index) => earlier[index] ?? insideRim({ x: body.x / SCALE, y: body.y / SCALE }));
  // The few outermost are pressed to the rim, so that they do not leave the disc half empty.
  const core = bodies
    .map((body) => ({ ...body, radius: 0.4 * spacing }))
    .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y))
    .slice(0, Math.ceil(CORE_SHARE * bodies.length));
  return bodies.map(fitting(core)).map(insideRim);
}

/** Turns a place inside `parent`'s unit disc into the coordinates that `parent` itself is given in. */
export function within(parent: Disc, { x, y, radius }: Disc): Disc {
  return { x: parent.x + x * parent.radius, y: parent.y + y * parent.radius, radius: radius * parent.radius };
}

/** d3 chooses a start for a body whose place is not a number. */
function scaled(place: Point | undefined): Point {
  return { x: (place?.x ?? NaN) * SCALE, y: (place?.y ?? NaN) * SCALE };
}

function insideRim({ x, y }: Point): Point {
  const divisor = Math.max(1, Math.hypot(x, y) / RIM);
  return { x: x / divisor, y: y / divisor };
}

/** The shift and scale that bring all the discs just inside the rim. */
function fitting(discs: Disc[]): (disc: Disc) => Disc {
  const [left, top] = [extent(discs, 'x'), extent(discs, 'y')].map(([low, high]) => (low + high) / 2);
  const reach = Math.max(...discs.map(({ x, y, radius }) => Math.hypot(x - left, y - top) + radius)) / RIM;
  return ({ x, y, radius }) => ({ x: (x - left) / reach, y: (y - top) / reach, radius: radius / reach });
}

/** In a dense graph every pair pulls alike and nothing takes shape, so only each item's heaviest links do. */
function heaviestLinks(links: Adjacency): { source: number; target: number }[] {
  return Array.from({ length: links.vertexCount }).flatMap((_, source) =>
    heaviestEntries(links, source, SPRINGS_PER_ITEM).map((entry) => ({ source, target: links.neighbours[entry] })),
  );
}

/** The entries of a vertex's heaviest edges, heaviest first. */
export function heaviestEntries({ offsets, weights }: Adjacency, vertex: number, count: number): number[] {
  const best: number[] = [];
  for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
    let rank = best.length;
    while (rank > 0 && weights[best[rank - 1]] < weights[entry]) rank--;
    if (rank === count) continue;
    best.splice(rank, 0, entry);
    if (best.length > count) best.pop();
  }
  return best;
}
