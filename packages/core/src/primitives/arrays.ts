export type NumberArray = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** A copy of `array` with another length: cut short, or padded with zeros. */
export function resized<T extends NumberArray>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(length < array.length ? array.subarray(0, length) : array);
  return copy;
}

/** `array` itself if it has `length` places, else a larger copy. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  return length <= array.length ? array : resized(array, Math.max(length, 2 * array.length));
}

/** The numbers 0 to `length` − 1. */
export function identity(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** The larger of two whole numbers from 0 to 2³¹ − 1, with no branch to mispredict. */
export function higherOf(a: number, b: number): number {
  const excess = (a - b) | 0;
  return (a - (excess & (excess >> 31))) | 0;
}

export function sumOf(values: Float64Array, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += values[i];
  return sum;
}

/** The first place from `low` on whose value is at least `value`, or `high` if there is none before that. */
export function firstAtLeast(sorted: NumberArray, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function placeOfLargest(values: Float64Array): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

/**
 * A compensated sum, whose error does not grow with the number of terms.
 * See Neumaier, "Rundungsfehleranalyse einiger Verfahren zur Summation endlicher Summen", 1974.
 */
export class ExactSum {
  constructor(
    public high = 0,
    public low = 0,
  ) {}

  add(term: number): void {
    const sum = this.high + term;
    this.low += Math.abs(this.high) >= Math.abs(term) ? this.high - sum + term : term - sum + this.high;
    this.high = sum;
  }

  addAll(terms: Float64Array, count = terms.length): this {
    let { high, low } = this;
    for (let i = 0; i < count; i++) {
      const sum = high + terms[i];
      const absorbed = sum - high;
      low += high - (sum - absorbed) + (terms[i] - absorbed);
      high = sum;
    }
    this.high = high;
    this.low = low;
    return this;
  }

  get value(): number {
    return this.high + this.low;
  }
}
