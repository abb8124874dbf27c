import { extent, type Point } from '../layout';
import type { Scene, SceneLink, SceneNode } from '../model';
import { blend, type Theme } from '../theme';

/** Maps the scene to the pixels of a box. */
export interface Camera extends Point {
  /** Pixels to a unit of the scene. */
  scale: number;
  width: number;
  height: number;
}

const PADDING = { x: 20, y: 30 };
const MIN_RADIUS = 1.6;
/** In pixels. A band's width follows its weight, and a line's the root of its weight. */
const WIDTHS = { band: [1, 16], line: [0.5, 3.5] };
/** A band is never drawn at full width for less than this share of all degrees. */
const FULL_BAND_SHARE = 0.01;
/** Up to this many edges of a marked cut are drawn thick, so that they can be found. */
const FEW_MARKED_LINES = 12;
/** For many marked lines, and for few. */
const LEAST_WIDTHS = { weak: [2, 5], chosen: [0, 3] };
const CLICK_SLACK = 4;

/** The camera that has the whole scene in view. */
export function fitCamera({ nodes }: Scene, width: number, height: number): Camera {
  if (nodes.length === 0) return { x: 0, y: 0, scale: 1, width, height };
  const [[left, right], [bottom, top]] = [extent(nodes, 'x'), extent(nodes, 'y')];
  const scale = Math.min(
    (width - 2 * PADDING.x) / (right - left),
    (height - 2 * PADDING.y) / (top - bottom),
    Math.max(width, height) / 1.5,
  );
  return { x: (left + right) / 2, y: (bottom + top) / 2, scale: Math.max(1, scale), width, height };
}

export function toScreen({ x, y, scale, width, height }: Camera, point: Point): Point {
  return { x: width / 2 + (point.x - x) * scale, y: height / 2 - (point.y - y) * scale };
}

export function radiusOnScreen({ scale }: Camera, { radius }: SceneNode): number {
  return Math.max(MIN_RADIUS, radius * scale);
}

export function isDisc({ kind }: SceneNode): boolean {
  return kind === 'part' || kind === 'bin';
}

/** The nearest vertex under a pixel, or else the disc there. */
export function nodeAt({ nodes }: Scene, camera: Camera, pixel: Point): SceneNode | undefined {
  const gapTo = (node: SceneNode): number => {
    const { x, y } = toScreen(camera, node);
    return Math.hypot(x - pixel.x, y - pixel.y) - radiusOnScreen(camera, node);
  };
  const near = nodes.filter((node) => gapTo(node) <= CLICK_SLACK);
  return near.filter((node) => !isDisc(node)).sort((a, b) => gapTo(a) - gapTo(b))[0] ?? near[0];
}

export function paint(canvas: HTMLCanvasElement, scene: Scene, camera: Camera, theme: Theme): void {
  canvas.width = camera.width * devicePixelRatio;
  canvas.height = camera.height * devicePixelRatio;
  const painter = new Painter(canvas.getContext('2d')!, scene, camera, theme);
  const { nodes, links, changes } = scene;
  painter.links(
    links.filter(({ band }) => band),
    WIDTHS.band,
    1,
  );
  for (const node of nodes) if (isDisc(node)) painter.disc(node);
  painter.links(
    links.filter(({ band }) => !band),
    WIDTHS.line,
    0.5,
  );
  for (const { source, target } of changes) painter.change(nodes[source], nodes[target]);
  for (const node of nodes) if (!isDisc(node)) painter.vertex(node);
}

class Painter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scene: Scene,
    private readonly camera: Camera,
    private readonly theme: Theme,
  ) {
    context.scale(devicePixelRatio, devicePixelRatio);
  }

  links(links: SceneLink[], [thinnest, widest]: number[], power: number): void {
    const { theme, scene } = this;
    const heaviest = Math.max(...links.map(({ weight }) => weight));
    // Where all weigh alike, the widest line would say nothing and hide much.
    const typical = links.map(({ weight }) => weight).sort((a, b) => a - b)[links.length >> 1];
    const full = Math.max(heaviest, power < 1 ? 12 * typical : Math.max(2.5 * typical, FULL_BAND_SHARE * scene.volume));
    const hasFewMarked = links.filter(({ mark }) => mark).length <= FEW_MARKED_LINES;
    const opacity = Math.max(0.22, 0.65 - links.length / 2500);
    for (const { source, target, weight, band, mark } of links) {
      const [from, to] = [scene.nodes[source], scene.nodes[target]];
      const plain = theme.series(band || from.colour !== to.colour ? -1 : from.colour);
      const colour = mark === 'weak' ? theme.weak : mark ? theme.text : plain;
      const width = thinnest + (widest - thinnest) * (weight / full) ** power;
      this.context.globalAlpha = mark === 'weak' ? 0.9 : mark ? 0.55 : band ? 0.3 : opacity;
      this.line(from, to);
      const least = mark ? LEAST_WIDTHS[mark][Number(hasFewMarked && !band)] : 0;
      this.stroke(colour, Math.max(least, width));
    }
    this.context.globalAlpha = 1;
  }

  /** A bin has a broken outline, since what it holds does not belong together. */
  disc(node: SceneNode): void {
    const { theme } = this;
    const colour = theme.series(node.colour);
    this.circle(node);
    this.fill(blend(colour, theme.surface, node.kind === 'bin' ? 0.04 : theme.dark ? 0.14 : 0.1));
    const outline = node.chosen ? theme.text : blend(colour, theme.surface, node.kind === 'bin' ? 0.9 : 0.35);
    this.stroke(outline, node.chosen ? 2 : 1, node.kind === 'bin' ? [4, 4] : []);
  }

  /** A host is a full dot, a folded vertex a hollow square of the same area, and the rest a dotted ring. */
  vertex(node: SceneNode): void {
    const { context, camera, theme } = this;
    const colour = theme.series(node.colour);
    const isHollow = node.folded === true || node.kind === 'rest';
    if (node.folded) {
      const { x, y } = toScreen(camera, node);
      const side = Math.sqrt(Math.PI) * radiusOnScreen(camera, node);
      context.beginPath();
      context.rect(x - side / 2, y - side / 2, side, side);
    } else this.circle(node);
    this.fill(isHollow ? blend(colour, theme.surface, 0.16) : colour);
    if (node.chosen) this.stroke(theme.text, 1.5);
    else if (isHollow) this.stroke(colour, 1.1, node.kind === 'rest' ? [1.5, 2.5] : []);
  }

  change(from: SceneNode, to: SceneNode): void {
    // The line may pass over other discs, so its ends are ringed.
    for (const end of new Set([from, to])) {
      this.circle(end, isDisc(end) ? 0 : 4);
      this.stroke(this.theme.bad, 2);
    }
    if (from === to) return;
    this.line(from, to);
    this.stroke(this.theme.bad, 3, [7, 4]);
  }

  /** From rim to rim. */
  private line(from: SceneNode, to: SceneNode): void {
    const [start, end] = endsOnScreen(this.camera, from, to);
    this.context.beginPath();
    this.context.moveTo(start.x, start.y);
    this.context.lineTo(end.x, end.y);
  }

  private circle(node: SceneNode, margin = 0): void {
    const { x, y } = toScreen(this.camera, node);
    this.context.beginPath();
    this.context.arc(x, y, radiusOnScreen(this.camera, node) + margin, 0, 2 * Math.PI);
  }

  private fill(colour: string): void {
    this.context.fillStyle = colour;
    this.context.fill();
  }

  private stroke(colour: string, width: number, dashes: number[] = []): void {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.setLineDash(dashes);
    this.context.stroke();
  }
}

/** The ends of a link, each a little inside its node's rim. */
export function endsOnScreen(camera: Camera, from: SceneNode, to: SceneNode): [Point, Point] {
  const [start, end] = [toScreen(camera, from), toScreen(camera, to)];
  const length = Math.hypot(end.x - start.x, end.y - start.y) || 1;
  const along = (pixels: number): Point => ({
    x: start.x + ((end.x - start.x) * pixels) / length,
    y: start.y + ((end.y - start.y) * pixels) / length,
  });
  const inset = (node: SceneNode): number => Math.max(0, radiusOnScreen(camera, node) - 3);
  return [along(inset(from)), along(length - inset(to))];
}
