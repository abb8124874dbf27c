/** Memory for figures that are written anew in every round. Fresh arrays of this size bring on full collections. */
export class ReusedArray {
  private array = new Float64Array(0);

  /** Of arbitrary content, and good until the next call. */
  ofLength(length: number): Float64Array {
    if (length > this.array.length) this.array = new Float64Array(Math.ceil(1.25 * length));
    return this.array.subarray(0, length);
  }
}
