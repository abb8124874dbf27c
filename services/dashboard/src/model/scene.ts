import type { Disc } from '../layout';
import type { Named, Term } from './terms';

/** Why a link stands out, in rising order of urgency. */
export const MARKS = ['weak', 'chosen'] as const;
type Mark = (typeof MARKS)[number];

/** A change to draw. Its link may have no edge left, so it is drawn by its ends. */
export interface ChangeMark {
  side: string[];
  other?: string[];
  /** The ends of the edge that accounts for most of it. */
  ends: string[];
  text: string;
}

/** What the page wants drawn. */
export interface SceneRequest {
  /** The part that fills the picture. */
  open?: Term;
  /** Edges that leave `side` are marked; with `other`, only those that go there. */
  side: Term[];
  other: Term[];
  /** The side of the weakest cut. */
  weak: string[];
  changes: ChangeMark[];
}

export interface SceneNode extends Disc, Omit<Named, 'term'> {
  key: string;
  /** `rest` stands for the vertices of a part that are too light to draw. */
  kind: 'vertex' | 'rest' | 'part' | 'bin';
  /** A `rest` has none. */
  term?: Term;
  /** The term that opens a part or a bin. */
  handle?: Term;
  /** Its weighted degree, or the sum of its vertices' degrees. */
  weight: number;
  size: number;
  /** True when it is wholly on a chosen side, and the disc around it is not. */
  chosen: boolean;
}

/** One edge, or a band that stands for all the edges between two parts. */
export interface SceneLink {
  /** Places in the scene's `nodes`. */
  source: number;
  target: number;
  weight: number;
  band: boolean;
  mark?: Mark;
}

/** Everything to draw. A part comes before what lies inside it. */
export interface Scene {
  nodes: SceneNode[];
  links: SceneLink[];
  /** Places in `nodes`; the same one twice for a change that is no link. */
  changes: { source: number; target: number; text: string }[];
  /** The parts that were opened to come here, outermost first. */
  path: { name: string; handle: Term }[];
  /** The sum of the degrees in the whole graph. */
  volume: number;
}
