import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { InputError } from '@cutstream/core/errors';
import { DEFAULT_SETTINGS } from '@cutstream/core/settings';
import { nameOf } from '@cutstream/formats/files/byte-source';
import { GraphFile } from '@cutstream/formats/files/open-file';
import { formatCount, inFile, type Reading } from '@cutstream/formats/files/reading';
import { checkWritable, writeOutput } from '@cutstream/formats/files/write-file';
import { graphChunks, OUTPUT_FORMATS, type OutputFormat } from '@cutstream/formats/files/write-graph';
import { type Command, Option } from 'commander';
import { gather } from '../files/gather';
import { addInputFlags, type InputFlags, inputOptions, printReading } from '../files/input-flags';
import { outputFormatOf } from '../files/output-format';
import { ProgressBar } from '../files/progress';
import { reportOf, summaryOf } from '../files/report';
import { exactEdgesFor, type Gathered, samplerSettings, sparsifyGathered, type SparsifyOptions } from '../library/sparsify-graph';
import { integerIn, parseEpsilon } from '../service/values';

interface SparsifyFlags extends InputFlags, SparsifyOptions {
  workers: number;
  output: string;
  outputFormat?: OutputFormat;
  report?: string;
}

/** Each worker holds a sample of its own, so more of them cost memory and gain little. */
const MAX_DEFAULT_WORKERS = 4;

const EXAMPLES = `
Examples:
  cutstream sparsify flows.csv --epsilon 0.2 -o small.tsv
  cutstream sparsify flows.csv --max-edges 50000 -o small.graphml --report report.json
  zcat huge.tsv.gz | cutstream sparsify - --no-certify > small.tsv`;

export function define(command: Command): void {
  const { epsilon, seed } = DEFAULT_SETTINGS;
  const workers = Math.min(availableParallelism(), MAX_DEFAULT_WORKERS);
  command
    .description('shrink a graph while every cut keeps its value within 1 ± epsilon')
    .argument('<file>', 'the graph, or - for standard input')
    .option('--epsilon <error>', 'relative error allowed on any cut', parseEpsilon, epsilon)
    .addOption(new Option('--max-edges <count>', 'the best accuracy within this many edges').argParser(integerIn(0)).conflicts('epsilon'))
    .option('--no-certify', `make one pass in bounded memory and estimate the error, as happens above ${formatCount(exactEdgesFor({}))} edges`)
    .option('--seed <number>', 'seed of every random choice', integerIn(0), seed)
    .option('--workers <count>', 'threads that parse and sample', integerIn(1, 256), workers)
    .option('-o, --output <file>', 'where to write; the extension picks the format, and .gz compresses', '-')
    .addOption(new Option('--output-format <format>', 'format to write, whatever the extension').choices(Object.keys(OUTPUT_FORMATS)))
    .option('--report <file>', 'also write the summary as JSON')
    .addHelpText('after', EXAMPLES);
  addInputFlags(command).action(sparsify);
}

async function sparsify(path: string, flags: SparsifyFlags): Promise<void> {
  const format = flags.outputFormat ?? outputFormatOf(flags.output);
  await checkPaths(path, flags);
  const bar = new ProgressBar();
  const { gathered, reading } = await read(path, flags, bar);
  printReading(reading);
  let result;
  try {
    bar.show('Sampling');
    result = sparsifyGathered(gathered, flags, (share) => bar.show('Certifying', share));
  } finally {
    bar.clear();
  }
  await writeOutput(flags.output, graphChunks(result, format));
  const report = reportOf(reading, result, flags);
  if (flags.report !== undefined) await writeOutput(flags.report, [`${JSON.stringify(report, null, 2)}\n`]);
  process.stderr.write(summaryOf(report, flags));
}

async function checkPaths(input: string, { output, report }: SparsifyFlags): Promise<void> {
  const outputs = report === undefined ? [output] : [output, report];
  if (report !== undefined && resolve(report) === resolve(output)) throw new InputError('--report and --output need different places');
  for (const path of outputs) {
    if (path !== '-' && resolve(path) === resolve(input)) throw new InputError(`writing ${path} would replace the input. Choose another name`);
    await checkWritable(path);
  }
}

async function read(path: string, flags: SparsifyFlags, bar: ProgressBar): Promise<{ gathered: Gathered; reading: Reading }> {
  const { duplicates, workers } = flags;
  // The largest weight of a pair is not known until its last row.
  const exactEdges = duplicates === 'max' ? Infinity : exactEdgesFor(flags);
  const options = { settings: samplerSettings(flags), exactEdges, duplicates };
  try {
    const file = await GraphFile.open(path, inputOptions(flags), true);
    return { gathered: await bar.whileReading(file, gather(file, workers, options)), reading: file.reading };
  } catch (error) {
    throw inFile(nameOf(path), error);
  }
}
