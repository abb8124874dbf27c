import { availableParallelism } from 'node:os';
import type { NamedGraph } from '@cutstream/core/named-graph';
import { nameOf } from '@cutstream/formats/files/byte-source';
import { GraphFile } from '@cutstream/formats/files/open-file';
import { inFile, type Reading } from '@cutstream/formats/files/reading';
import {
  exactEdgesFor,
  samplerSettings,
  type Sparsified,
  sparsifyGathered,
  type SparsifyOptions,
} from '../library/sparsify-graph';
import { gather } from './gather';
import { type InputFlags, inputOptions, printReading } from './input-flags';
import { ProgressBar } from './progress';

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
  const { gathered, reading } = await read(path, flags, bar);
  printReading(reading);
  if ('guarantee' in gathered) return { result: gathered, reading };
  try {
    bar.show('Sampling');
    const result = sparsifyGathered(gathered, flags, (share) => bar.show('Certifying', share));
    return { result, reading, whole: gathered };
  } finally {
    bar.clear();
  }
}

async function read(
  path: string,
  flags: SparsifyFileFlags,
  bar: ProgressBar,
): Promise<{ gathered: NamedGraph | Sparsified; reading: Reading }> {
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
