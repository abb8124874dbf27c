import { allLabels, withGroups } from '@cutstream/analysis/queries';
import { badOption, checkedOptions, checkWhole, type OptionKind, warnOnce } from '@cutstream/core/primitives';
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
import { checkGroupable } from './engine';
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
  if (byGroup) checkGroupable(read.folding);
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
function checkReadOptions(options: Omit<FileOptions, 'groups'>): void {
  const faultOf = (name: keyof typeof options, allowed: readonly string[]): string | undefined =>
    !options[name] || allowed.includes(options[name] as string)
      ? undefined
      : `${name} is ${shown(options[name])}, but must be one of ${allowed.join(', ')}`;
  const fault = faultOf('format', INPUT_FORMATS) ?? faultOf('preset', PRESET_CHOICES);
  if (fault) throw badOption(fault);
  // A reader passes over a wrong value of these.
  for (const slip of [
    faultOf('timeUnit', TIME_UNITS),
    faultOf('decimal', ['point', 'comma']),
    faultOf('duplicates', ['sum', 'max']),
  ]) {
    if (slip) warnOnce(`${slip}.`);
  }
  const { defaultWeight = 1, groupPrefix } = options;
  if (!isWeight(defaultWeight)) throw badOption('defaultWeight must be a finite number of 0 or more');
  if (groupPrefix) {
    checkWhole('groupPrefix.ipv4', groupPrefix.ipv4, 0, 32);
    checkWhole('groupPrefix.ipv6', groupPrefix.ipv6 ?? 64, 0, 128);
  }
  for (const name of ['where', 'include', 'columns'] as const) {
    const value: unknown = options[name] ?? [];
    const isValid = Array.isArray(value)
      ? value.every((text) => typeof text === 'string')
      : name === 'where' && typeof value === 'string';
    if (!isValid) throw badOption(`${name} must be a list of texts`);
  }
}
