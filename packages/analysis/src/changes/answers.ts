import type { Bounded, CutAnswer } from '../queries';

/** A range that rests on an estimate of the sampling variance. */
export interface LikelyRange {
  lower: number;
  upper: number;
}

/**
 * A side's cut, or the weight between two sides. For two sides, `lower` and `upper` follow from the bounds of three
 * cuts and are wide; `likely` is then the narrower range that the sampling variance gives.
 */
export interface Measured extends Bounded {
  likely?: LikelyRange;
}

export interface ChangedEdge {
  /** The end that is on the side. */
  source: string;
  target: string;
  before: number;
  after: number;
}

export interface Change {
  /** `link`: the weight between `side` and `other`. `group` and `vertex`: the cut around `side`. */
  kind: 'link' | 'group' | 'vertex';
  /** Only a vertex is `new` or `vanished`. */
  direction: 'fell' | 'rose' | 'new' | 'vanished';
  /** One sentence for people. */
  summary: string;
  /** Heaviest first. */
  side: string[];
  /** Empty unless the kind is `link`. */
  other: string[];
  sideName: string;
  otherName?: string;
  before: number;
  after: number;
  bounds: { before: Measured; after: Measured };
  /** What `after` would be had it followed the overall volume. */
  expected: number;
  /** How far `after` is from `expected`, as a share of the larger: from 0 to 1. */
  size: number;
  /** The edges that account for most of it, largest part first. */
  edges: ChangedEdge[];
}

export interface ChangesAnswer {
  /** Most telling first. */
  changes: Change[];
  /** The total weights, and the factor by which a typical part of the graph grew. */
  volume: { before: number; after: number; scale: number };
}

/** A change that a service found. Times are the ends of windows, in epoch milliseconds. */
export interface TimedChange extends Change {
  /** Stays the same while the change is open. */
  id: string;
  /** The first graph that shows it. */
  since: number;
  /** The graph that `before` was measured in. */
  beforeTime: number;
}

/** The body of `GET /v1/changes`. */
export interface TimedChangesAnswer {
  version: number;
  /** The graph that `after` was measured in; null while there is none. */
  time: number | null;
  /** How many earlier graphs it was judged against. With none, no change can be found yet. */
  pastGraphs: number;
  changes: TimedChange[];
}

export interface SeriesPoint extends CutAnswer, Measured {
  /** The end of the point's window, in epoch milliseconds. */
  time: number;
  totalWeight: number;
  /** Marks the live graph, whose window is still filling. */
  live?: true;
}

/** A period for which no graph was published, in epoch milliseconds. */
export interface Gap {
  from: number;
  to: number;
}

/** The body of `POST /v1/cut/series`. */
export interface SeriesAnswer {
  /** Oldest first. */
  points: SeriesPoint[];
  gaps: Gap[];
}

/** The body of `GET /v1/history`. Times are in epoch milliseconds. */
export interface HistoryAnswer {
  /** How long graphs are kept; 0 when the history is off. */
  keepMs: number;
  /** The slide, or the interval where there is no window; null before the first event. */
  stepMs: number | null;
  /** The stored graphs, oldest first. Each `time` is a value for `at`. */
  points: { time: number; bytes: number }[];
  /** The time of the live graph. */
  live: number | null;
  gaps: Gap[];
  bytes: number;
  maxBytes: number;
}
