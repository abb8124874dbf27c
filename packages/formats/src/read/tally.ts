import { type EventBatch, FIRST_ADDRESS_END, HYPEREDGE, Op } from '@cutstream/core/graph';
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
  const { count, sources, targets, weights, ops, addresses } = batch;
  const { hashes } = batch.ids;
  let loops = 0;
  let weightless = 0;
  let deletes = 0;
  let imbalance = 0;
  for (let row = 0; row < count; row++) {
    const u = sources[row];
    const v = targets[row];
    if (weights[row] === 0) {
      if (ops[row] === Op.delete) deletes++;
      else if (u !== v) weightless++;
    }
    if (v === HYPEREDGE) imbalance = (imbalance + mix(u + 1)) | 0;
    else if (u === v) loops++;
    else {
      const a = u < 0 ? mix(addresses[FIRST_ADDRESS_END - u]) : hashes[u];
      const b = v < 0 ? mix(addresses[FIRST_ADDRESS_END - v]) : hashes[v];
      imbalance = (imbalance + Math.imul((a - b) | 0, mix(a ^ b) | 1)) | 0;
    }
  }
  return { events: count, loops, weightless, deletes, imbalance };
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
