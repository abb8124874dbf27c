import { withRoom } from '../primitives';
import { emptySample, type Sample, sumByPair } from '../sample';
import { IdTable } from '../vertices';
import type { PaneContent } from './summary';

/** Several panes under one numbering of their vertices. It holds views of their samples, not copies. */
export class PaneUnion {
  readonly ids = new IdTable();
  private degreeSums = new Float64Array(0);
  private readonly parts: { sample: Sample; vertices: Int32Array }[] = [];

  /** Returns the numbers that the pane's vertices have here. With `skipIsolated`, those without weight get none. */
  add({ ids, degrees, sample }: PaneContent, skipIsolated = false): Int32Array {
    const vertices = new Int32Array(degrees.length).fill(-1);
    this.degreeSums = withRoom(this.degreeSums, this.ids.size + degrees.length);
    for (let vertex = 0; vertex < degrees.length; vertex++) {
      if (skipIsolated && degrees[vertex] === 0) continue;
      vertices[vertex] = this.ids.internFrom(ids, vertex);
      this.degreeSums[vertices[vertex]] += degrees[vertex];
    }
    this.parts.push({ sample, vertices });
    return vertices;
  }

  /** Call when the pane added last has been resampled. */
  replaceLast(sample: Sample): void {
    this.parts[this.parts.length - 1].sample = sample;
  }

  degrees(): Float64Array {
    return this.degreeSums.subarray(0, this.ids.size);
  }

  get edgeCount(): number {
    return this.parts.reduce((count, { sample }) => count + sample.weights.length, 0);
  }

  /** All edges in order of their lower end, each pair once. */
  merged(): Sample {
    return sumByPair(this.parts, emptySample(this.ids.size, this.edgeCount));
  }
}
