import { InputError } from '@cutstream/core/primitives';
import { isNumber, LineError, quote, type ReadOptions } from '../source';
import { findEnds, keyOf, timeColumns, weightColumns } from './column-names';
import { isPosition } from './header';
import type { Columns } from './layout';
import type { SampleRow } from './sample-rows';

/** The start of a table: its header if it has one, and some rows. */
export interface TableSample {
  header?: SampleRow;
  rows: SampleRow[];
  width: number;
}

const ROLES = ['source', 'target', 'weight', 'time'] as const;
const DATE = /^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})/;

export function chooseColumns(table: TableSample, options: ReadOptions, warnings: string[]): Columns {
  const [source, target, weight, time] = ROLES.map((role) => givenColumn(table, role, options[role]));
  const given = { source, target, weight, time };
  const columns = table.header ? byName(table, table.header, given, warnings) : byPosition(table, given, warnings);
  const used = ROLES.filter((role) => columns[role] >= 0);
  const twice = used.find((role) => used.some((other) => other !== role && columns[other] === columns[role]));
  if (twice)
    throw new InputError(`column ${columns[twice] + 1} is the ${twice} and something else too. Give each its own`);
  return columns;
}

export function describeColumns({ header, width }: TableSample, columns: Columns): string {
  const label = (column: number): string => (header ? quote(header.cells[column] ?? '') : `column ${column + 1}`);
  const parts = ([...ROLES, 'op'] as const).flatMap((role) => {
    if (columns[role] >= 0) return `${role} = ${label(columns[role])}`;
    return role === 'weight' ? 'no weight column' : [];
  });
  const unused = freeColumns(width, Object.values(columns) as number[]).map(label);
  const more = unused.length > 6 ? ` and ${unused.length - 6} more` : '';
  return parts.join(', ') + (unused.length > 0 ? `; not used: ${unused.slice(0, 6).join(', ')}${more}` : '');
}

export function cellsOf({ rows }: TableSample, column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '').filter((cell) => cell !== '');
}

function freeColumns(width: number, taken: (number | undefined)[]): number[] {
  return Array.from({ length: width }, (_, column) => column).filter((column) => !taken.includes(column));
}

function givenColumn({ header, width, rows }: TableSample, role: string, choice?: string): number | undefined {
  if (choice === undefined) return undefined;
  if (choice === 'none' && (role === 'weight' || role === 'time')) return -1;
  if (!header && rows.length === 0) return undefined;
  const names = header?.cells ?? [];
  if (isPosition(choice)) {
    if (Number(choice) >= 1 && Number(choice) <= width) return Number(choice) - 1;
    if (!names.includes(choice)) throw new InputError(`--${role} ${choice}: the columns are numbered 1 to ${width}`);
  }
  const column = names.includes(choice) ? names.indexOf(choice) : names.map(keyOf).indexOf(keyOf(choice));
  if (column >= 0) return column;
  if (!header) throw new InputError(`--${role} ${quote(choice)}: no header has that name. Give a position from 1`);
  throw new LineError(header.line, `there is no column ${quote(choice)} for --${role}. ${listNames(names)}`);
}

function listNames(names: string[]): string {
  return `The columns are ${names.slice(0, 40).map(quote).join(', ')}`;
}

function byName(table: TableSample, header: SampleRow, given: Partial<Columns>, warnings: string[]): Columns {
  const names = header.cells;
  const { source, target } = endsByName(table, header, given, warnings);
  const taken = [source, target, given.weight ?? -1, given.time ?? -1];
  const hasNumbers = (column: number): boolean => cellsOf(table, column).some(isNumber);
  const weights = weightColumns(names, taken).filter(
    (column) => hasNumbers(column) || keyOf(names[column]) === 'weight',
  );
  const weight = given.weight ?? weights.at(0) ?? -1;
  const time = given.time ?? timeColumns(names, [...taken, weight]).at(0) ?? -1;
  const isOp = (name: string, column: number): boolean =>
    keyOf(name) === 'op' && cellsOf(table, column).some((cell) => /^(add|set|delete)$/i.test(cell));
  for (const column of [source, target, weight]) {
    if (column >= 0 && names[column] !== '' && names.indexOf(names[column]) !== names.lastIndexOf(names[column])) {
      warnings.push(`Several columns are named ${quote(names[column])}; column ${column + 1} was used.`);
    }
  }
  const numeric = freeColumns(names.length, [...taken, time]).filter(
    (column) => names[column] !== '' && hasNumbers(column),
  );
  if (given.weight === undefined && weight < 0 && numeric.length > 0) {
    const example = quote(names[numeric.at(-1)!]);
    warnings.push(`No column is named like a weight, so every row counts as 1. To use one, pass --weight ${example}.`);
  }
  const wordy = weightColumns(names, taken).find((column) => cellsOf(table, column).length > 0);
  if (given.weight === undefined && weight < 0 && wordy !== undefined) {
    warnings.push(`The column ${quote(names[wordy])} holds no plain numbers, so every row counts as 1.`);
  }
  return { source, target, weight, time, op: names.findIndex(isOp) };
}

function endsByName(
  table: TableSample,
  { cells: names, line }: SampleRow,
  given: Partial<Columns>,
  warnings: string[],
): { source: number; target: number } {
  const usual = findEnds(names);
  const source = given.source ?? (given.target === usual?.source ? usual?.target : usual?.source);
  const target = given.target ?? (source === usual?.target ? usual?.source : usual?.target);
  if (source !== undefined && target !== undefined) return { source, target };

  const taken = [source ?? -1, target ?? -1, given.weight ?? -1, given.time ?? -1];
  taken.push(...weightColumns(names, taken), ...timeColumns(names, taken));
  const free = freeColumns(names.length, taken).filter((column) => names[column] !== '');
  const missing = source === undefined && target === undefined ? 2 : 1;
  // With a third column of numbers the first two are the ends. Anything wider could be read in too many ways.
  const endsFirst =
    names.length === 3 && free.length === 3 && cellsOf(table, 2).every(isNumber) && keyOf(names[0]) !== 'id';
  if (free.length !== missing && !endsFirst) {
    throw new LineError(line, `which columns are an edge's two ends? Pass --source and --target. ${listNames(names)}`);
  }
  const ends = { source: source ?? free[0], target: target ?? free[missing - 1] };
  warnings.push(
    `Line ${line} was taken for a header, with the ends in ${quote(names[ends.source])} and ` +
      `${quote(names[ends.target])}. If that is wrong, pass --no-header, or --source and --target.`,
  );
  return ends;
}

function byPosition(table: TableSample, given: Partial<Columns>, warnings: string[]): Columns {
  const unassigned = freeColumns(Math.max(2, table.width), Object.values(given));
  const isDated = (column: number): boolean => cellsOf(table, column).some((cell) => DATE.test(cell));
  // Dates in only one of the first two columns are times, and in both they are ids.
  const datesFirst = table.width > 2 && unassigned[0] === 0 && isDated(0) && !isDated(1);
  const free = datesFirst ? [...unassigned.slice(1), 0] : unassigned;
  const source = given.source ?? free.shift() ?? 0;
  const target = given.target ?? free.shift() ?? 1;
  const dated = free.find(isDated);
  const rest = free.filter((column) => column !== dated && column > Math.min(source, target));
  const weight = given.weight ?? rest.shift() ?? -1;
  const time = given.time ?? dated ?? rest.find((column) => looksLikeTime(cellsOf(table, column))) ?? -1;
  if (given.weight === undefined && weight >= 0 && looksLikeTime(cellsOf(table, weight))) {
    warnings.push(
      `Column ${weight + 1} was read as the weight, but it looks like a time. If it is one, pass ` +
        `--time ${weight + 1}; if not, --weight ${weight + 1} ends this warning.`,
    );
  }
  if (
    given.source === undefined &&
    table.width > 2 &&
    isEpoch(cellsOf(table, source)) &&
    !isEpoch(cellsOf(table, target))
  ) {
    warnings.push(
      `Column ${source + 1} was read as the source, but it looks like a time. If it is one, pass --time ${source + 1}.`,
    );
  }
  if (given.weight === undefined && rest.some((column) => column !== time)) {
    warnings.push(
      `There are ${table.width} columns and no header. Check that --source, --target and --weight are right.`,
    );
  }
  return { source, target, weight, time, op: -1 };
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
