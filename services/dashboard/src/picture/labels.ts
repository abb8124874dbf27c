import { percent, shortened } from '../format';
import type { Point } from '../layout';
import type { Scene, SceneNode } from '../model';
import { type Camera, endsOnScreen, isDisc, radiusOnScreen, toScreen } from './painter';

interface Label extends Point {
  key: string;
  text: string;
  note?: string;
  /** A part's place in the theme's series. */
  colour?: number;
  kind: 'change' | 'part' | 'vertex' | 'rest' | 'weight' | 'weak' | 'chosen';
}

/** A label that has not been placed, and where it may go, best first. */
interface Candidate extends Omit<Label, keyof Point> {
  places: (width: number) => Point[];
}

/** With more bands than this, only the marked ones show their weight. */
const MAX_LABELLED_BANDS = 10;
const LEAST_BAND_SHARE = 0.0005;
/** Among discs only a vertex of this many pixels is named. Without discs the heaviest are, as far as there is room. */
const MIN_NAMED_RADIUS = 9;
const MAX_NAMED_VERTICES = 40;
const MIN_RIM_RADIUS = 24;
const CHARACTER_WIDTH = 6.4;
const LINE_HEIGHT = 16;

/** Labels in screen pixels. Where two would overlap, the lesser moves or is left out. */
export function placeLabels(scene: Scene, camera: Camera, format: (weight: number) => string): Label[] {
  const { nodes, links, changes, volume } = scene;
  const between = (source: number, target: number): Point[] => {
    const [start, end] = endsOnScreen(camera, nodes[source], nodes[target]);
    return [0.5, 0.3, 0.7, 0.12, 0.88].map((share) => ({
      x: start.x + share * (end.x - start.x),
      y: start.y + share * (end.y - start.y),
    }));
  };
  const discs = nodes.filter(isDisc);
  const isClear = ({ x, y }: Point): boolean =>
    discs.every((disc) => {
      const centre = toScreen(camera, disc);
      return Math.hypot(centre.x - x, centre.y - y) > radiusOnScreen(camera, disc) + 3;
    });
  const bands = links.filter(({ band }) => band);
  const named = nodes
    .filter((node) => !isDisc(node))
    .sort((a, b) => Number(b.kind === 'rest') - Number(a.kind === 'rest') || b.weight - a.weight);
  const chosen = named.filter((node) => node.chosen);
  const vertexLabel = (node: SceneNode): Candidate => ({
    ...{ key: node.key, kind: node.kind === 'rest' ? 'rest' : 'vertex', text: shortened(node.name, 24) },
    places: (width) => {
      const radius = radiusOnScreen(camera, node);
      return 2 * radius > width + LINE_HEIGHT ? [toScreen(camera, node)] : around(camera, node, width, 0);
    },
  });
  const hasRoom = (node: SceneNode): boolean =>
    discs.length === 0 || radiusOnScreen(camera, node) >= (node.kind === 'rest' ? 3 : 1) * MIN_NAMED_RADIUS;

  const candidates: Candidate[] = [
    ...changes.map(({ source, target, text }, index): Candidate => ({
      ...{ key: `change ${index}`, kind: 'change', text },
      places: (width) =>
        source === target
          ? around(camera, nodes[source], width, 8)
          : [...between(source, target).filter(isClear), ...between(source, target)],
    })),
    ...(chosen.length <= 3 ? chosen.map(vertexLabel) : []),
    ...discs
      .toSorted((a, b) => b.weight - a.weight)
      .map((disc): Candidate => ({
        ...{
          key: disc.key,
          kind: 'part',
          text: shortened(disc.name, 30),
          note: percent(disc.weight / volume),
          colour: disc.colour,
        },
        places: (width) => {
          // A large disc carries its name on its rim, where no other disc can claim it.
          const isLarge = radiusOnScreen(camera, disc) > MIN_RIM_RADIUS;
          const [above, below, ...beside] = around(camera, disc, width, isLarge ? -LINE_HEIGHT / 2 : 1);
          const places = toScreen(camera, disc).y > camera.height / 2 ? [below, above] : [above, below];
          return [...places, ...(isLarge ? [toScreen(camera, disc)] : beside)];
        },
      })),
    ...bands
      .filter(
        ({ mark, weight }) =>
          mark !== undefined || (bands.length <= MAX_LABELLED_BANDS && weight >= LEAST_BAND_SHARE * volume),
      )
      .slice(0, MAX_LABELLED_BANDS)
      .filter(
        (band) =>
          !changes.some(
            ({ source, target }) =>
              [source, target].every((end) => end === band.source || end === band.target) && source !== target,
          ),
      )
      .map(({ source, target, weight, mark }): Candidate => ({
        ...{ key: `band ${source} ${target}`, kind: mark ?? 'weight', text: format(weight) },
        places: () => between(source, target).filter(isClear),
      })),
    ...named
      .filter((node) => hasRoom(node) && !(node.chosen && chosen.length <= 3))
      .slice(0, MAX_NAMED_VERTICES)
      .map(vertexLabel),
  ];

  const placed: Label[] = [];
  for (const { places, ...candidate } of candidates) {
    const width = widthOf(candidate);
    const isFree = ({ x, y }: Point): boolean =>
      Math.min(x - width / 2, camera.width - x - width / 2, y - LINE_HEIGHT / 2, camera.height - y - LINE_HEIGHT / 2) >=
        0 &&
      placed.every(
        (other) => Math.abs(other.y - y) >= LINE_HEIGHT || Math.abs(other.x - x) >= (width + widthOf(other)) / 2,
      );
    const place = places(width).find(isFree);
    if (place) placed.push({ ...candidate, ...place });
  }
  return placed;
}

/** Above, below, right and left of a node. One above or below slides sideways to stay in view. */
function around(camera: Camera, node: SceneNode, width: number, margin: number): Point[] {
  const { x, y } = toScreen(camera, node);
  const radius = radiusOnScreen(camera, node) + margin;
  const [up, across] = [radius + LINE_HEIGHT / 2, radius + width / 2];
  const slid = x < 0 || x > camera.width ? x : Math.max(width / 2, Math.min(camera.width - width / 2, x));
  return [
    { x: slid, y: y - up },
    { x: slid, y: y + up },
    { x: x + across, y },
    { x: x - across, y },
  ];
}

function widthOf({ text, note = '', kind }: Pick<Label, 'text' | 'note' | 'kind'>): number {
  return CHARACTER_WIDTH * (text.length + note.length + (kind === 'vertex' || kind === 'rest' ? 0.5 : 2.5));
}
