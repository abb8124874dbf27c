import type { EventBatch } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/vertices';
import { readDenseMatrix, readJsonDocument, readMetis } from '../documents';
import {
  afterLineEnd,
  type Annotations,
  asUtf8,
  type ByteProgress,
  type Chunks,
  type FileInput,
  HASH,
  lineEnd,
  MAX_LINE_BYTES,
  nameOf,
  openBytes,
  peek,
  PERCENT,
  type Reading,
  type ReadOptions,
  wholeRows,
} from '../source';
import type { BlockNotes } from '../tables';
import { grouping } from './block-parser';
import { detectFormat } from './detect-format';
import { checkOptionsFit } from './options-fit';
import { TableBody, type TableFormat } from './table-body';
import { addTally, emptyTally, isListedBothWays, type Tally } from './tally';

const HEAD_BYTES = 1 << 17;

/** Blocks that parse apart from each other, or a reader that must see everything in order and pauses at each batch. */
export type Body = TableBody | { read: (batch: EventBatch) => AsyncIterable<void> };

type OrderedReader = (bytes: Chunks, batch: EventBatch, options: ReadOptions, reading: Reading) => AsyncIterable<void>;

/** An input whose format is known. Whoever parses its body reports each part, in order, and then calls `finish`. */
export class GraphFile {
  readonly reading: Reading;
  readonly progress: ByteProgress = { read: 0 };
  readonly tally = emptyTally();
  body!: Body;
  /** Complete once the body has been read. */
  readonly annotations: Annotations = {};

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

  /** The line at which the next block starts. */
  get line(): number {
    return 'syntax' in this.body ? this.body.line : 1;
  }

  note(tally: Tally, block?: BlockNotes): void {
    addTally(this.tally, tally);
    this.reading.events = this.tally.events;
    if (block && 'syntax' in this.body) this.body.note(block);
  }

  /** Checks the body against the header, and adds to `ids` the vertices that only the header has. */
  finish(ids: IdTable): void {
    const { warnings } = this.reading;
    if ('syntax' in this.body) this.body.finish(ids);
    if (this.tally.events === 0) warnings.push('The input has no edges.');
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
    const [head, text] = await headOf(await asUtf8(bytes, options.encoding, reading.warnings));
    const format = options.format ?? detectFormat(head, reading.name);
    checkOptionsFit(format, options);
    if (format === 'json') return this.inOrder(readJsonDocument, text);
    if (format === 'metis') return this.inOrder(readMetis, text);
    const isDense = format === 'mtx' && /^\s*%+MatrixMarket\s+matrix\s+array/i.test(head.toString('latin1', 0, 100));
    if (isDense) return this.inOrder(readDenseMatrix, text);
    if (format === 'xml') return this.inOrder((await import('../documents/xml')).readXml, text);
    return new TableBody(format as TableFormat, head, text, options, reading, skipTimes);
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
