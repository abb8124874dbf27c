import { emptyGraph, EventBatch, HYPEREDGE, type NamedHypergraph } from '@cutstream/core/graph';
import { distinct, HyperedgeTable } from '@cutstream/core/hypergraph';
import { InputError, MAX_TOTAL_WEIGHT } from '@cutstream/core/primitives';
import {
  annotated,
  type AnnotatedGraph,
  batchesOf,
  binaryFormat,
  checkAdditions,
  GraphFile,
  headOf,
  emptyTally,
  grouping,
  readingWarnings,
  signedFormat,
} from '../read';
import {
  type Annotations,
  asUtf8,
  type Content,
  type FileInput,
  inFile,
  type InputFormat,
  LineError,
  nameOf,
  openContent,
  peek,
  type Reading,
  type ReadOptions,
  rowBlocks,
} from '../source';
import { planHyperedges } from './layout';
import { HyperedgeParser } from './row-parser';

const START_BYTES = 1 << 14;
/** JSON objects, or a table under its usual header. */
const NOT_MEMBER_LISTS = /^(\{\s*"|\[\s*\{|source[\t,]target([\t,]weight)?\r?\n)/;
/** A list of lists, or a list on each line. An id may start with a bracket too, as `[2001:db8::1]:80` does. */
const JSON_LISTS = /^\[\s*(\[|["']|-?\d+\s*[,\]])/;

const PAIR_OPTIONS = ['source', 'target', 'time', 'preset', 'bipartite', 'where', 'columns'] as const;

export interface HypergraphReadOptions extends ReadOptions {
  /** The file is a sparsifier, so a number at the start of a tab-separated row is a weight. */
  expectWeights?: boolean;
}

/** The exact hypergraph in a file. Equal hyperedges add up, and an edge is a hyperedge of two. */
export async function readHypergraph(
  input: FileInput,
  options: HypergraphReadOptions = {},
): Promise<NamedHypergraph & AnnotatedGraph & { reading: Reading }> {
  const table = new HyperedgeTable();
  const batch = new EventBatch();
  let total = 0;
  const annotations: Annotations = {};
  const addBatch = (): void => {
    const { sources, targets, weights, origins } = batch;
    for (let row = 0; row < batch.count; row++) {
      const members =
        targets[row] === HYPEREDGE ? batch.membersOf(sources[row]) : Int32Array.of(sources[row], targets[row]);
      table.add(distinct(members), weights[row]);
      total += weights[row];
      if (total > MAX_TOTAL_WEIGHT)
        throw new LineError(origins[row], `the weights add up to more than ${MAX_TOTAL_WEIGHT}. Scale them down`);
    }
  };
  const reading = await readHyperedges(input, options, batch, addBatch, annotations);
  const { ids } = batch;
  return annotated({ ids, graph: emptyGraph(ids.size), hypergraph: table.sample(ids.size), reading }, annotations);
}

/** Streams hMETIS, member lists or events, calling `onBatch` each time that `batch` has been refilled. */
export async function readHyperedges(
  input: FileInput,
  options: HypergraphReadOptions,
  batch: EventBatch,
  onBatch: () => void,
  annotations: Annotations = {},
): Promise<Reading> {
  const name = nameOf(input);
  let content: Content | undefined;
  try {
    if (options.duplicates === 'max')
      throw new InputError('--duplicates max does not apply to hyperedges, whose weights add up');
    const opened = await openContent(input, { read: 0 });
    const [start, chunks] = await peek(opened.chunks, START_BYTES);
    content = { ...opened, chunks };
    const format = binaryFormat(content, options) ?? options.format ?? formatOf(start);
    if (format === 'edges' || format === 'metis') return await readRows(content, name, options, batch, onBatch);
    const file = await GraphFile.open(input, { ...options, format }, true, content);
    for await (const events of batchesOf(file, batch)) {
      checkAdditions(events, true);
      onBatch();
    }
    Object.assign(annotations, file.annotations);
    return file.reading;
  } catch (error) {
    await content?.chunks.return?.();
    throw inFile(name, error);
  }
}

/** Undefined where the reader of graphs can tell better. */
function formatOf(start: Buffer): InputFormat | undefined {
  // Without a byte-order mark and the zeros of UTF-16, which is enough to tell the format.
  const text = start
    .toString('latin1')
    .replace(/[\0\x80-\xff]/g, '')
    .trimStart();
  if (JSON_LISTS.test(text)) return 'json';
  return signedFormat(Buffer.from(text)) ?? (NOT_MEMBER_LISTS.test(text) ? undefined : 'edges');
}

async function readRows(
  { chunks, extension }: Content,
  name: string,
  options: HypergraphReadOptions,
  batch: EventBatch,
  onBatch: () => void,
): Promise<Reading> {
  checkRowOptions(options);
  const warnings: string[] = [];
  const { bytes, text } = await headOf(await asUtf8(chunks, options.encoding, warnings));
  const layout = planHyperedges(bytes, extension, options, options.expectWeights ?? false);
  const reading: Reading = { name, format: layout.format, description: layout.description, warnings, events: 0 };
  const { parsed, handOver: regroup } = grouping(batch, options);
  const parser = new HyperedgeParser(layout, options, parsed, reading);
  let joinsAny = false;
  const handOver = (): void => {
    regroup();
    reading.events += batch.count;
    joinsAny ||= batch.memberCount > batch.count;
    onBatch();
    batch.clear();
  };
  for await (const block of rowBlocks(text, layout.delimiter)) {
    parser.parse(block);
    handOver();
  }
  parser.finish();
  handOver();
  if (reading.events > 0 || reading.skipped)
    warnings.push(...readingWarnings(reading, { ...emptyTally(), events: reading.events }, batch.ids));
  if (reading.events === 0) warnings.push('The input has no hyperedges.');
  else if (!joinsAny) warnings.push('No hyperedge has two members. If another mark splits them, pass --delimiter.');
  if (layout.mayBeIncidences) {
    warnings.push(
      'Each row was read as a hyperedge of two, but no id is in both columns. If a row is a hyperedge and one of its ' +
        'members, put the header "edge" and "node" above them; if not, --no-header ends this warning.',
    );
  }
  if (parser.commentedRow !== undefined) {
    warnings.push(
      `Line ${parser.commentedRow} was skipped as a comment, but has the cells of a row. If it is one, put its first id in quotes.`,
    );
  }
  return reading;
}

function checkRowOptions(options: ReadOptions): void {
  const misplaced = PAIR_OPTIONS.find((option) => options[option] !== undefined);
  if (misplaced) throw new InputError(`--${misplaced} does not apply to lists of members`);
  if (options.weight === undefined || ['1', 'none'].includes(options.weight)) return;
  throw new InputError('in a list of members only the first cell can be a weight. Pass --weight 1 or --weight none');
}
