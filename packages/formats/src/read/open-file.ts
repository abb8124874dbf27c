import type { EventBatch } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/vertices';
import {
  type Document,
  type DocumentReader,
  planMatrix,
  readAdjacencyList,
  readDenseMatrix,
  readDot,
  readGml,
  readJsonDocument,
  readLgl,
  readMatrixTable,
  readMetis,
  readPajek,
  readSif,
  readSndlib,
  type Statements,
} from '../documents';
import {
  type Annotations,
  asUtf8,
  type ByteProgress,
  type Content,
  type FileInput,
  type InputFormat,
  nameOf,
  openContent,
  type Reading,
  type ReadOptions,
  seekable,
} from '../source';
import type { BlockNotes } from '../tables';
import { grouping } from './block-parser';
import { choosesColumns, detectFormat, startsDocument } from './detect-format';
import { headOf } from './head';
import { checkOptionsFit } from './options-fit';
import { readingWarnings } from './reading-warnings';
import { addTableStatements, annotationsOf } from './statements';
import { TableBody, type TableFormat } from './table-body';
import { addTally, emptyTally, isListedBothWays, type Tally } from './tally';

/** Blocks that parse apart from each other, or a reader that must see everything in order and pauses at each batch. */
export type Body = TableBody | { read: (batch: EventBatch) => AsyncIterable<void> };

const DOCUMENT_READERS: Partial<Record<InputFormat, DocumentReader>> = {
  json: readJsonDocument,
  metis: readMetis,
  gml: readGml,
  dot: readDot,
  pajek: readPajek,
  adjlist: readAdjacencyList,
  lgl: readLgl,
  sif: readSif,
  sndlib: readSndlib,
  async *xml(text, document) {
    yield* (await import('../documents/xml')).readXml(text, document);
  },
};

/** The format of a content that is not text. */
export function binaryFormat({ magic }: Content, { format }: ReadOptions): 'avro' | 'parquet' | undefined {
  if (magic.startsWith('Obj\x01')) return 'avro';
  // An id may start with these letters, but then no control character follows.
  if (/^PAR[1E][^\s -\xff]/.test(magic)) return 'parquet';
  return format === 'avro' || format === 'parquet' ? format : undefined;
}

/** An input whose format is known. Whoever parses its body reports each part, in order, and then calls `finish`. */
export class GraphFile {
  readonly reading: Reading;
  readonly progress: ByteProgress = { read: 0 };
  readonly tally = emptyTally();
  /** Filled in by `finish`. */
  readonly annotations: Annotations = {};
  body!: Body;
  private readonly statements: Statements = { labels: new Map() };

  private constructor(
    input: FileInput,
    private readonly options: ReadOptions,
    private readonly isHypergraph: boolean,
  ) {
    this.reading = { name: nameOf(input), format: '', description: '', warnings: [], events: 0 };
  }

  /**
   * With `skipTimes`, the times of rows are neither parsed nor checked. The reader of hypergraphs passes the content
   * that it has opened. Errors do not name the file.
   */
  static async open(
    input: FileInput,
    options: ReadOptions,
    skipTimes: boolean,
    hypergraph?: Content,
  ): Promise<GraphFile> {
    const file = new GraphFile(input, options, hypergraph !== undefined);
    const content = hypergraph ?? (await openContent(input, file.progress));
    try {
      const binary = binaryFormat(content, options);
      file.body = binary ? await file.binaryBody(binary, content) : await file.textBody(content, skipTimes);
    } catch (error) {
      await content.chunks.return?.();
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
    warnings.push(...readingWarnings(this.reading, this.tally, ids));
    Object.assign(this.annotations, annotationsOf(this.statements, this.options, this.reading));
    if (this.options.duplicates === undefined && isListedBothWays(this.tally)) {
      warnings.push(
        'Every pair is listed both ways, and the two weights were added. Pass --duplicates max to count each pair ' +
          'once, or --duplicates sum to end this warning.',
      );
    }
  }

  private async binaryBody(format: 'avro' | 'parquet', content: Content): Promise<Body> {
    if (format === 'avro') {
      this.reading.format = 'Avro';
      const { readAvroContainer } = await import('../record-files/avro-container');
      return this.inOrder(({ batch, options, reading }) => readAvroContainer(content.chunks, batch, options, reading));
    }
    const { readParquet } = await import('../documents/parquet');
    const stored = await seekable(content, 'a Parquet file');
    return this.inOrder((document) => readParquet(stored, document, this.progress));
  }

  private async textBody({ chunks, extension }: Content, skipTimes: boolean): Promise<Body> {
    const { options, reading } = this;
    const utf8 = await asUtf8(chunks, options.encoding, reading.warnings);
    const head = await headOf(utf8, (start) => startsDocument(start, options.format));
    const { bytes, text } = head;
    const format = options.format ?? detectFormat(head, extension, options);
    const mayBeMatrix = format === 'matrix' || (format === 'edges' && !options.format && !choosesColumns(options));
    const matrix = mayBeMatrix ? planMatrix(bytes, head.isWhole, options) : undefined;
    checkOptionsFit(matrix ? 'matrix' : format, options);
    if (matrix) return this.inOrder((document) => readMatrixTable(text, document, matrix));
    const isDense = format === 'mtx' && /^\s*%+MatrixMarket\s+matrix\s+array/i.test(bytes.toString('latin1', 0, 100));
    const reader = isDense ? readDenseMatrix : DOCUMENT_READERS[format];
    if (reader) return this.inOrder((document) => reader(text, document));
    addTableStatements(this.statements, format, bytes);
    // Only an empty text is no matrix when it is said to be one.
    return new TableBody(
      format === 'matrix' ? 'edges' : (format as TableFormat),
      bytes,
      text,
      options,
      reading,
      skipTimes,
    );
  }

  private inOrder(reader: (document: Document) => AsyncIterable<void>): Body {
    const { options, reading, statements, isHypergraph } = this;
    return {
      async *read(batch) {
        const { parsed, handOver } = grouping(batch, options);
        for await (const pause of reader({ batch: parsed, options, reading, statements, isHypergraph })) {
          handOver();
          yield pause;
        }
      },
    };
  }
}
