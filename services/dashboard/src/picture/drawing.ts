import { type Disc, extent, type Point } from '../atlas/layout';
import type { Scene, SceneLink, SceneNode } from '../atlas/scene';
import { shortened } from '../format';
import { blend, type Theme } from '../theme';

/** A scene with its colours and widths settled. Shapes are painted in the order of their layers. */
export interface Drawing {
  /** A `pinned` label shows however small its disc is. */
  discs: (Disc & { key: string; colour: string; label?: string; pinned: boolean; emphasised: boolean; layer: Layer })[];
  /** `width` is in the scene's units, and a line is never thinner than a pixel. */
  lines: { source: number; target: number; width: number; colour: string; layer: Layer }[];
  bounds: Bounds;
}

export interface Bounds {
  x: [number, number];
  y: [number, number];
}

export const LAYERS = ['outer', 'bands', 'clusters', 'lines', 'marked', 'solid'] as const;
export type Layer = (typeof LAYERS)[number];

export interface PainterEvents {
  click: (key: string, adding: boolean) => void;
  /** Things have moved on screen. */
  painted: () => void;
}

/** What shows a drawing: sigma, or a plain canvas where there is no WebGL. */
export interface Painter {
  draw(drawing: Drawing): void;
  /** Fills the view with a disc, or with everything. */
  frame(disc?: Disc): void;
  zoom(factor: number): void;
  /** Moves the view by shares of its size. */
  pan(right: number, up: number): void;
  toScreen(point: Point): Point;
  stop(): void;
}

export const STAGE_PADDING = 26;
const FEW_NODES = 50;

export function toDrawing({ nodes, links }: Scene, theme: Theme, picked?: string): Drawing {
  const heaviestBand = new Map<number, number>();
  for (const { band, source, weight } of links) {
    const { depth } = nodes[source];
    if (band) heaviestBand.set(depth, Math.max(weight, heaviestBand.get(depth) ?? 0));
  }
  const labelAll = nodes.length <= FEW_NODES;
  const discs = nodes.map((node, index) => {
    const { key, x, y, radius, kind, name } = node;
    const holdsClusters = nodes[index + 1]?.kind !== 'vertex';
    const layer: Layer = kind !== 'open' ? 'solid' : holdsClusters ? 'outer' : 'clusters';
    const label = kind === 'vertex' ? shortened(name) : undefined;
    const emphasised = kind === 'vertex' && name === picked;
    return { key, x, y, radius, label, layer, emphasised, pinned: labelAll, colour: discColour(node, theme) };
  });
  const lineOpacity = Math.max(0.3, 0.7 - links.length / 2000);
  const lines = links.map((link) => {
    const { band, mark, weight } = link;
    const [from, to] = [nodes[link.source], nodes[link.target]];
    const room = Math.min(from.radius, to.radius);
    const share = Math.min(1, weight / (heaviestBand.get(Math.min(from.depth, to.depth)) ?? weight));
    const betweenClusters = from.kind !== 'vertex' && to.kind !== 'vertex';
    const width = betweenClusters ? room * (0.03 + 0.25 * share) : Math.min(0.004, room * (mark ? 0.3 : 0.15));
    const layer: Layer = band ? 'bands' : mark ? 'marked' : 'lines';
    const colour = lineColour(link, from, to, theme, lineOpacity);
    return { source: link.source, target: link.target, width, layer, colour };
  });
  return { discs, lines, bounds: boundsOf(nodes.filter(({ depth }) => depth === 0)) };
}

function discColour({ kind, colour, dimmed, depth }: SceneNode, theme: Theme): string {
  const opacity = { vertex: 1, closed: 0.45, open: 0.1 + 0.05 * depth }[kind];
  return blend(theme.series(colour), theme.surface, opacity * (dimmed ? 0.4 : 1));
}

function lineColour({ mark, band }: SceneLink, from: SceneNode, to: SceneNode, theme: Theme, opacity: number): string {
  if (mark) return blend(theme[mark], theme.surface, band ? 1 : 0.8);
  if (band || from.colour !== to.colour) return blend(theme.muted, theme.surface, 0.35);
  return blend(theme.series(from.colour), theme.surface, from.dimmed ? opacity / 2 : opacity);
}

export function boundsOf(discs: Disc[]): Bounds {
  return discs.length === 0 ? { x: [-1, 1], y: [-1, 1] } : { x: extent(discs, 'x'), y: extent(discs, 'y') };
}
