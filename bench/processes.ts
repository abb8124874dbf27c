/** Inputs, peers and timing for benchmarks that run whole processes. */
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { dataFile, tool } from '../test/support/data';

const PYTHON = process.env.CUTSTREAM_PYTHON ?? 'python3';
const PEERS = '.cache/peers';
const INPUTS = '.cache/bench';

export interface Cost {
  seconds: number;
  cpuSeconds: number;
  mebibytes: number;
}

/** A Python that has these modules: the usual one, or else one in .cache/peers with the peers from PyPI. */
export function pythonWith(...modules: string[]): string {
  const own = join(PEERS, 'bin/python');
  const found = [PYTHON, own].find((python) => spawnSync(python, ['-c', `import ${modules.join()}`]).status === 0);
  if (found) return found;
  console.error(`Installing the peers from PyPI into ${PEERS}`);
  if (!existsSync(own)) execFileSync(PYTHON, ['-m', 'venv', PEERS]);
  execFileSync(own, ['-m', 'pip', 'install', '--quiet', '--requirement', 'bench/peers/requirements.txt']);
  return own;
}

/** A path in the folder where benchmarks keep their files between runs. */
export function benchFile(name: string): string {
  mkdirSync(INPUTS, { recursive: true });
  return join(INPUTS, name);
}

/** The file that one of our generators prints, such as `make_traffic.py internet 1000`. It is made once. */
export function generated(generator: string, ...args: (string | number)[]): string {
  const path = benchFile(`${args.join('-')}.tsv`);
  if (existsSync(path)) return path;
  console.error(`Making ${path}`);
  const draft = openSync(`${path}.tmp`, 'w');
  execFileSync(pythonWith('numpy'), [tool(generator), ...args.map(String)], { stdio: ['ignore', draft, 'inherit'] });
  closeSync(draft);
  renameSync(`${path}.tmp`, path);
  return path;
}

export const DDI = 'graphs/ogbl-ddi.edge.csv.gz';

/** ogbl-ddi in the three columns that every peer reads. */
export function ddiAsTsv(): string {
  const path = benchFile('ogbl-ddi.tsv');
  const rows = gunzipSync(readFileSync(dataFile(DDI))).toString();
  writeFileSync(path, rows.replace(/,(\d+)\r?$/gm, '\t$1\t1'));
  return path;
}

export const cutstream = (...args: string[]): string[] => [process.execPath, 'dist/cli.js', ...args];

/** The cost of a command, or why it failed. */
export function measure(command: string[], limitSeconds = 3600): Cost & { failure: string | null } {
  const report = execFileSync(PYTHON, ['bench/peers/measure.py', String(limitSeconds), ...command], {
    encoding: 'utf8',
  });
  return JSON.parse(report) as Cost & { failure: string | null };
}

/** The median cost of each command. They take turns, so that a shared machine's slow spells fall on all alike. */
export function inTurns(rounds: number, commands: string[][]): Cost[] {
  const results = Array.from({ length: rounds }, () =>
    commands.map((command) => {
      const cost = measure(command);
      if (cost.failure !== null) throw new Error(`${command.join(' ')} failed: ${cost.failure}`);
      return cost;
    }),
  );
  return commands.map((_, command) => {
    const median = (field: keyof Cost): number =>
      results.map((round) => round[command][field]).sort((a, b) => a - b)[rounds >> 1];
    return { seconds: median('seconds'), cpuSeconds: median('cpuSeconds'), mebibytes: median('mebibytes') };
  });
}

export function describeCost({ seconds, cpuSeconds, mebibytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU, ${mebibytes.toFixed(0)} MiB`;
}

export function edgesIn(tsv: string): number {
  return readFileSync(tsv).reduce((lines, byte) => lines + Number(byte === 10), -1);
}
