import type { VertexGroup } from '@cutstream/core/settings';
import type { Disc } from './layout';

/** Why a link stands out, in rising order of urgency. */
export const MARKS = ['bottleneck', 'degraded', 'chosen'] as const;
export type Mark = (typeof MARKS)[number];

export interface Side extends VertexGroup {
  /** True of a side that was found in an earlier version. It takes in the vertices that now mostly hang on it. */
  drifts?: boolean;
}

/** What the page wants picked out. */
export interface Highlights {
  /** The side of the cut that the user chose. */
  chosen?: Side;
  /** Edges that leave any of these are marked. */
  bottlenecks: Side[];
  /** Edges that leave all of these are marked. */
  degraded: Side[];
}

export interface SceneNode extends Disc {
  key: string;
  kind: 'vertex' | 'open' | 'closed';
  /** A vertex's id, or a cluster's name. */
  name: string;
  colour: number;
  /** How many clusters lie around it. */
  depth: number;
  size: number;
  /** True when a cut is chosen and this lies wholly on its other side. */
  dimmed: boolean;
}

/** One edge, or a band that stands for all the edges between two clusters. */
export interface SceneLink {
  /** Places in the scene's `nodes`. */
  source: number;
  target: number;
  weight: number;
  band: boolean;
  mark?: Mark;
}

/** Everything to draw. A cluster comes before what lies inside it. */
export interface Scene {
  nodes: SceneNode[];
  links: SceneLink[];
  /** How many of the sparsifier's edges are drawn, singly or in a band. */
  edgesDrawn: number;
  edges: number;
}

/** How the name of a cluster starts when its ids share no prefix. */
export const AROUND = 'around ';
