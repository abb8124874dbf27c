/** Squares and products of weights within this many powers of two of 1 neither overflow nor vanish. */
const SAFE_EXPONENT = 100;

/** The power of two that brings the heaviest weight near 1; 0 if it is near enough for a solver already. */
export function unitExponent(weights: Float64Array): number {
  let heaviest = 0;
  for (let edge = 0; edge < weights.length; edge++) heaviest = Math.max(heaviest, weights[edge]);
  const exponent = heaviest > 0 ? -Math.round(Math.log2(heaviest)) : 0;
  if (Math.abs(exponent) <= SAFE_EXPONENT) return 0;
  // Scaling down must not turn the lightest weight into 0.
  return weights.some((weight) => timesPowerOfTwo(weight, exponent) < 2 ** -1022) ? 0 : exponent;
}

/** In two steps, since 2 to the power of the whole exponent may not be a number. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  return value * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}

/** The same graph or hypergraph with each weight times 2 to the `exponent`, which is exact above 2⁻¹⁰²². */
export function rescaled<Weighted extends { weights: Float64Array }>(weighted: Weighted, exponent: number): Weighted {
  if (exponent === 0) return weighted;
  return { ...weighted, weights: weighted.weights.map((weight) => timesPowerOfTwo(weight, exponent)) };
}
