import { checkEdgeCount, type Graph } from '../graph';
import { scratchBuffer } from '../primitives';

/**
 * Edges whose weights are unbiased estimates. An edge's certainty is 1 minus its estimated relative variance: 1 when
 * it is exact, and the probability of having been kept when it is a single sampled event.
 */
export interface Sample extends Graph {
  certainties: Float32Array;
}

export type FirstEnd = 'lower' | 'higher';

export function exactSample(graph: Graph): Sample {
  return { ...graph, certainties: new Float32Array(graph.weights.length).fill(1) };
}

export function emptySample(vertexCount: number, size: number): Sample {
  return {
    vertexCount,
    sources: new Int32Array(size),
    targets: new Int32Array(size),
    weights: new Float64Array(size),
    certainties: new Float32Array(size),
  };
}

/** Views of the first `size` edges. */
export function firstEdges(sample: Sample, size: number): Sample {
  return {
    vertexCount: sample.vertexCount,
    sources: sample.sources.subarray(0, size),
    targets: sample.targets.subarray(0, size),
    weights: sample.weights.subarray(0, size),
    certainties: sample.certainties.subarray(0, size),
  };
}

/** The certainty of the sum of two independent estimates, whose variances add. */
export function jointCertainty(weightA: number, certaintyA: number, weightB: number, certaintyB: number): number {
  const shareA = weightA / (weightA + weightB);
  const shareB = 1 - shareA;
  return 1 - (1 - certaintyA) * shareA * shareA - (1 - certaintyB) * shareB * shareB;
}

/**
 * All edges of the parts, with each pair once, its lower end first, and in order of that end. A part's `vertices`
 * renumbers its ends. The result is written over `into`, which may be the only part. With `first` at 'higher', that
 * end comes first and sets the order.
 */
export function sumByPair(
  parts: { sample: Sample; vertices: Int32Array }[],
  into: Sample,
  first: FirstEnd = 'lower',
): Sample {
  const flip = first === 'lower' ? 0 : -1;
  checkEdgeCount(parts.reduce((sum, { sample }) => sum + sample.weights.length, 0));
  const next = new Int32Array(into.vertexCount + 1);
  for (const { sample, vertices } of parts) countByFirstEnd(sample, vertices, flip, next);
  for (let vertex = 0; vertex < into.vertexCount; vertex++) next[vertex + 1] += next[vertex];
  // One 16-byte record an edge, where three columns would cost three cache misses.
  const records = scratchBuffer(16 * next[into.vertexCount]);
  for (const { sample, vertices } of parts) placeByFirstEnd(sample, vertices, flip, next, records);
  return firstEdges(into, sumRows(records, next, into));
}

/** The lower end if `flip` is 0, and the higher if it is −1. */
function firstEnd(u: number, v: number, flip: number): number {
  return v + ((u - v) & (((u - v) >> 31) ^ flip));
}

function countByFirstEnd({ sources, targets }: Sample, vertices: Int32Array, flip: number, counts: Int32Array): void {
  for (let edge = 0; edge < sources.length; edge++)
    counts[firstEnd(vertices[sources[edge]], vertices[targets[edge]], flip) + 1]++;
}

function placeByFirstEnd(
  sample: Sample,
  vertices: Int32Array,
  flip: number,
  next: Int32Array,
  records: ArrayBuffer,
): void {
  const { sources, targets, weights, certainties } = sample;
  const [ints, floats, doubles] = [new Int32Array(records), new Float32Array(records), new Float64Array(records)];
  for (let edge = 0; edge < sources.length; edge++) {
    const u = vertices[sources[edge]];
    const v = vertices[targets[edge]];
    const first = firstEnd(u, v, flip);
    const place = next[first]++;
    ints[4 * place] = u ^ v ^ first;
    floats[4 * place + 1] = certainties[edge];
    doubles[2 * place + 1] = weights[edge];
  }
}

function sumRows(records: ArrayBuffer, rowEnds: Int32Array, into: Sample): number {
  const { vertexCount, sources, targets, weights, certainties } = into;
  const [ints, floats, doubles] = [new Int32Array(records), new Float32Array(records), new Float64Array(records)];
  const edgeTo = new Int32Array(vertexCount).fill(-1);
  let count = 0;
  for (let source = 0, place = 0; source < vertexCount; source++) {
    for (const rowStart = count, end = rowEnds[source]; place < end; place++) {
      const target = ints[4 * place];
      const certainty = floats[4 * place + 1];
      const weight = doubles[2 * place + 1];
      const twin = edgeTo[target];
      if (twin >= rowStart) {
        certainties[twin] = jointCertainty(weights[twin], certainties[twin], weight, certainty);
        weights[twin] += weight;
        continue;
      }
      edgeTo[target] = count;
      sources[count] = source;
      targets[count] = target;
      weights[count] = weight;
      certainties[count++] = certainty;
    }
  }
  return count;
}
