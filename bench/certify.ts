// Wall time of the built command: certified sparsification, and verify on 100,000 vertices and 5M edges.
// Graph files given as arguments are sparsified too.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Graph } from '@cutstream/core/graph';
import { type Random, seededRandom } from '@cutstream/core/primitives';
import { cliques } from '@cutstream/core/testing';

const VERTICES = 100_000;
const EDGES = 5_000_000;
const ROWS_PER_WRITE = 100_000;
const folder = mkdtempSync(join(tmpdir(), 'cutstream-bench-'));

function timed(...args: string[]): { seconds: string; stdout: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...args], { maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(stderr.toString());
  return { seconds: ((performance.now() - start) / 1000).toFixed(1), stdout: stdout.toString() };
}

function writeGraph(name: string, { sources, targets, weights }: Graph): string {
  const file = join(folder, name);
  writeFileSync(
    file,
    Array.from(weights, (weight, edge) => `${sources[edge]}\t${targets[edge]}\t${weight}\n`).join(''),
  );
  return file;
}

function measureSearch(file: string): void {
  const output = join(folder, 'small.tsv');
  const { seconds } = timed('sparsify', file, '--epsilon', '0.2', '-o', output);
  console.log(`sparsify ${basename(file)}: ${readFileSync(output, 'utf8').split('\n').length - 2} edges, ${seconds} s`);
}

/** The sparsifier keeps each row with chance 1/2. */
function measureVerify(name: string, partner: (vertex: number, random: Random) => number): void {
  const random = seededRandom(1);
  const [graph, sparsifier] = [join(folder, `${name}.tsv`), join(folder, `${name}-half.tsv`)];
  for (let written = 0; written < EDGES; written += ROWS_PER_WRITE) {
    const pairs = Array.from({ length: ROWS_PER_WRITE }, () => {
      const vertex = Math.floor(random() * VERTICES);
      return `${vertex}\t${Math.floor(partner(vertex, random)) % VERTICES}`;
    });
    appendFileSync(graph, pairs.map((pair) => `${pair}\t1\n`).join(''));
    appendFileSync(sparsifier, pairs.map((pair) => (random() < 0.5 ? `${pair}\t2\n` : '')).join(''));
  }
  const { seconds, stdout } = timed('verify', graph, sparsifier);
  const { edges, worstCut, spectral, spectralBound } = JSON.parse(stdout) as Record<string, number>;
  console.log(`verify ${name}: ${JSON.stringify({ edges, worstCut, spectral, spectralBound })}, ${seconds} s`);
}

try {
  for (const file of process.argv.slice(2)) measureSearch(file);
  measureSearch(writeGraph('clique', cliques(1, 1500)));
  measureSearch(writeGraph('racks', cliques(30, 100, 10_000, 0.1)));
  measureVerify('communities', (vertex, random) =>
    random() < 1 / 64 ? random() * VERTICES : vertex - (vertex % 10_000) + random() * 10_000,
  );
  measureVerify('ring', (vertex, random) => vertex + 1 + random() * 1000);
} finally {
  rmSync(folder, { recursive: true });
}
