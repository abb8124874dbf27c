import { totalmem } from 'node:os';
import { type BoundedGraph, withGroups } from '@cutstream/analysis/queries';
import { foldedCount } from '@cutstream/core/fold';
import { type VertexGroup } from '@cutstream/core/settings';
import { groupMatcher, type IdTable } from '@cutstream/core/vertices';
import { counted } from '@cutstream/formats/source';
import { writeOutput } from '@cutstream/formats/write';
import { type Command, Option } from 'commander';
import { parseEpsilon } from '../flags';
import { addGraphFlags, sparsifyFile, type SparsifyFileFlags } from './sparsify-file';

/** The most memory that a search takes for each edge of a sparse graph, its share of the ids included. */
const BYTES_PER_EDGE = 400;

/** Well inside what the 32-bit indices of a flow network can address. */
const MAX_WHOLE_EDGES = 100_000_000;

const SLASH = 47;

export type QueryFileFlags = SparsifyFileFlags & { exact?: boolean };

export interface SideFlags {
  side?: string[];
  prefix?: string[];
  cidr?: string[];
}

/** The file argument, and the flags that choose between the graph itself and a sparsifier of it. */
export function addQueryFileFlags(
  command: Command,
  argument: [name: string, description: string] = ['<file>', 'the graph, or - for standard input'],
): Command {
  command
    .argument(...argument)
    .option(
      '--epsilon <error>',
      'ask a sparsifier with this relative error (default: the whole graph, if it fits)',
      parseEpsilon,
    )
    .option('--no-certify', 'ask a sparsifier made in one pass and bounded memory')
    .addOption(
      new Option('--exact', 'ask the whole graph, however large').conflicts(['epsilon', 'certify', 'inputError']),
    );
  return addGraphFlags(command);
}

export function addSideFlags(command: Command): Command {
  return command
    .option(
      '--side <ids>',
      'vertices by id, label or group, split by commas (write \\, for a comma in one)',
      collectList,
    )
    .option('--prefix <texts>', 'vertices whose id starts so', collectList)
    .option('--cidr <networks>', 'vertices whose id is an address in a network such as 10.1.0.0/16', collectList);
}

/** A parser for a flag that takes a list, and may be repeated. */
export function collectList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ','))];
}

export function groupOfFlags({ side: ids, prefix: prefixes, cidr: cidrs }: SideFlags): VertexGroup | undefined {
  if (!ids && !prefixes && !cidrs) return undefined;
  // Refuses a malformed network before the file is read.
  groupMatcher({ cidrs });
  return { ids, prefixes, cidrs };
}

/** What to ask, and the whole graph too if that is a sparsifier and the file fitted in memory. */
export async function loadBoundedGraph(
  path: string,
  flags: QueryFileFlags,
): Promise<{ bounded: BoundedGraph; whole?: BoundedGraph }> {
  const wantsSparsifier = flags.epsilon !== undefined || flags.certify === false;
  const wholeUpTo = wantsSparsifier ? undefined : flags.exact ? Infinity : edgesThatFit();
  const { whole, ...result } = (await sparsifyFile(path, { ...flags, wholeUpTo })).result;
  const say = (line: string): boolean => process.stderr.write(`${line}\n`);
  if (!wantsSparsifier && !whole) {
    say(`The graph does not fit in memory, so a one-pass sparsifier with an error of ${result.error} was asked.`);
  }
  if (result.folding) {
    const folded = counted(foldedCount(result.folding), 'vertex', 'vertices');
    say(
      `The graph is rolled up, with ${folded} of several ids. A search splits none of them; the bounds allow for that.`,
    );
  } else if (!flags.byGroup && looksRolledUp(result.ids)) {
    say(
      'Warning: this looks like a rolled-up graph that has lost its record of the folding, so the bounds hold only for sides that split no folded vertex.',
    );
  }
  const groups = flags.byGroup ? undefined : flags.groups;
  return {
    bounded: withGroups(result, groups),
    whole: whole && wantsSparsifier ? withGroups(whole, groups) : undefined,
  };
}

function edgesThatFit(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(MAX_WHOLE_EDGES, Math.floor(memory / BYTES_PER_EDGE));
}

/** A roll-up leaves the root of all names, or IPv4 networks of several lengths in steps of 4 bits, or the root of IPv6. */
function looksRolledUp(ids: IdTable): boolean {
  if (ids.find('*') >= 0 || ids.find('::/0') >= 0) return true;
  if (!ids.pack().bytes.includes(SLASH)) return false;
  const lengths = new Set(ids.names().flatMap((id) => /^[\d.]+\/(\d+)$/.exec(id)?.[1] ?? []));
  return lengths.size > 1 && [...lengths].every((length) => Number(length) % 4 === 0);
}

export function printAnswer(answer: object): Promise<void> {
  return writeOutput('-', [`${JSON.stringify(answer)}\n`]);
}
