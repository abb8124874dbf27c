import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { WorkerPool } from './worker-pool';

const WORKER = `
export function count(counter) {
  const before = Atomics.add(counter, 0, 1);
  Atomics.notify(counter, 0);
  return before;
}`;

test('a thread with one task runs all its calls, in order, while the caller is busy', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cutstream-pool-'));
  const worker = join(folder, 'worker.mjs');
  writeFileSync(worker, WORKER);
  const pool = new WorkerPool<{ count: (counter: Int32Array) => number }>(pathToFileURL(worker), 1, {
    onlyTask: 'count',
  });
  onTestFinished(async () => {
    await pool.destroy();
    rmSync(folder, { recursive: true });
  });
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const places = Array.from({ length: 100 }, (_, place) => place);

  const first = places.map(() => pool.run(0, 'count', counter));
  expect(await Promise.all(first)).toEqual(places);

  const second = places.map(() => pool.run(0, 'count', counter));
  for (let seen = 100; seen < 200; seen = Atomics.load(counter, 0))
    expect(Atomics.wait(counter, 0, seen, 20_000)).not.toBe('timed-out');
  expect(await Promise.all(second)).toEqual(places.map((place) => 100 + place));
});
