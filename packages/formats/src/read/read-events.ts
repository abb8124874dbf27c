import { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { type Annotations, type FileInput, inFile, nameOf, type Reading, type ReadOptions } from '../source';
import { blockParser } from './block-parser';
import { GraphFile } from './open-file';
import { tallyOf } from './tally';

export interface EventFile {
  /** One batch, refilled each time. Its ids last, and its origins are lines, or else places among the records. */
  batches: AsyncIterable<EventBatch>;
  reading: Reading;
  /** Complete once the batches have been read. */
  annotations: Annotations;
}

/** Streams the events of a file in any format, with their times and ops. */
export async function readEvents(input: FileInput, options: ReadOptions = {}): Promise<EventFile> {
  if (options.duplicates === 'max') {
    throw new InputError(
      '--duplicates max needs the whole graph, and events are sent as they come. List each pair once',
    );
  }
  const file = await GraphFile.open(input, options, false).catch((error: unknown) => {
    throw inFile(nameOf(input), error);
  });
  async function* batches(): AsyncGenerator<EventBatch> {
    try {
      yield* batchesOf(file, new EventBatch());
      const { bound } = file.annotations;
      if (bound && bound.error > 0) {
        file.reading.warnings.push(
          `The file is a sparsifier with an error of ${bound.error}, and its edges are sent as if they were exact. ` +
            "The stream's bounds leave that error out.",
        );
      }
    } catch (error) {
      throw inFile(file.reading.name, error);
    }
  }
  return { batches: batches(), reading: file.reading, annotations: file.annotations };
}

/** Parses a whole file on this thread. */
export async function* batchesOf(file: GraphFile, batch: EventBatch): AsyncGenerator<EventBatch> {
  const { body } = file;
  const parser = 'syntax' in body ? blockParser(body.syntax, batch) : undefined;
  for await (const block of 'syntax' in body ? body.blocks : body.read(batch)) {
    const notes = block ? parser?.parse(block, file.line) : undefined;
    file.note(tallyOf(batch), notes);
    if (batch.count > 0) yield batch;
    batch.clear();
  }
  file.finish(batch.ids);
}
