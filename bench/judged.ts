/**
 * The built command against the independent judge, on public and generated graphs, in sorted and shuffled order, with
 * 1 and 4 workers. It needs the public data (see CONTRIBUTING.md), and fails if any cut is off by more than epsilon.
 *
 *     npx tsx bench/judged.ts EPSILON SEEDS [flags of sparsify]
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { seededRandom, shuffle } from '@cutstream/core/primitives';

interface Judgement {
  edges: number;
  kept: number;
  worst_cut: number;
  spectral: number;
}

const DATA = resolve(process.env.CUTSTREAM_DATA ?? '../shared/data');
const PYTHON = process.env.CUTSTREAM_PYTHON ?? 'python3';
const [epsilon = '0.2', seeds = '5', ...flags] = process.argv.slice(2);

const tool = (name: string, ...args: string[]): Buffer =>
  execFileSync(PYTHON, [join(DATA, '../tools', name), ...args], { maxBuffer: 1 << 30 });

const GRAPHS: Record<string, () => Buffer> = {
  'ogbl-ddi': () => gunzipSync(readFileSync(join(DATA, 'graphs/ogbl-ddi.edge.csv.gz'))),
  usairport: () => readFileSync(join(DATA, 'graphs/out.opsahl-usairport')),
  bixi: () => gunzipSync(readFileSync(join(DATA, 'streams/bixi_2021_10.csv.gz'))),
  clique: () => tool('make_graph.py', 'clique'),
  dumbbell: () => tool('make_graph.py', 'dumbbell'),
  racks: () => tool('make_graph.py', 'racks'),
};

/** The rows as `source target weight`, sorted by their ends. */
function sortedRows(file: Buffer): string[] {
  const rows = file
    .toString()
    .split('\n')
    .filter((line) => /^\d/.test(line));
  return rows
    .map((line) =>
      line
        .trim()
        .split(/[\s,]+/, 3)
        .map(Number),
    )
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map((cells) => `${cells.join('\t')}\n`);
}

function judgeRuns(rows: string[], folder: string): Judgement[] {
  const [input, output] = [join(folder, 'graph.tsv'), join(folder, 'sparsifier.tsv')];
  const byOutput = new Map<string, Judgement>();
  return ['sorted', 'shuffled'].flatMap((order) => {
    if (order === 'shuffled') shuffle(rows, seededRandom(1));
    writeFileSync(input, rows.join(''));
    return Array.from({ length: 2 * Number(seeds) }, (_, run) => {
      const options = ['--epsilon', epsilon, '--seed', `${1 + (run >> 1)}`, '--workers', run % 2 ? '4' : '1', ...flags];
      execFileSync(process.execPath, ['dist/cli.js', 'sparsify', input, '-o', output, ...options], { stdio: 'ignore' });
      const text = readFileSync(output, 'utf8');
      const judgement = byOutput.get(text) ?? (JSON.parse(tool('judge.py', input, output).toString()) as Judgement);
      byOutput.set(text, judgement);
      return judgement;
    });
  });
}

const folder = mkdtempSync(join(tmpdir(), 'cutstream-bench-'));
try {
  console.log('| graph | edges | runs | most kept | worst cut | worst spectral |\n|---|---|---|---|---|---|');
  for (const [name, read] of Object.entries(GRAPHS)) {
    const runs = judgeRuns(sortedRows(read()), folder);
    const worst = (field: keyof Judgement): number => Math.max(...runs.map((run) => run[field]));
    const cells = [name, worst('edges'), runs.length, worst('kept'), worst('worst_cut'), worst('spectral')];
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`);
    if (worst('worst_cut') > Number(epsilon)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
