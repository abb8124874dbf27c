import type { Adjacency } from '@cutstream/core/graph';
import { placeOfLargest } from '@cutstream/core/primitives';
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { type Disc, fitting, heaviestLinks, type Point, RIM, SCALE, scaled, widen } from './geometry';

const TICKS = 150;
/** Vertices stay put while at least this share of them has a place already. */
const SETTLED_SHARE = 0.7;
/** A vertex that grows by this factor, and by more than `LEAST_GROWTH`, is placed again. */
const RESIZE_FACTOR = 1.4;
const LEAST_GROWTH = 0.02;

export interface VertexLayout {
  links: Adjacency;
  radii: number[];
  /** Each vertex's place in the last version, with the radius that it was made for. */
  earlier: (Disc | undefined)[];
}

/** Places a cluster's vertices in the unit disc. `pulls` draw those with outside links towards the rim that faces them. */
export function placeInCluster(layout: VertexLayout, pulls: Point[]): Disc[] {
  const insideRim = ({ x, y, radius }: Disc): Disc => {
    const divisor = Math.max(1, Math.hypot(x, y) / (RIM - radius));
    return { x: x / divisor, y: y / divisor, radius };
  };
  return place(
    layout,
    (bodies) => {
      const spacing = SCALE / Math.sqrt(bodies.length);
      const gravity = (_: Disc, index: number): number => 0.12 + 0.6 * Math.hypot(pulls[index].x, pulls[index].y);
      const towards = (axis: keyof Point) => (_: Disc, index: number) => 2 * SCALE * pulls[index][axis];
      forceSimulation(bodies)
        .stop()
        .alphaDecay(0.03)
        .force('springs', springsOf(layout.links, bodies, spacing))
        .force('repel', forceManyBody().strength(-0.17 * spacing ** 2))
        .force(
          'collide',
          forceCollide<Disc>(({ radius }) => radius + 0.3 * spacing),
        )
        .force('x', forceX<Disc>(towards('x')).strength(gravity))
        .force('y', forceY<Disc>(towards('y')).strength(gravity))
        .tick(TICKS);
      spreadEvenly(bodies);
    },
    insideRim,
  );
}

/** Forces crowd the middle. This keeps each body's direction and order from the middle, and shares out the area. */
function spreadEvenly(bodies: Disc[]): void {
  const [x, y] = (['x', 'y'] as const).map((axis) => bodies.reduce((sum, body) => sum + body[axis], 0) / bodies.length);
  const distance = (body: Disc): number => Math.hypot(body.x - x, body.y - y) || 1;
  const room = ({ radius }: Disc): number => radius ** 2 + (0.3 * SCALE ** 2) / bodies.length;
  const total = bodies.reduce((sum, body) => sum + room(body), 0);
  let used = 0;
  for (const body of bodies.toSorted((a, b) => distance(a) - distance(b))) {
    const factor = ((RIM * SCALE - body.radius) * Math.sqrt((used + room(body) / 2) / total)) / distance(body);
    used += room(body);
    Object.assign(body, { x: (body.x - x) * factor, y: (body.y - y) * factor });
  }
}

/** Places a whole graph, `aspect` times as wide as it is tall. */
export function placeWholeGraph(layout: VertexLayout, aspect: number): Disc[] {
  return place(
    layout,
    (bodies) => {
      const spacing = SCALE / Math.sqrt(bodies.length);
      startingPlaces(layout.links, spacing).forEach((start, index) => Object.assign(bodies[index], start));
      forceSimulation(bodies)
        .stop()
        .alpha(0.5)
        .alphaDecay(0.015)
        .force('springs', springsOf(layout.links, bodies, spacing).iterations(2))
        .force('repel', forceManyBody().strength(-0.1 * spacing ** 2))
        .force(
          'collide',
          forceCollide<Disc>(({ radius }) => radius + 0.35 * spacing),
        )
        .force('x', forceX().strength(0.02))
        .force('y', forceY().strength(0.02))
        .tick(2 * TICKS);
      widen(bodies, aspect);
    },
    (disc) => disc,
  );
}

/** Keeps the earlier places if most are there. Otherwise `arrange` moves the bodies. */
function place(layout: VertexLayout, arrange: (bodies: Disc[]) => void, confine: (disc: Disc) => Disc): Disc[] {
  const { links, radii, earlier } = layout;
  const kept = earlier.map((disc, index) =>
    disc && radii[index] < RESIZE_FACTOR * disc.radius + LEAST_GROWTH ? disc : undefined,
  );
  if (kept.every((disc) => disc !== undefined)) return kept;
  const bodies = radii.map((radius, index) => ({ ...scaled(earlier[index]), radius: radius * SCALE }));
  const spacing = SCALE / Math.sqrt(bodies.length);
  const simulation = forceSimulation<Disc>().stop().alphaDecay(0.1);
  const isSettled = kept.filter(Boolean).length >= SETTLED_SHARE * kept.length;
  if (isSettled) {
    kept.forEach((disc, index) => disc && Object.assign(bodies[index], { fx: disc.x * SCALE, fy: disc.y * SCALE }));
    simulation.nodes(bodies).force('springs', springsOf(links, bodies, spacing));
  } else {
    // Fitting moves the bodies closer together but leaves their radii, so they are parted once more.
    arrange(bodies);
    const fit = fitting(bodies);
    for (const body of bodies) Object.assign(body, scaled(confine(fit(body))), { vx: 0, vy: 0 });
    simulation.nodes(bodies);
  }
  simulation.force('collide', forceCollide<Disc>(({ radius }) => radius + 0.1 * spacing).iterations(2)).tick(TICKS / 5);
  return bodies.map(
    ({ x, y }, index) => (isSettled && kept[index]) || confine({ x: x / SCALE, y: y / SCALE, radius: radii[index] }),
  );
}

function springsOf(
  links: Adjacency,
  bodies: Disc[],
  spacing: number,
): ReturnType<typeof forceLink<Disc, { source: number; target: number }>> {
  const springs = heaviestLinks(links);
  const lengths = springs.map(({ source, target }) => spacing + bodies[source].radius + bodies[target].radius);
  return forceLink<Disc, { source: number; target: number }>(springs).distance((_, index) => lengths[index]);
}

/** Forces alone leave a long, sparse graph tangled. So each axis starts as the hops to one far vertex less those to another. */
function startingPlaces(links: Adjacency, spacing: number): Point[] {
  const west = hopsFrom(links, placeOfLargest(hopsFrom(links, 0)));
  const east = hopsFrom(links, placeOfLargest(west));
  const north = hopsFrom(links, placeOfLargest(west.map((hops, vertex) => Math.min(hops, east[vertex]))));
  const south = hopsFrom(
    links,
    placeOfLargest(west.map((hops, vertex) => Math.min(hops, east[vertex], north[vertex]))),
  );
  // Vertices at the same distances, such as a hub's spokes, start on a ring.
  return Array.from(west, (_, vertex) => ({
    x: spacing * ((west[vertex] - east[vertex]) / 2 + Math.cos(2.4 * vertex)),
    y: spacing * ((north[vertex] - south[vertex]) / 2 + Math.sin(2.4 * vertex)),
  }));
}

/** −1 for a vertex out of reach. */
function hopsFrom({ vertexCount, offsets, neighbours }: Adjacency, start: number): Float64Array {
  const hops = new Float64Array(vertexCount).fill(-1);
  hops[start] = 0;
  const queue = [start];
  for (const vertex of queue) {
    for (const next of neighbours.subarray(offsets[vertex], offsets[vertex + 1])) {
      if (hops[next] >= 0) continue;
      hops[next] = hops[vertex] + 1;
      queue.push(next);
    }
  }
  return hops;
}
