import { EventBatch } from '@cutstream/core/graph';
import { type FileInput, inFile, nameOf, type Reading, type ReadOptions } from '../source';
import { annotated, type AnnotatedGraph } from './annotated';
import { checkAdditions, ExactPairs } from './exact-graph';
import { GraphFile } from './open-file';
import { batchesOf } from './read-events';

export interface GraphReading extends AnnotatedGraph {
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
    const named = annotated({ ids: batch.ids, graph: pairs.graph(batch.ids.size) }, file.annotations);
    return { ...named, reading: file.reading, loops: file.tally.loops };
  } catch (error) {
    throw inFile(nameOf(input), error);
  }
}
