import { setImmediate } from 'node:timers/promises';
import { groupNameOf, type Groups } from '@cutstream/core/vertices';
import { type PageGraph, periodOf } from '@cutstream/formats/page';
import type { Published } from '../versions';

/** Looking up this many ids takes a few milliseconds, after which other requests get a turn. */
const IDS_PER_TURN = 4000;

/** `at` is the time that a past version was asked for. */
export async function toPageGraph(published: Published, groups: Groups | undefined, at?: number): Promise<PageGraph> {
  const { packed, graph, labels = [], folding } = published;
  const folded = new Uint8Array(graph.vertexCount);
  const inside = new Float64Array(graph.vertexCount);
  for (const entry of folding?.vertices ?? []) {
    if (entry.volume === undefined) continue;
    const vertex = published.ids.find(entry.id);
    folded[vertex] = 1;
    inside[vertex] = entry.inside ?? 0;
  }
  const groupOf = new Int32Array(graph.vertexCount).fill(-1);
  const places = new Map<string, number>();
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for (let vertex = 0; groups && vertex < graph.vertexCount; vertex++) {
    if (vertex % IDS_PER_TURN === 0) await setImmediate();
    const { bytes, offsets } = packed.ids;
    const name = groupNameOf(groups, decoder.decode(bytes.subarray(offsets[vertex], offsets[vertex + 1])));
    if (name === undefined) continue;
    if (!places.has(name)) places.set(name, places.size);
    groupOf[vertex] = places.get(name)!;
  }
  return {
    ...{ period: periodOf(packed.info, at), ids: packed.ids, graph, folded, inside, groupOf },
    groupNames: [...places.keys()],
    labels: labels.flatMap((label, vertex): PageGraph['labels'] => (label === undefined ? [] : [[vertex, label]])),
  };
}
