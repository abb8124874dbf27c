import { DEFAULT_SETTINGS } from '@cutstream/core/settings';
import { packRecords } from '@cutstream/formats/record-batch';
import { RecordDecoder } from '@cutstream/formats/records';
import { SummaryReplica } from '@cutstream/formats/summary';
import { EmbeddedStore } from '@cutstream/runtime/embedded';
import { createLogger } from '@cutstream/runtime/logging';
import type { DeadLetter } from '@cutstream/runtime/ports';
import { Registry } from 'prom-client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { IngestService } from './ingest-service';
import * as tasks from './ingest.worker';

const thread = vi.hoisted(() => ({
  gate: Promise.resolve() as Promise<unknown>,
  batches: 0,
  tasks: {} as typeof tasks,
}));

// The worker's own functions run here, in order, behind a gate. Real threads are tested through the built command.
vi.mock('piscina', async (original) => {
  const real = await original<typeof import('piscina')>();
  const { DEFAULT_SETTINGS: settings } = await import('@cutstream/core/settings');
  class Piscina {
    on() {}
    destroy() {}
    async run(input: never, { name }: { name: 'consume' }) {
      if (name === 'consume') thread.batches++;
      await thread.gate;
      return thread.tasks[name](input);
    }
  }
  const move = (result: Record<symbol, unknown>) => result[real.valueSymbol];
  return { ...real, Piscina, move, workerData: { settings, decoder: {}, limits: {} } };
});
thread.tasks = tasks;

const GOOD = '{"source":"a","target":"b"}';
const soon = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000 });

function batch(offset: number, ...values: string[]) {
  const record = (value: string, index: number) => ({
    offset: offset + index,
    timestamp: 0,
    key: null,
    value: Buffer.from(value),
  });
  return packRecords(values.map(record), offset + values.length);
}

async function started(store = new EmbeddedStore()) {
  const done = () => Promise.resolve();
  const log = {
    start: done,
    stop: done,
    commit: vi.fn(done),
    reassign: vi.fn(),
    partitionCount: () => 1,
    endOffset: () => 0,
  };
  const deadLetters = { write: vi.fn<(letters: DeadLetter[]) => Promise<void>>(done) };
  const registry = new Registry();
  const options = { settings: DEFAULT_SETTINGS, decoder: {}, limits: {}, workers: 1, checkpointInterval: 1 };
  const service = new IngestService({ log, store, deadLetters, registry, logger: createLogger('silent'), options });
  const fail = vi.fn();
  await service.start(fail);
  onTestFinished(() => service.stop());
  const offset = await service.assign(0);
  await service.checkpoint();
  const stored = () => {
    const replica = new SummaryReplica();
    store.frames.forEach((frame) => replica.apply(frame));
    return replica.summary().header;
  };
  return { service, store, log, deadLetters, registry, fail, offset, stored };
}

test('an empty partition stores one frame, and an unchanged one no more, even under a new owner', async () => {
  const first = await started();
  const { frames } = first.store;
  await first.service.checkpoint();
  await first.service.stop();
  const second = await started(first.store);
  expect([first.offset, second.offset, frames.length]).toEqual([undefined, 0, 1]);
  expect(first.store.frames).toBe(frames);
});

test('records that come again are dropped, and a revoked partition leaves no series', async () => {
  const { service, stored, log, registry } = await started();
  for (const offset of [0, 0, 1]) await service.consume(0, batch(offset, GOOD, GOOD));
  await service.consume(0, batch(10));
  await service.checkpoint();
  expect(stored()).toMatchObject({ events: 3, nextOffset: 10 });
  expect(log.commit).toHaveBeenLastCalledWith(0, 10);
  expect(await registry.metrics()).toContain('cutstream_ingest_events_total{partition="0"} 3');
  await service.revoke(0);
  expect(await registry.metrics()).not.toContain('partition="0"');
});

test('the log may fetch while the worker has one batch, and waits while it has two', async () => {
  const { service } = await started();
  let open = () => undefined as void;
  thread.gate = new Promise<void>((resolve) => (open = resolve));
  thread.batches = 0;
  await service.consume(0, batch(0, GOOD));
  const second = vi.fn();
  void service.consume(0, batch(1, GOOD)).then(second);
  await soon(() => expect(thread.batches).toBe(2));
  expect(second).not.toHaveBeenCalled();
  open();
  await soon(() => expect(second).toHaveBeenCalled());
});

test('no checkpoint passes a dead letter that is not yet written', async () => {
  const { service, stored, deadLetters } = await started();
  deadLetters.write.mockRejectedValue(new Error('the topic is down'));
  await service.consume(0, batch(0, GOOD, 'junk'));
  const checkpoint = service.checkpoint();
  await soon(() => expect(deadLetters.write).toHaveBeenCalledTimes(2));
  expect([stored().nextOffset, service.notReadyReason()]).toEqual([0, 'cannot write dead letters: the topic is down']);
  deadLetters.write.mockResolvedValue();
  await checkpoint;
  expect([stored().nextOffset, service.notReadyReason()]).toEqual([2, undefined]);
  expect(deadLetters.write.mock.lastCall![0]).toMatchObject([{ offset: 1, value: new TextEncoder().encode('junk') }]);
});

test('a frame that could not be stored is followed by a base', async () => {
  const { service, store, stored } = await started();
  const star = Array.from({ length: 500 }, (_, leaf) => `{"source":"hub","target":"${leaf}"}`);
  await service.consume(0, batch(0, ...star));
  await service.checkpoint();
  await service.revoke(0);
  await service.assign(0);
  await service.consume(0, batch(500, star[0]));
  await service.checkpoint();
  const append = vi.spyOn(store, 'append').mockRejectedValueOnce(new Error('no broker'));
  await service.consume(0, batch(501, star[0]));
  await soon(() => expect(stored().events).toBe(502));
  expect(append.mock.calls.map(([frame]) => frame.sequence > 0)).toEqual([true, false]);
});

test('a lost state goes back to the log, until it is lost too often at one offset', async () => {
  const { service, log, fail, stored } = await started();
  for (let loss = 1; loss <= 5; loss++) {
    vi.spyOn(RecordDecoder.prototype, 'decode').mockImplementationOnce(() => expect.unreachable('a bug'));
    await service.consume(0, batch(0, GOOD)).catch(() => undefined);
    await soon(() => expect(log.reassign.mock.calls.length + fail.mock.calls.length).toBe(loss));
    await expect(service.consume(0, batch(1, GOOD))).rejects.toThrow();
    await service.revoke(0);
    expect(await service.assign(0)).toBe(0);
  }
  expect(stored().events).toBe(0);
  expect(fail.mock.calls).toMatchObject([[{ message: expect.stringContaining('failed 5 times on partition 0') }]]);
});
