import { type Graph, groupByLabel } from '@cutstream/core/graph';
import { UnionFind } from '@cutstream/core/primitives';

const EXPONENTS = 2048;

/** The edges of a spanning forest that is of maximum weight once weights are rounded to powers of two. */
export function heavyForest({ vertexCount, sources, targets, weights }: Graph): Int32Array {
  const bits = new DataView(weights.buffer, weights.byteOffset, weights.byteLength);
  const labels = new Int32Array(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    labels[edge] = EXPONENTS - 1 - (bits.getUint16(8 * edge + 6, true) >> 4);
  }
  const { items } = groupByLabel({ labels, count: EXPONENTS });
  const sets = new UnionFind(vertexCount);
  let size = 0;
  for (let i = 0; i < items.length && size < vertexCount - 1; i++) {
    if (sets.union(sources[items[i]], targets[items[i]])) items[size++] = items[i];
  }
  return items.slice(0, size);
}

/**
 * The most by which two clusters both outweigh the heaviest edge between them, as clusters merge from the heaviest.
 * It takes a graph's heavy forest and the graph's own degrees.
 */
export function bottleneckDepth({ vertexCount, sources, targets, weights }: Graph, degrees: Float64Array): number {
  const volumes = degrees.slice();
  const sets = new UnionFind(vertexCount);
  let depth = 1;
  for (let edge = 0; edge < weights.length; edge++) {
    const a = sets.find(sources[edge]);
    const b = sets.find(targets[edge]);
    depth = Math.max(depth, Math.min(volumes[a], volumes[b]) / weights[edge]);
    sets.union(a, b);
    volumes[a] = volumes[b] = volumes[a] + volumes[b];
  }
  return depth;
}
