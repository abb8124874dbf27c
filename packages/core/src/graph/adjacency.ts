import { InputError, type Labelling } from '../primitives';
import type { Graph } from './graph';

/** Compressed rows: vertex `v` has the entries `offsets[v]` to `offsets[v + 1] − 1`, and each edge has two entries. */
export interface Adjacency {
  vertexCount: number;
  offsets: Int32Array;
  neighbours: Int32Array;
  weights: Float64Array;
}

/** Offsets have 31 bits, and an edge has two entries. */
const MAX_EDGES = 2 ** 30 - 1;

/** Stops a graph whose offsets would overflow, which would give wrong answers and no error. */
export function checkEdgeCount(edges: number): void {
  if (edges <= MAX_EDGES) return;
  const message = `${edges} edges are more than the ${MAX_EDGES} that can be held at once. Roll up, or raise epsilon`;
  throw new InputError(message, { code: 'LIMIT_EXCEEDED' });
}

export function toAdjacency({ vertexCount, sources, targets, weights: edgeWeights }: Graph): Adjacency {
  checkEdgeCount(sources.length);
  const offsets = new Int32Array(vertexCount + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    offsets[sources[edge] + 1]++;
    offsets[targets[edge] + 1]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) offsets[vertex + 1] += offsets[vertex];
  const next = offsets.slice(0, vertexCount);
  const neighbours = new Int32Array(2 * sources.length);
  const weights = new Float64Array(2 * sources.length);
  for (let edge = 0; edge < sources.length; edge++) {
    const forward = next[sources[edge]]++;
    const backward = next[targets[edge]]++;
    neighbours[forward] = targets[edge];
    neighbours[backward] = sources[edge];
    weights[forward] = weights[backward] = edgeWeights[edge];
  }
  return { vertexCount, offsets, neighbours, weights };
}

export function rowSums({ vertexCount, offsets, weights }: Adjacency): Float64Array {
  const sums = new Float64Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    let sum = 0;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) sum += weights[entry];
    sums[vertex] = sum;
  }
  return sums;
}

/** Items sorted by label: group `g` is `items[offsets[g]]` to `items[offsets[g + 1] − 1]`, in their first order. */
export function groupByLabel({ labels, count }: Labelling): { offsets: Int32Array; items: Int32Array } {
  const offsets = new Int32Array(count + 1);
  for (let item = 0; item < labels.length; item++) offsets[labels[item] + 1]++;
  for (let group = 0; group < count; group++) offsets[group + 1] += offsets[group];
  const next = offsets.slice(0, count);
  const items = new Int32Array(labels.length);
  for (let item = 0; item < labels.length; item++) items[next[labels[item]]++] = item;
  return { offsets, items };
}

/** Makes each group one vertex. Parallel edges add up, and edges inside a group vanish. */
export function contract(graph: Adjacency, labelling: Labelling): Adjacency {
  const { labels, count } = labelling;
  const { offsets: oldOffsets, neighbours: oldNeighbours, weights: oldWeights } = graph;
  const groups = groupByLabel(labelling);
  const room = Math.min(oldNeighbours.length, count * (count - 1));
  const offsets = new Int32Array(count + 1);
  const neighbours = new Int32Array(room);
  const weights = new Float64Array(room);
  const entryOf = new Int32Array(count).fill(-1);
  let used = 0;
  for (let group = 0; group < count; group++) {
    const rowStart = used;
    for (let member = groups.offsets[group]; member < groups.offsets[group + 1]; member++) {
      const vertex = groups.items[member];
      for (let entry = oldOffsets[vertex], end = oldOffsets[vertex + 1]; entry < end; entry++) {
        const other = labels[oldNeighbours[entry]];
        if (other === group) continue;
        if (entryOf[other] < rowStart) neighbours[(entryOf[other] = used++)] = other;
        weights[entryOf[other]] += oldWeights[entry];
      }
    }
    offsets[group + 1] = used;
  }
  return { vertexCount: count, offsets, neighbours: neighbours.subarray(0, used), weights: weights.subarray(0, used) };
}
