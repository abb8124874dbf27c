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
