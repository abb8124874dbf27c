import { type Density, emptySample, firstEdges, type Sample } from '../sample';
import { IdTable } from '../vertices';
import type { DrawInput, OnePassResult } from './one-pass';

/** Peeling hides some connectivity from the rest, so it is done only where it removes most of a large graph. */
const MIN_VERTICES = 30_000;

/** Sums of the same weights in another order differ by less than this share. */
const ROUNDING = 1e-9;

/** A graph without the vertices whose edges are all certain to be kept. */
export interface Peeled {
  core: DrawInput;
  /** Adds the peeled edges to a sparsifier of the core. Cuts add up, so its bound holds for the whole. */
  restore(result: OnePassResult): OnePassResult;
}

/** Undefined where peeling would not pay. Most addresses in a log of flows have an edge or two, and are peeled. */
export function peel(input: DrawInput, { base }: Density): Peeled | undefined {
  const { sample, degrees, ids } = input;
  if (sample.vertexCount < MIN_VERTICES || input.hyperedges) return undefined;
  const { coreVertices, numbers } = coreOf(sample, degrees, base);
  if (2 * coreVertices.length > sample.vertexCount) return undefined;
  const { coreSample, coreDegrees } = coreEdges(sample, degrees, coreVertices, numbers);
  const coreIds = new IdTable();
  coreIds.appendDistinct(ids.packOf(coreVertices));
  return {
    core: { ...input, ids: coreIds, sample: coreSample, degrees: coreDegrees },
    restore(result) {
      const size = sample.weights.length - coreSample.weights.length + result.graph.weights.length;
      const graph = emptySample(sample.vertexCount, size);
      interleave(sample, numbers, result.graph, coreVertices, graph);
      return { ...result, ids, graph };
    },
  };
}

/** The vertices that stay, and each vertex's number among them or −1. */
function coreOf(
  sample: Sample,
  degrees: Float64Array,
  base: number,
): { coreVertices: Int32Array; numbers: Int32Array } {
  const { vertexCount, sources, targets, weights, certainties } = sample;
  // For each vertex, the weight held and the lightest edge, side by side so that one cache miss fetches both.
  const seen = new Float64Array(2 * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) seen[2 * vertex + 1] = Infinity;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = 2 * sources[edge];
    const v = 2 * targets[edge];
    const exact = certainties[edge] < 1 ? 0 : weights[edge];
    seen[u] += exact;
    seen[v] += exact;
    if (exact < seen[u + 1]) seen[u + 1] = exact;
    if (exact < seen[v + 1]) seen[v + 1] = exact;
  }
  const numbers = new Int32Array(vertexCount);
  const coreVertices = new Int32Array(vertexCount);
  let count = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const degree = degrees[vertex];
    const isPeeled = seen[2 * vertex] >= degree * (1 - ROUNDING) && base * seen[2 * vertex + 1] >= degree;
    numbers[vertex] = isPeeled ? -1 : count;
    if (!isPeeled) coreVertices[count++] = vertex;
  }
  return { coreVertices: coreVertices.slice(0, count), numbers };
}

function coreEdges(
  { sources, targets, weights, certainties }: Sample,
  degrees: Float64Array,
  coreVertices: Int32Array,
  numbers: Int32Array,
): { coreSample: Sample; coreDegrees: Float64Array } {
  const core = emptySample(coreVertices.length, weights.length);
  const held = new Float64Array(coreVertices.length);
  const peeled = new Float64Array(coreVertices.length);
  let size = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = numbers[sources[edge]];
    const v = numbers[targets[edge]];
    if ((u | v) < 0) {
      if ((u & v) >= 0) peeled[Math.max(u, v)] += weights[edge];
      continue;
    }
    core.sources[size] = u;
    core.targets[size] = v;
    core.certainties[size] = certainties[edge];
    core.weights[size++] = weights[edge];
    held[u] += weights[edge];
    held[v] += weights[edge];
  }
  // Beside far heavier peeled edges, a difference is only rounding, and the weight held says more.
  const coreDegrees = held.map((weight, vertex) => {
    const degree = degrees[coreVertices[vertex]];
    const rest = degree - peeled[vertex];
    return Math.abs(rest - weight) > ROUNDING * degree ? rest : weight;
  });
  return { coreSample: firstEdges(core, size), coreDegrees };
}

/** Both lists are in order of their sources, and so is the result. */
function interleave(whole: Sample, numbers: Int32Array, drawn: Sample, coreVertices: Int32Array, into: Sample): void {
  let size = 0;
  let next = 0;
  const copyDrawnUpTo = (source: number): void => {
    for (; next < drawn.weights.length && coreVertices[drawn.sources[next]] <= source; next++) {
      into.sources[size] = coreVertices[drawn.sources[next]];
      into.targets[size] = coreVertices[drawn.targets[next]];
      into.weights[size] = drawn.weights[next];
      into.certainties[size++] = drawn.certainties[next];
    }
  };
  for (let edge = 0; edge < whole.weights.length; edge++) {
    const source = whole.sources[edge];
    if ((numbers[source] | numbers[whole.targets[edge]]) >= 0) continue;
    copyDrawnUpTo(source);
    into.sources[size] = source;
    into.targets[size] = whole.targets[edge];
    into.weights[size] = whole.weights[edge];
    into.certainties[size++] = 1;
  }
  copyDrawnUpTo(Infinity);
}
