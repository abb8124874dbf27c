/**
 * The built command against the independent judge, on public and generated graphs, in sorted and shuffled order.
 * It skips a public graph that is missing, and fails if any cut is off by more than epsilon.
 *
 *     npm run bench -- judged [EPSILON] [SEEDS] [flags of sparsify]
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { seededRandom, shuffle } from '@cutstream/core/primitives';
import { dataFile, missingData, tool } from '../test/support/data';
import { DDI, generated, pythonWith } from './processes';

interface Judgement {
  edges: number;
  kept: number;
  worst_cut: number;
  spectral: number;
}

const PYTHON = pythonWith('numpy', 'scipy');
const [epsilon = '0.2', seeds = '5', ...flags] = process.argv.slice(2);

const PUBLIC: Record<string, string | undefined> = {
  'ogbl-ddi': DDI,
  usairport: 'graphs/out.opsahl-usairport',
  bixi: 'streams/bixi_2021_10.csv.gz',
};
const GENERATED = ['clique', 'dumbbell', 'racks'];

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
    return Array.from({ length: Number(seeds) }, (_, run) => {
      const options = ['--epsilon', epsilon, '--seed', `${1 + run}`, ...flags];
      execFileSync(process.execPath, ['dist/cli.js', 'sparsify', input, '-o', output, ...options], { stdio: 'ignore' });
      const text = readFileSync(output, 'utf8');
      const judgement =
        byOutput.get(text) ??
        (JSON.parse(execFileSync(PYTHON, [tool('judge.py'), input, output]).toString()) as Judgement);
      byOutput.set(text, judgement);
      return judgement;
    });
  });
}

const folder = mkdtempSync(join(tmpdir(), 'cutstream-bench-'));
try {
  console.log('| graph | edges | runs | most kept | worst cut | worst spectral |\n|---|---|---|---|---|---|');
  for (const name of [...Object.keys(PUBLIC), ...GENERATED]) {
    const dataSet = PUBLIC[name];
    const missing = dataSet && missingData(dataSet);
    if (missing) {
      console.error(`${name} is skipped: it ${missing}`);
      continue;
    }
    const path = dataSet ? dataFile(dataSet) : generated('make_graph.py', name);
    const runs = judgeRuns(
      sortedRows(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)),
      folder,
    );
    const worst = (field: keyof Judgement): number => Math.max(...runs.map((run) => run[field]));
    const cells = [name, worst('edges'), runs.length, worst('kept'), worst('worst_cut'), worst('spectral')];
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`);
    if (worst('worst_cut') > Number(epsilon)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
