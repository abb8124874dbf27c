/** The signed change from one weight to another, from −1 to 1. Swapping the two only turns its sign. */
export function contrast(before: number, after: number): number {
  return before + after > 0 ? (after - before) / (after + before) : 0;
}

/** The Poisson deviance of two weights from their mean. Weight that did not change dilutes it. */
export function deviance(before: number, after: number): number {
  const mean = (before + after) / 2;
  const term = (weight: number): number => (weight > 0 ? weight * Math.log(weight / mean) : 0);
  return term(before) + term(after);
}

/** Interpolates between neighbours. There must be at least one value. */
export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}

export function weightedMedian(items: { value: number; weight: number }[]): number | undefined {
  let left = items.reduce((sum, { weight }) => sum + weight, 0) / 2;
  return items.toSorted((a, b) => a.value - b.value).find(({ weight }) => (left -= weight) <= 0)?.value;
}
