import type { SeriesPoint, SidesQuery } from '@cutstream/analysis/changes';
import { findVertices } from '@cutstream/analysis/queries';
import { IdTable } from '@cutstream/core/vertices';
import type { GraphHandle, RunOnGraphs } from './history-thread';

/** Graphs go to the thread in batches of at most this size, which bounds the memory of a long series. */
const BATCH_BYTES = 32 << 20;
const BATCH_GRAPHS = 128;

export interface SeriesQuery extends SidesQuery {
  from?: number;
  to?: number;
  maxPoints?: number;
}

export async function measureSeries(run: RunOnGraphs, all: GraphHandle[], query: SeriesQuery): Promise<SeriesPoint[]> {
  const { side, other, from = -Infinity, to = Infinity, maxPoints = Infinity } = query;
  const graphs = spread(
    all.filter(({ time }) => time >= from && time <= to),
    maxPoints,
  );
  const points: SeriesPoint[] = [];
  let neverSeen: Set<string> | undefined;
  for (const batch of batchesOf(graphs)) {
    const found = await run('series', batch, { side, other });
    points.push(...found.points);
    if (found.absent) neverSeen = new Set(found.absent.filter((id) => neverSeen?.has(id) ?? true));
  }
  // A host may be silent in any window, but an id that no graph has is a slip, and would give a line of zeros.
  if (neverSeen && graphs.length === all.length) findVertices(new IdTable(), [...neverSeen]);
  return points;
}

/** At most `count` of the items, evenly apart, with the last among them. */
function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  const stride = count > 1 ? (items.length - 1) / (count - 1) : 0;
  return Array.from(
    { length: count },
    (_, place) => items[items.length - 1 - Math.round((count - 1 - place) * stride)],
  );
}

function* batchesOf(graphs: GraphHandle[]): Generator<GraphHandle[]> {
  for (let start = 0, end = 0, bytes = 0; end < graphs.length;) {
    bytes += graphs[end++].size;
    if (end < graphs.length && bytes < BATCH_BYTES && end - start < BATCH_GRAPHS) continue;
    yield graphs.slice(start, end);
    [start, bytes] = [end, 0];
  }
}
