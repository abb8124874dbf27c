import type { Graph } from '@cutstream/core/graph';
import type { Random } from '@cutstream/core/primitives';
import { type Factor, type Laplacian, multiply, operandOf, solveFactored } from '../laplacian';
import { workspace } from '../simd';

/**
 * A block is four vectors, interleaved as `x[4 × vertex + column]`, so that one pass over the edges serves all four.
 * The first two look at the top of the spectrum, and the last two at the bottom.
 */
export const BLOCK_WIDTH = 4;

/** A graph G and a candidate H, which has the weights `kept` on the same edges. Neither may change afterwards. */
export interface Excess {
  whole: Laplacian;
  kept: Float64Array;
  margin: number;
}

/** Sets `product` to (H − (1 + margin) G) x in the top columns and to ((1 − margin) G − H) x in the bottom ones. */
export function multiplyExcess(excess: Excess, x: Float64Array, product: Float64Array): void {
  const { whole, kept, margin } = excess;
  const operands = [operandOf(whole), { key: excess, arrays: [kept] }];
  if (workspace()?.multiply('multiplyExcess', operands, x, product, margin) !== undefined) return;
  // Without WebAssembly, one column at a time.
  product.set(x);
  eachColumn(product, (vector, column) => {
    const sign = column < BLOCK_WIDTH / 2 ? 1 : -1;
    const weights = kept.map((weight, edge) => sign * weight - (sign + margin) * whole.weights[edge]);
    multiply({ ...whole, weights }, vector.slice(), vector);
  });
}

/** `solveFactored` in every column. */
export function solveBlock(factor: Factor, x: Float64Array): void {
  const { order, inversePivots, offsets, neighbours, shares } = factor;
  const operand = { key: factor, arrays: [order, inversePivots, offsets, neighbours, shares] };
  if (!workspace()?.solveBlock(operand, x)) eachColumn(x, (vector) => solveFactored(factor, vector));
}

/** As `randomDemands` in every column, but each flow has only 256 values, so that one random number serves all four. */
export function randomDemandBlock({ vertexCount, sources, targets, weights }: Graph, random: Random): Float64Array {
  const demands = new Float64Array(BLOCK_WIDTH * vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    const u = sources[edge] << 2;
    const v = targets[edge] << 2;
    const scale = Math.sqrt(weights[edge]) * (Math.sqrt(12) / 256);
    const bits = (random() * 2 ** 32) | 0;
    addFlow(demands, u, v, scale * ((bits & 255) - 127.5));
    addFlow(demands, u | 1, v | 1, scale * (((bits >>> 8) & 255) - 127.5));
    addFlow(demands, u | 2, v | 2, scale * (((bits >>> 16) & 255) - 127.5));
    addFlow(demands, u | 3, v | 3, scale * ((bits >>> 24) - 127.5));
  }
  return demands;
}

function addFlow(demands: Float64Array, from: number, to: number, flow: number): void {
  demands[from] += flow;
  demands[to] -= flow;
}

/** Lets `change` rewrite each column as a plain vector. */
export function eachColumn(block: Float64Array, change: (vector: Float64Array, column: number) => void): void {
  for (let column = 0; column < BLOCK_WIDTH; column++) {
    const vector = new Float64Array(block.length / BLOCK_WIDTH).map(
      (_, vertex) => block[BLOCK_WIDTH * vertex + column],
    );
    change(vector, column);
    vector.forEach((value, vertex) => (block[BLOCK_WIDTH * vertex + column] = value));
  }
}

export function dotBlock(a: Float64Array, b: Float64Array): number[] {
  let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0; // prettier-ignore
  for (let u = 0; u < a.length; u += BLOCK_WIDTH) {
    sum0 += a[u] * b[u];
    sum1 += a[u | 1] * b[u | 1];
    sum2 += a[u | 2] * b[u | 2];
    sum3 += a[u | 3] * b[u | 3];
  }
  return [sum0, sum1, sum2, sum3];
}

/** Adds `factors[vector]` × `term` to `sum`. */
export function addScaledBlock(sum: Float64Array, factors: number[], term: Float64Array): void {
  const [factor0, factor1, factor2, factor3] = factors;
  for (let u = 0; u < sum.length; u += BLOCK_WIDTH) {
    sum[u] += factor0 * term[u];
    sum[u | 1] += factor1 * term[u | 1];
    sum[u | 2] += factor2 * term[u | 2];
    sum[u | 3] += factor3 * term[u | 3];
  }
}

export function scaleBlock(x: Float64Array, factors: number[]): void {
  const [factor0, factor1, factor2, factor3] = factors;
  for (let u = 0; u < x.length; u += BLOCK_WIDTH) {
    x[u] *= factor0;
    x[u | 1] *= factor1;
    x[u | 2] *= factor2;
    x[u | 3] *= factor3;
  }
}
