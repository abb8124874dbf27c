import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change, SeriesPoint } from '@cutstream/analysis/changes';
import { groupOfHost, meshHour } from '@cutstream/analysis/testing';
import { describe, expect, it } from 'vitest';
import { cutstream, scratchFolder } from '../support/cli';
import { ask, cutOf, eventsOfHour, expectBracketed, HOUR, START } from '../support/history';
import { eventually, startService } from '../support/service';

const HOURLY = ['serve', '--window', '1h', '--slide', '1h', '--structure-interval', 'off'];

/** From hour 4 on, the link from group 2 to group 3 keeps a tenth of its traffic. */
function mesh(hour: number, isFaulty = hour >= 4) {
  const factor = (from: number, to: number) => (isFaulty && from === 2 && to === 3 ? 0.1 : 1);
  return meshHour({ sizes: new Array(8).fill(20), events: 40_000, seed: 1, factor }, hour);
}

const meshEvents = (hour: number, isFaulty?: boolean) => eventsOfHour(mesh(hour, isFaulty), hour);
const groupsOf = ({ side, other }: { side: string[]; other: string[] }) =>
  [side, other].map((ids) => [...new Set(ids.map(groupOfHost))].join()).sort();

describe('serve --history', () => {
  it('stores each slide of one POST, leaves a gap where there was none, and keeps them over a kill', async () => {
    const args = [...HOURLY, '--history', '7d', '--epsilon', '0.5', '--data-dir', scratchFolder()];
    const dense = (hour: number) => meshHour({ sizes: [150, 150], events: 40_000, seed: 2 }, hour);
    const hours = [0, 1, 2, 5, 6];
    const events = hours.map((hour) => eventsOfHour(dense(hour), hour));
    const first = await startService(args);
    await first.post(events.slice(0, 2).flat());
    await first.post(events.slice(2, 4).flat(), { wait: false });
    await first.kill();
    const service = await startService(args);
    await service.post(events[4]);

    const isInside = (id: string) => id.startsWith('g0h1');
    const { points, gaps } = await ask(service, '/v1/cut/series', { prefixes: ['g0h1'] });
    expect(points.map(({ time }: SeriesPoint) => time)).toEqual(hours.map((hour) => START + (hour + 1) * HOUR));
    expect(gaps).toEqual([{ from: START + 3 * HOUR, to: START + 5 * HOUR }]);
    expect(points.map(({ live }: SeriesPoint) => live)).toEqual([undefined, undefined, undefined, undefined, true]);
    expect(points[0].guarantee).not.toBe('exact');
    hours.forEach((_, place) => expectBracketed(points[place], cutOf(events[place], isInside)));

    const between = await ask(service, '/v1/cut/series', {
      prefixes: ['g0h1'],
      other: { prefixes: ['g1'] },
      to: START + HOUR,
    });
    const truth = cutOf(events[0], isInside, (id) => id.startsWith('g1'));
    expect(between.points).toHaveLength(1);
    for (const range of [between.points[0], between.points[0].likely]) expectBracketed(range, truth);

    const at = START + HOUR + 1;
    const past = await ask(service, '/v1/cut', { prefixes: ['g0h1'], at: new Date(at).toISOString() });
    expect(past).toMatchObject({ time: points[1].time, value: points[1].value });
    const rows = (await service.text(`/v1/sparsifier?at=${at}`))
      .split('\n')
      .slice(1, -1)
      .map((line) => line.split('\t'));
    const download = rows.map(([source, target, weight]) => ({ source, target, weight: Number(weight) }));
    expect(cutOf(download, isInside) / past.value).toBeCloseTo(1, 5);
    for (const path of ['mincut', 'bottlenecks', 'expansion'])
      expect(await ask(service, `/v1/${path}?at=${at}`)).toMatchObject({ status: 200, time: past.time });

    for (const [path, body, status, cause] of [
      [`/v1/mincut?at=${START + 4 * HOUR}`, undefined, 404, 'none was published from 2026-01-01T03'],
      [`/v1/sparsifier?at=${START / 1000}`, undefined, 404, 'in milliseconds'],
      ['/v1/changes?at=yesterday', undefined, 400, 'ISO 8601'],
      ['/v1/cut/series', { side: ['g0h1', 'mars'] }, 400, '"mars"'],
      ['/v1/cut/series', { side: ['g0h1'], other: ['g0h1'] }, 400, 'both sides'],
    ] as const) {
      expect(await ask(service, path, body)).toEqual({ status, error: expect.stringContaining(cause) });
    }
  });

  it('holds a change open after its past has expired and over a kill, until the link recovers', async () => {
    const args = [...HOURLY, '--history', '4h', '--data-dir', scratchFolder()];
    const first = await startService(args);
    await first.post([0, 1, 2, 3].flatMap((hour) => meshEvents(hour)));
    expect(await ask(first, '/v1/changes')).toMatchObject({ pastGraphs: 3, changes: [] });
    await first.post([4, 5, 6, 7, 8, 9].flatMap((hour) => meshEvents(hour)));
    const { changes } = await ask(first, '/v1/changes');
    expect(changes).toMatchObject([{ kind: 'link', direction: 'fell', since: START + 5 * HOUR }]);
    expect(groupsOf(changes[0])).toEqual(['2', '3']);
    await first.kill();

    const service = await startService(args);
    await eventually(async () => expect(await service.metric('cutstream_changes_open')).toBe(1));
    expect(await service.metric('cutstream_change_size')).toBeGreaterThan(0.8);
    expect((await ask(service, '/v1/changes')).changes).toMatchObject([{ id: changes[0].id }]);
    for (const [hour, isFaulty] of [
      [10, false],
      [11, false],
      [12, true],
    ] as const) {
      await service.post(meshEvents(hour, isFaulty));
      expect((await ask(service, '/v1/changes')).changes.map(groupsOf)).toEqual(isFaulty ? [['2', '3']] : []);
    }
    const pair = await ask(service, `/v1/changes?at=${START + 11 * HOUR}&against=${START + 10 * HOUR}`);
    expect(pair.changes).toMatchObject([{ kind: 'link', direction: 'rose' }]);

    const [{ id }] = (await ask(service, '/v1/changes')).changes;
    expect((await service.fetch(`/v1/changes/${id}`, { method: 'DELETE' })).status).toBe(204);
    await service.post(meshEvents(13));
    expect((await ask(service, '/v1/changes')).changes).toEqual([]);
  });

  it('works with a roll-up and a sliding window, and passes over a damaged graph', async () => {
    const folder = scratchFolder();
    const args = [
      'serve',
      '--window',
      '2h',
      '--slide',
      '1h',
      '--history',
      '1d',
      '--roll-up',
      '100',
      '--data-dir',
      folder,
    ];
    const events = [0, 1, 2, 3, 4, 5].map((hour) => {
      const factor = (from: number, to: number) => (hour >= 4 && from === 2 && to === 3 ? 0.05 : 1);
      const nameOf = (group: number, host: number) => `10.${16 * group}.${host % 8}.${host}`;
      return eventsOfHour(
        meshHour({ sizes: new Array(8).fill(40), events: 30_000, seed: 3, factor, nameOf }, hour),
        hour,
      );
    });
    const first = await startService(args);
    await first.post(events.flat());
    for (const [query, isInside] of [
      [{ cidrs: ['10.32.0.0/16'] }, (id: string) => id.startsWith('10.32.')],
      [{ side: ['10.0.3.11'] }, (id: string) => id === '10.0.3.11'],
    ] as const) {
      const { points } = await ask(first, '/v1/cut/series', query);
      expect(points).toHaveLength(6);
      points.forEach((point: SeriesPoint, hour: number) =>
        expectBracketed(point, cutOf(events.slice(Math.max(0, hour - 1), hour + 1).flat(), isInside)),
      );
    }
    const { changes } = await ask(first, '/v1/changes');
    expect(changes.filter(({ kind }: Change) => kind !== 'vertex')).toHaveLength(1);
    expect([changes[0].sideName, changes[0].otherName].map((name) => name.split('.')[1]).sort()).toEqual(['32', '48']);
    await first.stop();

    const file = join(
      folder,
      'history',
      readdirSync(join(folder, 'history')).find((name) => name.includes(`graph_${START + 2 * HOUR}`))!,
    );
    writeFileSync(file, readFileSync(file).fill(0, 100, 110));
    const service = await startService(args);
    const { points, gaps } = await ask(service, '/v1/cut/series', { cidrs: ['10.32.0.0/16'] });
    expect([points.length, gaps]).toEqual([5, [{ from: START + HOUR, to: START + 2 * HOUR }]]);
    expect((await service.status()).warnings.join()).toContain('checksum');
  });

  it('tells of a link that is deleted from a topology, and forgets it once it is back', async () => {
    const service = await startService([
      'serve',
      '--mode',
      'topology',
      '--history',
      '1d',
      '--structure-interval',
      'off',
    ]);
    const ring = Array.from({ length: 12 }, (_, place) => ({
      source: `r${place}`,
      target: `r${(place + 1) % 12}`,
      weight: 10,
    }));
    await service.post(ring);
    await service.post([{ ...ring[3], op: 'delete' }]);
    const { changes } = await ask(service, '/v1/changes');
    expect(changes).toMatchObject([{ kind: 'link', before: 10, after: 0, edges: [{ before: 10, after: 0 }] }]);
    expect([changes[0].edges[0].source, changes[0].edges[0].target].sort()).toEqual(['r3', 'r4']);
    await service.post([ring[3]]);
    expect((await ask(service, '/v1/changes')).changes).toEqual([]);
  });

  it('is off by default, and then has only the live graph', async () => {
    const service = await startService(HOURLY);
    await service.post([0, 1].flatMap((hour) => meshEvents(hour)));
    expect((await ask(service, '/v1/cut/series', { prefixes: ['g0'] })).points).toMatchObject([
      { time: START + 2 * HOUR },
    ]);
    expect(await ask(service, '/v1/changes')).toMatchObject({ status: 200, changes: [] });
    expect((await ask(service, `/v1/mincut?at=${START}`)).error).toContain('--history');
  });
});

it('changes BEFORE AFTER names the failed link', async () => {
  const folder = scratchFolder();
  const files = [3, 4].map((hour) => {
    const path = join(folder, `${hour}.tsv`);
    writeFileSync(
      path,
      meshEvents(hour)
        .map(({ source, target, weight }) => `${source}\t${target}\t${weight}\n`)
        .join(''),
    );
    return path;
  });
  const { stdout, stderr } = await cutstream(['changes', ...files]);
  const { changes } = JSON.parse(stdout);
  expect(changes.map(groupsOf)).toEqual([['2', '3']]);
  expect(changes[0].after).toBe(
    cutOf(
      meshEvents(4),
      (id) => groupOfHost(id) === 2,
      (id) => groupOfHost(id) === 3,
    ),
  );
  expect(stderr).toMatch(/The link between .* fell by \d\d%/);
  expect(await cutstream(['changes', '-', '-'])).toMatchObject({ code: 2 });
});
