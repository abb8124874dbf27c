import { InputError } from '@cutstream/core/primitives';
import {
  addressColumns,
  chooseEnds,
  chooseWeight,
  type ColumnSamples,
  keyOf,
  kindOf,
  listColumns,
  timeColumns,
  weightColumns,
  weightQuestion,
  weightWarnings,
} from '../mapping';
import { isDigits, isNumber, LineError, quote, type ReadOptions, UnfitMappingError } from '../source';
import { isUnnamedSeries, numbersColumns } from './header';
import type { Columns } from './layout';
import { byPosition } from './positional-columns';
import { freeColumns, type SampleRow, samplesOf, type TableSample } from './sample-rows';

const ROLES = ['source', 'target', 'weight', 'time'] as const;
type ColumnRole = (typeof ROLES)[number];

/** The one column that a flag names; −1 for none, and undefined for a list of fallbacks, a sum or a product. */
export function singleColumn({ header, width }: TableSample, role: ColumnRole, choice: string): number | undefined {
  if (choice === 'none' && (role === 'weight' || role === 'time')) return -1;
  const names = header?.cells ?? [];
  if (isDigits(choice)) {
    if (Number(choice) >= 1 && Number(choice) <= width) return Number(choice) - 1;
    if (!names.includes(choice))
      throw new UnfitMappingError(`--${role} ${choice}: the columns are numbered 1 to ${width}`);
  }
  if (names.includes(choice)) return names.indexOf(choice);
  const column = /[,+*]/.test(choice) ? -1 : names.map(keyOf).indexOf(keyOf(choice));
  return column < 0 ? undefined : column;
}

/** Completes the columns that the flags gave. Those in `taken` serve the flags in other ways. */
export function chooseColumns(
  table: TableSample,
  given: Partial<Columns>,
  taken: number[],
  options: ReadOptions,
  warnings: string[],
): Columns {
  const { header } = table;
  const columns =
    header && !numbersColumns(header.cells)
      ? byName(table, header, given, taken, warnings)
      : byPosition(table, given, taken, options, warnings);
  const used = ROLES.filter((role) => columns[role] >= 0);
  const twice = used.find((role) => used.some((other) => other !== role && columns[other] === columns[role]));
  if (twice)
    throw new InputError(`column ${columns[twice] + 1} is the ${twice} and something else too. Give each its own`);
  return columns;
}

export function describeColumns(
  { header, width }: TableSample,
  columns: Columns,
  spelledOut: Partial<Record<ColumnRole, string>>,
  taken: number[],
): string {
  const label = (column: number): string =>
    header?.cells[column] ? quote(header.cells[column]) : `column ${column + 1}`;
  const parts = ([...ROLES, 'op'] as const).flatMap((role) => {
    const text = role === 'op' ? undefined : spelledOut[role];
    if (text !== undefined || columns[role] >= 0)
      return `${role} = ${text === undefined ? label(columns[role]) : quote(text)}`;
    return role === 'weight' ? 'no weight column' : [];
  });
  const unused = freeColumns(width, [...(Object.values(columns) as number[]), ...taken]).map(label);
  const more = unused.length > 6 ? ` and ${unused.length - 6} more` : '';
  return parts.join(', ') + (unused.length > 0 ? `; not used: ${unused.slice(0, 6).join(', ')}${more}` : '');
}

function byName(
  table: TableSample,
  header: SampleRow,
  given: Partial<Columns>,
  used: number[],
  warnings: string[],
): Columns {
  const samples = samplesOf(table);
  const { names, cellsOf } = samples;
  if (isUnnamedSeries(names)) given = { weight: 2, ...given };
  const { source, target } = endsByName(samples, header.line, given, used, warnings);
  const taken = [source, target, given.weight ?? -1, given.time ?? -1];
  const choice =
    given.weight === undefined ? chooseWeight(samples, [...taken, ...timeColumns(names, taken)]) : undefined;
  if (choice?.candidates.length) throw new LineError(header.line, weightQuestion(samples, choice));
  const weight = given.weight ?? choice?.column ?? -1;
  const time = given.time ?? timeColumns(names, [...taken, weight]).at(0) ?? -1;
  const isOp = (name: string, column: number): boolean =>
    keyOf(name) === 'op' && cellsOf(column).some((cell) => /^(add|set|delete)$/i.test(cell));
  for (const column of [source, target, weight]) {
    if (column >= 0 && names[column] !== '' && names.indexOf(names[column]) !== names.lastIndexOf(names[column])) {
      warnings.push(`Several columns are named ${quote(names[column])}; column ${column + 1} was used.`);
    }
  }
  if (choice) warnings.push(...weightWarnings(samples, [...taken, time], choice.column, 'column'));
  const wordy = weightColumns(names, taken).find((column) => cellsOf(column).length > 0);
  if (choice && weight < 0 && wordy !== undefined) {
    warnings.push(`The column ${quote(names[wordy])} holds no plain numbers, so every row counts as 1.`);
  }
  return { source, target, weight, time, op: names.findIndex(isOp) };
}

function endsByName(
  samples: ColumnSamples,
  line: number,
  given: Partial<Columns>,
  used: number[],
  warnings: string[],
): { source: number; target: number } {
  const { names, cellsOf } = samples;
  if (given.source !== undefined && given.target !== undefined) return { source: given.source, target: given.target };
  const usual = chooseEnds(samples);
  let source = given.source ?? (given.target === usual?.source ? usual?.target : usual?.source);
  let target = given.target ?? (source === usual?.target ? usual?.source : usual?.target);
  if (source !== undefined && target !== undefined && !usual?.byValues) return { source, target };

  const taken = [...used, source ?? -1, target ?? -1, given.weight ?? -1, given.time ?? -1];
  taken.push(...weightColumns(names, taken), ...timeColumns(names, taken));
  const free = freeColumns(names.length, taken).filter((column) => !/^(Unnamed: \d+)?$/.test(names[column]));
  const missing = [source, target].filter((end) => end === undefined).length;
  // With a third column of numbers the first two are the ends. Anything wider could be read in too many ways.
  const endsFirst =
    missing === 2 &&
    free.length === 3 &&
    names.filter((name) => name !== '').length === 3 &&
    cellsOf(free[2]).every(isNumber) &&
    keyOf(names[free[0]]) !== 'id';
  const isDated = free.slice(0, missing).filter((column) => kindOf(cellsOf(column)) === 'date').length === 1;
  if (missing > 0 && ((free.length !== missing && !endsFirst) || isDated)) {
    const addresses = addressColumns(samples, free);
    const candidates = addresses.length > 2 ? addresses : [...names.keys()];
    throw new LineError(
      line,
      `which columns are an edge's two ends? Pass --source and --target. The candidates are ${listColumns(samples, candidates)}`,
    );
  }
  source ??= free[0];
  target ??= free[missing - 1];
  if (Math.min(source, target) < 0) return { source, target };
  warnings.push(
    `Line ${line} was taken for a header, with the ends in ${quote(names[source])} and ` +
      `${quote(names[target])}. If that is wrong, pass --no-header, or --source and --target.`,
  );
  return { source, target };
}
