import { expect } from 'vitest';
import { eventually, type LaunchOptions, type RunningService } from './service';

/** Start a service with these options, and `endWorker` can be used on it. */
export const WORKER_FAULTS: LaunchOptions = {
  nodeArgs: ['--import', new URL('./end-worker.mjs', import.meta.url).href],
};

/** Ends the oldest ingest thread, and waits until the service has noticed. */
export async function endWorker(service: RunningService) {
  const recoveries = async () => (await service.metric('cutstream_ingest_recoveries_total')) ?? 0;
  const before = await recoveries();
  service.child.kill('SIGUSR2');
  await eventually(async () => expect(await recoveries()).toBeGreaterThan(before));
}
