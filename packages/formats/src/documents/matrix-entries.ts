import { EventBatch, hashPair } from '@cutstream/core/graph';
import { mix } from '@cutstream/core/primitives';
import { BATCH_EVENTS, type Document } from './document';

const value = new Float64Array(1);
const valueBits = new Int32Array(value.buffer);

/** Holds the entries of an adjacency matrix, since only its end shows whether each edge is there once or twice. */
export class MatrixEntries {
  private readonly entries = new EventBatch();
  /** Sums of hashes in which each entry cancels its mirror image. */
  private readonly imbalance = new Int32Array(2);
  private readonly hasTriangle = [false, false];

  constructor(private readonly document: Document) {}

  add(row: number, column: number, weight: number, line: number): void {
    if (weight === 0) return;
    this.entries.push(row, column, weight, NaN, undefined, line);
    if (row === column) return;
    value[0] = weight;
    const [low, high, sign] = row < column ? [row, column, 1] : [column, row, -1];
    this.imbalance[0] += sign * mix(mix(hashPair(low, high) ^ valueBits[0]) + valueBits[1]);
    this.imbalance[1] += sign * mix(mix(mix(mix(low + 1) + high) + valueBits[1]) ^ valueBits[0]);
    this.hasTriangle[Number(row < column)] = true;
  }

  /** Adds the edges to the batch. Returns what became of the two triangles, for the description. */
  *flush(): Generator<void, string> {
    const { batch, options, statements } = this.document;
    const { count, sources, targets, weights, origins } = this.entries;
    const isSymmetric = this.imbalance.every((sum) => sum === 0);
    const takesHalf = isSymmetric && options.duplicates === undefined;
    if (!isSymmetric && !this.hasTriangle.includes(false)) statements.isDirected = true;
    for (let entry = 0; entry < count; entry++) {
      if (takesHalf && sources[entry] > targets[entry]) continue;
      batch.push(sources[entry], targets[entry], weights[entry], NaN, undefined, origins[entry]);
      if (batch.count >= BATCH_EVENTS) yield;
    }
    yield;
    return takesHalf ? 'symmetric, so each pair counts once' : 'each entry counts';
  }
}
