import { findChanges } from '@cutstream/analysis/changes';
import { InputError } from '@cutstream/core/primitives';
import type { Command } from 'commander';
import { addQueryFileFlags, loadBoundedGraph, printAnswer, type QueryFileFlags } from '../files';

const EXAMPLES = `
Both graphs are read whole, if they fit in memory, unless --epsilon or --no-certify asks for sparsifiers.

Examples:
  cutstream changes 09h.csv 10h.csv
  cutstream changes monday.parquet tuesday.parquet --roll-up 5000 --no-certify`;

const MAX_SUMMARIES = 10;

export function define(command: Command): void {
  command.description('print as JSON what changed between two graphs').addHelpText('after', EXAMPLES);
  command.argument('<before>', 'the earlier graph, or - for standard input');
  addQueryFileFlags(command, ['<after>', 'the later graph']).action(
    async (beforePath: string, afterPath: string, flags: QueryFileFlags) => {
      if (beforePath === '-' && afterPath === '-') throw new InputError('only one of the graphs can be standard input');
      const before = await loadBoundedGraph(beforePath, flags);
      const after = await loadBoundedGraph(afterPath, flags);
      const answer = findChanges(before.bounded, after.bounded);
      const { changes } = answer;
      const lines = changes.slice(0, MAX_SUMMARIES).map(({ summary }) => summary.replace(/\p{Cc}/gu, '\ufffd'));
      if (changes.length > lines.length) lines.push(`and ${changes.length - lines.length} more`);
      process.stderr.write(`${lines.join('\n') || 'No change stands out'}\n`);
      await printAnswer(answer);
    },
  );
}
