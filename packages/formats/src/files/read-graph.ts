import { EventBatch } from '@cutstream/core/event-batch';
import type { NamedGraph } from '@cutstream/core/named-graph';
import { nameOf } from './byte-source';
import { checkAdditions, ExactPairs } from './exact-graph';
import { GraphFile } from './open-file';
import { batchesOf } from './read-events';
import { type FileInput, inFile, type Reading, type ReadOptions } from './reading';

export interface GraphReading extends NamedGraph {
  reading: Reading;
  /** Rows whose two ends are one vertex. */
  loops: number;
}

/** The exact graph in a file of any format, with the isolated vertices that the file declares. */
export async function readGraph(input: FileInput, options: ReadOptions = {}): Promise<GraphReading> {
  try {
    const file = await GraphFile.open(input, options, true);
    const batch = new EventBatch();
    const pairs = new ExactPairs(options.duplicates);
    for await (const events of batchesOf(file, batch)) {
      checkAdditions(events);
      pairs.addBatch(events);
    }
    return { ids: batch.ids, graph: pairs.graph(batch.ids.size), reading: file.reading, loops: file.tally.loops };
  } catch (error) {
    throw inFile(nameOf(input), error);
  }
}
