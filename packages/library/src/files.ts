import { allLabels, withGroups } from '@cutstream/analysis/queries';
import { badOption, checkedOptions, checkWhole, type OptionKind } from '@cutstream/core/primitives';
import { groupsOf } from '@cutstream/core/vertices';
import { readGroups as readGroupTable } from '@cutstream/formats/groups';
import { hypergraphChunks, readHypergraph } from '@cutstream/formats/hypergraph';
import { isWeight, PRESET_CHOICES, shown, TIME_UNITS } from '@cutstream/formats/mapping';
import { type AnnotatedGraph, readGraph as readNamedGraph } from '@cutstream/formats/read';
import {
  type FileInput,
  INPUT_FORMATS,
  type ReadOptions as FileOptions,
  type Reading,
} from '@cutstream/formats/source';
import { graphChunks, outputFormatOf, writeOutput } from '@cutstream/formats/write';
import { type GraphInput, toPlain, type WeightedGraph } from './graph';
import { GROUP_OPTIONS, type GroupOptions, rulesOf } from './groups';
import { toBoundedGraph } from './input';

export type ReadOptions = Omit<FileOptions, 'groups'> & GroupOptions & { hypergraph?: boolean };

const READ_OPTIONS = {
  format: 'string',
  source: 'string',
  target: 'string',
  weight: 'string',
  time: 'string',
  timeUnit: 'string',
  preset: 'string',
  defaultWeight: 'number',
  delimiter: 'string',
  decimal: 'string',
  encoding: 'string',
  header: 'boolean',
  duplicates: 'string',
  bipartite: 'boolean',
  groupPrefix: 'any',
  where: 'any',
  include: 'any',
  columns: 'any',
  skipBadRows: 'boolean',
  hypergraph: 'boolean',
  ...GROUP_OPTIONS,
} satisfies Record<keyof ReadOptions, OptionKind>;

/**
 * Reads a file in any format that the command does. `reading` says how, and holds the warnings. A file that carries an
 * error gives a graph that has it.
 */
export async function readGraph(
  input: FileInput,
  options?: ReadOptions,
): Promise<WeightedGraph & { reading: Reading }> {
  const { hypergraph, groups: table, byGroup, ...rest } = checkedOptions('readGraph', options, READ_OPTIONS);
  if (byGroup && table === undefined) throw badOption('byGroup needs groups');
  checkReadOptions(rest);
  const rules = table === undefined ? undefined : rulesOf(table);
  const groups = rules && groupsOf(rules);
  const read: AnnotatedGraph & { reading: Reading } = await (hypergraph ? readHypergraph : readNamedGraph)(
    checked(input),
    {
      ...rest,
      ...(byGroup && { groups: rules }),
    },
  );
  const plain = toPlain(withGroups({ ...read, ...read.bound }, byGroup ? undefined : groups));
  return { ...plain, ...(rules && !byGroup && { groups: rules }), reading: read.reading };
}

/** Reads a CSV of networks, prefixes or ids and their groups. `column` is that of the names: a header, or a position from 1. */
export async function readGroups(
  input: FileInput,
  options?: { column?: string },
): Promise<[pattern: string, name: string][]> {
  const { column } = checkedOptions('readGroups', options, { column: 'string' });
  return (await readGroupTable(checked(input), column)).rules.map(([pattern, name]) => [pattern, name]);
}

/** Writes atomically, in the format that the extension names. Labels and the error go along where the format has room. */
export async function writeGraph(path: string, graph: GraphInput): Promise<void> {
  if (typeof path !== 'string' || path.includes('\0')) throw notAPath(path, 'a path');
  const bounded = toBoundedGraph(graph);
  const named = { ...bounded, labels: allLabels(bounded) };
  await writeOutput(path, (named.hypergraph ? hypergraphChunks : graphChunks)(named, outputFormatOf(path)));
}

function checked(input: FileInput): FileInput {
  if (typeof input === 'string' ? !input.includes('\0') : ArrayBuffer.isView(input)) return input;
  throw notAPath(input, 'a path or a Uint8Array');
}

function notAPath(input: unknown, wanted: string): Error {
  if (!(input instanceof URL)) return badOption(`expected ${wanted}, not ${shown(input)}`);
  return badOption(
    `expected ${wanted}, not a URL. ${input.protocol === 'file:' ? 'Pass fileURLToPath(url)' : 'Nothing is fetched'}`,
  );
}

/** What the command's flags check before a reader sees it. */
function checkReadOptions({
  format,
  preset,
  timeUnit,
  decimal,
  duplicates,
  defaultWeight,
  groupPrefix,
  where,
}: FileOptions): void {
  const choices: [name: string, value: string | undefined, allowed: readonly string[]][] = [
    ['format', format, INPUT_FORMATS],
    ['preset', preset, [...PRESET_CHOICES, 'none']],
    ['timeUnit', timeUnit, TIME_UNITS],
    ['decimal', decimal, ['point', 'comma']],
    ['duplicates', duplicates, ['sum', 'max']],
  ];
  for (const [name, value, allowed] of choices) {
    if (value === undefined || allowed.includes(value)) continue;
    throw badOption(`${name} is ${shown(value)}, but must be one of ${allowed.join(', ')}`);
  }
  if (defaultWeight !== undefined && !isWeight(defaultWeight))
    throw badOption('defaultWeight must be a finite number of 0 or more');
  if (groupPrefix) {
    checkWhole('groupPrefix.ipv4', groupPrefix.ipv4, 0, 32);
    checkWhole('groupPrefix.ipv6', groupPrefix.ipv6 ?? 64, 0, 128);
  }
  if (![where ?? []].flat().every((condition) => typeof condition === 'string'))
    throw badOption('where must be text, or a list of texts');
}
