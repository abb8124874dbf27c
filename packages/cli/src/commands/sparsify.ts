import { resolve } from 'node:path';
import { METHODS } from '@cutstream/analysis/methods';
import { allLabels, withGroups } from '@cutstream/analysis/queries';
import { InputError } from '@cutstream/core/primitives';
import { DEFAULT_SETTINGS } from '@cutstream/core/settings';
import { checkHypergraphFormat, hypergraphChunks } from '@cutstream/formats/hypergraph';
import { formatCount } from '@cutstream/formats/source';
import {
  checkWritable,
  graphChunks,
  OUTPUT_FORMATS,
  type OutputFormat,
  outputFormatOf,
  writeOutput,
} from '@cutstream/formats/write';
import { planFor } from '@cutstream/library/engine';
import { type Command, Option } from 'commander';
import { addGraphFlags, lostBoundAdvice, reportOf, sparsifyFile, type SparsifyFileFlags, summaryOf } from '../files';
import { integerIn, parseEpsilon } from '../flags';

type SparsifyFlags = SparsifyFileFlags & {
  output: string;
  outputFormat?: OutputFormat;
  report?: string;
};

const EXAMPLES = `
Examples:
  cutstream sparsify flows.csv --epsilon 0.2 -o small.tsv
  cutstream sparsify flows.csv --max-edges 50000 -o small.graphml --report report.json
  cutstream sparsify flows.csv --roll-up 500 -o small.graphml
  cutstream sparsify --hypergraph groups.txt --epsilon 0.3 -o small.tsv
  zcat huge.tsv.gz | cutstream sparsify - --no-certify > small.tsv`;

export function define(command: Command): void {
  const { epsilon } = DEFAULT_SETTINGS;
  command
    .description('shrink a graph while every cut keeps its value within 1 ± epsilon')
    .argument('<file>', 'the graph, or - for standard input')
    .option('--epsilon <error>', 'relative error allowed on any cut', parseEpsilon, epsilon)
    .addOption(
      new Option('--max-edges <count>', 'the best accuracy within this many edges')
        .argParser(integerIn(0))
        .conflicts('epsilon'),
    )
    .option(
      '--no-certify',
      `make one pass in bounded memory and estimate the error, as happens above ${formatCount(planFor({}).limit)} edges`,
    )
    .addOption(
      new Option('--method <method>', 'a textbook sampler in place of the default').choices(Object.keys(METHODS)),
    )
    .addOption(
      new Option('--guarantee <kind>', "use the constants of the method's theorem, which keep far more edges").choices([
        'proven',
      ]),
    )
    .option('--draws', 'draw hyperedges with replacement, in place of one coin for each')
    .option('-o, --output <file>', 'where to write; the extension picks the format, and .gz compresses', '-')
    .addOption(
      new Option('--output-format <format>', 'format to write, whatever the extension').choices(
        Object.keys(OUTPUT_FORMATS),
      ),
    )
    .option('--report <file>', 'also write the summary as JSON')
    .addHelpText('after', EXAMPLES);
  addGraphFlags(command).action(sparsify);
}

async function sparsify(path: string, flags: SparsifyFlags): Promise<void> {
  const format = flags.outputFormat ?? outputFormatOf(flags.output);
  if (flags.hypergraph) checkHypergraphFormat(format);
  else if (flags.draws) throw new InputError('--draws needs --hypergraph');
  await checkPaths(path, flags);
  const { result, reading } = await sparsifyFile(path, flags);
  // An exit, unlike death by a signal, removes a half-written file.
  process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
  const labelled = { ...result, labels: allLabels(withGroups(result, flags.byGroup ? undefined : flags.groups)) };
  await writeOutput(flags.output, (flags.hypergraph ? hypergraphChunks : graphChunks)(labelled, format));
  const report = reportOf(reading, result, flags);
  if (flags.report !== undefined) await writeOutput(flags.report, [`${JSON.stringify(report, null, 2)}\n`]);
  process.stderr.write(summaryOf(report, result, flags));
  if (format === 'tsv' || format === 'csv') process.stderr.write(lostBoundAdvice(result, format));
}

async function checkPaths(input: string, { output, report }: SparsifyFlags): Promise<void> {
  const outputs = report === undefined ? [output] : [output, report];
  if (report !== undefined && resolve(report) === resolve(output))
    throw new InputError('--report and --output need different places');
  for (const path of outputs) {
    if (path !== '-' && resolve(path) === resolve(input))
      throw new InputError(`writing ${path} would replace the input. Choose another name`);
    await checkWritable(path);
  }
}
