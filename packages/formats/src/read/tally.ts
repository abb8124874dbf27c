import { type EventBatch, HYPEREDGE } from '@cutstream/core/graph';
import { mix } from '@cutstream/core/primitives';

/** Counts that add up over blocks and workers. */
export interface Tally {
  events: number;
  loops: number;
  /** A sum of hashes in which each row cancels its reverse. */
  imbalance: number;
}

export function emptyTally(): Tally {
  return { events: 0, loops: 0, imbalance: 0 };
}

export function tallyOf({ count, sources, targets, ids }: EventBatch): Tally {
  const { hashes } = ids;
  let loops = 0;
  let imbalance = 0;
  for (let row = 0; row < count; row++) {
    const u = sources[row];
    const v = targets[row];
    if (v === HYPEREDGE) imbalance = (imbalance + mix(u + 1)) | 0;
    else if (u === v) loops++;
    else imbalance = (imbalance + Math.imul(hashes[u] - hashes[v], mix(hashes[u] ^ hashes[v]) | 1)) | 0;
  }
  return { events: count, loops, imbalance };
}

export function addTally(sum: Tally, { events, loops, imbalance }: Tally): void {
  sum.events += events;
  sum.loops += loops;
  sum.imbalance = (sum.imbalance + imbalance) | 0;
}

export function isListedBothWays({ events, loops, imbalance }: Tally): boolean {
  return events > loops && imbalance === 0;
}
