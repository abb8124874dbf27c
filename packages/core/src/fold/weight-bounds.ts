/**
 * Upper bounds on the weights of any number of keys, in fixed memory. Keys that share a counter share its bound, which
 * stays true for each. This is one row of a Count-Min sketch: more rows would be tighter, at a cache miss each.
 * See Cormode and Muthukrishnan, "An Improved Data Stream Summary: The Count-Min Sketch and Its Applications", 2005.
 */
export class WeightBounds {
  private counters: Float64Array;
  private mask: number;

  /** Every key starts with the bound `initial`. */
  constructor(leastCounters: number, initial: number) {
    this.counters = new Float64Array(2 ** Math.ceil(Math.log2(leastCounters))).fill(initial);
    this.mask = this.counters.length - 1;
  }

  /** More counters make the bounds grow more slowly from now on. Each key finds a copy of its old counter. */
  grow(leastCounters: number): void {
    while (this.counters.length < leastCounters) {
      const counters = new Float64Array(2 * this.counters.length);
      counters.set(this.counters);
      counters.set(this.counters, this.counters.length);
      [this.counters, this.mask] = [counters, counters.length - 1];
    }
  }

  boundOf(hash: number): number {
    return this.counters[hash & this.mask];
  }

  /** About the bound that a key has with no weight of its own: the lowest of three counters beside its own. */
  floorOf(hash: number): number {
    return Math.min(this.boundOf(hash ^ 1), this.boundOf(hash ^ 2), this.boundOf(hash ^ 3));
  }

  raise(hash: number, bound: number): void {
    if (bound > this.counters[hash & this.mask]) this.counters[hash & this.mask] = bound;
  }
}
