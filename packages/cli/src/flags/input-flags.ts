import { describePassedOver } from '@cutstream/formats/read';
import { INPUT_FORMATS, type InputFormat, type Reading, type ReadOptions } from '@cutstream/formats/source';
import { type Command, Option } from 'commander';
import { addMappingFlags, type MappingFlags, mappingOptions } from './mapping-flags';

export interface InputFlags extends MappingFlags, Omit<ReadOptions, 'format' | 'groups'> {
  inputFormat?: InputFormat;
}

/** The flags of every command that reads a graph from a file. An ordinary file needs none of them. */
export function addInputFlags(command: Command): Command {
  const choice = (flags: string, text: string, choices: readonly string[]): Option =>
    new Option(flags, text).choices(choices);
  return addMappingFlags(command, 'Input:')
    .option('--skip-bad-rows', 'count a bad row and read on')
    .addOption(choice('--duplicates <rule>', 'how the rows of one pair combine (default: sum)', ['sum', 'max']))
    .option('--bipartite', 'sources and targets are different things, even where their ids are equal')
    .addOption(choice('--input-format <format>', 'format of the file (default: by its content)', INPUT_FORMATS))
    .option('--delimiter <character>', 'what separates cells: a character, "tab" or "space"')
    .addOption(choice('--decimal <mark>', 'decimal mark of the weights', ['point', 'comma']))
    .option('--encoding <name>', 'encoding of text with no byte-order mark, such as windows-1251')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is an edge')
    .optionsGroup('Options:');
}

export function inputOptions(flags: InputFlags): ReadOptions {
  const { inputFormat: format, skipBadRows, duplicates, bipartite, delimiter, decimal, encoding, header } = flags;
  const given = Object.entries({ format, skipBadRows, duplicates, bipartite, delimiter, decimal, encoding, header });
  return { ...mappingOptions(flags), ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}

/** Tells the user how a file was read, so that a misreading does not pass unseen. */
export function printReading(reading: Reading): void {
  const { name, format, description, warnings } = reading;
  process.stderr.write(`Read ${name} as ${format}${description && `: ${description}`}\n`);
  const passedOver = describePassedOver(reading);
  if (passedOver) process.stderr.write(`${passedOver}\n`);
  for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
}
