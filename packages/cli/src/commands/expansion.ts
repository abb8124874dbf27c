import { DEFAULT_STEPS, MAX_STEPS, queryExpansion } from '@cutstream/analysis/queries';
import { InputError } from '@cutstream/core/primitives';
import type { Command } from 'commander';
import {
  addQueryFileFlags,
  addSideFlags,
  groupOfFlags,
  loadBoundedGraph,
  prepareToSolve,
  printAnswer,
  type QueryFileFlags,
  type SideFlags,
} from '../files';
import { integerIn } from '../flags';

export function define(command: Command): void {
  addSideFlags(command)
    .description('print as JSON the spectral gap, and the chance that a random walk stays among some vertices')
    .option('--steps <count>', `length of the walk (default: ${DEFAULT_STEPS})`, integerIn(0, MAX_STEPS))
    .addHelpText('after', '\nExample:\n  cutstream expansion flows.csv --prefix eu- --steps 20');
  addQueryFileFlags(command).action(async (path: string, flags: QueryFileFlags & SideFlags & { steps?: number }) => {
    const query = { side: groupOfFlags(flags), steps: flags.steps };
    if (query.steps !== undefined && !query.side) throw new InputError('--steps needs --side, --prefix or --cidr');
    const { bounded } = await loadBoundedGraph(path, flags);
    prepareToSolve(bounded.graph, flags.workers);
    await printAnswer(queryExpansion(bounded, query));
  });
}
