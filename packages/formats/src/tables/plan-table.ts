import {
  COMMA,
  type DecimalMark,
  decimalMarkOf,
  isAmbiguous,
  isNumber,
  LineError,
  MARKED_ID,
  quote,
  type ReadOptions,
  SEMICOLON,
  SPACE,
} from '../source';
import { findEnds } from './column-names';
import { cellsOf, chooseColumns, describeColumns, type TableSample } from './columns';
import { namedHeader, unnamedHeader } from './header';
import type { Columns, RowLayout, TablePlan } from './layout';
import { commonWidth, DELIMITERS, guessDelimiter, namedDelimiter, type SampleRow, sampleRows } from './sample-rows';

const SAMPLE_ROWS = 2000;

/** Works out from the start of an edge list how all its rows are to be read. */
export function planTable(head: Buffer, options: ReadOptions, warnings: string[]): TablePlan {
  const { delimiter, header, sample } = findHeader(head, options);
  const below = sample.filter(({ line }) => line > (header?.line ?? 0));
  const rows = below.filter((row) => !row.comment);
  const table = { header, rows, width: widthOf(header, rows, options) };
  const columns = chooseColumns(table, options, warnings);
  const layout: RowLayout = {
    ...columns,
    delimiter,
    width: table.width,
    header: header?.cells,
    defaultWeight: options.defaultWeight,
    decimal: options.decimal ?? decimalMark(table, columns.weight, delimiter),
    timeUnit: options.timeUnit,
    bipartite: options.bipartite,
    markedRows: markedRows(table, below, delimiter),
    guardedFormulas: delimiter === COMMA && header?.cells.join() === 'source,target,weight',
    laplacian: hasLaplacianSigns(rows, columns),
  };
  if (!header && options.header === undefined) warnOfStrayHeader(rows, warnings);
  if (!options.bipartite) suggestBipartite(table, columns, warnings);
  const titled = header && sample.some((row) => !row.comment && row.line < header.line);
  const shape = [
    `${DELIMITERS.get(delimiter) ?? quote(String.fromCharCode(delimiter))}-separated`,
    header ? `header on line ${header.line}${titled ? ' below a title' : ''}` : 'no header',
    ...(layout.decimal === 'comma' ? ['decimal commas'] : []),
  ];
  return {
    format: 'edge list',
    description: `${shape.join(', ')}; ${describeColumns(table, columns)}`,
    layout,
    body: header?.next ?? { offset: 0, line: 1 },
    possibleCounts: header ? undefined : possibleCounts(rows.at(0)),
  };
}

function possibleCounts(first: SampleRow | undefined): TablePlan['possibleCounts'] {
  if (!first || !/^(\d+)( \1)? \d+$/.test(first.cells.join(' '))) return undefined;
  const [vertices, rows] = [first.cells[0], first.cells.at(-1)].map(Number);
  return vertices > 2 && rows > 2 ? { line: first.line, rows } : undefined;
}

/** Usual column names settle the delimiter too, whatever the cells below them hold. */
function findHeader(
  head: Buffer,
  options: ReadOptions,
): { delimiter: number; header?: SampleRow; sample: SampleRow[] } {
  const likeliest = options.delimiter === undefined ? guessDelimiter(head) : namedDelimiter(options.delimiter);
  const sample = sampleRows(head, likeliest, SAMPLE_ROWS);
  if (options.header === false) return { delimiter: likeliest, sample };
  for (const delimiter of options.delimiter === undefined ? DELIMITERS.keys() : [likeliest]) {
    const rows = sampleRows(head, delimiter, 200);
    const header = namedHeader(rows, options);
    const below = rows.filter((row) => header && !row.comment && row.line > header.line);
    const splitsBody = below.length === 0 || (commonWidth(below) >= 2 && delimiter !== SPACE);
    if (header && (delimiter === likeliest || splitsBody)) {
      return { delimiter, header, sample: delimiter === likeliest ? sample : sampleRows(head, delimiter, SAMPLE_ROWS) };
    }
  }
  return { delimiter: likeliest, header: unnamedHeader(sample, options), sample };
}

function widthOf(header: SampleRow | undefined, rows: SampleRow[], options: ReadOptions): number {
  if (header) return header.cells.length;
  const common = Math.max(2, commonWidth(rows));
  const optionalWeight = options.defaultWeight !== undefined || options.weight !== undefined;
  // Beyond the weight, a cell that only some rows have changes no edge.
  const widest = Math.max(common, ...rows.map(({ cells }) => cells.length));
  return optionalWeight || common > 3 ? widest : common;
}

/** Spreadsheets and databases, which write headers and delimiters, write no comments. */
function markedRows({ header, width }: TableSample, rows: SampleRow[], delimiter: number): RowLayout['markedRows'] {
  if (rows.some(({ cells }) => cells.length === width && MARKED_ID.test(cells[1] ?? ''))) return 'edges';
  return header && !header.comment && delimiter !== SPACE ? 'likely edges' : 'likely comments';
}

function decimalMark(table: TableSample, weight: number, delimiter: number): DecimalMark {
  const cells = cellsOf(table, weight);
  const mark = decimalMarkOf(cells);
  if (mark !== 'unknown' || delimiter !== SEMICOLON) return mark;
  // Semicolons are what spreadsheets use where the comma is the decimal mark, and there 1.234 is over a thousand.
  const doubtful = table.rows.find((row) => isAmbiguous(row.cells[weight] ?? '') && row.cells[weight].includes('.'));
  if (doubtful) {
    const reason = `the weight ${quote(doubtful.cells[weight])} can be read in two ways. Pass --decimal point or --decimal comma`;
    throw new LineError(doubtful.line, reason);
  }
  return cells.some(isAmbiguous) ? 'comma' : 'unknown';
}

/** Nothing positive off the diagonal, nothing negative on it, and some of each. */
export function hasLaplacianSigns(rows: SampleRow[], { source, target, weight }: Columns): boolean {
  const signs = (diagonal: boolean): number[] =>
    rows
      .filter(({ cells }) => (cells[source] === cells[target]) === diagonal)
      .map(({ cells }) => parseFloat(cells[weight]));
  const [on, off] = [signs(true), signs(false)];
  return on.length > 0 && on.every((value) => value >= 0) && off.every((value) => value <= 0);
}

/** Columns such as `user` and `movie` name different things, and each may well be numbered from 1. */
function suggestBipartite(table: TableSample, { source, target }: Columns, warnings: string[]): void {
  const names = table.header?.cells;
  if (!names || findEnds([names[source], names[target]])) return;
  const [left, right] = [source, target].map((column) => cellsOf(table, column));
  if (![...left, ...right].every(isNumber)) return;
  const [a, b] = [left, right].map((cells) => cells.map(Number));
  if (Math.min(...a) > Math.max(...b) || Math.min(...b) > Math.max(...a)) return;
  warnings.push(
    `The ids in ${quote(names[source])} and ${quote(names[target])} overlap, and equal ids were read as one vertex. ` +
      'If the columns hold different things, pass --bipartite.',
  );
}

function warnOfStrayHeader(rows: SampleRow[], warnings: string[]): void {
  const stray = rows.slice(0, 200).find(({ cells }) => !cells.some(isNumber) && findEnds(cells)?.kind === 'standard');
  if (!stray) return;
  warnings.push(
    `Line ${stray.line} looks like a header, but was read as an edge. If it is one, delete the lines above it.`,
  );
}
