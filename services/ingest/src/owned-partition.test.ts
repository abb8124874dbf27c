import { packRecords } from '@cutstream/formats/record-batch';
import { createLogger } from '@cutstream/runtime/logging';
import { expect, it, onTestFinished, vi } from 'vitest';
import { OwnedPartition, type OwnerContext } from './owned-partition';

it('takes the next checkpoint soon after one that waited out a broker, though it was far behind', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const progress = { nextOffset: 0, stats: { early: 0, late: 0 } };
  const stored: number[] = [];
  const run = (_: number, task: string, { batch }: { batch?: { nextOffset: number } }) => {
    progress.nextOffset = batch?.nextOffset ?? progress.nextOffset;
    const frame = { partition: 0, nextOffset: progress.nextOffset, bytes: new Uint8Array(1) };
    return Promise.resolve(
      task === 'consume' ? { progress, causes: [], warnings: [] } : { progress, frame, costMs: 1 },
    );
  };
  const append = async ({ nextOffset }: { nextOffset: number }) => {
    if (stored.length === 0) await new Promise((resolve) => setTimeout(resolve, 20_000));
    stored.push(nextOffset);
  };
  const context = {
    pool: { run },
    store: { append, report: () => Promise.resolve() },
    log: { endOffset: () => 10, partitionCount: () => 6, commit: () => Promise.resolve() },
    metrics: { record: vi.fn(), checkpointSeconds: { observe: vi.fn() }, checkpointBytes: { inc: vi.fn() } },
    logger: createLogger('silent'),
    checkpointInterval: 500,
    arrivalOf: () => 0,
    partitionsOn: () => 6,
  } as unknown as OwnerContext;
  const owned = new OwnedPartition({ partition: 0, shard: 0, epoch: 1 }, progress as never, context);

  await owned.consume(packRecords([], 1));
  await vi.advanceTimersByTimeAsync(1000);
  await owned.consume(packRecords([], 10));
  await vi.advanceTimersByTimeAsync(25_000);
  expect(stored).toEqual([1, 10]);
});
