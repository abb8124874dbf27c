import type { Adjacency } from '@cutstream/core/graph';

export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

/** Layouts fill the unit disc, but d3's forces are tuned for pixels. */
export const SCALE = 300;
export const RIM = 0.92;
const SPRINGS_PER_ITEM = 3;
const TURNS = 36;
const MAX_STRETCH = 2;

/** From where to where the discs reach along one axis. */
export function extent(discs: Disc[], axis: keyof Point): [number, number] {
  return [
    Math.min(...discs.map((disc) => disc[axis] - disc.radius)),
    Math.max(...discs.map((disc) => disc[axis] + disc.radius)),
  ];
}

/** Turns a place inside `parent`'s unit disc into the coordinates that `parent` itself is given in. */
export function within(parent: Disc, { x, y, radius }: Disc): Disc {
  return { x: parent.x + x * parent.radius, y: parent.y + y * parent.radius, radius: radius * parent.radius };
}

/** d3 chooses a start for a body whose place is not a number. */
export function scaled(place: Point | undefined): Point {
  return { x: (place?.x ?? NaN) * SCALE, y: (place?.y ?? NaN) * SCALE };
}

/** The shift and scale that bring all the discs just inside the rim. */
export function fitting(discs: Disc[]): (disc: Disc) => Disc {
  const [left, top] = [extent(discs, 'x'), extent(discs, 'y')].map(([low, high]) => (low + high) / 2);
  const reach = Math.max(...discs.map(({ x, y, radius }) => Math.hypot(x - left, y - top) + radius)) / RIM;
  return ({ x, y, radius }) => ({ x: (x - left) / reach, y: (y - top) / reach, radius: radius / reach });
}

/** Turns the discs about the origin until they are at their lowest, then moves them apart to fill a box of this aspect. */
export function widen(discs: Disc[], aspect: number): void {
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
  const wanted = (aspect * span(lowest, 'y')) / span(lowest, 'x');
  const [across, up] = [wanted, 1 / wanted].map((factor) => Math.max(1, Math.min(MAX_STRETCH, factor)));
  lowest.forEach(({ x, y }, index) => Object.assign(discs[index], { x: x * across, y: y * up }));
}

/**
 * In a dense graph every pair pulls alike and nothing takes shape. So only each item's few heaviest links do, and of
 * those only the ones with `leastShare` of the first's weight.
 */
export function heaviestLinks(links: Adjacency, leastShare = 0): { source: number; target: number }[] {
  return Array.from({ length: links.vertexCount }).flatMap((_, source) =>
    heaviestEntries(links, source, SPRINGS_PER_ITEM)
      .filter((entry, _, [first]) => links.weights[entry] >= leastShare * links.weights[first])
      .map((entry) => ({ source, target: links.neighbours[entry] })),
  );
}

/** The entries of a vertex's heaviest edges, heaviest first. */
function heaviestEntries({ offsets, weights }: Adjacency, vertex: number, count: number): number[] {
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
