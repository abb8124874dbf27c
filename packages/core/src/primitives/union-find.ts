import { identity } from './arrays';

/** A numbering of vertices into `count` groups. */
export interface Labelling {
  labels: Int32Array;
  count: number;
}

export class UnionFind {
  /** The number of sets. */
  count: number;
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.count = size;
    this.parents = identity(size);
  }

  find(item: number): number {
    const parents = this.parents;
    while (parents[item] !== item) item = parents[item] = parents[parents[item]];
    return item;
  }

  /** Joins two sets under the smaller root. Returns false if they were one already. */
  union(a: number, b: number): boolean {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA === rootB) return false;
    this.parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    this.count--;
    return true;
  }

  /** Numbers the sets in the order of their smallest items. */
  labelling(): Labelling {
    const labels = new Int32Array(this.parents.length);
    let count = 0;
    for (let item = 0; item < labels.length; item++) {
      const root = this.find(item);
      labels[item] = root === item ? count++ : labels[root];
    }
    return { labels, count };
  }
}
