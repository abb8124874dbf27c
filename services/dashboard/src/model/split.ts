import { louvain, modularity, renumberLabels } from '@cutstream/analysis/clustering';
import { type Adjacency, rowSums } from '@cutstream/core/graph';
import { identity, type Labelling, sumOf } from '@cutstream/core/primitives';

import { heaviestOf } from './network';

const MAX_PARTS = 16;
/** A lighter part goes in the bin, unless it is among the few heaviest. */
const LEAST_SHARE = 0.005;
const ALWAYS_APART = 6;
/** A new clustering replaces the one on screen only when its modularity is this much higher. */
const WORTH_CHANGING = 0.03;
/** Clusters up to this modularity are found even in a dense random graph, and differ each time. */
const NOISE = 0.15;

export const UNPLACED = -1;

/** Finds clusters. `earlier` holds each vertex's cluster in the last version, or UNPLACED. */
export function findClusters(graph: Adjacency, earlier: Int32Array): Labelling {
  const fresh = louvain(graph);
  const quality = modularity(graph, fresh);
  if (quality < NOISE) return { labels: new Int32Array(graph.vertexCount), count: 1 };
  if (earlier.every((cluster) => cluster === UNPLACED)) return fresh;
  const carried = carryOver(graph, earlier);
  return quality > modularity(graph, carried) + WORTH_CHANGING ? fresh : carried;
}

/** A new vertex joins its heaviest placed neighbour, or else starts a cluster. */
function carryOver({ vertexCount, offsets, neighbours, weights }: Adjacency, earlier: Int32Array): Labelling {
  const labels = earlier.slice();
  let unused = earlier.reduce((highest, cluster) => Math.max(highest, cluster), 0) + 1;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (earlier[vertex] !== UNPLACED) continue;
    let heaviest = 0;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      if (labels[neighbours[entry]] === UNPLACED || weights[entry] <= heaviest) continue;
      heaviest = weights[entry];
      labels[vertex] = labels[neighbours[entry]];
    }
    if (heaviest === 0) labels[vertex] = unused++;
  }
  return renumberLabels(labels);
}

/** The heaviest few sets as parts of their own, heaviest first, and all others together in a last part: the bin. */
export interface Parts extends Labelling {
  /** How many sets the bin holds; 0 when there is no bin. */
  binned: number;
}

export function keepHeaviest(graph: Adjacency, { labels, count }: Labelling): Parts {
  const volumes = new Float64Array(count);
  rowSums(graph).forEach((degree, vertex) => (volumes[labels[vertex]] += degree));
  const least = LEAST_SHARE * sumOf(volumes, count);
  const ranked = heaviestOf(identity(count), volumes, MAX_PARTS + 1);
  const heavy = ranked.filter((set, rank) => rank < ALWAYS_APART || (rank < MAX_PARTS && volumes[set] >= least));
  const kept = count - heavy.length === 1 ? ranked : heavy;
  const partOf = new Int32Array(count).fill(kept.length);
  kept.forEach((set, part) => (partOf[set] = part));
  const binned = count - kept.length;
  return { labels: labels.map((set) => partOf[set]), count: kept.length + Math.min(1, binned), binned };
}

/** For each new part, the earlier part whose colour and place it takes, or UNPLACED. Large overlaps choose first. */
export function matchParts({ labels, count }: Labelling, earlier: Int32Array): Int32Array {
  const overlaps = new Map<number, number>();
  labels.forEach((part, vertex) => {
    const pair = earlier[vertex] * count + part;
    if (earlier[vertex] !== UNPLACED) overlaps.set(pair, (overlaps.get(pair) ?? 0) + 1);
  });
  const matches = new Int32Array(count).fill(UNPLACED);
  for (const [pair] of [...overlaps].sort((a, b) => b[1] - a[1])) {
    const [before, part] = [Math.floor(pair / count), pair % count];
    if (matches[part] === UNPLACED && !matches.includes(before)) matches[part] = before;
  }
  return matches;
}
