import { type Adjacency, rowSums } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import type { MovingCut } from './moving-cut';

/** A moving cut of a graph. Every vertex counts as near, so that a search can start a second piece anywhere. */
export class GraphCut implements MovingCut {
  value = 0;
  work = 0;
  readonly side: Uint8Array;
  readonly changes: Float64Array;
  readonly degrees: Float64Array;
  readonly near: Int32Array;
  readonly nearCount: number;

  constructor(private readonly graph: Adjacency) {
    this.side = new Uint8Array(graph.vertexCount);
    this.degrees = rowSums(graph);
    this.changes = this.degrees.slice();
    this.near = identity(graph.vertexCount);
    this.nearCount = graph.vertexCount;
  }

  reset(): void {
    this.value = 0;
    this.side.fill(0);
    this.changes.set(this.degrees);
  }

  move(vertex: number): void {
    const { offsets, neighbours, weights } = this.graph;
    const { changes, side } = this;
    const own = side[vertex];
    this.value += changes[vertex];
    changes[vertex] = -changes[vertex];
    for (let entry = offsets[vertex], end = offsets[vertex + 1]; entry < end; entry++) {
      const other = neighbours[entry];
      changes[other] += (4 * (side[other] ^ own) - 2) * weights[entry];
    }
    side[vertex] ^= 1;
    this.work += offsets[vertex + 1] - offsets[vertex];
  }
}
