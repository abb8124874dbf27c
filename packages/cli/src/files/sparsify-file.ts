import { availableParallelism } from 'node:os';
import { EventBatch, type Graph } from '@cutstream/core/graph';
import { DEFAULT_SETTINGS, MAX_ROLL_UP, MIN_ROLL_UP } from '@cutstream/core/settings';
import { groupNameOf, type Groups } from '@cutstream/core/vertices';
import { readHyperedges, readHypergraph } from '@cutstream/formats/hypergraph';
import { type AnnotatedGraph, GraphFile } from '@cutstream/formats/read';
import { type Annotations, inFile, nameOf, type Reading } from '@cutstream/formats/source';
import {
  checkGroupable,
  type Collected,
  collectedBy,
  Collector,
  type Outcome,
  type Plan,
  planFor,
  type Request,
  sparsifyCollected,
} from '@cutstream/library/engine';
import type { Command } from 'commander';
import {
  addGroupFlags,
  addInputFlags,
  type GroupFlags,
  type InputFlags,
  inputOptions,
  integerIn,
  parseEpsilon,
  printReading,
} from '../flags';
import { ParserThreads } from './parser-threads';
import { ProgressBar } from './progress';
import { readInWorkers } from './read-in-workers';
import { useSecondThread } from './second-thread';

/** One thread samples what the workers parse, so more than four gain little. */
const DEFAULT_WORKERS = Math.min(availableParallelism(), 4);

const SECOND_THREAD_EDGES = 30_000;

export type SparsifyFileFlags = InputFlags &
  GroupFlags &
  Request & {
    workers: number;
    /** The file is a sparsifier with this error, whatever it says itself. */
    inputError?: number;
  };

interface FileContent {
  collected: Collected;
  reading: Reading;
  annotations?: Annotations;
}

/** The flags that `sparsify` and the queries share. */
export function addGraphFlags(command: Command): Command {
  command
    .option(
      '--roll-up <vertices>',
      'fold light vertices into their prefixes, so that at most this many remain',
      integerIn(MIN_ROLL_UP, MAX_ROLL_UP),
    )
    .option('--input-error <error>', 'the file is a sparsifier already, with this error', parseEpsilon)
    .option('--hypergraph', 'the file has hyperedges: hMETIS, or a list of members on each line')
    .option('--seed <number>', 'seed of every random choice', integerIn(0), DEFAULT_SETTINGS.seed)
    .option('--workers <count>', 'threads that parse', integerIn(1, 256), DEFAULT_WORKERS);
  return addGroupFlags(addInputFlags(command));
}

/** Reads and sparsifies a file, and tells the user how it was read and how far the work is. */
export async function sparsifyFile(
  path: string,
  flags: SparsifyFileFlags,
): Promise<{ result: Outcome; reading: Reading }> {
  const plan = planFor(flags);
  const bar = new ProgressBar();
  const { collected, reading, annotations } = await (flags.hypergraph ? readLists : readPairs)(path, flags, plan, bar);
  if (flags.groupsReading) process.stderr.write(`${flags.groupsReading}\n`);
  printReading(reading);
  if (flags.byGroup) checkGroupable(annotations?.folding);
  if (flags.groups && !hasAnyMember(collected, flags.groups, flags.byGroup)) {
    process.stderr.write('Warning: no vertex is in any of the groups. A prefix needs a * at its end.\n');
  }
  const { inputError } = flags;
  const bound =
    inputError === undefined ? annotations?.bound : ({ error: inputError, guarantee: 'estimated' } as const);
  if (annotations?.bound?.error && inputError === undefined) {
    process.stderr.write(
      `The file is a sparsifier with an error of ${annotations.bound.error}, which the result includes.\n`,
    );
  }
  // With --by-group the groups are the vertices, and have no members left.
  const facts = { ...annotations, bound, groups: flags.byGroup ? undefined : flags.groups };
  if (plan.within === 'certified' && !('totalWeight' in collected)) prepareToSolve(collected.graph, flags.workers);
  try {
    bar.show('Sampling');
    return { result: sparsifyCollected(collected, flags, facts, (share) => bar.show('Certifying', share)), reading };
  } finally {
    bar.clear();
  }
}

/** A roll-up may have folded the members away, so it counts as having some. */
function hasAnyMember({ ids, folding }: Collected, groups: Groups, byGroup = false): boolean {
  if (byGroup && groups.names.some((name) => ids.find(name) >= 0)) return true;
  for (let vertex = 0; vertex < ids.size; vertex++)
    if (groupNameOf(groups, ids.name(vertex)) !== undefined) return true;
  return folding !== undefined;
}

/** Starts the solver's second thread, for a graph that is large enough to gain by it. */
export function prepareToSolve({ weights }: Graph, workers?: number): void {
  if (weights.length > SECOND_THREAD_EDGES) useSecondThread(workers);
}

async function readPairs(path: string, flags: SparsifyFileFlags, plan: Plan, bar: ProgressBar): Promise<FileContent> {
  const options = { settings: plan.settings, exactEdges: plan.exactEdges, duplicates: flags.duplicates };
  const threads = await ParserThreads.forFile(path, flags.workers);
  try {
    const file = await GraphFile.open(path, inputOptions(flags), true);
    const work = readInWorkers(file, threads, options);
    return { collected: await bar.whileReading(file, work), reading: file.reading, annotations: file.annotations };
  } catch (error) {
    throw inFile(nameOf(path), error);
  } finally {
    await threads?.close();
  }
}

async function readLists(path: string, flags: SparsifyFileFlags, plan: Plan): Promise<FileContent> {
  if (plan.within !== 'one-pass') {
    const read = await readHypergraph(path, inputOptions(flags));
    return { collected: read, reading: read.reading, annotations: annotationsOf(read) };
  }
  const batch = new EventBatch();
  const collector = new Collector(batch.ids, plan);
  const annotations: Annotations = {};
  const reading = await readHyperedges(path, inputOptions(flags), batch, () => collector.add(batch), annotations);
  return { collected: collectedBy(collector), reading, annotations };
}

function annotationsOf({ ids, labels, bound, folding }: AnnotatedGraph): Annotations {
  const pairs = labels?.flatMap((label, vertex) => (label === undefined ? [] : [[ids.name(vertex), label] as const]));
  return { bound, folding, labels: pairs && new Map(pairs) };
}
