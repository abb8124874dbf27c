import { groupByLabel } from '@cutstream/core/adjacency';
import type { Graph } from '@cutstream/core/graph';
import { UnionFind } from '@cutstream/core/union-find';

const EXPONENTS = 2048;

/** The edges of a spanning forest that is of maximum weight once weights are rounded to powers of two. */
export function heavyForest({ vertexCount, sources, targets, weights }: Graph): Int32Array {
  const bits = new DataView(new ArrayBuffer(8));
  const labels = new Int32Array(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    bits.setFloat64(0, weights[edge]);
    labels[edge] = EXPONENTS - 1 - (bits.getUint16(0) >> 4);
  }
  const sets = new UnionFind(vertexCount);
  return groupByLabel({ labels, count: EXPONENTS }).items.filter((edge) => sets.union(sources[edge], targets[edge]));
}
