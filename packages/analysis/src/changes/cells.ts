import type { AlignedGraphs } from './aligned';
import type { ClusterTree } from './cluster-tree';

/** A cell is an unordered pair of leaves, the pool included, or the inside of one leaf. */
export class ClusterPairs {
  readonly width: number;
  /** Each edge's cell. */
  readonly ofEdge: Int32Array;

  constructor(
    { sources, targets }: AlignedGraphs,
    private readonly tree: ClusterTree,
  ) {
    this.width = tree.leafCount + 1;
    this.ofEdge = sources.map((source, edge) => this.of(tree.leafOf[source], tree.leafOf[targets[edge]]));
  }

  of(leaf: number, other: number): number {
    return Math.min(leaf, other) * this.width + Math.max(leaf, other);
  }

  leavesOf(cell: number): number[] {
    return [Math.floor(cell / this.width), cell % this.width];
  }

  isInside(cell: number): boolean {
    return cell % (this.width + 1) === 0;
  }

  /** Adds up a figure of each edge by cell. */
  sums(values: Float64Array): Float64Array {
    const sums = new Float64Array(this.width ** 2);
    for (let edge = 0; edge < values.length; edge++) sums[this.ofEdge[edge]] += values[edge];
    return sums;
  }

  /** Adds up a figure of each edge between any two nodes of the tree that lie apart, inside each, and around each. */
  nodeSums(values: Float64Array): NodeSums {
    const { leafCount, leaves, children } = this.tree;
    const cells = this.sums(values);
    const between = leaves.map(() => new Float64Array(leaves.length));
    const [inside, around] = [new Float64Array(leaves.length), new Float64Array(leaves.length)];
    for (let leaf = 0; leaf < leafCount; leaf++) {
      for (let other = 0; other < leafCount; other++) between[leaf][other] = cells[this.of(leaf, other)];
      inside[leaf] = cells[this.of(leaf, leaf)];
      for (let other = 0; other <= leafCount; other++) around[leaf] += other === leaf ? 0 : cells[this.of(leaf, other)];
    }
    children.forEach(([a, b], index) => {
      const node = leafCount + index;
      for (let other = 0; other < node; other++)
        between[node][other] = between[other][node] = between[a][other] + between[b][other];
      inside[node] = inside[a] + inside[b] + between[a][b];
      // Summed afresh, since a difference would leave rounding where the cut is empty.
      const isMember = new Set(leaves[node]);
      for (const leaf of leaves[node])
        for (let other = 0; other <= leafCount; other++)
          if (!isMember.has(other)) around[node] += cells[this.of(leaf, other)];
    });
    return { between, inside, around };
  }
}

export interface NodeSums {
  between: Float64Array[];
  inside: Float64Array;
  around: Float64Array;
}
