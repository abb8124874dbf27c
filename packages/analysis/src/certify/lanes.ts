import type { Factor, Laplacian } from '../laplacian';

/**
 * Kernels on four vectors at once, interleaved as `x[4 × vertex + lane]`. One pass over the edges then serves all
 * four, which more than halves the cost of each. Lanes 0 and 1 look at the top of the spectrum, 2 and 3 at the bottom.
 */
export const LANES = 4;

/** Sets `product` to (H − (1 + margin) G) x in the top lanes and to ((1 − margin) G − H) x in the bottom lanes. */
export function multiplyExcess(
  { offsets, targets, weights }: Laplacian,
  kept: Float64Array,
  margin: number,
  x: Float64Array,
  product: Float64Array,
): void {
  product.fill(0);
  const ceiling = 1 + margin;
  const floor = 1 - margin;
  for (let vertex = 0; vertex + 1 < offsets.length; vertex++) {
    const u = vertex << 2;
    const x0 = x[u], x1 = x[u | 1], x2 = x[u | 2], x3 = x[u | 3]; // prettier-ignore
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0; // prettier-ignore
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const v = targets[edge] << 2;
      const over = kept[edge] - ceiling * weights[edge];
      const under = floor * weights[edge] - kept[edge];
      const flow0 = over * (x0 - x[v]);
      const flow1 = over * (x1 - x[v | 1]);
      const flow2 = under * (x2 - x[v | 2]);
      const flow3 = under * (x3 - x[v | 3]);
      sum0 += flow0;
      sum1 += flow1;
      sum2 += flow2;
      sum3 += flow3;
      product[v] -= flow0;
      product[v | 1] -= flow1;
      product[v | 2] -= flow2;
      product[v | 3] -= flow3;
    }
    product[u] += sum0;
    product[u | 1] += sum1;
    product[u | 2] += sum2;
    product[u | 3] += sum3;
  }
}

/** `solveFactored` in every lane. */
export function solveLanes({ order, inversePivots, offsets, neighbours, shares }: Factor, x: Float64Array): void {
  for (let step = 0; step < order.length; step++) {
    const u = order[step] << 2;
    const x0 = x[u], x1 = x[u | 1], x2 = x[u | 2], x3 = x[u | 3]; // prettier-ignore
    for (let entry = offsets[step], end = offsets[step + 1]; entry < end; entry++) {
      const v = neighbours[entry] << 2;
      const share = shares[entry];
      x[v] += share * x0;
      x[v | 1] += share * x1;
      x[v | 2] += share * x2;
      x[v | 3] += share * x3;
    }
  }
  for (let step = order.length - 1; step >= 0; step--) {
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0; // prettier-ignore
    for (let entry = offsets[step], end = offsets[step + 1]; entry < end; entry++) {
      const v = neighbours[entry] << 2;
      const share = shares[entry];
      sum0 += share * x[v];
      sum1 += share * x[v | 1];
      sum2 += share * x[v | 2];
      sum3 += share * x[v | 3];
    }
    const u = order[step] << 2;
    x[u] = x[u] * inversePivots[step] + sum0;
    x[u | 1] = x[u | 1] * inversePivots[step] + sum1;
    x[u | 2] = x[u | 2] * inversePivots[step] + sum2;
    x[u | 3] = x[u | 3] * inversePivots[step] + sum3;
  }
}

export function dotLanes(a: Float64Array, b: Float64Array): number[] {
  let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0; // prettier-ignore
  for (let u = 0; u < a.length; u += LANES) {
    sum0 += a[u] * b[u];
    sum1 += a[u | 1] * b[u | 1];
    sum2 += a[u | 2] * b[u | 2];
    sum3 += a[u | 3] * b[u | 3];
  }
  return [sum0, sum1, sum2, sum3];
}

/** Adds `factors[lane]` × `term` to `sum`. */
export function addScaledLanes(sum: Float64Array, factors: number[], term: Float64Array): void {
  const [factor0, factor1, factor2, factor3] = factors;
  for (let u = 0; u < sum.length; u += LANES) {
    sum[u] += factor0 * term[u];
    sum[u | 1] += factor1 * term[u | 1];
    sum[u | 2] += factor2 * term[u | 2];
    sum[u | 3] += factor3 * term[u | 3];
  }
}

export function scaleLanes(x: Float64Array, factors: number[]): void {
  const [factor0, factor1, factor2, factor3] = factors;
  for (let u = 0; u < x.length; u += LANES) {
    x[u] *= factor0;
    x[u | 1] *= factor1;
    x[u | 2] *= factor2;
    x[u | 3] *= factor3;
  }
}
