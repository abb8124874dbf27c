import { availableParallelism } from 'node:os';
import type { NamedGraph } from '@cutstream/core/graph';
import { GraphFile } from '@cutstream/formats/read';
import { inFile, nameOf, type Reading } from '@cutstream/formats/source';
import {
  exactEdgesFor,
  samplerSettings,
  type Sparsified,
  sparsifyCollected,
  type SparsifyOptions,
} from '@cutstream/library/engine';
import { type InputFlags, inputOptions, printReading } from '../flags';
import { ProgressBar } from './progress';
import { readInWorkers } from './read-in-workers';

/** Each worker holds a sample of its own, so more than four cost memory and gain little. */
export const DEFAULT_WORKERS = Math.min(availableParallelism(), 4);

export interface SparsifyFileFlags extends InputFlags, SparsifyOptions {
  workers: number;
}

/** Reads and sparsifies a file, and tells the user how it was read and how far the work is. */
export async function sparsifyFile(
  path: string,
  flags: SparsifyFileFlags,
): Promise<{ result: Sparsified; reading: Reading; whole?: NamedGraph }> {
  const bar = new ProgressBar();
  const { collected, reading } = await read(path, flags, bar);
  printReading(reading);
  if ('guarantee' in collected) return { result: collected, reading };
  try {
    bar.show('Sampling');
    const result = sparsifyCollected(collected, flags, (share) => bar.show('Certifying', share));
    return { result, reading, whole: collected };
  } finally {
    bar.clear();
  }
}

async function read(
  path: string,
  flags: SparsifyFileFlags,
  bar: ProgressBar,
): Promise<{ collected: NamedGraph | Sparsified; reading: Reading }> {
  const { duplicates, workers } = flags;
  // The largest weight of a pair is not known until its last row.
  const exactEdges = duplicates === 'max' ? Infinity : exactEdgesFor(flags);
  const options = { settings: samplerSettings(flags), exactEdges, duplicates };
  try {
    const file = await GraphFile.open(path, inputOptions(flags), true);
    return { collected: await bar.whileReading(file, readInWorkers(file, workers, options)), reading: file.reading };
  } catch (error) {
    throw inFile(nameOf(path), error);
  }
}
