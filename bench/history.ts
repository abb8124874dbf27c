/**
 * The history through the built command and a running service, on `make_traffic.py mesh`, which needs numpy.
 *
 *     npm run bench -- history [fault|quiet|series]... [SEEDS]
 *
 * fault   how often the failed link comes first, from two files and live, for each seed
 * quiet   the links that a service reports in ten quiet hours for each seed
 * series  a week of hours of 10,000 vertices: the time of a day's series and of a start, beside those with no history
 */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, openAsBlob, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { ChangesAnswer, HistoryAnswer, SeriesAnswer, TimedChangesAnswer } from '@cutstream/analysis/changes';
import { meshHour } from '@cutstream/analysis/testing';
import { tool } from '../test/support/data';

const HOUR = 3_600_000;
const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const HOURLY = ['--window', '1h', '--slide', '1h', '--structure-interval', 'off', '--query-timeout', '10m'];

const words = process.argv.slice(2);
const seeds = [...Array(Number(words.find(Number) ?? 20)).keys()];
const folder = mkdtempSync(join(tmpdir(), 'cutstream-'));

/** Writes each hour to a file of its own, and gives the hosts of the two groups whose link fails. */
function writeMesh(hours: number, seed: number, faultHour: number): string[][] {
  const script = `
import json, sys, make_traffic as t
hours, seed, fault = map(int, sys.argv[2:])
for hour, events in enumerate(t.mesh(hours, seed, fault)):
    open(f"{sys.argv[1]}/{hour}.tsv", "w").write(t.HEADER + t.rows(events))
print(json.dumps([t.mesh_names(seed).reshape(t.GROUPS, -1)[group].tolist() for group in t.mesh_fault(seed)]))`;
  const args = ['-B', '-c', script, folder, ...[hours, seed, faultHour].map(String)];
  return JSON.parse(
    execFileSync('python3', args, { cwd: dirname(tool('make_traffic.py')), encoding: 'utf8' }),
  ) as string[][];
}

interface Service {
  startSeconds: number;
  ask<Answer>(path: string, body?: object): Promise<Answer>;
  post(body: Blob | string): Promise<void>;
  stop(): Promise<unknown>;
}

async function serve(...flags: string[]): Promise<Service> {
  const started = performance.now();
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...HOURLY, ...flags], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let url = '';
  for await (const line of createInterface(child.stderr)) {
    const entry = JSON.parse(line) as { msg: string; url?: string };
    url = entry.url ?? url;
    if (entry.msg === 'ready') break;
  }
  child.stderr.resume();
  const send = async <Answer>(path: string, type: string, body?: Blob | string): Promise<Answer> => {
    const response = await fetch(
      url + path,
      body === undefined ? {} : { method: 'POST', headers: { 'content-type': type }, body },
    );
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as Answer;
  };
  return {
    startSeconds: (performance.now() - started) / 1000,
    ask: (path, body) => send(path, 'application/json', body && JSON.stringify(body)),
    post: (body) => send('/v1/edges?wait=true', 'text/tab-separated-values', body),
    stop: () => (child.kill(), once(child, 'exit')),
  };
}

function isFirst({ changes: [first] }: Pick<ChangesAnswer, 'changes'>, groups: string[][]): number {
  const isGroup = (ids: string[], group: string[]): boolean =>
    ids.filter((id) => group.includes(id)).length >= 0.9 * Math.max(ids.length, group.length);
  return Number(
    first?.kind === 'link' && groups.every((group) => isGroup(first.side, group) || isGroup(first.other, group)),
  );
}

const fileOf = (hour: number): string => join(folder, `${hour}.tsv`);

async function fault(): Promise<void> {
  const found = { files: 0, live: 0 };
  for (const seed of seeds) {
    const groups = writeMesh(4, seed, 3);
    const printed = execFileSync(process.execPath, [CLI, 'changes', fileOf(2), fileOf(3)], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    found.files += isFirst(JSON.parse(printed) as ChangesAnswer, groups);
    const service = await serve('--history', '7d');
    for (const hour of [0, 1, 2, 3]) await service.post(await openAsBlob(fileOf(hour)));
    found.live += isFirst(await service.ask('/v1/changes'), groups);
    await service.stop();
  }
  console.log(`the failed link came first in ${found.files} (files) and ${found.live} (live) of ${seeds.length} seeds`);
}

async function quiet(): Promise<void> {
  const hours = 10 * seeds.length;
  writeMesh(hours + 1, 0, -1);
  const [service, kinds] = [await serve('--history', '7d'), new Map<string, string>()];
  for (let hour = 0; hour <= hours; hour++) {
    await service.post(await openAsBlob(fileOf(hour)));
    for (const { id, kind } of (await service.ask<TimedChangesAnswer>('/v1/changes')).changes) kinds.set(id, kind);
  }
  await service.stop();
  const links = [...kinds.values()].filter((kind) => kind === 'link').length;
  console.log(`${hours} quiet hours gave ${links} links and ${kinds.size - links} other changes`);
}

async function series(): Promise<void> {
  const nameOf = (group: number, host: number): string => `10.${group}.${host >> 5}.${host & 31}`;
  const rowsOf = (hour: number): string => {
    const { ids, graph } = meshHour({ sizes: new Array<number>(20).fill(500), events: 600_000, seed: 1, nameOf }, hour);
    const time = Date.UTC(2026, 0, 1) + hour * HOUR;
    const rows = Array.from(
      graph.weights,
      (weight, edge) => `${ids.name(graph.sources[edge])}\t${ids.name(graph.targets[edge])}\t${weight}\t${time}\n`,
    );
    return `source\ttarget\tweight\ttime\n${rows.join('')}`;
  };
  const flags = ['--data-dir', join(folder, 'data'), '--history', '7d'];
  const first = await serve(...flags);
  for (const hour of [0, 1]) await first.post(rowsOf(hour));
  await first.stop();
  // Copies stand in for the rest of the week. Each is read and measured by itself.
  const stored = join(folder, 'data', 'history');
  const name = readdirSync(stored).find((file) => file.startsWith('graph'))!;
  const newest = Number(name.split('_')[1]);
  const nameAt = (age: number): string => join(stored, `graph_${newest - age * HOUR}_${HOUR}_${newest - 168 * HOUR}`);
  for (let age = 0; age < 168; age++) copyFileSync(join(stored, name), nameAt(age));
  rmSync(join(stored, name));

  const seconds = async (work: () => Promise<unknown>): Promise<string> => {
    const start = performance.now();
    await work();
    return `${((performance.now() - start) / 1000).toFixed(2)} s`;
  };
  const service = await serve(...flags);
  const { points, bytes } = await service.ask<HistoryAnswer>('/v1/history');
  console.log(
    `${points.length} graphs, ${(bytes / 2 ** 20).toFixed(0)} MiB; start ${service.startSeconds.toFixed(2)} s`,
  );
  console.log(`changes: ${await seconds(() => service.ask('/v1/changes'))}`);
  const sideOf = (group: number): { cidrs: string[] } => ({ cidrs: [`10.${group}.0.0/16`] });
  const lastDay = { from: newest - 22 * HOUR };
  for (const [label, query] of Object.entries({
    'the first since the start': { ...sideOf(3), ...lastDay },
    'another side': { ...sideOf(4), ...lastDay },
    'between two sides': { ...sideOf(4), other: sideOf(5), ...lastDay },
    'between two sides, on a day not yet read': {
      ...sideOf(4),
      other: sideOf(5),
      from: newest - 71 * HOUR,
      to: newest - 48 * HOUR,
    },
  })) {
    console.log(`a day's series, ${label}: ${await seconds(() => service.ask<SeriesAnswer>('/v1/cut/series', query))}`);
  }
  const [second, third] = [rowsOf(2), rowsOf(3)];
  console.log(`an hour's events to a version: ${await seconds(() => service.post(second))}`);
  await service.stop();
  const plain = await serve(...flags.slice(0, 2));
  console.log(
    `with no history: start ${plain.startSeconds.toFixed(2)} s, an hour's events ${await seconds(() => plain.post(third))}`,
  );
  await plain.stop();
}

const PARTS: Record<string, () => Promise<void>> = { fault, quiet, series };
const asked = words.filter((word) => word in PARTS);
try {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
} finally {
  rmSync(folder, { recursive: true });
}
