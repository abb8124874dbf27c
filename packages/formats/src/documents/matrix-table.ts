import { InputError } from '@cutstream/core/primitives';
import { SIDE_PREFIXES } from '../mapping';
import {
  Cells,
  checkUtf8,
  type Chunks,
  counted,
  type DecimalMark,
  decimalMarkOf,
  formatCount,
  isNumber,
  LineError,
  parseWeight,
  quote,
  type ReadOptions,
  rowBlocks,
} from '../source';
import { checkedId, guessDelimiter, namedDelimiter, sampleRows } from '../tables';
import { asRow, type Document, endsAmong } from './document';
import { MatrixEntries } from './matrix-entries';
import { checkNotTransposed, isEntry, isNoEntry, isSquareMatrix, isTrue } from './matrix-shape';

const SAMPLE_ROWS = 100;
const MAX_TITLE_ROWS = 5;
/** What pandas and spreadsheets call the sums at the edge of a table. */
const TOTAL = /^(all|sum|(grand )?total)$/i;
/** A matrix with longer rows would be terabytes. */
const MAX_SAMPLE_BYTES = 1 << 21;
const OTHERWISE = 'If this is a list of edges, pass --input-format edges';

/** How a table holds an adjacency matrix. */
export interface MatrixLayout {
  delimiter: number;
  decimal: DecimalMark;
  /** The line of the header, or 0. */
  headerLine: number;
  /** The id of each column. Where nothing names them, they count from 0. */
  columns: string[];
  /** Each row starts with a name, which is its id, or else only its number. */
  rowNames?: 'ids' | 'numbers';
  /** Rows need not be the same vertices as the columns, or in their order. */
  isCrossTable?: boolean;
}

/** The layout of a table that is a matrix by its looks, or by `--input-format matrix`. */
export function planMatrix(head: Buffer, isWhole: boolean, options: ReadOptions): MatrixLayout | undefined {
  const isForced = options.format === 'matrix';
  if (head.length > MAX_SAMPLE_BYTES && !isForced) return undefined;
  const delimiter = options.delimiter === undefined ? guessDelimiter(head) : namedDelimiter(options.delimiter);
  const sample = sampleRows(head, delimiter, SAMPLE_ROWS).filter((row) => !row.comment);
  if (sample.length === 0) return undefined;
  const rows = sample.map(({ cells }) => cells);
  isWhole &&= rows.length < SAMPLE_ROWS;
  // Names that match settle it, whatever title stands above them and whatever the cells hold.
  const titleRows =
    options.header === false ? -1 : rows.slice(0, MAX_TITLE_ROWS).findIndex((_, row) => matchedShape(rows.slice(row)));
  const shape =
    titleRows >= 0
      ? matchedShape(rows.slice(titleRows))
      : (namedShape(rows, isWhole, options) ?? plainShape(rows, isWhole, options));
  const headerRow = Math.max(0, titleRows);
  if (!shape && !isForced) checkNotTransposed(isWhole ? rows : [], '--input-format edges');
  if (!shape) return undefined;
  const { hasHeader, ...rest } = shape;
  const values = rows.slice(headerRow + Number(hasHeader)).flatMap((cells) => cells.slice(1, 200));
  const decimal = options.decimal ?? (values.some((cell) => cell.includes(',')) ? decimalMarkOf(values) : 'point');
  return { delimiter, decimal, headerLine: hasHeader ? sample[headerRow].line : 0, ...rest };
}

type Shape = Pick<MatrixLayout, 'columns' | 'rowNames' | 'isCrossTable'> & { hasHeader: boolean };

/** A header whose first three names, which are words, start the next three rows. */
function matchedShape([header, ...body]: string[][]): Shape | undefined {
  const start = header.findIndex((name, column) => column < 2 && name === body.at(0)?.[0]);
  const columns = header.slice(start);
  const matches = (row: number): boolean => body.at(row)?.[0] === columns[row] && !isNumber(columns[row]);
  if (start < 0 || columns.length < 3 || ![0, 1, 2].every(matches) || new Set(columns).size < columns.length)
    return undefined;
  const cells = body.flatMap((row) => row.slice(1, 200));
  if (2 * cells.filter(isEntry).length <= cells.length) return undefined;
  return { hasHeader: true, columns, rowNames: 'ids', isCrossTable: body.some((row, at) => row[0] !== columns[at]) };
}

function plainShape(rows: string[][], isWhole: boolean, { format, header }: ReadOptions): Shape | undefined {
  const size = rows[0].length;
  const isRectangle = rows.every((cells) => cells.length === size && !cells.includes(''));
  if (format !== 'matrix' && (header || !isRectangle || !isSquareMatrix(rows, size, isWhole))) return undefined;
  return { hasHeader: false, columns: Array.from({ length: size }, (_, column) => String(column)) };
}

function namedShape([header, ...body]: string[][], isWhole: boolean, options: ReadOptions): Shape | undefined {
  if (options.header === false || body.length === 0) return undefined;
  const isForced = options.format === 'matrix';
  const values = body.map((cells) => cells.slice(1));
  if (!values.every((cells) => cells.every(isEntry))) return undefined;
  const names = body.map((cells) => cells[0]);
  // R gives the names of the rows no header cell, and a space as the delimiter hides an empty one.
  const hasCorner = body.every((cells) => cells.length <= header.length);
  const columns = header.slice(Number(hasCorner));
  if (values.some((cells) => cells.length > columns.length)) return undefined;
  if (columns.length < 2 || columns.includes('') || new Set(columns).size < columns.length) return undefined;
  const hasBlankCorner = !hasCorner || header[0] === '';
  const ends = columns.some(isNumber) ? undefined : endsAmong(header);
  const areNumbered = columns.every(isNumber);
  const isSquare = (): boolean => isSquareMatrix(values, columns.length, isWhole);

  // R puts an X before a name that is a number, and calls a column with no name V1.
  const fits = (prefix: string): boolean => names.every((name, row) => prefix + name === columns[row]);
  const isFull = !isWhole || names.length === columns.length;
  if (isFull && fits('') && (isForced || (areNumbered ? isSquare() : names.length > 1)))
    return { hasHeader: true, columns, rowNames: 'ids' };
  if (isFull && hasBlankCorner && (fits('V') || fits('X')) && (isForced || isSquare()))
    return { hasHeader: true, columns: columns.map((name) => name.slice(1)), rowNames: 'ids' };
  // Vertices may well be named node1, node2 and so on.
  if (ends && !isForced && (ends.kind !== 'numbered' || !isSquareMatrix(body, header.length, isWhole)))
    return undefined;
  const known = new Set(columns);
  const shared = names.filter((name) => known.has(name)).length;
  const areDistinct = new Set(names).size === names.length;
  const hasWordRows = areDistinct && !names.some(isNumber);
  const overlap = shared >= 2 && 2 * shared >= Math.min(names.length, columns.length);
  // pandas sorts the ids of a cross table, and puts the name of the rows' field in the corner.
  const areSorted = columns.every((id, column) => column === 0 || Number(id) > Number(columns[column - 1]));
  const isFrameHeader = columns.length <= 4 && columns.at(-1) === String(columns.length - 1);
  const hasNumberedIds =
    areDistinct && areSorted && !isFrameHeader && /^\p{L}/u.test(header[0]) && names.every(isNumber);
  if (
    isForced
      ? hasWordRows || hasNumberedIds
      : overlap && (areNumbered ? hasNumberedIds && columns.length > 2 : hasWordRows)
  )
    return { hasHeader: true, columns, rowNames: 'ids', isCrossTable: true };
  if (hasWordRows && hasBlankCorner && names.length > 1) {
    checkNotTransposed([header, ...body], '--input-format edges');
    if (options.bipartite) return { hasHeader: true, columns, rowNames: 'ids', isCrossTable: true };
    throw new InputError(
      `this looks like a matrix whose rows, such as ${quote(names[0])}, are not its columns, such as ` +
        `${quote(columns[0])}. To join each row to its columns, pass --input-format matrix. ${OTHERWISE}`,
    );
  }
  if (hasBlankCorner && (isForced || (!areNumbered && columns.length > 3 && isSquare())))
    return { hasHeader: true, columns, rowNames: areNumbered ? 'ids' : 'numbers', isCrossTable: areNumbered };
  // pandas without its index writes a header alone.
  const isHeader = !header.some(isNumber) || header.every((name, column) => name === String(column));
  const fitsHeader = hasCorner && isHeader && !header.includes('') && isSquareMatrix(body, header.length, isWhole);
  const isNamed = isForced && !header.some(isNumber);
  return fitsHeader || isNamed ? { hasHeader: true, columns: header } : undefined;
}

class MatrixParser {
  readonly entries: MatrixEntries;
  rows = 0;
  line = 1;
  private readonly cells: Cells;
  private readonly columns: number[];
  private readonly rowPrefix: string;

  constructor(
    private readonly layout: MatrixLayout,
    private readonly document: Document,
  ) {
    const [left, right] = document.options.bipartite ? SIDE_PREFIXES : ['', ''];
    this.entries = new MatrixEntries(document);
    this.cells = new Cells(layout.delimiter);
    this.rowPrefix = left;
    this.columns = layout.columns.map((id) => document.batch.ids.intern(checkedId(right + id, layout.headerLine)));
  }

  parse(block: Buffer): void {
    const { cells } = this;
    checkUtf8(block, this.line);
    for (let at = 0; at < block.length; this.line += cells.lines) {
      at = cells.split(block, at);
      const isBlank = cells.filled() === 0 && (cells.count < this.columns.length || this.rows >= this.columns.length);
      if (this.line > this.layout.headerLine && !isBlank && !cells.isMarked(0))
        asRow(this.document, () => this.takeRow());
    }
  }

  private takeRow(): void {
    const { cells, layout, columns, line } = this;
    const { options, batch } = this.document;
    const row = this.rows++;
    const first = layout.rowNames ? 1 : 0;
    if (cells.filled() - first > columns.length || cells.count - first < columns.length) {
      const found = `the row has ${counted(cells.count - first, 'value')}, and the matrix ${counted(columns.length, 'column')}`;
      throw new LineError(line, `${found}. Mend the row, or check whether the file is truncated. ${OTHERWISE}`);
    }
    const id = layout.rowNames === 'ids' ? cells.text(0) : (layout.columns.at(row) ?? String(row));
    if (id === '') throw new LineError(line, 'the row has no name. Mend or remove it');
    if (options.format === undefined && TOTAL.test(id) && !layout.columns.includes(id)) throw totalsError(id, line);
    const weights = columns.map((_, column) => this.weightOf(cells.text(first + column), row));
    const source = batch.ids.intern(checkedId(this.rowPrefix + id, line));
    for (const [column, weight] of weights.entries())
      this.entries.add(source, columns[column], options.weight === 'none' ? Math.sign(weight) : weight, line);
  }

  private weightOf(text: string, row: number): number {
    if (text === '0' || isNoEntry(text)) return 0;
    if (isTrue(text)) return 1;
    const { cells, layout, line } = this;
    if (this.document.options.weight === 'none') text = text.replace(/^-/, '');
    const diagonal = row + (layout.rowNames ? 1 : 0);
    const laplacian = text.startsWith('-') && diagonal < cells.count && parseFloat(cells.text(diagonal)) > 0;
    return parseWeight(text, line, { decimal: layout.decimal, laplacian });
  }
}

function totalsError(name: string, line: number): LineError {
  const remedy = 'Remove them, or if it is a vertex, pass --input-format matrix';
  return new LineError(line, `${quote(name)} looks like the totals of a matrix. ${remedy}`);
}

/** An adjacency matrix as pandas, NumPy, R and igraph write one. */
export async function* readMatrixTable(text: Chunks, document: Document, layout: MatrixLayout): AsyncGenerator<void> {
  const last = layout.columns.at(-1)!;
  if (document.options.format === undefined && TOTAL.test(last)) throw totalsError(last, layout.headerLine);
  const parser = new MatrixParser(layout, document);
  for await (const block of rowBlocks(text, layout.delimiter)) parser.parse(block);
  const size = `${formatCount(parser.rows)} × ${formatCount(layout.columns.length)}`;
  if (parser.rows !== layout.columns.length && !layout.isCrossTable && !document.options.bipartite) {
    throw new LineError(
      parser.line - 1,
      `the matrix is ${size}, so it is truncated or no adjacency matrix. If its rows and columns are different ` +
        `things, pass --input-format matrix --bipartite. ${OTHERWISE}`,
    );
  }
  const ids = layout.headerLine === 0 ? ', with ids from 0' : '';
  const { reading, options } = document;
  Object.assign(reading, {
    format: 'adjacency matrix',
    description: `${size}${ids}; ${yield* parser.entries.flush()}`,
  });
  if (options.format === undefined && layout.headerLine === 0 && parser.rows <= 6)
    reading.warnings.push(`The ${size} numbers were read as an adjacency matrix. ${OTHERWISE}.`);
}
