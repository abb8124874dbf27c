import { EventBatch, type NamedGraph } from '@cutstream/core/graph';
import { IdTable } from '@cutstream/core/vertices';
import { batchesOf, checkAdditions, type GraphFile, type Syntax } from '@cutstream/formats/read';
import { type Chunks, LineError } from '@cutstream/formats/source';
import { Collector, type CollectorOptions, type Sparsified } from '@cutstream/library/engine';
import { BlockReader, MAX_READER_IDS, type ParsedBlock, receiveBlock } from './block-reader';
import type { ParserThreads } from './parser-threads';
import { useSecondThread } from './second-thread';

/** Their records name their own ends, so their readers can go on with a new table of ids. */
const RECORD_FORMATS = ['Avro', 'Parquet'];

/**
 * Reads a file, and gives the whole graph if it could be held, else its sparsifier. Workers only parse. This thread
 * takes their blocks in the order of the file, so the result is the same for any number of them.
 */
export async function readInWorkers(
  file: GraphFile,
  threads: ParserThreads | undefined,
  options: CollectorOptions,
): Promise<NamedGraph | Sparsified> {
  const collector = new Collector(new IdTable(), options);
  const { body } = file;
  if ('syntax' in body) {
    const { syntax, blocks } = body;
    await collectBlocks(file, threads?.parse(blocks, syntax) ?? parseHere(blocks, syntax), collector);
    await threads?.close();
  } else {
    await threads?.close();
    await collectInOrder(file, collector);
  }
  const graph = collector.exactGraph();
  if (graph) return { ids: collector.ids, graph };
  // The last step may check its result by linear solves.
  if (threads) useSecondThread(threads.limit);
  return collector.finish();
}

/** For formats that only one reader, going in order, can parse. */
async function collectInOrder(file: GraphFile, collector: Collector): Promise<void> {
  for await (const batch of batchesOf(file, new EventBatch(collector.ids))) {
    checkAdditions(batch);
    collector.add(batch);
    const mayForget = collector.isFolding && RECORD_FORMATS.includes(file.reading.format);
    if (mayForget && batch.ids.size > MAX_READER_IDS) batch.ids = new IdTable();
  }
}

type ReadersBlocks = AsyncIterable<[reader: number, block: ParsedBlock]>;

async function* parseHere(blocks: Chunks, syntax: Syntax): ReadersBlocks {
  const reader = new BlockReader(syntax);
  let room: SharedArrayBuffer | undefined;
  for await (const block of blocks) {
    const parsed = reader.parse(block, room);
    yield [0, parsed];
    if ('columns' in parsed) room = parsed.columns;
  }
}

async function collectBlocks(file: GraphFile, blocks: ReadersBlocks, collector: Collector): Promise<void> {
  const batches: EventBatch[] = [];
  for await (const [reader, block] of blocks) {
    if ('fault' in block) throw new LineError(file.line + block.fault.line, block.fault.reason);
    const batch = (batches[reader] ??= new EventBatch());
    receiveBlock(block, batch);
    collector.add(batch);
    const { commentedRow } = block.notes;
    file.note(block.tally, {
      ...block.notes,
      commentedRow: commentedRow === undefined ? undefined : file.line + commentedRow,
    });
  }
  file.finish(collector.ids);
}
