/**
 * The value that sorting would put at `place`, or the largest if there are fewer. It reorders the values.
 * See Hoare, "Algorithm 65: Find", 1961.
 */
export function nthSmallest(values: Float64Array, place: number): number {
  const wanted = Math.min(place, values.length - 1);
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[(low + high) >>> 1];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const value = values[left];
      values[left++] = values[right];
      values[right--] = value;
    }
    if (right < wanted) low = left;
    if (wanted < left) high = right;
  }
  return values[wanted];
}

/** The items in falling order of their scores, and equal ones in rising order of their own. */
export function byFallingScore(items: number[], scores: Float32Array): Int32Array {
  // Keys that sort as whole numbers take a fraction of the time of a sort that calls back for each comparison.
  const bits = new Int32Array(scores.buffer, scores.byteOffset, scores.length);
  const keys = new BigInt64Array(items.length);
  const halves = new Int32Array(keys.buffer);
  for (let i = 0; i < items.length; i++) {
    const score = bits[items[i]];
    halves[2 * i] = items[i];
    halves[2 * i + 1] = score < 0 ? score & 0x7fffffff : -score;
  }
  keys.sort();
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < sorted.length; i++) sorted[i] = halves[2 * i];
  return sorted;
}

const pair = new Float64Array(2);

/** `Math.min` of two numbers, with no branch to mispredict where either is as likely to be the smaller. */
export function smallerOf(a: number, b: number): number {
  pair[0] = a;
  pair[1] = b;
  return pair[Number(b < a)];
}
