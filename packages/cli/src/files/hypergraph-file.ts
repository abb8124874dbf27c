import { EventBatch } from '@cutstream/core/graph';
import { PartitionState } from '@cutstream/core/partition';
import { readHyperedges, readHypergraph } from '@cutstream/formats/hypergraph';
import type { Reading } from '@cutstream/formats/source';
import {
  checkHypergraphOptions,
  fromSummaries,
  refuse,
  samplerSettings,
  type Sparsified,
  sparsifyHypergraph,
  type SparsifyOptions,
} from '@cutstream/library/engine';
import { type InputFlags, inputOptions, printReading } from '../flags';
import { ProgressBar } from './progress';

/** Reads and sparsifies a hypergraph, in one pass if that was asked for and is possible. */
export async function sparsifyHypergraphFile(
  path: string,
  flags: InputFlags & SparsifyOptions,
): Promise<{ result: Sparsified; reading: Reading }> {
  checkHypergraphOptions(flags);
  if (flags.certify === false && !flags.draws && !flags.guarantee && flags.maxEdges === undefined)
    return inOnePass(path, flags);
  const { reading, ...named } = await readHypergraph(path, inputOptions(flags));
  printReading(reading);
  const bar = new ProgressBar();
  try {
    bar.show('Sampling');
    return { result: sparsifyHypergraph(named, flags), reading };
  } finally {
    bar.clear();
  }
}

async function inOnePass(
  path: string,
  flags: InputFlags & SparsifyOptions,
): Promise<{ result: Sparsified; reading: Reading }> {
  const settings = samplerSettings(flags);
  const state = new PartitionState(settings, 0);
  const batch = new EventBatch();
  const reading = await readHyperedges(path, inputOptions(flags), batch, () => state.apply(batch, 0, refuse));
  printReading(reading);
  return { result: fromSummaries([state.summary()], settings, batch.ids), reading };
}
