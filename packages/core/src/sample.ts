import { resized } from './arrays';
import type { Graph } from './graph';
import { PairTable } from './pair-table';
import { coin } from './random';

/**
 * Edges whose weights are unbiased estimates. An edge's certainty is 1 minus its estimated relative variance: 1 when
 * it is exact, and the probability of having been kept when it is a single sampled event.
 */
export interface Sample extends Graph {
  certainties: Float32Array;
}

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

/** A sample that can be added to by pair. */
export class SampleTable extends PairTable {
  certainties: Float32Array = new Float32Array(this.weights.length);

  static from({ sources, targets, weights, certainties }: Omit<Sample, 'vertexCount'>): SampleTable {
    const table = new SampleTable(weights.length);
    table.sources.set(sources);
    table.targets.set(targets);
    table.weights.set(weights);
    table.certainties.set(certainties);
    table.count = weights.length;
    return table;
  }

  addEstimate(u: number, v: number, weight: number, certainty: number): void {
    const edge = this.edgeOf(u, v);
    const held = this.weights[edge];
    this.certainties[edge] = held === 0 ? certainty : jointCertainty(held, this.certainties[edge], weight, certainty);
    this.weights[edge] = held + weight;
  }

  /** Keeps each edge with probability min(1, scale × importance), in place and independently. */
  resample(importance: Float64Array, scale: number, seed: number): void {
    const { weights, certainties } = this;
    let kept = 0;
    for (let edge = 0; edge < this.count; edge++) {
      const probability = scale * importance[edge];
      if (probability < 1) {
        if (coin(seed, edge) >= probability) continue;
        weights[edge] /= probability;
        certainties[edge] *= probability;
      }
      this.move(edge, kept++);
    }
    this.count = kept;
    this.dropIndex();
  }

  override reserve(capacity: number): void {
    super.reserve(capacity);
    this.certainties = resized(this.certainties, capacity);
  }

  /** Views of this table's own memory. */
  sample(vertexCount: number): Sample {
    return { ...this.graph(vertexCount), certainties: this.certainties.subarray(0, this.count) };
  }

  protected override move(from: number, to: number): void {
    super.move(from, to);
    this.certainties[to] = this.certainties[from];
  }
}
