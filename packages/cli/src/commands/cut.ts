import { queryCut } from '@cutstream/analysis/queries';
import { InputError } from '@cutstream/core/primitives';
import type { Command } from 'commander';
import {
  addQueryFileFlags,
  addSideFlags,
  groupOf,
  loadBoundedGraph,
  printAnswer,
  type QueryFileFlags,
  type SideFlags,
} from '../files';

const EXAMPLES = `
Examples:
  cutstream cut flows.csv --exact --side gw1,gw2 --prefix eu-
  cutstream cut small.tsv --input-error 0.2 --cidr 10.1.0.0/16`;

export function define(command: Command): void {
  command.description('print as JSON the weight between some vertices and all others').addHelpText('after', EXAMPLES);
  addQueryFileFlags(addSideFlags(command)).action(async (path: string, flags: QueryFileFlags & SideFlags) => {
    const group = groupOf(flags);
    if (!group) throw new InputError('name the vertices by --side, --prefix or --cidr');
    const answer = queryCut((await loadBoundedGraph(path, flags)).bounded, group);
    if (answer.sideSize === 0) process.stderr.write('Warning: no vertex matches, so the side is empty\n');
    await printAnswer(answer);
  });
}
