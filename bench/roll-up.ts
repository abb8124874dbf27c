/**
 * What a roll-up gives and costs. Build first. `speed` needs Python with DuckDB, and `bounds` needs Java.
 *
 *     npm run bench -- roll-up [netflow|bounds|memory|flood|speed] [share of the full size]
 */
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CutAnswer } from '@cutstream/analysis/queries';
import { seededRandom } from '@cutstream/core/primitives';
import type { Status } from '@cutstream/formats/api';
import { LocalBroker } from '../scripts/kafka/local-broker';
import { dataFile, missingData, tool } from '../test/support/data';

const [chosen, share = '1'] = process.argv.slice(2) as (string | undefined)[];
const scaled = (count: number): number => Math.round(count * Number(share));
const folder = mkdtempSync(join(tmpdir(), 'cutstream-bench-'));
const output = join(folder, 'out.tsv');
const services: ChildProcess[] = [];

const PRINT_USAGE =
  'data:text/javascript,import { isMainThread } from "node:worker_threads";' +
  'if (isMainThread) process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())));';

function run(program: string, args: string[], stdout: number | 'pipe' = 'pipe'): { seconds: number; printed: string } {
  const start = performance.now();
  const result = spawnSync(program, args, { encoding: 'utf8', stdio: ['ignore', stdout, 'pipe'] });
  if (result.status !== 0) throw result.error ?? new Error(`${program} failed: ${result.stderr}`);
  return { seconds: (performance.now() - start) / 1000, printed: result.stdout };
}

function internet(events: number): string {
  const path = join(folder, `${events}.tsv`);
  const file = openSync(path, 'w');
  run('python3', [tool('make_traffic.py'), 'internet', String(events)], file);
  closeSync(file);
  return path;
}

function sparsify(path: string, flags: string[]): { seconds: number; cpuSeconds: number; mib: number; edges: number } {
  const args = ['--import', PRINT_USAGE, 'dist/cli.js', 'sparsify', path, '-o', output, ...flags];
  const { seconds, printed } = run(process.execPath, args);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(printed) as NodeJS.ResourceUsage;
  const edges = readFileSync(output, 'utf8').split('\n').length - 2;
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mib: Math.round(maxRSS / 1024), edges };
}

async function start(args: string[]): Promise<{ child: ChildProcess; url: string }> {
  const child = spawn(process.execPath, ['dist/cli.js', ...args, '--port', '0'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  services.push(child);
  let url = '';
  for await (const line of createInterface(child.stderr)) {
    if (!line.startsWith('{')) throw new Error(line);
    const entry = JSON.parse(line) as { msg: string; url?: string };
    url = entry.url ?? url;
    if (entry.msg !== 'ready') continue;
    setImmediate(() => child.stderr.resume());
    return { child, url };
  }
  throw new Error(`${args[0]} ended before it was ready`);
}

async function stopServices(): Promise<void> {
  for (const child of services.splice(0))
    if (child.exitCode === null && child.kill('SIGKILL')) await once(child, 'close');
}

async function statusAfter(url: string, events: number): Promise<Status> {
  for (; ; await sleep(100)) {
    const status = (await (await fetch(`${url}/v1/status`)).json()) as Status;
    if (status.events >= events) return status;
  }
}

async function post(url: string, type: string, body: string): Promise<unknown> {
  const response = await fetch(url, { method: 'POST', headers: { 'content-type': type }, body });
  if (!response.ok) throw new Error(`${url} answered ${await response.text()}`);
  return response.json();
}

function netflow(): void {
  const name = 'flows/isp-netflow.csv.gz';
  const missing = missingData(name);
  if (missing) return console.log(missing);
  for (const rollUp of ['500', '2000']) {
    const report = join(folder, 'report.json');
    const { edges } = sparsify(dataFile(name), ['--roll-up', rollUp, '--report', report]);
    const { guarantee } = JSON.parse(readFileSync(report, 'utf8')) as { guarantee: string };
    console.log(`N = ${rollUp}: ${edges} edges, ${guarantee}`);
  }
}

/** The exact cut of every host, /24, /16 and /8, by the number of octets that they fix. */
async function trueCuts(path: string, from = -Infinity): Promise<{ total: number; cuts: Map<string, number>[] }> {
  const cuts = [1, 2, 3, 4].map(() => new Map<string, number>());
  let total = 0;
  for await (const line of createInterface(createReadStream(path))) {
    const [source, target, weight, seconds] = line.split('\t');
    if (!(1000 * Number(seconds) >= from) || source === target) continue;
    total += Number(weight);
    cuts.forEach((byPrefix, octet) => {
      const ends = [source, target].map((id) => id.split('.', octet + 1).join('.'));
      if (ends[0] !== ends[1]) for (const end of ends) byPrefix.set(end, (byPrefix.get(end) ?? 0) + Number(weight));
    });
  }
  return { total, cuts };
}

async function judgeCuts(url: string, path: string, status: Status, rollUp: number): Promise<string> {
  const { total, cuts } = await trueCuts(path, status.window?.from);
  let [asked, broken, error, widest] = [0, 0, 0, 0];
  for (const [octet, byPrefix] of cuts.entries()) {
    const sorted = [...byPrefix].sort((a, b) => b[1] - a[1]);
    // Ranks that grow by a twentieth reach the heaviest, those near the threshold, and the lightest.
    for (let rank = 0; rank < sorted.length; rank += 1 + Math.floor(rank / 20), asked++) {
      const [prefix, truth] = sorted[rank];
      const side =
        octet === 3 ? { side: [prefix] } : { cidrs: [`${prefix}${'.0'.repeat(3 - octet)}/${8 * octet + 8}`] };
      const answer = (await post(`${url}/v1/cut`, 'application/json', JSON.stringify(side))) as CutAnswer;
      broken += Number(truth < answer.lower || truth > answer.upper);
      error = Math.max(error, Math.abs(answer.value - truth) - 0.2 * truth);
      widest = Math.max(widest, answer.slack ?? 0);
    }
  }
  const inUnits = (weight: number): string => `${((weight * rollUp) / total).toFixed(2)} W/N`;
  return (
    `${status.vertices} vertices, ${status.edges} edges, total ${status.totalWeight === total ? 'exact' : 'WRONG'}; ` +
    `${broken} of ${asked} cuts outside their bounds; error beyond ε ${inUnits(error)}; slack ${inUnits(widest)}`
  );
}

async function bounds(): Promise<void> {
  const [events, rollUp] = [scaled(2e6), 2000];
  const path = internet(events);
  const broker = await LocalBroker.start();
  try {
    const kafka = ['--brokers', broker.address()];
    run(process.execPath, ['dist/cli.js', 'produce', path, ...kafka, '--topic', 'flows', '--partitions', '4']);
    for (const [name, flags] of Object.entries({ all: [], window: ['--window', '6h', '--slide', '1h'] })) {
      const ingest = ['ingest', ...kafka, '--topic', 'flows', '--name', name, '--session-timeout', '6s'];
      const { url } = await start(['aggregate', ...kafka, '--name', name]);
      const killed = await start([...ingest, '--roll-up', String(rollUp), ...flags]);
      const before = await statusAfter(url, 1);
      killed.child.kill('SIGKILL');
      await start([...ingest, '--roll-up', String(rollUp), ...flags]);
      const verdict = await judgeCuts(url, path, await statusAfter(url, events), rollUp);
      console.log(`${name}, killed after ${before.events} of ${events} events: ${verdict}`);
      await stopServices();
    }
  } finally {
    await broker.remove();
  }
}

function memory(): void {
  const paths = [4e6, 40e6].map((events) => internet(scaled(events)));
  for (const flags of [[], ['--no-certify']]) {
    const [few, many] = paths.map((path) => sparsify(path, ['--roll-up', '10000', ...flags]).mib);
    console.log(
      `${flags[0] ?? 'default'}: ${few} MiB, and ${many} MiB for ten times the events: ${(many / few).toFixed(2)}`,
    );
  }
}

async function flood(): Promise<void> {
  const { child, url } = await start(['serve', '--window', '1m', '--slide', '10s', '--roll-up', '10000']);
  const random = seededRandom(1);
  const octet = (): number => Math.floor(256 * random());
  const line = (): string =>
    `{"source":"${octet()}.${octet()}.${octet()}.${octet()}","target":"10.0.0.${octet() & 15}"}\n`;
  const [posts, size, began] = [scaled(400), 50_000, performance.now()];
  for (let sent = 1; sent <= posts; sent++) {
    await post(`${url}/v1/edges`, 'application/x-ndjson', Array.from({ length: size }, line).join(''));
    if (sent % Math.ceil(posts / 10) !== 0) continue;
    const { events, version, vertices } = await statusAfter(url, 0);
    const mib = Math.round(Number(run('ps', ['-o', 'rss=', '-p', String(child.pid)]).printed) / 1024);
    const seconds = Math.round((performance.now() - began) / 1000);
    console.log(
      `${seconds} s, ${sent * size} sent: version ${version} has ${events} events, ${vertices} vertices; ${mib} MiB`,
    );
  }
}

function speed(): void {
  const path = internet(scaled(10e6));
  const pairs = 'least(source, target), greatest(source, target), sum(bytes)';
  const sql = `copy (select ${pairs} from '${path}' where source <> target group by all) to '${output}' (delimiter '\t')`;
  const script = 'import duckdb, sys, time; duckdb.sql(sys.argv[1]); print(time.process_time())';
  const best = <Cost extends { seconds: number }>(measure: () => Cost): Cost =>
    [measure(), measure(), measure()].sort((a, b) => a.seconds - b.seconds)[0];
  const duck = best(() => run('python3', ['-c', script, sql]));
  console.log(`DuckDB: ${duck.seconds.toFixed(2)} s`);
  for (const flags of [['--no-certify'], []]) {
    const { seconds, cpuSeconds, edges } = best(() => sparsify(path, ['--roll-up', '10000', ...flags]));
    const ratios = `${(seconds / duck.seconds).toFixed(2)} of DuckDB's time, ${(cpuSeconds / Number(duck.printed)).toFixed(2)} of its CPU`;
    console.log(`${flags[0] ?? 'default'}: ${seconds.toFixed(2)} s, ${ratios}; ${edges} edges`);
  }
}

try {
  for (const [name, measure] of Object.entries({ netflow, bounds, memory, flood, speed })) {
    if (chosen !== undefined && chosen !== name) continue;
    console.log(`### ${name}`);
    await measure();
    await stopServices();
  }
} finally {
  await stopServices();
  rmSync(folder, { recursive: true });
}
