import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/cli';
import { eventually, launchService, type RunningService, startService } from '../support/service';
import { MODE_FLAGS, MODES, rowsOf, Traffic } from '../support/traffic';
import { endWorker, WORKER_FAULTS } from '../support/worker-fault';

/** A limit on the size of a process's files fails its writes as a full disk does, and can be lifted while it runs. */
const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;
const limitFiles = ({ child }: RunningService, bytes: number | 'unlimited') =>
  execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]);

const FIXTURE = join(ROOT, 'test/fixtures/data-folder-1');

const keyed = (key: string) => ({ headers: { 'idempotency-key': key } });
const logFiles = (folder: string) => readdirSync(join(folder, 'log')).map((name) => join(folder, 'log', name));
const deadLetters = (folder: string) =>
  readFileSync(join(folder, 'dead-letters.ndjson'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.each(MODES)('in %s mode', (mode) => {
  function setUp() {
    const folder = scratchFolder();
    const flags = ['--data-dir', folder, '--structure-interval', 'off', ...MODE_FLAGS[mode]];
    const start = () => startService(['serve', ...flags], WORKER_FAULTS);
    return { folder, start, traffic: new Traffic(mode) };
  }

  test('totals stay exact through a stop, a dead worker, SIGKILL and a torn write', { timeout: 600_000 }, async () => {
    const { folder, start, traffic } = setUp();
    let service = await start();
    const saved = traffic.count(traffic.next(40_000));
    await service.post(saved, keyed('saved'));
    await service.post('{"source":"v1"}');
    expect(await service.stop()).toBe(0);
    expect(logFiles(folder)).toEqual([]);

    service = await start();
    await traffic.expectIn(service);
    await endWorker(service);
    const busy = service.post(traffic.count(traffic.next(40_000)));
    await eventually(async () => expect(await service.metric('cutstream_ingest_events_total')).toBeGreaterThan(0));
    await endWorker(service);
    expect(await (await busy).json()).toMatchObject({ accepted: 40_000, rejected: 0 });
    await traffic.expectIn(service);

    await service.post('junk');
    const batches = Array.from({ length: 6 }, () => traffic.next(4000));
    for (const index of [0, 1, 2]) await service.post(batches[index], { wait: false, ...keyed(`${index}`) });
    const { version } = await service.status();
    const interrupted = service.post(batches[3], keyed('3')).catch(() => undefined);
    await service.post(batches[4], { wait: false, ...keyed('4') });
    await Promise.all([service.kill(), interrupted]);
    // What a kill leaves in the middle of a write to the log, and of one to the checkpoint.
    const torn = readFileSync(join(FIXTURE, 'log/0000000000000002.log')).subarray(0, 100);
    appendFileSync(logFiles(folder).at(-1) ?? join(folder, 'log/0000000000100002.log'), torn);
    writeFileSync(join(folder, 'checkpoint.tmp'), readFileSync(join(folder, 'checkpoint')).subarray(0, 1000));

    service = await start();
    expect(service.log()).toContain('dropped a torn last write');
    expect((await service.status()).version).toBeGreaterThan(version);
    expect(await (await service.post(saved, keyed('saved'))).json()).toMatchObject({
      accepted: 40_000,
      duplicate: true,
    });
    for (const [index, batch] of batches.entries()) {
      const { accepted, duplicate = false } = await (
        await service.post(traffic.count(batch), keyed(`${index}`))
      ).json();
      expect(accepted).toBe(4000);
      if (index !== 3) expect(duplicate).toBe(index <= 4);
    }
    await traffic.expectIn(service);

    // A stop saves a checkpoint, and the kill comes as soon as its file appears.
    const watcher = watch(folder, (_event, name) => name === 'checkpoint.tmp' && void service.kill());
    await service.stop();
    watcher.close();
    service = await start();
    await traffic.expectIn(service);
    expect((await service.status()).rejected).toBe(2);
    expect(deadLetters(folder).map(({ offset, value }) => [offset, value])).toEqual([
      [40_000, '{"source":"v1"}'],
      [80_001, 'junk'],
    ]);
  });

  test.skipIf(!hasPrlimit)('a full disk refuses new events, keeps the rest, and passes', async () => {
    const { folder, start, traffic } = setUp();
    let service = await start();
    await service.post(traffic.count(traffic.next(20_000)));
    const batch = traffic.next();
    limitFiles(service, 5000);
    const refused = await service.post(batch, keyed('k'));
    expect([refused.status, (await refused.json()).error]).toEqual([507, expect.stringContaining('nothing was added')]);
    await traffic.expectIn(service);
    expect((await service.status()).warnings.join()).toContain('cannot write to the data folder');

    limitFiles(service, 'unlimited');
    expect((await service.post(traffic.count(batch), keyed('k'))).status).toBe(200);
    // This write stops part of the way, and the last checkpoint does not fit either.
    limitFiles(
      service,
      (logFiles(folder)
        .map((file) => statSync(file).size)
        .at(-1) ?? 0) + 1000,
    );
    expect((await service.post(traffic.next())).status).toBe(507);
    limitFiles(service, 5000);
    expect(await service.stop()).toBe(0);

    service = await start();
    await traffic.expectIn(service);
  });
});

test('a folder that is in use, unfit or damaged is refused and left as it is, and the way out works', async () => {
  const folder = join(scratchFolder(), 'data');
  const refusal = async (...flags: string[]) => {
    const refused = launchService(['serve', '--data-dir', folder, ...flags]);
    expect(await refused.exited).toBe(2);
    return refused.log().trimEnd().split('\n').at(-1);
  };
  let service = await startService(['serve', '--data-dir', folder]);
  await service.post([{ source: 'a', target: 'b' }]);
  expect(await refusal()).toContain('is in use');
  await service.kill();

  // So far the event is only in the log, which must not be replayed under other settings either.
  expect(await refusal('--mode', 'topology')).toMatch(/is in flow mode, not topology mode.*move the folder aside/);
  service = await startService(['serve', '--data-dir', folder, '--watch', 'left=a']);
  expect(await service.status()).toMatchObject({ events: 1, watched: [{ name: 'left', sparsified: 1 }] });
  await service.stop();
  expect(await refusal('--epsilon', '0.1')).toContain('was sampled at epsilon 0.2, not 0.1');

  const checkpoint = join(folder, 'checkpoint');
  const damaged = readFileSync(checkpoint).fill(0, 200, 210);
  writeFileSync(checkpoint, damaged);
  expect(await refusal()).toMatch(/checkpoint is corrupt at byte \d+.*move it aside/);
  expect(readFileSync(checkpoint)).toEqual(damaged);
  rmSync(checkpoint);
  expect(await refusal()).toContain('checkpoint is missing');

  renameSync(folder, `${folder}.old`);
  expect(await (await startService(['serve', '--data-dir', folder])).status()).toMatchObject({ events: 0 });
});

test('the folder stays small however much passes through it', async () => {
  const folder = scratchFolder();
  const service = await startService(['serve', '--data-dir', folder]);
  const body = `${JSON.stringify({ source: 'a', target: 'b', note: 'x'.repeat(4000) })}\n`.repeat(1000);
  for (let i = 0; i < 10; i++) await service.post(body, { wait: false });
  await eventually(() =>
    expect(logFiles(folder).reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(17 << 20),
  );
  await service.kill();
  expect(await (await startService(['serve', '--data-dir', folder])).status()).toMatchObject({ totalWeight: 10_000 });
});

test('a folder in format 1 still opens', async () => {
  const folder = scratchFolder();
  cpSync(FIXTURE, folder, { recursive: true });
  const service = await startService(['serve', '--data-dir', folder]);
  expect(await service.status()).toMatchObject({ events: 3, rejected: 1, totalWeight: 7 });
  expect(
    rowsOf(await service.text('/v1/sparsifier?format=tsv'))
      .map(({ weight }) => weight)
      .sort(),
  ).toEqual([1, 2, 4]);
  const retry = await service.post('{"source":"a","target":"b"}\njunk\n', keyed('first'));
  expect(await retry.json()).toMatchObject({ accepted: 1, rejected: 1, duplicate: true });
  expect(deadLetters(folder)).toMatchObject([{ format: 1, offset: 1, value: 'junk' }]);
});
