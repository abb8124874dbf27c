import { higherOf, identity, UnionFind } from '../primitives';

const MAX_LEVELS = 0xffff;

/**
 * Nested clusters, each with a level that bounds from below how well any two of its vertices are connected.
 * Vertices lie in a row in which every cluster is a stretch, so a pair's level is the lowest gap between them:
 *
 *     vertices   a   b   c   d   e
 *     gaps         8   4   1   4        level(a, c) = 4, level(b, e) = 1
 */
export class Hierarchy {
  /** Row `k` holds the highest rank, so the lowest level, among the 2^k gaps from each position on. */
  private readonly table: Uint16Array;
  private readonly stride: number;

  constructor(
    /** Each vertex's place in the row. */
    readonly positions: Int32Array,
    /** The gap after each place, as a rank in `levels`. */
    readonly gaps: Uint16Array,
    /** The levels in use, from the highest down to a last 0. */
    readonly levels: Float64Array,
  ) {
    const stride = (this.stride = gaps.length);
    const rows = 32 - Math.clz32(stride);
    const table = (this.table = new Uint16Array(rows * stride));
    table.set(gaps);
    for (let row = 1; row < rows; row++) {
      const half = 1 << (row - 1);
      for (let at = (row - 1) * stride, end = row * stride - half; at < end; at++) {
        table[at + stride] = Math.max(table[at], table[at + half]);
      }
    }
  }

  /** The estimate for two different vertices; 0 when they are not connected. */
  level(u: number, v: number): number {
    return this.levels[this.rankBetween(this.positions[u], this.positions[v])];
  }

  /** The level at which a vertex first joins any other. */
  ownLevel(vertex: number): number {
    return this.levels[this.ownRank(vertex)];
  }

  ownRank(vertex: number): number {
    const at = this.positions[vertex];
    const last = this.levels.length - 1;
    return Math.min(at > 0 ? this.gaps[at - 1] : last, at < this.gaps.length ? this.gaps[at] : last);
  }

  /** The first and last places of the vertex's cluster at the level of this rank. */
  clusterAround(vertex: number, rank: number): [first: number, last: number] {
    const { table, stride } = this;
    let first = this.positions[vertex];
    let last = first;
    for (let row = 31 - Math.clz32(stride); row >= 0; row--) {
      const span = 1 << row;
      if (first >= span && table[row * stride + first - span] <= rank) first -= span;
      if (last + span <= stride && table[row * stride + last] <= rank) last += span;
    }
    return [first, last];
  }

  /** The rank of the lowest level between two different places in the row. */
  rankBetween(a: number, b: number): number {
    // Which place is lower is a coin toss, so masks stand in for a branch that would be mispredicted half the time.
    const swap = (a ^ b) & ((b - a) >> 31);
    const left = a ^ swap;
    const right = b ^ swap;
    const row = 31 - Math.clz32(right - left);
    const start = row * this.stride;
    return higherOf(this.table[start + left], this.table[start + right - (1 << row)]);
  }
}

/** Builds a hierarchy from joins given from the highest level down. */
export class HierarchyBuilder {
  private readonly clusters: UnionFind;
  /** A cluster is a linked list that starts at its root. */
  private readonly next: Int32Array;
  private readonly last: Int32Array;
  private readonly gapAfter: Uint16Array;
  private readonly levels: number[] = [];

  constructor(vertexCount: number) {
    this.clusters = new UnionFind(vertexCount);
    this.next = new Int32Array(vertexCount).fill(-1);
    this.last = identity(vertexCount);
    this.gapAfter = new Uint16Array(vertexCount);
  }

  /** A level above an earlier one is lowered to it, which keeps every estimate a lower bound. */
  join(u: number, v: number, level: number): void {
    const first = Math.min(this.clusters.find(u), this.clusters.find(v));
    const second = Math.max(this.clusters.find(u), this.clusters.find(v));
    if (first === second) return;
    if (this.levels.length === 0 || level < this.levels[this.levels.length - 1]) {
      if (this.levels.length === MAX_LEVELS) return;
      this.levels.push(level);
    }
    this.clusters.union(first, second);
    this.next[this.last[first]] = second;
    this.gapAfter[this.last[first]] = this.levels.length - 1;
    this.last[first] = this.last[second];
  }

  build(): Hierarchy {
    const vertexCount = this.next.length;
    const positions = new Int32Array(vertexCount);
    const gaps = new Uint16Array(Math.max(0, vertexCount - 1)).fill(this.levels.length);
    let position = 0;
    for (let root = 0; root < vertexCount; root++) {
      if (this.clusters.find(root) !== root) continue;
      for (let vertex = root; vertex >= 0; vertex = this.next[vertex]) {
        if (this.next[vertex] >= 0) gaps[position] = this.gapAfter[vertex];
        positions[vertex] = position++;
      }
    }
    return new Hierarchy(positions, gaps, Float64Array.from([...this.levels, 0]));
  }
}
