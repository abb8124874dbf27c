/** A bucket is one cache line: five bounds, then their five hashes. */
const ENTRIES = 5;
const BUCKET_BYTES = 64;

/**
 * Upper bounds on the weights of any number of keys, in fixed memory. Each bucket is a Space-Saving summary: a new
 * key takes the place of the lightest, and its bound too. Keys with one hash share a bound, which stays true.
 */
export class WeightBounds {
  /** After `boundOf`, the bound that a key of the same bucket has without any weight of its own. */
  floor = 0;
  private readonly bounds: Float64Array;
  private readonly hashes: Int32Array;
  private readonly mask: number;
  private bucket = 0;
  private entry = 0;

  /** Every key starts with the bound `initial`. */
  constructor(leastBuckets: number, initial: number) {
    const buckets = 2 ** Math.ceil(Math.log2(leastBuckets));
    this.bounds = new Float64Array((buckets * BUCKET_BYTES) / 8).fill(initial);
    this.hashes = new Int32Array(this.bounds.buffer);
    this.mask = buckets - 1;
  }

  boundOf(hash: number): number {
    const { bounds, hashes } = this;
    const bucket = (this.bucket = 8 * (hash & this.mask));
    let lightest = 0;
    let own = -1;
    for (let entry = 0; entry < ENTRIES; entry++) {
      if (bounds[bucket + entry] < bounds[bucket + lightest]) lightest = entry;
      if (own < 0 && hashes[2 * (bucket + ENTRIES) + entry] === hash) own = entry;
    }
    this.floor = bounds[bucket + lightest];
    this.entry = own < 0 ? lightest : own;
    return bounds[bucket + this.entry];
  }

  /** Gives a higher bound to the key that `boundOf` was last asked about. */
  raiseLast(hash: number, bound: number): void {
    this.bounds[this.bucket + this.entry] = bound;
    this.hashes[2 * (this.bucket + ENTRIES) + this.entry] = hash;
  }

  raise(hash: number, bound: number): void {
    if (bound > this.boundOf(hash)) this.raiseLast(hash, bound);
  }
}
