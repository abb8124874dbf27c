import type { Point } from '../atlas/layout';
import type { Scene, SceneLink, SceneNode } from '../atlas/scene';
import { amount, count, shortened } from '../format';

export interface Label extends Point {
  key: string;
  text: string;
  note?: string;
  kind: string;
}

const MIN_LABELLED_RADIUS = 9;
/** A closed cluster of this many pixels carries its name inside. */
const MIN_INNER_RADIUS = 22;
/** With more bands than this, only the marked ones show their weight. */
const MAX_LABELLED_BANDS = 8;
const CHARACTER_WIDTH = 6.5;
const LINE_HEIGHT = 20;

/** The names of clusters and the weights of bands, in screen pixels. Where two would overlap, the lesser is left out. */
export function placeLabels({ nodes, links }: Scene, toScreen: (point: Point) => Point): Label[] {
  const clusters = nodes.filter(({ kind }) => kind !== 'vertex').sort((a, b) => b.radius - a.radius);
  const bands = links.filter(({ band }) => band);
  const labelled = bands.filter(({ mark }) => mark !== undefined || bands.length <= MAX_LABELLED_BANDS);
  const middle = clusters.reduce((sum, { y }) => sum + y / clusters.length, 0);
  const candidates = [
    ...clusters.flatMap((cluster) => clusterLabel(cluster, cluster.y >= middle, toScreen)),
    ...labelled.slice(0, MAX_LABELLED_BANDS).flatMap((band) => bandLabel(band, nodes, toScreen)),
  ];
  const urgent = (label: Label): number => Number(label.kind === 'degraded');
  const placed: Label[] = [];
  for (const label of candidates.sort((a, b) => urgent(b) - urgent(a))) {
    if (!placed.some((other) => overlap(label, other))) placed.push(label);
  }
  return placed;
}

function clusterLabel(cluster: SceneNode, above: boolean, toScreen: (point: Point) => Point): Label[] {
  const centre = toScreen(cluster);
  const radius = centre.y - toScreen({ x: cluster.x, y: cluster.y + cluster.radius }).y;
  if (radius < MIN_LABELLED_RADIUS) return [];
  const label = { key: cluster.key, x: centre.x, text: shortened(cluster.name, 28), note: `(${count(cluster.size)})` };
  if (cluster.kind === 'closed' && radius > MIN_INNER_RADIUS) return [{ ...label, y: centre.y, kind: 'name inner' }];
  return [{ ...label, y: centre.y + (above ? -1 : 1) * (radius + LINE_HEIGHT / 2 + 2), kind: 'name' }];
}

/** In the middle of the gap between the two discs, unless a third lies there. */
function bandLabel(band: SceneLink, nodes: SceneNode[], toScreen: (point: Point) => Point): Label[] {
  const [from, to] = [nodes[band.source], nodes[band.target]];
  const along = 0.5 + (from.radius - to.radius) / (2 * Math.hypot(to.x - from.x, to.y - from.y));
  const place = { x: from.x + along * (to.x - from.x), y: from.y + along * (to.y - from.y) };
  const covers = ({ x, y, radius, depth }: SceneNode): boolean =>
    depth === from.depth && Math.hypot(x - place.x, y - place.y) < radius;
  if (band.mark !== 'degraded' && nodes.some(covers)) return [];
  const text = `${band.mark === 'degraded' ? '▼ ' : ''}${amount(band.weight)}`;
  return [{ ...toScreen(place), key: `${from.key} ${to.key}`, text, kind: band.mark ?? 'weight' }];
}

function overlap(a: Label, b: Label): boolean {
  const width = ({ text, note = '' }: Label): number => CHARACTER_WIDTH * (text.length + note.length + 2);
  return Math.abs(a.y - b.y) < LINE_HEIGHT && Math.abs(a.x - b.x) < (width(a) + width(b)) / 2;
}
