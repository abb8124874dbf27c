import {
  checkMinCutQuery,
  MIN_CUT_ALGORITHMS,
  type MinCutQuery,
  queryMinCut,
  remeasured,
} from '@cutstream/analysis/queries';
import { type Command, Option } from 'commander';
import { addQueryFileFlags, loadBoundedGraph, printAnswer, type QueryFileFlags } from '../files';
import { integerIn } from '../flags';

const EXAMPLES = `
Examples:
  cutstream mincut flows.csv --largest-component
  cutstream mincut flows.csv --from 10.0.0.1 --to 10.8.0.7`;

export function define(command: Command): void {
  command
    .description('find the lightest cut of all, or the lightest between two vertices, and print it as JSON')
    .option('--from <id>', 'a vertex that must be on the side, by id or label, or a group')
    .option('--to <id>', 'a vertex or group that must not be')
    .option('--largest-component', 'cut the largest component, where a disconnected graph would give 0')
    .addOption(
      new Option('--algorithm <name>', 'for the lightest cut of all (default: contraction)').choices(
        MIN_CUT_ALGORITHMS,
      ),
    )
    .option('--max-crossing <count>', 'list only this many of the crossing edges, heaviest first', integerIn(0))
    .addHelpText('after', EXAMPLES);
  addQueryFileFlags(command).action(async (path: string, flags: QueryFileFlags & MinCutQuery) => {
    checkMinCutQuery(flags);
    const { bounded, whole } = await loadBoundedGraph(path, flags);
    const answer = queryMinCut(bounded, flags);
    if (answer.components > 1 && flags.from === undefined && !flags.largestComponent) {
      process.stderr.write(
        `The graph has ${answer.components} components. To cut the largest, pass --largest-component.\n`,
      );
    }
    await printAnswer(whole ? remeasured(answer, whole, flags) : answer);
  });
}
