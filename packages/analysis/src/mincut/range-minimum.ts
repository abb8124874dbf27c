/**
 * A list of numbers under additions to ranges, which knows its least one. It stores the differences between
 * neighbours, so an addition is O(1), and the tree above them is mended once for all additions since the last query.
 */
export class RangeMinimum {
  private readonly leafCount: number;
  private readonly sums: Float64Array;
  /** The least sum of a prefix of each node's leaves. */
  private readonly lows: Float64Array;
  private readonly isStale: Uint8Array;
  private readonly stale: Int32Array;
  private staleCount = 0;

  constructor(values: Float64Array) {
    this.leafCount = 2 ** Math.ceil(Math.log2(values.length + 1));
    this.sums = new Float64Array(2 * this.leafCount);
    this.lows = new Float64Array(2 * this.leafCount);
    this.isStale = new Uint8Array(2 * this.leafCount);
    this.stale = new Int32Array(this.leafCount);
    values.forEach((value, i) => this.addFrom(i, value - (values[i - 1] ?? 0)));
  }

  /** Adds to every number from index `start` on; a second call with the opposite amount ends the range. */
  addFrom(start: number, amount: number): void {
    const leaf = this.leafCount + start;
    this.sums[leaf] += amount;
    if (this.isStale[leaf]) return;
    this.isStale[leaf] = 1;
    this.stale[this.staleCount++] = leaf;
  }

  least(): number {
    const { sums, lows, isStale, stale } = this;
    let count = this.staleCount;
    this.staleCount = 0;
    for (let i = 0; i < count; i++) lows[stale[i]] = sums[stale[i]];
    while (count > 0 && stale[0] > 1) {
      let parents = 0;
      for (let i = 0; i < count; i++) {
        const node = stale[i] >> 1;
        isStale[stale[i]] = 0;
        if (isStale[node]) continue;
        isStale[node] = 1;
        stale[parents++] = node;
        sums[node] = sums[2 * node] + sums[2 * node + 1];
        lows[node] = Math.min(lows[2 * node], sums[2 * node] + lows[2 * node + 1]);
      }
      count = parents;
    }
    isStale[1] = 0;
    return lows[1];
  }

  /** The first index of the number that `least` has just returned. */
  indexOfLeast(): number {
    const { sums, lows, leafCount } = this;
    let node = 1;
    while (node < leafCount) node = lows[2 * node] <= sums[2 * node] + lows[2 * node + 1] ? 2 * node : 2 * node + 1;
    return node - leafCount;
  }
}
