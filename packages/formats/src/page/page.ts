/** What the aggregator sends its own page under /ui/. Both ends ship together, so none of this is public or stored. */
import type { Graph } from '@cutstream/core/graph';
import type { WatchedCut } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';

export const HISTORY_MS = 10 * 60_000;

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

export interface History {
  /** Changes when the server restarts. */
  startedAt: number;
  now: number;
  samples: StatusPoint[];
  watch: WatchedCut[];
}

export interface PackedGraph {
  ids: PackedIds;
  graph: Graph;
}

const HEADER_BYTES = 8;

/** Two counts, then the graph's own arrays without a copy, widest first so that each stays aligned. */
export function packedGraphChunks({ ids: { offsets, bytes }, graph }: PackedGraph): Uint8Array[] {
  const header = Uint32Array.of(offsets.length - 1, graph.weights.length);
  return [header, graph.weights, graph.sources, graph.targets, offsets, bytes].map(
    (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
  );
}

export function graphFromChunks(joined: ArrayBuffer): PackedGraph {
  const [vertexCount, edgeCount] = new Uint32Array(joined, 0, 2);
  const after = (array: ArrayBufferView): number => array.byteOffset + array.byteLength;
  const weights = new Float64Array(joined, HEADER_BYTES, edgeCount);
  const sources = new Int32Array(joined, after(weights), edgeCount);
  const targets = new Int32Array(joined, after(sources), edgeCount);
  const offsets = new Uint32Array(joined, after(targets), vertexCount + 1);
  return {
    ids: { offsets, bytes: new Uint8Array(joined, after(offsets)) },
    graph: { vertexCount, sources, targets, weights },
  };
}
