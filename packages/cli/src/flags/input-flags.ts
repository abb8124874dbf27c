import { PRESETS, TIME_UNITS } from '@cutstream/formats/records';
import { INPUT_FORMATS, type InputFormat, type Reading, type ReadOptions } from '@cutstream/formats/source';
import { type Command, Option } from 'commander';
import { parseDefaultWeight, parsePrefixLengths } from './values';

export interface InputFlags extends Omit<ReadOptions, 'format'> {
  inputFormat?: InputFormat;
}

/** The flags of every command that reads a graph from a file. An ordinary file needs none of them. */
export function addInputFlags(command: Command): Command {
  const choice = (flags: string, text: string, choices: readonly string[]): Option =>
    new Option(flags, text).choices(choices);
  return command
    .optionsGroup('Input:')
    .option('--source <column>', 'one end: a name, a dotted path in JSON, or a position from 1')
    .option('--target <column>', 'the other end')
    .option('--weight <column>', 'the weight, or "none" to count each row as 1')
    .option('--time <column>', 'the time, or "none"')
    .addOption(choice('--time-unit <unit>', 'unit of numeric times', TIME_UNITS))
    .option('--default-weight <weight>', 'weight of a row that has none', parseDefaultWeight)
    .addOption(choice('--duplicates <rule>', 'how the rows of one pair combine (default: sum)', ['sum', 'max']))
    .option('--bipartite', 'sources and targets are different things, even where their ids are equal')
    .option(
      '--group-prefix <ipv4[,ipv6]>',
      'turn addresses into subnets of these lengths (IPv6: 64)',
      parsePrefixLengths,
    )
    .addOption(choice('--input-format <format>', 'format of the file (default: by its content)', INPUT_FORMATS))
    .addOption(choice('--preset <producer>', "read this producer's JSON records", Object.keys(PRESETS)))
    .option('--delimiter <character>', 'what separates cells: a character, "tab" or "space"')
    .addOption(choice('--decimal <mark>', 'decimal mark of the weights', ['point', 'comma']))
    .option('--encoding <name>', 'encoding of text with no byte-order mark, such as windows-1251')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is an edge')
    .optionsGroup('Options:');
}

export function inputOptions(flags: InputFlags): ReadOptions {
  const { source, target, weight, time, timeUnit, defaultWeight, duplicates, bipartite } = flags;
  const { inputFormat: format, preset, delimiter, decimal, encoding, header, groupPrefix } = flags;
  const columns = { source, target, weight, time, timeUnit, defaultWeight, duplicates, bipartite };
  const given = Object.entries({ ...columns, format, preset, delimiter, decimal, encoding, header, groupPrefix });
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

/** Tells the user how a file was read, so that a misreading does not pass unseen. */
export function printReading({ name, format, description, warnings }: Reading): void {
  process.stderr.write(`Read ${name} as ${format}${description && `: ${description}`}\n`);
  for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
}
