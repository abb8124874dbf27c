/**
 * Size, certified error and CPU time of each method on the public graphs at ε = 0.2, as the rows of a Markdown table.
 *
 *     npm run bench -- methods [PATTERN_OF_NAMES]
 */
import { type Method, METHODS } from '@cutstream/analysis/methods';
import { readGraph } from '@cutstream/formats/read';
import { formatCount } from '@cutstream/formats/source';
import { sparsifyCollected } from '@cutstream/library/engine';
import { dataFile, missingData } from '../test/support/data';

const GRAPHS = {
  'ogbl-ddi': 'graphs/ogbl-ddi.edge.csv.gz',
  squirrel: 'graphs/squirrel_edges.csv',
  bixi: 'streams/bixi_2021_10.csv.gz',
  facebook: 'graphs/facebook_combined.txt',
  'IRS migration': 'graphs/irs_migration_0506.csv',
  usairport: 'graphs/out.opsahl-usairport',
};
const CHOICES = [undefined, ...(Object.keys(METHODS) as Method[])];

console.log(`| graph | edges | ${CHOICES.map((method) => method ?? 'default').join(' | ')} |`);
console.log(`|---|--:|${'--:|'.repeat(CHOICES.length)}`);
for (const [name, path] of Object.entries(GRAPHS)) {
  if (!new RegExp(process.argv[2] ?? '').test(name)) continue;
  const missing = missingData(path);
  if (missing) {
    console.error(`Skipped: it ${missing}`);
    continue;
  }
  const named = await readGraph(dataFile(path));
  const cells = CHOICES.map((method) => {
    const before = process.cpuUsage();
    const result = sparsifyCollected(named, { method, epsilon: 0.2 });
    const { user, system } = process.cpuUsage(before);
    return `${formatCount(result.graph.weights.length)}<br>${result.error.toFixed(3)}, ${((user + system) / 1e6).toFixed(1)} s`;
  });
  console.log(`| ${name} | ${formatCount(named.graph.weights.length)} | ${cells.join(' | ')} |`);
}
