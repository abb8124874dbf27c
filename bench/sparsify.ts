// Time and peak memory of `sparsify --no-certify`, as a whole process. Build first, then:
//   npx tsx bench/sparsify.ts [speed|memory|large] [share of the full size]
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '@cutstream/core/primitives';
import type { Report } from '../packages/cli/src/files/report';

const [chosen = 'speed', share = '1'] = process.argv.slice(2);
const scaled = (count: number): number => Math.round(count * Number(share));
const folder = mkdtempSync(join(tmpdir(), 'cutstream-bench-'));
const random = seededRandom(1);
const below = (limit: number): number => Math.floor(random() * limit);

const PRINT_PEAK =
  'data:text/javascript,import { isMainThread } from "node:worker_threads";' +
  'if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS));';

function writeEvents(count: number, pair: () => string): string {
  const path = join(folder, `${count}.tsv`);
  const file = openSync(path, 'w');
  for (let left = count; left > 0; left -= 100_000) {
    writeSync(file, Array.from({ length: Math.min(left, 100_000) }, () => `${pair()}\t${1 + below(99)}\n`).join(''));
  }
  closeSync(file);
  return path;
}

/** 10,000 vertices in ten communities, with 1/64 of the events free to leave theirs. */
function communityPair(): string {
  const [u, anywhere] = [below(10_000), below(10_000)];
  return `${u}\t${random() < 1 / 64 ? anywhere : u - (u % 1000) + (anywhere % 1000)}`;
}

/** The host of rank r is picked in proportion to r^(−2/3). */
function skewedHost(hosts: number): string {
  const host = Math.floor(hosts * random() ** 3);
  return `10.${host >> 16}.${(host >> 8) & 255}.${host & 255}`;
}

function timed(program: string, args: string[]): { seconds: number; stdout: string } {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

interface Cost {
  seconds: number;
  bytes: number;
}

function sparsify(path: string, workers: number): Cost & { report: Report } {
  const [output, reportFile] = [join(folder, 'out.tsv'), join(folder, 'report.json')];
  const flags = ['--no-certify', `--workers=${workers}`, '-o', output, '--report', reportFile];
  const { seconds, stdout } = timed(process.execPath, [
    '--import',
    PRINT_PEAK,
    'dist/cli.js',
    'sparsify',
    path,
    ...flags,
  ]);
  return { seconds, bytes: 1024 * Number(stdout), report: JSON.parse(readFileSync(reportFile, 'utf8')) as Report };
}

/** The median cost of each. They take turns, so that a shared machine's slow spells fall on all alike. */
function inTurns(rounds: number, runs: (() => Cost)[]): Cost[] {
  const results = Array.from({ length: rounds }, () => runs.map((run) => run()));
  const median = (run: number, field: keyof Cost): number =>
    results.map((round) => round[run][field]).sort((a, b) => a - b)[rounds >> 1];
  return runs.map((_, run) => ({ seconds: median(run, 'seconds'), bytes: median(run, 'bytes') }));
}

const describe = ({ seconds, bytes }: Cost): string => `${seconds.toFixed(2)} s, ${(bytes / 2 ** 20).toFixed(0)} MiB`;
const times = (a: number, b: number): string => `${(a / b).toFixed(2)} ×`;

const CASES: Record<string, (() => void) | undefined> = {
  speed() {
    const path = writeEvents(scaled(20e6), communityPair);
    const [one, two, awk] = inTurns(5, [
      () => sparsify(path, 1),
      () => sparsify(path, 2),
      () => ({ seconds: timed('mawk', ['{d[$1]+=$3;d[$2]+=$3}', path]).seconds, bytes: NaN }),
    ]);
    console.log(`one worker: ${describe(one)}; two: ${describe(two)}; mawk: ${awk.seconds.toFixed(2)} s`);
    console.log(
      `one worker takes ${times(one.seconds, awk.seconds)} mawk's time, and two ${times(two.seconds, awk.seconds)}`,
    );
    console.log(`two workers against one: ${times(one.seconds, two.seconds)}`);
  },
  memory() {
    const paths = [5e6, 50e6].map((events) => writeEvents(scaled(events), communityPair));
    const [short, long] = inTurns(
      3,
      paths.map((path) => () => sparsify(path, 2)),
    );
    console.log(`the short stream: ${describe(short)}; ten times the events: ${describe(long)}`);
    console.log(`${times(long.bytes, short.bytes)} the memory, ${times(long.seconds, short.seconds)} the time`);
  },
  large() {
    const hosts = scaled(1e6);
    const path = writeEvents(scaled(100e6), () => `${skewedHost(hosts)}\t${skewedHost(hosts)}`);
    const { seconds, bytes, report } = sparsify(path, 2);
    console.log(`${report.input.vertices} vertices, ${report.edges} edges out: ${describe({ seconds, bytes })}`);
    const held = report.heldEdges ?? report.edges;
    console.log(
      `${held} edges held; the peak is ${(bytes / held).toFixed(0)} bytes a held edge, ${(bytes / report.input.vertices).toFixed(0)} a vertex`,
    );
  },
};

try {
  const measure = CASES[chosen];
  if (!measure) throw new Error(`choose one of ${Object.keys(CASES).join(', ')}`);
  measure();
} finally {
  rmSync(folder, { recursive: true });
}
