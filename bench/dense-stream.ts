import { EventBatch } from '@cutstream/core/graph';
import type { PartitionState } from '@cutstream/core/partition';
import { seededRandom } from '@cutstream/core/primitives';
import { failOnReject, numberedIds } from '@cutstream/core/testing';

export const BATCH_EVENTS = 50_000;

/** Batches of a stream with ten communities, 1/64 of its events between them, and weights from 1 to 99. */
export function streamOf(vertexCount: number): (time?: number) => EventBatch {
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  const size = vertexCount / 10;
  const batch = new EventBatch(numberedIds(vertexCount));
  return (time) => {
    batch.clear();
    while (batch.count < BATCH_EVENTS) {
      const u = below(vertexCount);
      batch.push(u, below(64) === 0 ? below(vertexCount) : u - (u % size) + below(size), 1 + below(99), time);
    }
    return batch;
  };
}

export function apply(partition: PartitionState, batch: EventBatch): void {
  partition.apply(batch, Date.now(), failOnReject);
}

export function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}
