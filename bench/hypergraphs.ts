/**
 * congress-bills at ε = 0.3 by each scheme, over several seeds. It fails if more than half of the hyperedges are kept,
 * or a cut is found that is off by more than ε. Build first.
 *
 *     npm run bench -- hypergraphs [SEEDS]
 */
import type { Verification } from '@cutstream/analysis/verify';
import { cutstream } from '../test/support/cli';
import { dataFile, missingData } from '../test/support/data';

const DATA_SET = 'hypergraphs/hyperedges-congress-bills.txt';
const missing = missingData(DATA_SET);
if (missing) {
  console.error(`Skipped: it ${missing}`);
  process.exit(0);
}

const INPUT = dataFile(DATA_SET);
const EPSILON = 0.3;

for (let seed = 1; seed <= Number(process.argv[2] ?? 5); seed++) {
  for (const flags of [[], ['--draws'], ['--no-certify']]) {
    const options = ['--epsilon', String(EPSILON), '--seed', String(seed), ...flags];
    const { stdout: input } = await cutstream(['sparsify', '--hypergraph', INPUT, ...options]);
    const { stdout } = await cutstream(['verify', '--hypergraph', INPUT, '-'], { input });
    const { kept, edges, worstCut } = JSON.parse(stdout) as Verification;
    console.log(`${options.join(' ')}\t${kept} of ${edges}\tworst cut ${worstCut.toFixed(3)}`);
    if (2 * kept > edges || worstCut > EPSILON) process.exitCode = 1;
  }
}
