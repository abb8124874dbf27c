/** A bucket is one cache line: four bounds, their four hashes, and the bound of all its other keys. */
const BUCKET_DOUBLES = 8;
const HASHES_AT = 8;
const FLOOR_AT = 6;

/**
 * Upper bounds on the weights of any number of keys, in fixed memory. Each bucket is a Space-Saving summary: a new
 * key takes the place of the lightest, whose bound then holds for every key without a place. Keys with one hash share
 * a bound, which stays true.
 * See Metwally, Agrawal and El Abbadi, "Efficient Computation of Frequent and Top-k Elements in Data Streams", 2005.
 */
export class WeightBounds {
  private bounds: Float64Array;
  private words: Int32Array;
  private mask: number;

  /** Every key starts with the bound `initial`. */
  constructor(leastBuckets: number, initial: number) {
    const buckets = 2 ** Math.ceil(Math.log2(leastBuckets));
    this.bounds = new Float64Array(buckets * BUCKET_DOUBLES).fill(initial);
    this.words = new Int32Array(this.bounds.buffer);
    this.mask = buckets - 1;
    // An unused entry has a hash that belongs to another bucket.
    for (let bucket = 0, at = HASHES_AT; bucket < buckets; bucket++, at += 2 * BUCKET_DOUBLES)
      this.words[at] = this.words[at + 1] = this.words[at + 2] = this.words[at + 3] = ~bucket;
  }

  /** More buckets make the bounds grow more slowly from now on. Each key finds a copy of its old bucket. */
  grow(leastBuckets: number): void {
    while (this.mask + 1 < leastBuckets) {
      const words = new Int32Array(2 * this.words.length);
      words.set(this.words);
      words.set(this.words, this.words.length);
      [this.words, this.bounds, this.mask] = [words, new Float64Array(words.buffer), 2 * this.mask + 1];
    }
  }

  /** Where the key's bound is, until any bound changes. Which entry matches is a coin toss, so nothing branches on it. */
  placeOf(hash: number): number {
    const { words } = this;
    const bucket = BUCKET_DOUBLES * (hash & this.mask);
    const at = 2 * bucket + HASHES_AT;
    const matches =
      +(words[at] === hash) |
      (+(words[at + 1] === hash) << 1) |
      (+(words[at + 2] === hash) << 2) |
      (+(words[at + 3] === hash) << 3);
    const first = (matches | (1 << FLOOR_AT)) & -(matches | (1 << FLOOR_AT));
    return bucket + 31 - Math.clz32(first);
  }

  touch(hash: number): number {
    return this.words[2 * BUCKET_DOUBLES * (hash & this.mask) + HASHES_AT];
  }

  boundAt(place: number): number {
    return this.bounds[place];
  }

  /** The bound that a key of the same bucket has with no weight of its own. */
  floorAt(place: number): number {
    return this.bounds[(place & -BUCKET_DOUBLES) + FLOOR_AT];
  }

  raiseAt(place: number, hash: number, bound: number): void {
    const { bounds, words } = this;
    if ((place & 7) === FLOOR_AT) {
      const bucket = place - FLOOR_AT;
      // Positive numbers are ordered as their high words are, and a near miss of the lightest does no harm.
      const at = 2 * bucket + 1;
      const first = lowerOf(words[at] & ~3, (words[at + 2] & ~3) | 1);
      const entry = lowerOf(first, lowerOf((words[at + 4] & ~3) | 2, words[at + 6] | 3)) & 3;
      bounds[place] = Math.max(bounds[place], bounds[bucket + entry]);
      words[2 * bucket + HASHES_AT + entry] = hash;
      place = bucket + entry;
    }
    bounds[place] = bound;
  }

  boundOf(hash: number): number {
    return this.bounds[this.placeOf(hash)];
  }

  raise(hash: number, bound: number): void {
    const place = this.placeOf(hash);
    if (bound > this.bounds[place]) this.raiseAt(place, hash, bound);
  }
}

function lowerOf(a: number, b: number): number {
  const excess = (a - b) | 0;
  return (b + (excess & (excess >> 31))) | 0;
}
