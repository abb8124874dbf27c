import {
  type BottlenecksQuery,
  DEFAULT_BOTTLENECK_CROSSING,
  DEFAULT_BOTTLENECKS,
  MAX_BOTTLENECKS,
  queryBottlenecks,
} from '@cutstream/analysis/queries';
import type { Command } from 'commander';
import { addQueryFileFlags, loadBoundedGraph, prepareToSolve, printAnswer, type QueryFileFlags } from '../files';
import { integerIn } from '../flags';

export function define(command: Command): void {
  command
    .description('find the weakest cuts between sizeable clusters, and print them as JSON')
    .option('--count <count>', 'the most cuts to print', integerIn(1, MAX_BOTTLENECKS), DEFAULT_BOTTLENECKS)
    .option('--min-size <count>', 'the fewest vertices on a side (default: √vertices / 4, at least 3)', integerIn(1))
    .option('--max-crossing <count>', 'the most edges to list for a cut', integerIn(0), DEFAULT_BOTTLENECK_CROSSING)
    .addHelpText('after', '\nExample:\n  cutstream bottlenecks flows.csv --count 3 --min-size 20');
  addQueryFileFlags(command).action(async (path: string, flags: QueryFileFlags & BottlenecksQuery) => {
    const { bounded } = await loadBoundedGraph(path, flags);
    prepareToSolve(bounded.graph, flags.workers);
    const answer = queryBottlenecks(bounded, flags);
    if (!answer.bottlenecks.some(({ weak }) => weak))
      process.stderr.write('No cut that was found is weaker than chance.\n');
    await printAnswer(answer);
  });
}
