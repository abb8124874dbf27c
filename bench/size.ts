/**
 * The size of the one-pass and the live output against the certified one, and their spectral errors.
 *
 *     npm run bench -- size [GRAPH...]
 */
import { VersionBuilder } from '@cutstream/aggregator/versions';
import { certifiedSparsifier } from '@cutstream/analysis/certify';
import { spectralError } from '@cutstream/analysis/laplacian';
import { checkError, finishOnePass } from '@cutstream/analysis/live';
import type { Graph } from '@cutstream/core/graph';
import { mergeSummaries } from '@cutstream/core/merge';
import { byNumber, feed, newPartitions } from '@cutstream/core/testing';
import { IdTable } from '@cutstream/core/vertices';
import { readGraph } from '@cutstream/formats/read';
import { dataFile, missingData } from '../test/support/data';
import { DDI, generated } from './processes';

const PUBLIC: Record<string, string | undefined> = {
  bixi: 'streams/bixi_2021_10.csv.gz',
  usairport: 'graphs/out.opsahl-usairport',
  irs: 'graphs/irs_migration_0506.csv',
  facebook: 'graphs/facebook_combined.txt',
  squirrel: 'graphs/squirrel_edges.csv',
  'ogbl-ddi': DDI,
};
const GENERATED = ['clique', 'dumbbell', 'racks'];

function onePass(graph: Graph): Graph {
  const partitions = newPartitions(1, {}, true);
  feed(partitions, graph);
  const merged = mergeSummaries([partitions[0].summary()]);
  return byNumber(finishOnePass(merged, merged.settings), graph.vertexCount);
}

/** What an aggregator of four partitions publishes once its checks change nothing more. */
function live(graph: Graph): Graph {
  const partitions = newPartitions(4);
  feed(partitions, graph);
  const summaries = partitions.map((partition) => partition.summary());
  const builder = new VersionBuilder();
  for (;;) {
    const built = builder.build(summaries, { partitionCount: 4 });
    if (built.estimated !== undefined || !builder.noteError(checkError(builder.check()!).error, built.tightness, true))
      return byNumber({ ids: IdTable.unpack(built.ids), graph: built.graph }, graph.vertexCount);
  }
}

const asked = process.argv.slice(2);
console.log('| graph | edges | certified | one pass | ratio | spectral | live | ratio | spectral |');
console.log(`|---|${'--:|'.repeat(8)}`);
for (const name of asked.length > 0 ? asked : [...Object.keys(PUBLIC), ...GENERATED]) {
  const dataSet = PUBLIC[name];
  const missing = dataSet && missingData(dataSet);
  if (missing) {
    console.error(`${name} is skipped: it ${missing}`);
    continue;
  }
  const { graph } = await readGraph(dataSet ? dataFile(dataSet) : generated('make_graph.py', name));
  const certified = certifiedSparsifier(graph, { seed: 1 }).graph.weights.length;
  const cells = [onePass(graph), live(graph)].flatMap((sparsifier) => [
    sparsifier.weights.length,
    (sparsifier.weights.length / certified).toFixed(2),
    spectralError(graph, sparsifier).error.toFixed(3),
  ]);
  console.log(`| ${[name, graph.weights.length, certified, ...cells].join(' | ')} |`);
}
console.log('\nTargets: each ratio at most 2, and one pass over ogbl-ddi at most 200000 edges.');
