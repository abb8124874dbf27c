import { addressColumns, type ColumnSamples, kindOf, listColumns, lookAlike, shellWord } from '../mapping';
import { isNumber, LineError, type ReadOptions } from '../source';
import type { Columns } from './layout';
import { SPLIT_IDS } from './row-shape';
import { freeColumns, samplesOf, type TableSample } from './sample-rows';

const DATE = /^(\d{4}[-/]\d\d[-/]\d\d|\d\d?[./]\d\d?[./]\d{4})/;

/** The columns of a table that has no names for them: two ends, a weight and a time, if the values bear that out. */
export function byPosition(
  table: TableSample,
  given: Partial<Columns>,
  taken: number[],
  options: ReadOptions,
  warnings: string[],
): Columns {
  const samples = samplesOf(table);
  const { cellsOf } = samples;
  const unassigned = freeColumns(Math.max(2, table.width), [
    ...Object.values(given),
    ...taken,
    ...indexColumns(table, samples, given),
  ]);
  const isDated = (column: number): boolean => cellsOf(column).some((cell) => DATE.test(cell));
  // Dates in only one of the first two columns are times, and in both they are ids.
  const datesFirst = unassigned.length > 2 && unassigned[0] === 0 && isDated(0) && !isDated(1);
  const free = datesFirst ? [...unassigned.slice(1), 0] : [...unassigned];
  const source = given.source ?? free.shift() ?? 0;
  const target = given.target ?? free.shift() ?? 1;
  const dated = free.find(isDated);
  const rest = free.filter((column) => column !== dated && column > Math.min(source, target));
  const weight = given.weight ?? rest.shift() ?? -1;
  const time = given.time ?? dated ?? rest.find((column) => looksLikeTime(cellsOf(column))) ?? -1;
  const columns = { source, target, weight, time, op: -1 };
  const unexplained = rest.filter((column) => column !== time);
  if (given.source === undefined && !options.skipBadRows) refuseSplitIds(table);
  if (table.rows.length > 0 && options.format !== 'edges') checkEvidence(table, samples, columns, given, unexplained);

  if (given.weight === undefined && weight >= 0 && looksLikeTime(cellsOf(weight))) {
    warnings.push(
      `Column ${weight + 1} was read as the weight, but it looks like a time. If it is one, pass ` +
        `--time ${weight + 1}; if not, --weight ${weight + 1} ends this warning.`,
    );
  }
  if (given.source === undefined && table.width > 2 && isEpoch(cellsOf(source)) && !isEpoch(cellsOf(target))) {
    warnings.push(
      `Column ${source + 1} was read as the source, but it looks like a time. If it is one, pass --time ${source + 1}.`,
    );
  }
  const isPath = countsRows(cellsOf(target));
  if (
    given.source === undefined &&
    source === 0 &&
    table.width > 2 &&
    table.rows.length > 3 &&
    cellsOf(0)[0] === '0' &&
    countsRows(cellsOf(0)) &&
    !isPath
  ) {
    warnings.push(
      'Column 1 was read as the source, but it counts the rows. If it is an index, pass --source 2 --target 3; if not, ' +
        '--source 1 ends this warning.',
    );
  } else if (given.weight === undefined && unexplained.length > 0) {
    warnings.push(
      `There are ${table.width} columns and no names for them. Check that --source, --target and --weight are right.`,
    );
  }
  return columns;
}

/** The first columns, if they are empty or only number the rows, as pandas and R do. */
function indexColumns(
  { header, rows, width }: TableSample,
  { cellsOf }: ColumnSamples,
  given: Partial<Columns>,
): number[] {
  if (header)
    return header.cells.slice(0, -1).includes('') && header.cells.filter((name) => name !== '').length >= 2 ? [0] : [];
  if (rows.length === 0 || given.source !== undefined) return [];
  const empty = freeColumns(width, []).findIndex((column) => rows.some(({ cells }) => cells[column]));
  if (empty > 0) return freeColumns(empty, []);
  return width > 2 && countsRows(cellsOf(0)) && kindOf(cellsOf(1)) !== 'integer' && lookAlike(cellsOf(1), cellsOf(2))
    ? [0]
    : [];
}

/** Every row ends in a weight, and some have a word too many before it. */
function refuseSplitIds({ rows }: TableSample): void {
  const areWords = (cells: string[]): boolean => cells.slice(2, -1).every((cell) => kindOf([cell]) === 'word');
  const wider = rows.find(({ cells }) => cells.length > 3);
  if (!wider || !rows.some(({ cells }) => cells.length === 3)) return;
  if (rows.every(({ cells }) => isNumber(cells[cells.length - 1]) && areWords(cells)))
    throw new LineError(wider.line, SPLIT_IDS);
}

/** Refuses a reading that the values speak against, since with no names nothing else would show the mistake. */
function checkEvidence(
  { rows, width }: TableSample,
  samples: ColumnSamples,
  { source, target, weight }: Columns,
  given: Partial<Columns>,
  unexplained: number[],
): void {
  const { cellsOf, hasNumbers } = samples;
  const all = freeColumns(width, []);
  const refuse = (question: string, advice: string, columns = all): never => {
    throw new LineError(
      rows[0].line,
      `${question} ${advice}. The candidates are ${listColumns({ names: [], cellsOf }, columns)}`,
    );
  };
  const addresses = addressColumns(samples, all);
  if (given.source === undefined && given.target === undefined && width > 2) {
    const pair = addresses.length >= 2 ? addresses : likeliestPair(samples, all, source, target);
    const isElsewhere = pair !== undefined && !(pair.includes(source) && pair.includes(target));
    if (isElsewhere || (width > 4 && !lookAlike(cellsOf(source), cellsOf(target)))) {
      // Words that never come again may be a header that nothing else marks as one.
      const [first, ...body] = rows.map(({ cells }) => cells);
      const mayBeHeader =
        body.length > 0 &&
        first.every((name) => kindOf([name]) === 'word' && !body.some((cells) => cells.includes(name)));
      const [a, b] = pair?.map((column) => (mayBeHeader ? shellWord(first[column]) : column + 1)) ?? [];
      const ends = pair?.length === 2 ? `--source ${a} --target ${b}` : '--source and --target';
      refuse(
        "which columns are an edge's two ends?",
        `${mayBeHeader ? 'If this line names the columns,' : 'No header names them, so'} pass ${ends}`,
      );
    }
  }
  if (given.weight !== undefined || weight < 0) return;
  const numeric = all.filter((column) => column !== source && column !== target && hasNumbers(column));
  const holdsWords =
    cellsOf(weight).length > 1 && !hasNumbers(weight) && !cellsOf(weight).some((cell) => cell.startsWith('{'));
  if (holdsWords && numeric.length === 0) {
    const advice = `If columns ${source + 1} and ${target + 1} are the ends and each row counts as 1, pass --weight none`;
    const doubt = share(samples, source, target)
      ? ''
      : 'If an id holds the separator, put it in quotes or pass --delimiter. ';
    refuse(`column ${weight + 1} holds no numbers, so is there a weight?`, doubt + advice);
  }
  // After two addresses, the next number is as often a port.
  const rivals = unexplained.filter(hasNumbers).length;
  if (holdsWords || rivals > 1 || (rivals > 0 && addresses.length >= 2)) {
    const matrix = width > 4 && all.every(hasNumbers) ? '; or, for an adjacency matrix, --input-format matrix' : '';
    refuse(
      'which column is the weight?',
      `No header names it, so pass --weight with its position or a sum such as 5+6${matrix}`,
      numeric,
    );
  }
}

function share({ cellsOf }: ColumnSamples, a: number, b: number): boolean {
  const known = new Set(cellsOf(a));
  return cellsOf(b).some((cell) => known.has(cell));
}

/** Two columns of words that share values, where the presumed ends share none. */
function likeliestPair(samples: ColumnSamples, all: number[], source: number, target: number): number[] | undefined {
  if (share(samples, source, target)) return undefined;
  const wordy = all.filter((column) => !samples.hasNumbers(column)).slice(0, 20);
  return wordy.flatMap((a) => wordy.filter((b) => a < b && share(samples, a, b)).map((b) => [a, b])).at(0);
}

/** 0, 1, 2 and so on, or the same from 1. */
function countsRows(cells: string[]): boolean {
  return (
    cells.length > 2 && Number(cells[0]) <= 1 && cells.every((cell, row) => Number(cell) === Number(cells[0]) + row)
  );
}

/** Times since 1989, in any unit from seconds to nanoseconds. */
function isEpoch(cells: string[]): boolean {
  const inUnit = (unit: number): boolean =>
    cells.every((cell) => Number(cell) > 6e8 * unit && Number(cell) < 4.2e9 * unit);
  return cells.length > 0 && [1, 1e3, 1e6, 1e9].some(inUnit);
}

/** Epoch times, or a clock that starts anywhere and mostly runs forward. */
function looksLikeTime(cells: string[]): boolean {
  if (isEpoch(cells)) return true;
  const values = cells.map(Number);
  const rises = values.filter((value, row) => value > values[row - 1]).length;
  const falls = values.filter((value, row) => value < values[row - 1]).length;
  return rises >= 15 && falls <= rises / 10 && rises >= values.length / 20;
}
