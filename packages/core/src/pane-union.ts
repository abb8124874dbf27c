import { withRoom } from './arrays';
import { IdTable } from './id-table';
import { emptySample, firstEdges, jointCertainty, type Sample } from './sample';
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

  /** All edges in order of their lower end. A pair occurs once for each pane that holds it. */
  concatenated(): Sample {
    const next = new Int32Array(this.ids.size + 1);
    for (const { sample, vertices } of this.parts) countByLowerEnd(sample, vertices, next);
    for (let vertex = 0; vertex < this.ids.size; vertex++) next[vertex + 1] += next[vertex];
    const all = emptySample(this.ids.size, this.edgeCount);
    for (const { sample, vertices } of this.parts) placeByLowerEnd(sample, vertices, next, all);
    return all;
  }

  /** All edges in order of their lower end, each pair once. */
  merged(): Sample {
    const all = this.concatenated();
    if (this.parts.length < 2) return all;
    const { sources, targets, weights, certainties } = all;
    const edgeTo = new Int32Array(all.vertexCount).fill(-1);
    let count = 0;
    for (let edge = 0, source = -1, rowStart = 0; edge < weights.length; edge++) {
      if (sources[edge] !== source) {
        source = sources[edge];
        rowStart = count;
      }
      const twin = edgeTo[targets[edge]];
      if (twin >= rowStart) {
        certainties[twin] = jointCertainty(weights[twin], certainties[twin], weights[edge], certainties[edge]);
        weights[twin] += weights[edge];
        continue;
      }
      edgeTo[targets[edge]] = count;
      sources[count] = source;
      targets[count] = targets[edge];
      weights[count] = weights[edge];
      certainties[count++] = certainties[edge];
    }
    return firstEdges(all, count);
  }
}

function countByLowerEnd({ sources, targets }: Sample, vertices: Int32Array, counts: Int32Array): void {
  for (let edge = 0; edge < sources.length; edge++)
    counts[Math.min(vertices[sources[edge]], vertices[targets[edge]]) + 1]++;
}

function placeByLowerEnd(sample: Sample, vertices: Int32Array, next: Int32Array, all: Sample): void {
  for (let edge = 0; edge < sample.sources.length; edge++) {
    const u = vertices[sample.sources[edge]];
    const v = vertices[sample.targets[edge]];
    const place = next[Math.min(u, v)]++;
    all.sources[place] = Math.min(u, v);
    all.targets[place] = Math.max(u, v);
    all.weights[place] = sample.weights[edge];
    all.certainties[place] = sample.certainties[edge];
  }
}
