import { InputError } from '@cutstream/core/primitives';
import { type DecimalMark, decimalMarkOf, isNumber, quote, type ReadOptions } from '../source';
import { guessDelimiter, namedDelimiter, sampleRows } from '../tables';
import { endsAmong } from './document';
import { checkNotTransposed, isEntry, isSquareMatrix } from './matrix-shape';

const SAMPLE_ROWS = 100;
const MAX_TITLE_ROWS = 5;
/** A matrix with longer rows would be terabytes. */
const MAX_SAMPLE_BYTES = 1 << 21;
export const OTHERWISE = 'If this is a list of edges, pass --input-format edges';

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

/** The first rows of a table that has names along its top and its left side. */
interface NamedTable {
  corner: string;
  columns: string[];
  /** Of the rows. */
  names: string[];
  isWhole: boolean;
  /** The cells between the names have a matrix's pattern. */
  isSquare: boolean;
  isForced: boolean;
}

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

/** A table with a header above nothing but entries. */
function namedShape([header, ...body]: string[][], isWhole: boolean, options: ReadOptions): Shape | undefined {
  if (options.header === false || body.length === 0) return undefined;
  const values = body.map((cells) => cells.slice(1));
  // R gives the names of the rows no header cell, and a space as the delimiter hides an empty one.
  const hasCorner = body.every((cells) => cells.length <= header.length);
  const columns = header.slice(Number(hasCorner));
  if (!values.every((cells) => cells.length <= columns.length && cells.every(isEntry))) return undefined;
  if (columns.length < 2 || columns.includes('') || !areDistinct(columns)) return undefined;
  const table: NamedTable = {
    corner: hasCorner ? header[0] : '',
    columns,
    names: body.map((cells) => cells[0]),
    isWhole,
    isSquare: isSquareMatrix(values, columns.length, isWhole),
    isForced: options.format === 'matrix',
  };
  const mirrored = mirroredShape(table);
  if (mirrored) return mirrored;

  const isSquareBelow = hasCorner && !header.includes('') && isSquareMatrix(body, header.length, isWhole);
  const ends = columns.some(isNumber) ? undefined : endsAmong(header);
  // Vertices may well be named node1, node2 and so on.
  if (ends && !table.isForced && (ends.kind !== 'numbered' || !isSquareBelow)) return undefined;
  if (isCrossTable(table, options)) return { hasHeader: true, columns, rowNames: 'ids', isCrossTable: true };
  if (table.corner === '') return indexedShape(table, [header, ...body]);
  // pandas without its index writes a header alone.
  const isWords = !header.some(isNumber);
  const isHeader = isWords || header.every((name, column) => name === String(column));
  return (isHeader && isSquareBelow) || (isWords && table.isForced) ? { hasHeader: true, columns: header } : undefined;
}

function areDistinct(names: string[]): boolean {
  return new Set(names).size === names.length;
}

function hasWordRows({ names }: NamedTable): boolean {
  return areDistinct(names) && !names.some(isNumber);
}

/** The rows have the names of the columns, in their order. */
function mirroredShape({ corner, columns, names, isWhole, isSquare, isForced }: NamedTable): Shape | undefined {
  if (isWhole && names.length !== columns.length) return undefined;
  const fits = (prefix: string): boolean => names.every((name, row) => prefix + name === columns[row]);
  if (fits('') && (isForced || (columns.every(isNumber) ? isSquare : names.length > 1)))
    return { hasHeader: true, columns, rowNames: 'ids' };
  // R puts an X before a name that is a number, and calls a column with no name V1.
  if (corner !== '' || !(fits('V') || fits('X')) || !(isForced || isSquare)) return undefined;
  return { hasHeader: true, columns: columns.map((name) => name.slice(1)), rowNames: 'ids' };
}

/** The rows are sources and the columns targets, and many ids are both. */
function isCrossTable(table: NamedTable, { bipartite }: ReadOptions): boolean {
  const { corner, columns, names } = table;
  // pandas sorts the ids, and puts the name of the rows' field in the corner.
  const areSorted = columns.every((id, column) => column === 0 || Number(id) > Number(columns[column - 1]));
  const isFrameHeader = columns.length <= 4 && columns.at(-1) === String(columns.length - 1);
  const hasNumberedIds =
    areSorted && !isFrameHeader && /^\p{L}/u.test(corner) && areDistinct(names) && names.every(isNumber);
  if (table.isForced) return hasWordRows(table) || hasNumberedIds;
  if (bipartite && corner === '' && names.length > 1 && hasWordRows(table)) return true;
  const known = new Set(columns);
  const shared = names.filter((name) => known.has(name)).length;
  if (shared < 2 || 2 * shared < Math.min(names.length, columns.length)) return false;
  return columns.every(isNumber) ? hasNumberedIds && columns.length > 2 : hasWordRows(table);
}

/** The first column is a frame's index, which names none of the columns. */
function indexedShape(table: NamedTable, rows: string[][]): Shape | undefined {
  const { columns, names, isSquare, isForced } = table;
  if (hasWordRows(table) && names.length > 1) {
    checkNotTransposed(rows, '--input-format edges');
    throw new InputError(
      `this looks like a matrix whose rows, such as ${quote(names[0])}, are not its columns, such as ` +
        `${quote(columns[0])}. To join each row to its columns, pass --input-format matrix. ${OTHERWISE}`,
    );
  }
  const areNumbered = columns.every(isNumber);
  if (!isForced && (areNumbered || columns.length <= 3 || !isSquare)) return undefined;
  return { hasHeader: true, columns, rowNames: areNumbered ? 'ids' : 'numbers', isCrossTable: areNumbered };
}
