import { InputError, MAX_MEMBERS } from '@cutstream/core/primitives';
import { type ColumnSamples, MAX_COLUMNS } from '../mapping';
import { Cells, COMMA, isNumber, MARKED_ID, quote, SEMICOLON, SPACE, TAB } from '../source';

/** A row near the start of a file, where the reader looks to see how the file is laid out. */
export interface SampleRow {
  /** Without the empty ones at the end. */
  cells: string[];
  line: number;
  /** The byte and the line at which the next row starts. */
  next: { offset: number; line: number };
  comment: boolean;
}

/** The start of a table: its header if it has one, and some rows. */
export interface TableSample {
  header?: SampleRow;
  rows: SampleRow[];
  width: number;
}

export function samplesOf({ header, rows }: TableSample): ColumnSamples {
  const known = new Map<number, string[]>();
  const cellsOf = (column: number): string[] => {
    if (!known.has(column)) {
      known.set(
        column,
        rows.map(({ cells }) => (cells[column] ?? '').slice(0, 256)).filter((cell) => cell !== '' && cell !== '-'),
      );
    }
    return known.get(column)!;
  };
  return { names: header?.cells ?? [], cellsOf, hasNumbers: (column) => cellsOf(column).some(isNumber) };
}

export function freeColumns(width: number, taken: (number | undefined)[]): number[] {
  const used = new Set(taken);
  return Array.from({ length: width }, (_, column) => column).filter((column) => !used.has(column));
}

/** More than a table may have columns, or a hyperedge members; the rest of a row is not sampled. */
const MAX_SAMPLED_CELLS = Math.max(MAX_COLUMNS, MAX_MEMBERS) + 2;

const PIPE = 124;
/** In order of preference: a comma is likelier to be part of a cell than a tab or a semicolon is. */
export const DELIMITERS = new Map([
  [TAB, 'tab'],
  [SEMICOLON, 'semicolon'],
  [COMMA, 'comma'],
  [PIPE, 'bar'],
  [SPACE, 'space'],
]);

/** The rows that are not blank, until `limit` of them are not comments. */
export function sampleRows(head: Buffer, delimiter: number, limit: number): SampleRow[] {
  const cells = new Cells(delimiter);
  const rows: SampleRow[] = [];
  for (let offset = 0, line = 1; offset < head.length && limit > 0; line += cells.lines) {
    offset = cells.split(head, offset);
    const filled = cells.filled();
    if (filled === 0) continue;
    const comment =
      cells.isMarked(0) && !(filled > 1 && MARKED_ID.test(cells.text(0)) && MARKED_ID.test(cells.text(1)));
    rows.push({
      cells: cells.texts(Math.min(filled, MAX_SAMPLED_CELLS)),
      line,
      next: { offset, line: line + cells.lines },
      comment,
    });
    if (!comment) limit--;
  }
  return rows;
}

export function commonWidth(rows: SampleRow[]): number {
  const counts = new Map<number, number>();
  let common = 0;
  for (const { cells } of rows) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    if (common < 2 || (cells.length >= 2 && counts.get(cells.length)! > counts.get(common)!)) common = cells.length;
  }
  return common;
}

export function namedDelimiter(name: string): number {
  const known = [...DELIMITERS].find(([, word]) => word === name);
  if (known) return known[0];
  if (name === '\\t') return TAB;
  if (/^[\t -~]$/.test(name) && !/["\d]/.test(name)) return name.charCodeAt(0);
  throw new InputError(`--delimiter takes one character, tab or space, not ${quote(name)}`);
}

export function guessDelimiter(head: Buffer): number {
  const [best, spaced] = [[TAB, SEMICOLON, COMMA, PIPE], [SPACE]].map((delimiters) =>
    delimiters.map((delimiter) => trial(head, delimiter)).reduce((a, b) => (b.fit > a.fit + 0.1 ? b : a)),
  );
  if (best.fit === 0 || (best.fit <= 0.5 && spaced.fit > best.fit)) return SPACE;
  // The commas of networkx's dictionaries and tuples are inside its cells.
  const isPython = ({ cells }: SampleRow): boolean =>
    (cells[cells.length - 1].endsWith('}') &&
      cells.slice(2).some((cell) => /^\{['"}]/.test(cell)) &&
      !/^[^ ]*\{/.test(cells[0] + cells[1])) ||
    (cells.length <= 3 && cells.length > 1 && /^\(.*, .*\)$/s.test(cells[0]));
  if (best.delimiter !== TAB && 2 * spaced.rows.filter(isPython).length > spaced.rows.length) return SPACE;
  if (spaced.fit < 1) return best.delimiter;
  // `Paris,TX Reno,NV 3`: only spaces leave a weight in a cell of its own.
  const endsInWeight = ({ cells }: SampleRow): boolean => cells.length === 3 && isNumber(cells[2]);
  const isInIds =
    best.delimiter !== TAB && best.rows.every(({ cells }) => cells.length > 2 && !cells.slice(2).some(isNumber));
  if (isInIds && spaced.rows.every(endsInWeight)) return SPACE;
  if (best.delimiter === COMMA) {
    const decimalCommas = spaced.rows.every(
      ({ cells }) => !(cells[0] + cells[1]).includes(',') && isNumber(cells[2] ?? ''),
    );
    return decimalCommas ? SPACE : COMMA;
  }
  if (best.delimiter !== TAB) return best.delimiter;
  // Tabs that only line columns up, alone or among spaces, leave cells that are empty or hold several numbers.
  const padded = best.rows.some(({ cells }) => cells[1] === '' || (cells[0] === '' && cells.length > 1));
  const numeric = spaced.rows.slice(1).every(({ cells }) => cells.every(isNumber)) && spaced.rows.length > 1;
  const merged = best.rows.slice(1).some(({ cells }) => cells.slice(0, 2).some((cell) => cell.includes(' ')));
  return best.fit < 1 || padded || (numeric && merged) ? SPACE : TAB;
}

/** `fit` is the share of rows that the delimiter splits. An odd row, such as a URL cut at its semicolons, counts for less. */
function trial(head: Buffer, delimiter: number): { delimiter: number; rows: SampleRow[]; fit: number } {
  const sample = sampleRows(head, delimiter, 100);
  const plain = sample.filter((row) => !row.comment);
  const rows = plain.length > 0 ? plain : sample;
  const width = commonWidth(rows);
  const scores = rows.map(({ cells }): number => {
    if (cells.length < 2) return 0;
    const isWeightless = delimiter === SEMICOLON && width > 2 && !cells.slice(2).some(isNumber);
    return cells.length === width && !isWeightless ? 1 : 0.8;
  });
  return { delimiter, rows, fit: scores.reduce((a, b) => a + b, 0) / (rows.length || 1) };
}
