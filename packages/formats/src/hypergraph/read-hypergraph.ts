import { emptyGraph, EventBatch, HYPEREDGE, type NamedHypergraph } from '@cutstream/core/graph';
import { distinct, HyperedgeTable } from '@cutstream/core/hypergraph';
import { InputError, MAX_TOTAL_WEIGHT } from '@cutstream/core/primitives';
import { batchesOf, checkAdditions, GraphFile, headOf } from '../read';
import {
  asUtf8,
  type Chunks,
  type FileInput,
  inFile,
  LineError,
  nameOf,
  openBytes,
  peek,
  type Reading,
  type ReadOptions,
  rowBlocks,
} from '../source';
import { planHyperedges } from './layout';
import { HyperedgeParser } from './row-parser';

/** Text that the reader of graphs knows better: JSON, Avro, Matrix Market, or a table under its usual header. */
const NOT_MEMBER_LISTS = /^\s*(\{\s*"|\[\s*\{|Obj\p{Cc}|%%MatrixMarket|source[\t,]target([\t,]weight)?\r?\n)/u;

const PAIR_OPTIONS = ['source', 'target', 'time', 'preset', 'bipartite'] as const;

export interface HypergraphReadOptions extends ReadOptions {
  /** The file is a sparsifier, so a number at the start of a tab-separated row is a weight. */
  expectWeights?: boolean;
}

/** The exact hypergraph in a file. Equal hyperedges add up, and an edge is a hyperedge of two. */
export async function readHypergraph(
  input: FileInput,
  options: HypergraphReadOptions = {},
): Promise<NamedHypergraph & { reading: Reading }> {
  const table = new HyperedgeTable();
  const batch = new EventBatch();
  let total = 0;
  const reading = await readHyperedges(input, options, batch, () => {
    const { sources, targets, weights, origins } = batch;
    for (let row = 0; row < batch.count; row++) {
      const members =
        targets[row] === HYPEREDGE ? batch.membersOf(sources[row]) : Int32Array.of(sources[row], targets[row]);
      table.add(distinct(members), weights[row]);
      total += weights[row];
      if (total > MAX_TOTAL_WEIGHT)
        throw new LineError(origins[row], `the weights add up to more than ${MAX_TOTAL_WEIGHT}. Scale them down`);
    }
  });
  const { ids } = batch;
  return { ids, graph: emptyGraph(ids.size), hypergraph: table.sample(ids.size), reading };
}

/** Streams hMETIS, member lists or events, calling `onBatch` each time that `batch` has been refilled. */
export async function readHyperedges(
  input: FileInput,
  options: HypergraphReadOptions,
  batch: EventBatch,
  onBatch: () => void,
): Promise<Reading> {
  const name = nameOf(input);
  try {
    if (options.duplicates === 'max')
      throw new InputError('--duplicates max does not apply to hyperedges, whose weights add up');
    const [start, bytes] = await peek(await openBytes(input, { read: 0 }), 256);
    const isListed = options.format
      ? ['edges', 'metis'].includes(options.format)
      : !NOT_MEMBER_LISTS.test(asAscii(start));
    if (isListed) return await readRows(bytes, name, options, batch, onBatch);
    const file = await GraphFile.open(input, options, true, bytes);
    for await (const events of batchesOf(file, batch)) {
      checkAdditions(events, true);
      onBatch();
    }
    return file.reading;
  } catch (error) {
    throw inFile(name, error);
  }
}

/** Without a byte-order mark and the zeros of UTF-16, which is enough to tell the format. */
function asAscii(start: Buffer): string {
  return start.toString('latin1').replace(/[\0\x80-\xff]/g, '');
}

async function readRows(
  bytes: Chunks,
  name: string,
  options: HypergraphReadOptions,
  batch: EventBatch,
  onBatch: () => void,
): Promise<Reading> {
  checkRowOptions(options);
  const warnings: string[] = [];
  const [head, text] = await headOf(await asUtf8(bytes, options.encoding, warnings));
  const layout = planHyperedges(head, name, options, options.expectWeights ?? false);
  const parser = new HyperedgeParser(layout, options, batch);
  let events = 0;
  for await (const block of rowBlocks(text, layout.delimiter)) {
    parser.parse(block);
    events += batch.count;
    onBatch();
    batch.clear();
  }
  parser.finish();
  if (events === 0) warnings.push('The input has no hyperedges.');
  if (parser.commentedRow !== undefined) {
    warnings.push(
      `Line ${parser.commentedRow} was skipped as a comment, but has the cells of a row. If it is one, put its first id in quotes.`,
    );
  }
  return { name, format: layout.format, description: layout.description, warnings, events };
}

function checkRowOptions(options: ReadOptions): void {
  const misplaced = PAIR_OPTIONS.find((option) => options[option] !== undefined);
  if (misplaced) throw new InputError(`--${misplaced} does not apply to lists of members`);
  if (options.weight === undefined || ['1', 'none'].includes(options.weight)) return;
  throw new InputError('in a list of members only the first cell can be a weight. Pass --weight 1 or --weight none');
}
