import type { FoldingChange } from '@cutstream/core/fold';
import type { Guarantee } from '@cutstream/core/graph';

export const OUTPUT_FORMAT = 1;

/** What a version says of itself. */
export interface VersionInfo {
  version: number;
  /** Epoch milliseconds. */
  publishedAt: number;
  events: number;
  edges: number;
  hyperedges: number;
  totalWeight: number;
  error: number;
  guarantee: Guarantee;
  window?: { from: number; to: number };
}

/** One part of a version, as the output topic and the event stream carry it. Parts come in order. */
export interface OutputMessage {
  format: number;
  kind: 'snapshot' | 'delta';
  /** Names one run of one aggregator. A delta follows only a version from the same publisher. */
  publisher: string;
  version: number;
  /** The version that a delta changes. It need not be the number just before. */
  base?: number;
  part: number;
  parts: number;
  info: VersionInfo;
  /** New weights; 0 removes the edge. */
  edges?: [source: string, target: string, weight: number][];
  hyperedges?: [members: string[], weight: number][];
  /** In the last parts of a rolled-up version: changes to the record of its folding, to apply in order. */
  folding?: FoldingChange;
}

/** Identifies a hyperedge whatever the order of its members. */
export function hyperedgeKey(members: string[]): string {
  return JSON.stringify([...members].sort());
}
