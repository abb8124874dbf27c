import { findCommunities } from '@cutstream/core/estimate';
import { type Adjacency, rowSums } from '@cutstream/core/graph';
import { ExactSum, identity, type Labelling } from '@cutstream/core/primitives';
import type { Sign } from '../cut-search';
import { type GraphAndSparsifier, Shortlist, type Start } from './cuts';

const SHORTLIST = 8;

/** The single vertices whose cuts err most, and the pairs of neighbours. */
export function smallStarts({ whole, kept }: GraphAndSparsifier): Start[] {
  const [singles, pairs] = [new Shortlist(SHORTLIST), new Shortlist(SHORTLIST)];
  const [wholeDegrees, keptDegrees] = [rowSums(whole), rowSums(kept)];
  const keptRow = new Float64Array(whole.vertexCount);
  for (let u = 0; u < whole.vertexCount; u++) {
    singles.offer(wholeDegrees[u], keptDegrees[u], () => [u]);
    for (let entry = kept.offsets[u]; entry < kept.offsets[u + 1]; entry++) {
      keptRow[kept.neighbours[entry]] = kept.weights[entry];
    }
    for (let entry = whole.offsets[u]; entry < whole.offsets[u + 1]; entry++) {
      const v = whole.neighbours[entry];
      if (v < u) continue;
      const wholeCut = wholeDegrees[u] + wholeDegrees[v] - 2 * whole.weights[entry];
      const keptCut = keptDegrees[u] + keptDegrees[v] - 2 * keptRow[v];
      if (pairs.wants(wholeCut, keptCut)) pairs.offer(wholeCut, keptCut, () => [u, v]);
    }
    for (let entry = kept.offsets[u]; entry < kept.offsets[u + 1]; entry++) keptRow[kept.neighbours[entry]] = 0;
  }
  return [...singles.starts(), ...pairs.starts()];
}

/** The clusters whose cuts err most: the graph's communities at every scale, and the given groups. */
export function clusterStarts(graphs: GraphAndSparsifier, groups: Labelling): Start[] {
  const { labels: finest, parents } = findCommunities(graphs.whole);
  const layers = [groups];
  for (let labels = finest; labels[0] >= 0; labels = labels.map((node) => parents[node])) {
    layers.push({ labels, count: parents.length });
  }
  const shortlist = new Shortlist(SHORTLIST);
  for (const layer of layers) {
    const keptCuts = groupCuts(graphs.kept, layer);
    groupCuts(graphs.whole, layer).forEach((wholeCut, group) => {
      const members = (): Int32Array => identity(finest.length).filter((vertex) => layer.labels[vertex] === group);
      shortlist.offer(wholeCut, keptCuts[group], members);
    });
  }
  return shortlist.starts();
}

/** Level sets of a mode, from both of its ends: those that err most, and a spread of sizes. */
export function sweepStarts({ whole, kept }: GraphAndSparsifier, mode: Float64Array, sign: Sign): Start[] {
  const count = mode.length;
  const order = identity(count).sort((a, b) => mode[a] - mode[b]);
  const keptCuts = prefixCuts(kept, order);
  const shortlist = new Shortlist(1);
  prefixCuts(whole, order).forEach((wholeCut, last) => {
    shortlist.offer(wholeCut, keptCuts[last], () =>
      2 * last < count ? order.subarray(0, last + 1) : order.subarray(last + 1),
    );
  });
  const starts = [...shortlist.starts(), { members: order.subarray(0, count >> 1), sign }];
  for (let size = 1; 3 * size < count; size *= 4) {
    starts.push({ members: order.subarray(0, size), sign }, { members: order.subarray(-size), sign });
  }
  return starts;
}

function groupCuts(
  { vertexCount, offsets, neighbours, weights }: Adjacency,
  { labels, count }: Labelling,
): Float64Array {
  const cuts = new Float64Array(count);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      if (labels[neighbours[entry]] !== labels[vertex]) cuts[labels[vertex]] += weights[entry];
    }
  }
  return cuts;
}

/** The cut after each vertex of the order but the last; exactly 0 where no edge crosses. */
function prefixCuts({ offsets, neighbours, weights }: Adjacency, order: Int32Array): Float64Array {
  const passed = new Uint8Array(order.length);
  const cut = new ExactSum();
  let crossing = 0;
  return Float64Array.from(order.subarray(0, -1), (vertex) => {
    passed[vertex] = 1;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      const direction = 1 - 2 * passed[neighbours[entry]];
      cut.add(direction * weights[entry]);
      crossing += direction;
    }
    return crossing > 0 ? cut.value : 0;
  });
}
