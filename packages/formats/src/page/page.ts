/** What the aggregator sends its own page under /ui/. Both ends ship together, so none of this is public or stored. */
import type { Graph } from '@cutstream/core/graph';
import type { WatchedCut } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';

export const STATUS_LOG_MS = 10 * 60_000;

/** The status at one moment, cut down to what the charts draw. */
export interface StatusPoint {
  /** Epoch milliseconds by the server's clock, as is `publishedAt`, which is 0 before the first version. */
  time: number;
  publishedAt: number;
  events: number;
  rejected: number;
  lag: number;
  edges: number;
  estimated: number | null;
  audited: number;
  watched: { name: string; value: number }[];
}

/** The status of the last few minutes. */
export interface StatusLog {
  /** Changes when the server restarts. */
  startedAt: number;
  now: number;
  samples: StatusPoint[];
  watch: WatchedCut[];
}

/** The time that a version covers, and its weight. */
export interface Period {
  /** The end of its window. Without a window, the time that it was asked for or published at. */
  time: number;
  window?: { from: number; to: number };
  /** How much of the window has passed, which is what a rate is taken over. */
  seconds?: number;
  totalWeight: number;
}

/** A version, with what the page needs to name its vertices. */
export interface PageGraph {
  period: Period;
  ids: PackedIds;
  graph: Graph;
  /** For each vertex: 1 if it is folded, the weight inside it, and its place in `groupNames` or −1. */
  folded: Uint8Array;
  inside: Float64Array;
  groupOf: Int32Array;
  groupNames: string[];
  labels: [vertex: number, label: string][];
}

const HEADER_BYTES = 8;

/** Two counts, the arrays without a copy and widest first so that each stays aligned, then the rest as JSON. */
export function encodePageGraph({ ids, graph, folded, inside, groupOf, ...rest }: PageGraph): Uint8Array[] {
  const header = Uint32Array.of(graph.vertexCount, graph.weights.length);
  const text = new TextEncoder().encode(JSON.stringify(rest));
  const idBytes = ids.bytes.subarray(0, ids.offsets[graph.vertexCount]);
  return [header, graph.weights, inside, graph.sources, graph.targets, groupOf, ids.offsets, folded, idBytes, text].map(
    (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
  );
}

export function decodePageGraph(joined: ArrayBuffer): PageGraph {
  const [vertexCount, edgeCount] = new Uint32Array(joined, 0, 2);
  const after = (array: ArrayBufferView): number => array.byteOffset + array.byteLength;
  const weights = new Float64Array(joined, HEADER_BYTES, edgeCount);
  const inside = new Float64Array(joined, after(weights), vertexCount);
  const sources = new Int32Array(joined, after(inside), edgeCount);
  const targets = new Int32Array(joined, after(sources), edgeCount);
  const groupOf = new Int32Array(joined, after(targets), vertexCount);
  const offsets = new Uint32Array(joined, after(groupOf), vertexCount + 1);
  const folded = new Uint8Array(joined, after(offsets), vertexCount);
  const bytes = new Uint8Array(joined, after(folded), offsets[vertexCount]);
  const text = new TextDecoder().decode(new Uint8Array(joined, after(bytes)));
  const rest = JSON.parse(text) as Pick<PageGraph, 'period' | 'groupNames' | 'labels'>;
  return {
    ...rest,
    ids: { offsets, bytes },
    graph: { vertexCount, sources, targets, weights },
    folded,
    inside,
    groupOf,
  };
}

/** A window that was published before its end is still filling. */
export function periodOf(info: Pick<Period, 'window' | 'totalWeight'> & { publishedAt: number }, at?: number): Period {
  const { window, totalWeight, publishedAt } = info;
  if (!window) return { time: at ?? publishedAt, totalWeight };
  const isFilling = at === undefined && publishedAt > window.from && publishedAt < window.to;
  const seconds = isFilling ? Math.max(1, (publishedAt - window.from) / 1000) : (window.to - window.from) / 1000;
  return { time: window.to, window, seconds, totalWeight };
}
