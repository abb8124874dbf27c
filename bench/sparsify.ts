// Time and peak memory of `sparsify --no-certify`, as a whole process. Build first, then:
//   npx tsx bench/sparsify.ts [speed|memory|large] [share of the full size]
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '@cutstream/core/random';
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

/** The fastest of some runs. */
function timed(program: string, args: string[], runs: number): { seconds: number; stdout: string } {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
    if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
    return { seconds: (performance.now() - start) / 1000, stdout };
  });
  return results.sort((a, b) => a.seconds - b.seconds)[0];
}

function sparsify(path: string, workers: number, runs = 3): { seconds: number; bytes: number; report: Report } {
  const [output, reportFile] = [join(folder, 'out.tsv'), join(folder, 'report.json')];
  const command = [
    'dist/cli.js',
    'sparsify',
    path,
    '--no-certify',
    `--workers=${workers}`,
    '-o',
    output,
    '--report',
    reportFile,
  ];
  const { seconds, stdout } = timed(process.execPath, ['--import', PRINT_PEAK, ...command], runs);
  const report = JSON.parse(readFileSync(reportFile, 'utf8')) as Report;
  const bytes = 1024 * Number(stdout);
  const sizes = `${report.input.events} events, ${report.input.vertices} vertices, ${report.edges} edges out`;
  console.log(`workers ${workers}: ${seconds.toFixed(2)} s, ${(bytes / 2 ** 20).toFixed(0)} MiB; ${sizes}`);
  return { seconds, bytes, report };
}

const CASES: Record<string, (() => void) | undefined> = {
  speed() {
    const path = writeEvents(scaled(20e6), communityPair);
    const [one, two] = [1, 2].map((workers) => sparsify(path, workers).seconds);
    console.log(`two workers against one: ${(one / two).toFixed(2)} ×`);
    const awk = timed('mawk', ['{d[$1]+=$3;d[$2]+=$3}', path], 3).seconds;
    console.log(
      `mawk: ${awk.toFixed(2)} s; one worker takes ${(one / awk).toFixed(2)} × that, and two ${(two / awk).toFixed(2)} ×`,
    );
  },
  memory() {
    const [short, long] = [5e6, 50e6].map((events) => sparsify(writeEvents(scaled(events), communityPair), 2));
    console.log(
      `ten times the events: ${(long.bytes / short.bytes).toFixed(2)} × the memory, ${(long.seconds / short.seconds).toFixed(2)} × the time`,
    );
  },
  large() {
    const hosts = scaled(1e6);
    const { bytes, report } = sparsify(
      writeEvents(scaled(100e6), () => `${skewedHost(hosts)}\t${skewedHost(hosts)}`),
      2,
      1,
    );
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
