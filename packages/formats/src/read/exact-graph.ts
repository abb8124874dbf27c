import { BLOCK_ROWS, type EventBatch, HYPEREDGE, Op, PairTable } from '@cutstream/core/graph';
import { InputError, MAX_TOTAL_WEIGHT } from '@cutstream/core/primitives';
import { LineError, type ReadOptions } from '../source';

/** A file is a graph whose weights add up, so it can hold no event that changes or removes an edge. */
export function checkAdditions(batch: EventBatch, allowHyperedges = false): void {
  const { count, ops, targets, origins } = batch;
  if (batch.hyperedgeCount === 0 && batch.hasOnly(Op.add)) return;
  for (let row = 0; row < count; row++) {
    if (targets[row] === HYPEREDGE && !allowHyperedges)
      throw new LineError(origins[row], 'this is a hyperedge. Pass --hypergraph');
    if (ops[row] !== Op.set && ops[row] !== Op.delete) continue;
    const op = ops[row] === Op.set ? 'set' : 'delete';
    throw new LineError(
      origins[row],
      `the op "${op}" needs a stream in topology mode. Send the file to one with cutstream produce`,
    );
  }
}

/** Every distinct pair with its weight. Loops and rows of weight 0 cross no cut, and are left out. */
export class ExactPairs extends PairTable {
  private total = 0;

  constructor(private readonly duplicates: ReadOptions['duplicates'] = 'sum') {
    super(1024);
  }

  addBatch({ count, sources, targets, weights }: EventBatch): void {
    for (let start = 0; start < count; start += BLOCK_ROWS) {
      const end = Math.min(count, start + BLOCK_ROWS);
      // Each growth builds the index anew, so it comes in few steps.
      if (this.count + BLOCK_ROWS > this.weights.length) this.reserve(2 * this.weights.length + BLOCK_ROWS);
      this.prefetch(sources, targets, start, end);
      for (let row = start; row < end; row++) this.combine(sources[row], targets[row], weights[row]);
    }
    if (this.total > MAX_TOTAL_WEIGHT)
      throw new InputError(`the weights add up to more than ${MAX_TOTAL_WEIGHT}. Scale them down`);
  }

  combine(u: number, v: number, weight: number): void {
    if (u === v || v === HYPEREDGE || weight === 0) return;
    const edge = this.edgeOf(u, v);
    this.weights[edge] = this.duplicates === 'sum' ? this.weights[edge] + weight : Math.max(this.weights[edge], weight);
    this.total += weight;
  }
}
