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
import { type Disc, fitting, heaviestLinks, type Point, SCALE, scaled, widen } from './geometry';

const TICKS = 120;
/** The part of the unit disc's area that the clusters start with. */
const CLUSTER_FILL = 0.34;
const CLUSTER_GAP = 0.07;
/** A lighter cluster is drawn as if it had this share, so that it can still be clicked. */
const LEAST_SHARE = 0.004;
/** Clusters stay put until one's share of the weight grows or shrinks by this factor. */
const RESIZE_FACTOR = 1.4;
/** A layout is tried from as many starts as place this many clusters in all. */
const PLACINGS = 60;
/** A link pulls only if it has this share of its cluster's heaviest. */
const LEAST_LINK = 0.12;
const WORTH_MOVING = 0.85;

/** A cluster's place, and the share of the weight that the place was made for. */
export interface ClusterPlace extends Disc {
  share: number;
}

/** Places clusters in the unit disc without overlap. `aspect` is the width of the whole over its height. */
export function placeClusters(
  links: Adjacency,
  shares: number[],
  earlier: (ClusterPlace | undefined)[],
  aspect: number,
): ClusterPlace[] {
  const fits = (place: ClusterPlace | undefined, index: number): place is ClusterPlace =>
    place !== undefined && Math.abs(Math.log(shares[index] / place.share)) < Math.log(RESIZE_FACTOR);
  if (earlier.every(fits)) return earlier;

  const radii = shares.map((share) => SCALE * Math.sqrt(CLUSTER_FILL * Math.max(share, LEAST_SHARE)));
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
  widen(bodies, aspect);
  const fit = fitting(bodies);
  return bodies.map((body, index) => ({ ...fit(body), share: shares[index] }));
}

function settle(bodies: Disc[], links: Adjacency, aspect: number): Disc[] {
  const gap = (SCALE * CLUSTER_GAP * 2) / Math.sqrt(bodies.length);
  const springs = forceLink<Disc, SimulationLinkDatum<Disc>>(heaviestLinks(links, LEAST_LINK)).distance(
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
  return heaviestLinks(links, LEAST_LINK).reduce(
    (sum, { source, target }) =>
      sum + (places[source].x - places[target].x) ** 2 + (places[source].y - places[target].y) ** 2,
    0,
  );
}
