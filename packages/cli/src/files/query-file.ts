import type { BoundedGraph } from '@cutstream/analysis/queries';
import type { NamedGraph } from '@cutstream/core/graph';
import { DEFAULT_SETTINGS, type VertexGroup } from '@cutstream/core/settings';
import { groupMatcher } from '@cutstream/core/vertices';
import { readHypergraph } from '@cutstream/formats/hypergraph';
import { readGraph } from '@cutstream/formats/read';
import { writeOutput } from '@cutstream/formats/write';
import { type Command, Option } from 'commander';
import { addInputFlags, inputOptions, integerIn, parseEpsilon, printReading } from '../flags';
import { sparsifyHypergraphFile } from './hypergraph-file';
import { DEFAULT_WORKERS, sparsifyFile, type SparsifyFileFlags } from './sparsify-file';

export interface QueryFileFlags extends SparsifyFileFlags {
  hypergraph?: boolean;
  exact?: boolean;
  inputError?: number;
}

export interface SideFlags {
  side?: string[];
  prefix?: string[];
  cidr?: string[];
}

/** The file argument, and the flags that choose between the graph itself and a sparsifier of it. */
export function addQueryFileFlags(command: Command): Command {
  const unsampled = (flags: string, text: string): Option => new Option(flags, text).conflicts(['epsilon', 'certify']);
  command
    .argument('<file>', 'the graph, or - for standard input')
    .option('--hypergraph', 'the file has hyperedges: hMETIS, or a list of members on each line')
    .addOption(unsampled('--exact', 'ask the whole graph, and make no sparsifier'))
    .addOption(
      unsampled('--input-error <error>', 'the file is a sparsifier already, with this error')
        .argParser(parseEpsilon)
        .conflicts('exact'),
    )
    .option('--epsilon <error>', "the sparsifier's relative error", parseEpsilon, DEFAULT_SETTINGS.epsilon)
    .option('--no-certify', 'sparsify in one pass and bounded memory, and estimate the error')
    .option('--seed <number>', 'seed of every random choice', integerIn(0), DEFAULT_SETTINGS.seed)
    .option('--workers <count>', 'threads that parse and sample', integerIn(1, 256), DEFAULT_WORKERS);
  return addInputFlags(command);
}

export function addSideFlags(command: Command): Command {
  const collect = (text: string, earlier: string[] = []): string[] => [...earlier, ...splitAtCommas(text)];
  return command
    .option('--side <ids>', 'vertices by id, split by commas (write \\, for a comma in an id)', collect)
    .option('--prefix <texts>', 'vertices whose id starts so', collect)
    .option('--cidr <networks>', 'vertices whose id is an address in a network such as 10.1.0.0/16', collect);
}

export function groupOf({ side: ids, prefix: prefixes, cidr: cidrs }: SideFlags): VertexGroup | undefined {
  if (!ids && !prefixes && !cidrs) return undefined;
  // Refuses a malformed network before the file is read.
  groupMatcher({ cidrs });
  return { ids, prefixes, cidrs };
}

/** What to ask, and the whole graph too if that is a sparsifier and the file fitted in memory. */
export async function loadBoundedGraph(
  path: string,
  flags: QueryFileFlags,
): Promise<{ bounded: BoundedGraph; whole?: NamedGraph }> {
  if (flags.exact || flags.inputError !== undefined) {
    const read = await (flags.hypergraph ? readHypergraph : readGraph)(path, inputOptions(flags));
    printReading(read.reading);
    return { bounded: { ...read, error: flags.inputError } };
  }
  if (flags.hypergraph) return { bounded: (await sparsifyHypergraphFile(path, flags)).result };
  const { result, whole } = await sparsifyFile(path, flags);
  return { bounded: result, whole };
}

export function printAnswer(answer: object): Promise<void> {
  return writeOutput('-', [`${JSON.stringify(answer)}\n`]);
}

function splitAtCommas(text: string): string[] {
  return text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ','));
}
