import { type Graph, groupByLabel } from '@cutstream/core/graph';
import type { Random } from '@cutstream/core/primitives';
import { type Operand, workspace } from '../simd';

/** On a smaller or sparser graph, copying a vector to WebAssembly and back costs more than SIMD saves. */
const SIMD_EDGES = 2048;
const SIMD_EDGES_PER_VERTEX = 3;

/** A graph's edges grouped by source, each stored once: `offsets[v]` to `offsets[v + 1] − 1` leave vertex `v`. */
export interface Laplacian {
  offsets: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

/** A graph that is in order of source shares its arrays with the result, which holds only until they change. */
export function toLaplacian(graph: Graph): Laplacian {
  const sortedOffsets = offsetsIfSorted(graph);
  if (sortedOffsets) return { offsets: sortedOffsets, targets: graph.targets, weights: graph.weights };
  const { offsets, items } = groupByLabel({ labels: graph.sources, count: graph.vertexCount });
  const { targets, weights } = pickEdges(graph, items);
  return { offsets, targets, weights };
}

function offsetsIfSorted({ vertexCount, sources }: Graph): Int32Array | undefined {
  const offsets = new Int32Array(vertexCount + 1);
  let vertex = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] < vertex) return undefined;
    while (vertex < sources[edge]) offsets[++vertex] = edge;
  }
  return offsets.fill(sources.length, vertex + 1);
}

export function operandOf(laplacian: Laplacian): Operand {
  return { key: laplacian, arrays: [laplacian.offsets, laplacian.targets, laplacian.weights] };
}

/** The graph of the listed edges, in the order of the list. */
export function pickEdges(graph: Graph, edges: Int32Array): Graph {
  const sources = new Int32Array(edges.length);
  const targets = new Int32Array(edges.length);
  const weights = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i++) {
    sources[i] = graph.sources[edges[i]];
    targets[i] = graph.targets[edges[i]];
    weights[i] = graph.weights[edges[i]];
  }
  return { vertexCount: graph.vertexCount, sources, targets, weights };
}

/**
 * Sets `product` to Lx and returns x'Lx. Both are sums over differences along edges: the shorter Dx − Ax would
 * lose every edge that is 10¹⁶ times lighter than its neighbours.
 */
export function multiply(laplacian: Laplacian, x: Float64Array, product: Float64Array): number {
  const isWorthCopying = laplacian.weights.length >= Math.max(SIMD_EDGES, SIMD_EDGES_PER_VERTEX * x.length);
  const energy = isWorthCopying ? workspace()?.multiply('multiply', [operandOf(laplacian)], x, product) : undefined;
  return energy ?? multiplyScalar(laplacian, x, product);
}

function multiplyScalar({ offsets, targets, weights }: Laplacian, x: Float64Array, product: Float64Array): number {
  product.fill(0);
  let energy = 0;
  for (let vertex = 0; vertex < x.length; vertex++) {
    const potential = x[vertex];
    let outflow = 0;
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const target = targets[edge];
      const drop = potential - x[target];
      const flow = weights[edge] * drop;
      outflow += flow;
      product[target] -= flow;
      energy += flow * drop;
    }
    product[vertex] += outflow;
  }
  return energy;
}

/** Net outflows under a random flow on every edge. Their covariance is L, so they favour no scale of weights. */
export function randomDemands({ offsets, targets, weights }: Laplacian, random: Random): Float64Array {
  const demands = new Float64Array(offsets.length - 1);
  for (let vertex = 0; vertex < demands.length; vertex++) {
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const flow = Math.sqrt(weights[edge]) * unitNoise(random);
      demands[vertex] += flow;
      demands[targets[edge]] -= flow;
    }
  }
  return demands;
}

/** Uniform, with mean 0 and variance 1. */
function unitNoise(random: Random): number {
  return Math.sqrt(12) * (random() - 0.5);
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor` × `term` to `sum`. */
export function addScaled(sum: Float64Array, factor: number, term: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * term[i];
}
