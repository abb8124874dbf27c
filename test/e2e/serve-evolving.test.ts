import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { needData } from '../support/data';
import { hasJudge, judge } from '../support/judge';
import { eventually, startService } from '../support/service';
import { rowsOf, type TestEvent } from '../support/traffic';

const DAY = 86_400_000;

function bixiEvents(path: string) {
  const csv = gunzipSync(readFileSync(path)).toString();
  return csv
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','))
    .map(([source, target, weight, seconds]) => ({ source, target, weight: +weight, time: 1000 * +seconds }));
}

test.skipIf(!hasJudge)('a 7-day window over bixi holds at ten points', { timeout: 600_000 }, async (context) => {
  const events = bixiEvents(needData(context, 'streams/bixi_2021_10.csv.gz'));
  const service = await startService(['serve', '--window', '7d', '--slide', '1d', '--structure-interval', 'off']);
  const [exactFile, sparseFile] = ['exact', 'sparse'].map((name) => join(scratchFolder(), name));
  const step = Math.ceil(events.length / 10);
  for (let start = 0; start < events.length; start += step) {
    await service.post(events.slice(start, start + step));
    const sent = events.slice(0, start + step);
    const to = (Math.floor(sent.at(-1)!.time / DAY) + 1) * DAY;
    const live = sent.filter(({ source, target, time }) => source !== target && time >= to - 7 * DAY);
    expect(await service.status()).toMatchObject({
      events: sent.length,
      window: { from: to - 7 * DAY, to },
      totalWeight: live.reduce((sum, { weight }) => sum + weight, 0),
    });
    writeFileSync(exactFile, live.map(({ source, target, weight }) => `${source} ${target} ${weight}\n`).join(''));
    writeFileSync(sparseFile, await service.text('/v1/sparsifier?format=tsv'));
    expect((await judge(exactFile, sparseFile)).worst_cut).toBeLessThanOrEqual(0.2);
  }
});

test('a live stream that goes quiet drains, and a replay does not', async () => {
  const start = () => startService(['serve', '--window', '2s', '--slide', '500ms']);
  const [live, replay] = await Promise.all([start(), start()]);
  const lastYear = Date.now() - 365 * DAY;
  const at = (time: number) => ({ source: 'a', target: 'b', time });
  await replay.post([at(lastYear), at(lastYear + 1), at(lastYear - 60_000), at(lastYear + 30 * DAY)]);
  const before = await replay.status();
  expect(before).toMatchObject({ events: 4, late: 1, totalWeight: 2 });

  await live.post([{ source: 'a', target: 'b' }, at(Date.now())]);
  await eventually(async () => expect(await live.status()).toMatchObject({ events: 2, totalWeight: 0, vertices: 0 }));
  expect(await replay.status()).toMatchObject({ version: before.version, totalWeight: 2, window: before.window });
});

test('a clique of 800 deleted down to a path gives that path, and what changes nothing publishes nothing', async () => {
  const service = await startService(['serve', '--mode', 'topology', '--structure-interval', 'off']);
  const pairs: TestEvent[] = [];
  for (let u = 0; u < 800; u++) for (let v = u + 1; v < 800; v++) pairs.push({ source: `${u}`, target: `${v}` });
  await service.post(pairs);
  expect((await service.status()).edges).toBeLessThan(pairs.length / 2);

  const onPath = ({ source, target }: TestEvent) => Math.abs(+target - +source) === 1;
  const deletion = ({ source, target }: TestEvent) => ({ source: target, target: source, op: 'delete' });
  await service.post(pairs.filter((pair) => !onPath(pair)).map(deletion));
  const path = rowsOf(await service.text('/v1/sparsifier?format=tsv'));
  expect([path.length, path.every((row) => onPath(row) && row.weight === 1)]).toEqual([799, true]);

  const { version, events } = await service.status();
  const response = await service.post([pairs[0], deletion(pairs[1]), { ...pairs[1], op: 'add' }]);
  expect(await response.json()).toMatchObject({
    version,
    errors: [{ line: 3, cause: expect.stringContaining('op "add" needs flow mode') }],
  });
  expect(await service.status()).toMatchObject({ version, events: events + 2, absentDeletes: 1, totalWeight: 799 });
});
