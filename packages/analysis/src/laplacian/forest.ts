import { type Graph, groupByLabel, weightedDegrees } from '@cutstream/core/graph';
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

/** The most by which two clusters both outweigh the heaviest edge between them, as clusters merge from the heaviest. */
export function bottleneckDepth(graph: Graph): number {
  const volumes = weightedDegrees(graph);
  const sets = new UnionFind(graph.vertexCount);
  let depth = 1;
  for (const edge of heavyForest(graph)) {
    const [a, b] = [sets.find(graph.sources[edge]), sets.find(graph.targets[edge])];
    depth = Math.max(depth, Math.min(volumes[a], volumes[b]) / graph.weights[edge]);
    sets.union(a, b);
    volumes[a] = volumes[b] = volumes[a] + volumes[b];
  }
  return depth;
}
