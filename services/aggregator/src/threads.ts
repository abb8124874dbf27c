import { WorkerPool } from '@cutstream/runtime/threads';

export type AggregatorPool = WorkerPool<typeof import('./aggregator.worker')>;

/** Each kind of work has a thread of its own, started on first use, so that none holds up another. */
export const Thread = { merge: 0, check: 1, encode: 2 } as const;

export function createPool(onIdleFailure: (error: Error) => void): AggregatorPool {
  return new WorkerPool(new URL('./aggregator.worker.js', import.meta.url), Object.keys(Thread).length, {
    background: [Thread.check],
    onIdleFailure,
  });
}
