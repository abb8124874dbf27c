import type { Guarantee } from '@cutstream/core/graph';
import type { Rejection } from '@cutstream/core/partition';
import type { Mode } from '@cutstream/core/settings';

export interface PartitionStatus {
  partition: number;
  /** `missing`: no summary has arrived. `stale`: its owner has not been heard from lately. `offline`: the owner cannot read it. */
  state: 'ok' | 'stale' | 'missing' | 'offline';
  nextOffset: number;
  lag: number;
  events: number;
  rejected: number;
  late: number;
  early: number;
  sampleEdges: number;
  /** The latest few, oldest first. */
  rejections: Rejection[];
}

export interface AccuracyStatus {
  target: number;
  /** The error of the worst cut, estimated against the merged samples. */
  estimated: number;
  /** The version that `estimated` was measured on; null while it comes from the sampling rates alone. */
  checkedVersion: number | null;
  /** The worst error among the cuts whose exact values the workers keep. */
  audited: number;
  guarantee: Guarantee;
  /** How many times harder than the default the aggregator samples, by what its checks found. Under 1 is looser. */
  tightness: number;
  /** True while the estimated or the audited error is above the target. */
  alarm: boolean;
}

export interface WatchedCutStatus {
  name: string;
  /** Null while the graph still holds events from before the cut was first watched. */
  exact: number | null;
  sparsified: number;
}

export const UNITS = ['bytes', 'bits', 'packets', 'calls'] as const;

/** What a weight measures. It changes no figure, only how the page shows one. */
export type Unit = (typeof UNITS)[number];

/** The body of `GET /v1/status`. */
export interface Status {
  version: number;
  /** When that version was published, in epoch milliseconds. */
  publishedAt: number;
  mode: Mode;
  events: number;
  rejected: number;
  /** Accepted events that were already older than the window. */
  late: number;
  /** Accepted events that were stamped ahead of the clock. Each counts once its time has come. */
  early: number;
  /** Records of a stream that were left out on purpose, such as refused traffic, by reason. */
  passedOver: Record<string, number>;
  /** Deletions of an edge that was not there. */
  absentDeletes: number;
  vertices: number;
  edges: number;
  hyperedges: number;
  /** Edges held by all partitions together. */
  sampleEdges: number;
  totalWeight: number;
  /** From `--unit`, or else from the input's preset. */
  unit?: Unit;
  lag: number;
  /** With `--roll-up`: the most vertices, and how many of the present ones stand for several ids. */
  rollUp?: { limit: number; folded: number };
  /** A value for `--roll-up`, when most vertices are light. */
  suggestedRollUp?: number;
  window?: { from: number; to: number };
  accuracy: AccuracyStatus;
  watched: WatchedCutStatus[];
  partitions: PartitionStatus[];
  /** What an operator should know, in sentences. */
  warnings: string[];
  /** True on `serve`, which takes `POST /v1/edges`. */
  acceptsEdges: boolean;
  /** True when the input is the generated demo network. */
  demo: boolean;
}
