import type { EventBatch } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/vertices';
import { readDenseMatrix, readJsonDocument, readMetis } from '../documents';
import { planRecords, sampleJsonLines, withoutTimes } from '../record-files';
import {
  afterLineEnd,
  asUtf8,
  type ByteProgress,
  type Chunks,
  counted,
  type FileInput,
  formatCount,
  HASH,
  lineEnd,
  LineError,
  MAX_LINE_BYTES,
  nameOf,
  openBytes,
  peek,
  PERCENT,
  type Reading,
  type ReadOptions,
  rowBlocks,
  skip,
  wholeRows,
} from '../source';
import { type BlockNotes, numberedId, planDimacs, planEdgeList, planMatrixMarket, type TablePlan } from '../tables';
import { grouping, type Syntax } from './block-parser';
import { checkOptionsFit, detectFormat } from './detect-format';
import { addTally, emptyTally, isListedBothWays, type Tally } from './tally';

const HEAD_BYTES = 1 << 17;

/** Blocks that parse apart from each other, or a reader that must see everything in order and pauses at each batch. */
export type Body = { syntax: Syntax; blocks: Chunks } | { read: (batch: EventBatch) => AsyncIterable<void> };

type OrderedReader = (bytes: Chunks, batch: EventBatch, options: ReadOptions, reading: Reading) => AsyncIterable<void>;

/** An input whose format is known. Whoever parses its body reports each part, in order, and then calls `finish`. */
export class GraphFile {
  readonly reading: Reading;
  readonly progress: ByteProgress = { read: 0 };
  readonly tally = emptyTally();
  body!: Body;
  /** The line at which the next block starts. */
  line = 1;
  private plan?: TablePlan;
  private commentedRow?: number;

  private constructor(
    input: FileInput,
    private readonly options: ReadOptions,
  ) {
    this.reading = { name: nameOf(input), format: '', description: '', warnings: [], events: 0 };
  }

  /** With `skipTimes`, the times of rows are neither parsed nor checked. Errors do not name the file. */
  static async open(input: FileInput, options: ReadOptions, skipTimes: boolean, opened?: Chunks): Promise<GraphFile> {
    const file = new GraphFile(input, options);
    const [magic, bytes] = await peek(opened ?? (await openBytes(input, file.progress)), 4);
    try {
      const isAvro = options.format === 'avro' || magic.toString('latin1') === 'Obj\x01';
      file.body = isAvro ? await file.avroBody(bytes) : await file.textBody(bytes, skipTimes);
    } catch (error) {
      await bytes.return?.();
      throw error;
    }
    return file;
  }

  note(tally: Tally, block?: BlockNotes): void {
    addTally(this.tally, tally);
    this.reading.events = this.tally.events;
    this.line += block?.lines ?? 0;
    this.commentedRow ??= block?.commentedRow;
  }

  /** Checks the body against the header, and adds to `ids` the vertices that only the header has. */
  finish(ids: IdTable): void {
    const { warnings } = this.reading;
    if (this.plan) this.checkRowCount(this.plan);
    if (this.plan) this.addDeclaredVertices(this.plan, ids);
    if (this.tally.events === 0) warnings.push('The input has no edges.');
    if (this.commentedRow !== undefined) {
      const outcome = this.plan?.layout.markedRows === 'likely edges' ? 'read as an edge' : 'skipped as a comment';
      warnings.push(
        `Line ${this.commentedRow} starts like a comment but has the cells of a row, and was ${outcome}. ` +
          'Put a space after the mark to make it a comment, or quotes around the id to make it an edge.',
      );
    }
    if (this.options.duplicates === undefined && isListedBothWays(this.tally)) {
      warnings.push(
        'Every pair is listed both ways, and the two weights were added. Pass --duplicates max to count each pair ' +
          'once, or --duplicates sum to end this warning.',
      );
    }
  }

  private async avroBody(bytes: Chunks): Promise<Body> {
    this.reading.format = 'Avro';
    return this.inOrder((await import('../record-files/avro-container')).readAvroContainer, bytes);
  }

  private async textBody(bytes: Chunks, skipTimes: boolean): Promise<Body> {
    const { options, reading } = this;
    const { groupPrefix } = options;
    const [head, text] = await headOf(await asUtf8(bytes, options.encoding, reading.warnings));
    const format = options.format ?? detectFormat(head, reading.name);
    checkOptionsFit(format, options);
    if (format === 'json') return this.inOrder(readJsonDocument, text);
    if (format === 'metis') return this.inOrder(readMetis, text);
    const isDense = format === 'mtx' && /^\s*%+MatrixMarket\s+matrix\s+array/i.test(head.toString('latin1', 0, 100));
    if (isDense) return this.inOrder(readDenseMatrix, text);
    if (format === 'xml') return this.inOrder((await import('../documents/xml')).readXml, text);
    if (format === 'ndjson') {
      const { layout, description } = planRecords(sampleJsonLines(head, 2000), options, reading.warnings);
      Object.assign(reading, { format: 'NDJSON', description });
      return { syntax: { records: skipTimes ? withoutTimes(layout) : layout, groupPrefix }, blocks: rowBlocks(text) };
    }
    const planner = format === 'mtx' ? planMatrixMarket : format === 'dimacs' ? planDimacs : planEdgeList;
    const { layout, body, ...plan } = (this.plan = planner(head, options, reading.warnings));
    Object.assign(reading, { format: plan.format, description: plan.description });
    this.line = body.line;
    const rows = skipTimes ? { ...layout, time: -1 } : layout;
    return { syntax: { rows, groupPrefix }, blocks: rowBlocks(skip(text, body.offset), layout.delimiter) };
  }

  private inOrder(reader: OrderedReader, bytes: Chunks): Body {
    const { options, reading } = this;
    return {
      async *read(batch) {
        const { parsed, handOver } = grouping(batch, options.groupPrefix);
        for await (const pause of reader(bytes, parsed, options, reading)) {
          handOver();
          yield pause;
        }
      },
    };
  }

  private checkRowCount({ declared, possibleCounts }: TablePlan): void {
    const { events, warnings } = this.reading;
    if (!declared && possibleCounts?.rows === events - 1) {
      warnings.push(
        `Line ${possibleCounts.line} was read as an edge, but it may be the numbers of vertices and edges. If so, pass --header.`,
      );
    }
    if (!declared || declared.rows === events) return;
    const mismatch = `the header declares ${counted(declared.rows, 'row')} of edges, but there are ${formatCount(events)}`;
    const ignore = declared.surplusAllowed ? ', or pass --input-format edges to ignore it' : '';
    if (events < declared.rows) {
      throw new LineError(
        declared.line,
        `${mismatch}, up to line ${this.line - 1}. The file is truncated; if not, correct the header${ignore}`,
      );
    }
    if (!declared.surplusAllowed) throw new LineError(declared.line, `${mismatch}. Correct the header`);
    warnings.push(`On line ${declared.line} ${mismatch}. All were read; correct the header${ignore}.`);
  }

  private addDeclaredVertices({ layout, declared }: TablePlan, ids: IdTable): void {
    const { numbering, bipartite } = layout;
    if (numbering && declared) {
      for (const [side, count] of (bipartite
        ? [numbering.sources, numbering.targets]
        : [numbering.sources]
      ).entries()) {
        for (let number = 1; number <= count; number++) ids.intern(numberedId(layout, side, number));
      }
    }
    const seen = ids.size;
    if (declared?.vertices === undefined || declared.vertices === seen || bipartite) return;
    // SNAP does not say which ids its isolated vertices have.
    for (let number = ids.find('0') < 0 ? 1 : 0; ids.size < declared.vertices; number++) ids.intern(String(number));
    const outcome = ids.size > seen ? 'The rest count as isolated, under the lowest unused numbers' : 'All were read';
    const mismatch = `declares ${counted(declared.vertices, 'vertex', 'vertices')}, but the rows have ${formatCount(seen)}`;
    this.reading.warnings.push(
      `On line ${declared.line} the header ${mismatch}. ${outcome}; pass --input-format edges to ignore the header.`,
    );
  }
}

/** Whole lines from the start of a text: a fixed amount, or more if it takes more to get past the comments. */
export async function headOf(text: Chunks): Promise<[head: Buffer, text: Chunks]> {
  for (let length = HEAD_BYTES; ; length *= 4) {
    const [start, again] = await peek(text, length);
    if (start.length < length) return [start, again];
    const head = start.subarray(0, wholeRows(start));
    if (hasRows(head)) return [head, again];
    // Only a JSON document is one long line, and its start is enough to tell.
    if (length >= MAX_LINE_BYTES) return [start, again];
    text = again;
  }
}

function hasRows(head: Buffer): boolean {
  let rows = 0;
  for (let at = 0; at < head.length && rows < 3; at = afterLineEnd(head, lineEnd(head, at))) {
    if (head[at] !== HASH && head[at] !== PERCENT && lineEnd(head, at) > at) rows++;
  }
  return rows === 3;
}
