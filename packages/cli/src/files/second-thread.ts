import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { productMemory } from '@cutstream/analysis/simd';

let started = false;

/**
 * Lets a second thread take half of each large Laplacian product of this one, which changes no result. It is no
 * Piscina worker, since it takes its tasks from shared memory while this thread is busy.
 */
export function useSecondThread(workers = availableParallelism()): void {
  const workerData = workers > 1 && !started ? productMemory() : undefined;
  if (!workerData) return;
  started = true;
  new Worker(new URL('./products.worker.js', import.meta.url), { workerData }).unref();
}
