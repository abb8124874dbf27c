import { BLOCK_ROWS, type EventBatch, FIRST_ADDRESS_END, HYPEREDGE, Op } from '@cutstream/core/graph';
import { mix } from '@cutstream/core/primitives';

/** Counts that add up over blocks and workers. */
export interface Tally {
  events: number;
  loops: number;
  /** Edges of weight 0 that are no loops. */
  weightless: number;
  deletes: number;
  /** A sum of hashes in which each row cancels its reverse. */
  imbalance: number;
}

export function emptyTally(): Tally {
  return { events: 0, loops: 0, weightless: 0, deletes: 0, imbalance: 0 };
}

export function tallyOf(batch: EventBatch): Tally {
  const tally = { ...emptyTally(), events: batch.count };
  for (let start = 0; start < batch.count; start += BLOCK_ROWS)
    addRows(tally, batch, start, Math.min(batch.count, start + BLOCK_ROWS));
  return tally;
}

/** V8 compiles a function that is called often better than one long loop, which it must enter in mid-run. */
function addRows(tally: Tally, batch: EventBatch, start: number, end: number): void {
  const { sources, targets, weights, ops, addresses } = batch;
  const { hashes } = batch.ids;
  let imbalance = tally.imbalance | 0;
  for (let row = start; row < end; row++) {
    const u = sources[row];
    const v = targets[row];
    if (weights[row] === 0) {
      if (ops[row] === Op.delete) tally.deletes++;
      else if (u !== v) tally.weightless++;
    }
    if (v === HYPEREDGE) imbalance = (imbalance + mix(u + 1)) | 0;
    else if (u === v) tally.loops++;
    else {
      const a = u < 0 ? mix(addresses[FIRST_ADDRESS_END - u]) : hashes[u];
      const b = v < 0 ? mix(addresses[FIRST_ADDRESS_END - v]) : hashes[v];
      imbalance = (imbalance + Math.imul((a - b) | 0, mix(a ^ b) | 1)) | 0;
    }
  }
  tally.imbalance = imbalance;
}

export function addTally(sum: Tally, { events, loops, weightless, deletes, imbalance }: Tally): void {
  sum.events += events;
  sum.loops += loops;
  sum.weightless += weightless;
  sum.deletes += deletes;
  sum.imbalance = (sum.imbalance + imbalance) | 0;
}

export function isListedBothWays({ events, loops, imbalance }: Tally): boolean {
  return events > loops && imbalance === 0;
}
