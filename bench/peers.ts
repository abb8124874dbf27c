// Compares Cutstream with other sparsifiers at equal size, from file to file, and plots error against edges kept.
// The peers are installed from PyPI into .cache/peers, and the results are left beside them.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { missingData, tool as toolPath } from '../test/support/data';
import { DDI, ddiAsTsv, generated, measure, pythonWith } from './processes';

interface Row {
  graph: string;
  tool: string;
  output: string;
  seconds: number;
  cpuSeconds: number;
  mebibytes: number;
  failure: string | null;
  kept?: number;
  worstCut?: number;
}

type Tool = (input: string, output: string, edges: string) => string[];

const { values: flags } = parseArgs({
  options: {
    'time-limit': { type: 'string', default: '60' },
    plot: { type: 'string', default: '.cache/peers/peers.svg' },
  },
});

const JUDGE = toolPath('judge.py');
const FOLDER = '.cache/peers';
const PYTHON = pythonWith('matplotlib', 'networkit', 'pygsp');

const GRAPHS: Record<string, { sizes: number[]; path: () => string; needs: string[] }> = {
  'ogbl-ddi': { sizes: [140_000, 35_000, 70_000, 280_000], path: ddiAsTsv, needs: [DDI] },
  dumbbell: { sizes: [25_000, 100_000], path: () => generated('make_graph.py', 'dumbbell'), needs: [] },
};

const cutstream =
  (...more: string[]): Tool =>
  (input, output, edges) => [
    process.execPath,
    'dist/cli.js',
    'sparsify',
    input,
    '-o',
    output,
    '--max-edges',
    edges,
    ...more,
  ];
const peer =
  (name: string): Tool =>
  (...args) => [PYTHON, 'bench/peers/sparsify.py', name, ...args];

/** Certifying takes long, so it runs only at each graph's first size, and no time limit applies to it. */
const CERTIFIED = 'Cutstream, certified';

const TOOLS: Record<string, Tool> = {
  [CERTIFIED]: cutstream(),
  'Cutstream, one pass': cutstream('--no-certify'),
  'NetworKit local degree': peer('local-degree'),
  'NetworKit random': peer('random'),
  'Effective resistances': peer('resistance'),
  PyGSP: peer('pygsp'),
};

async function run(program: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { maxBuffer: 1 << 28 })).stdout;
}

function fileOf(name: string): string {
  return join(FOLDER, 'graphs', `${name.replace(/\W+/g, '-')}.tsv`);
}

/** One run at a time, so that none slows another. A tool that fails on a graph is not tried at its other sizes. */
function measureTools(graph: string, sizes: number[]): Row[] {
  const rows: Row[] = [];
  for (const [tool, commandOf] of Object.entries(TOOLS)) {
    const limit = tool === CERTIFIED ? '3600' : flags['time-limit'];
    for (const size of tool === CERTIFIED ? sizes.slice(0, 1) : sizes) {
      process.stderr.write(`${graph}: ${tool}, ${size} edges\n`);
      const output = fileOf(`${graph} ${tool} ${size}`);
      const command = commandOf(fileOf(graph), output, `${size}`);
      const cost = measure(command, Number(limit));
      rows.push({ ...cost, graph, tool, output });
      if (cost.failure !== null) break;
    }
  }
  return rows;
}

async function judgeAll(rows: Row[]): Promise<void> {
  // Most of the judge's work is on one thread, so two at once finish sooner than one with two.
  process.env.OPENBLAS_NUM_THREADS = '1';
  const waiting = rows.filter(({ failure }) => failure === null).values();
  const judgeInTurn = async (): Promise<void> => {
    for (const row of waiting) {
      const verdict = JSON.parse(await run(PYTHON, JUDGE, fileOf(row.graph), row.output)) as Record<string, number>;
      Object.assign(row, { kept: verdict.kept, worstCut: verdict.worst_cut });
    }
  };
  await Promise.all([judgeInTurn(), judgeInTurn()]);
}

function printTable(rows: Row[]): void {
  console.log('| graph | tool | edges kept | worst cut | seconds | CPU seconds | peak MiB |');
  console.log('| --- | --- | --: | --: | --: | --: | --: |');
  for (const { graph, tool, kept, worstCut, failure, seconds, cpuSeconds, mebibytes } of rows) {
    const outcome = [kept?.toLocaleString('en') ?? failure, worstCut?.toFixed(3) ?? ''];
    const cost = [seconds.toFixed(1), cpuSeconds.toFixed(1), mebibytes.toFixed(0)];
    console.log(`| ${[graph, tool, ...outcome, ...cost].join(' | ')} |`);
  }
}

mkdirSync(join(FOLDER, 'graphs'), { recursive: true });
const results: Row[] = [];
for (const [graph, { sizes, path, needs }] of Object.entries(GRAPHS)) {
  const missing = missingData(...needs);
  if (missing) {
    console.error(`${graph} is skipped: it ${missing}`);
    continue;
  }
  copyFileSync(path(), fileOf(graph));
  results.push(...measureTools(graph, sizes));
}
await judgeAll(results);
printTable(results);
writeFileSync(join(FOLDER, 'results.json'), JSON.stringify(results, null, 2));
await run(PYTHON, 'bench/peers/plot.py', join(FOLDER, 'results.json'), flags.plot);
console.log(`\nThe plot is in ${flags.plot}`);
