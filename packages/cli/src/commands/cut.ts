import { queryBetween, queryCut, resolveSide } from '@cutstream/analysis/queries';
import type { FoldedSide } from '@cutstream/core/fold';
import { InputError } from '@cutstream/core/primitives';
import type { Command } from 'commander';
import {
  addQueryFileFlags,
  addSideFlags,
  collectList,
  groupOfFlags,
  loadBoundedGraph,
  printAnswer,
  type QueryFileFlags,
  type SideFlags,
} from '../files';

const EXAMPLES = `
Examples:
  cutstream cut flows.csv --side gw1,gw2 --prefix eu-
  cutstream cut flows.csv --groups plan.csv --side berlin --other paris
  cutstream cut small.tsv --input-error 0.2 --cidr 10.1.0.0/16`;

type CutFlags = QueryFileFlags & SideFlags & { other?: string[]; otherPrefix?: string[]; otherCidr?: string[] };

export function define(command: Command): void {
  addSideFlags(command)
    .description('print as JSON the weight between some vertices and all others, or a second side')
    .option(
      '--other <ids>',
      'a second side, by id, label or group; the answer is then the weight between the two',
      collectList,
    )
    .option('--other-prefix <texts>', 'the second side, as --prefix', collectList)
    .option('--other-cidr <networks>', 'the second side, as --cidr', collectList)
    .addHelpText('after', EXAMPLES);
  addQueryFileFlags(command).action(async (path: string, flags: CutFlags) => {
    const group = groupOfFlags(flags);
    if (!group) throw new InputError('name the vertices by --side, --prefix or --cidr');
    const other = groupOfFlags({ side: flags.other, prefix: flags.otherPrefix, cidr: flags.otherCidr });
    const { bounded } = await loadBoundedGraph(path, flags);
    const answer = other ? queryBetween(bounded, group, other) : queryCut(bounded, group);
    warnIfEmpty('the side', resolveSide(bounded, group));
    if (other) warnIfEmpty('the other side', resolveSide(bounded, other));
    await printAnswer(answer);
  });
}

function warnIfEmpty(name: string, { side, slack }: FoldedSide): void {
  if (side.includes(1)) return;
  process.stderr.write(
    slack > 0
      ? `Note: ${name} has no vertex of its own, so only the bounds say how heavy it is\n`
      : `Warning: no vertex matches, so ${name} is empty\n`,
  );
}
