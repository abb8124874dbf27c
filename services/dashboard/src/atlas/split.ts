import type { Adjacency } from '@cutstream/core/graph';
import type { Labelling } from '@cutstream/core/primitives';
import { compact, louvain, modularity } from './modularity';

/** A cluster with more vertices than this opens into smaller clusters. */
export const MAX_OPEN_VERTICES = 600;

const MAX_PARTS = 24;
const POOLS = 8;
/** A new clustering replaces the one on screen only when its modularity is this much higher. */
const WORTH_CHANGING = 0.03;
/** Clusters up to this modularity are found even in a dense random graph, and differ each time. */
const NOISE = 0.15;

export const UNPLACED = -1;

/** Splits a graph into a few parts. `earlier` holds each vertex's part in the last version, or UNPLACED. */
export function split(graph: Adjacency, earlier: Int32Array): Labelling {
  const fresh = limitParts(louvain(graph));
  const carried = carryOver(graph, earlier);
  const usable = carried.count >= Math.min(2, fresh.count) && carried.count <= MAX_PARTS;
  const known = earlier.some((part) => part !== UNPLACED);
  if (!known || !usable) return fresh;
  return modularity(graph, fresh) > Math.max(NOISE, modularity(graph, carried) + WORTH_CHANGING) ? fresh : carried;
}

/** New vertices join their heaviest placed neighbour; those with none make one more part. */
function carryOver({ vertexCount, offsets, neighbours, weights }: Adjacency, earlier: Int32Array): Labelling {
  const labels = earlier.slice();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (earlier[vertex] !== UNPLACED) continue;
    let heaviest = 0;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      if (labels[neighbours[entry]] === UNPLACED || weights[entry] <= heaviest) continue;
      heaviest = weights[entry];
      labels[vertex] = labels[neighbours[entry]];
    }
  }
  return compact(labels);
}

/** Pools the smallest of too many parts, and slices a large graph that has no parts, so that opening always ends. */
function limitParts({ labels, count }: Labelling): Labelling {
  if (count === 1 && labels.length > MAX_OPEN_VERTICES) {
    const slices = Math.min(MAX_PARTS, Math.ceil(labels.length / MAX_OPEN_VERTICES));
    return compact(labels.map((_, vertex) => Math.floor((vertex * slices) / labels.length)));
  }
  if (count <= MAX_PARTS) return { labels, count };
  const sizes = new Int32Array(count);
  for (const label of labels) sizes[label]++;
  const kept = MAX_PARTS - POOLS;
  const bySize = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const pooled = bySize.slice(kept).reduce((total, label) => total + sizes[label], 0);
  const poolSize = Math.max(MAX_OPEN_VERTICES / 2, pooled / POOLS);
  const parts = new Int32Array(count);
  let filled = 0;
  bySize.forEach((label, rank) => {
    parts[label] = rank < kept ? rank : kept + Math.floor(filled / poolSize);
    if (rank >= kept) filled += sizes[label];
  });
  return compact(labels.map((label) => parts[label]));
}

/** For each new part, the earlier part whose identity it inherits, or UNPLACED. Large overlaps choose first. */
export function matchParts({ labels, count }: Labelling, earlier: Int32Array): Int32Array {
  const overlaps = new Map<number, number>();
  labels.forEach((part, vertex) => {
    const pair = earlier[vertex] * count + part;
    if (earlier[vertex] !== UNPLACED) overlaps.set(pair, (overlaps.get(pair) ?? 0) + 1);
  });
  const heirs = new Int32Array(count).fill(UNPLACED);
  for (const [pair] of [...overlaps].sort((a, b) => b[1] - a[1])) {
    const [before, part] = [Math.floor(pair / count), pair % count];
    if (heirs[part] === UNPLACED && !heirs.includes(before)) heirs[part] = before;
  }
  return heirs;
}
