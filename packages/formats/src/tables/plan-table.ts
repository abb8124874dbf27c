import { conditionsOf, findEnds, keyOf, kindOf, MAX_COLUMNS } from '../mapping';
import {
  COMMA,
  formatCount,
  isNumber,
  isRelativeClock,
  LineError,
  MARKED_ID,
  quote,
  type ReadOptions,
  SPACE,
} from '../source';
import { chooseColumns, describeColumns } from './columns';
import { decimalMark } from './decimal-mark';
import { isLikeIds, namedHeader, numberedHeader, numbersColumns, unnamedHeader } from './header';
import type { Columns, RowLayout, TablePlan } from './layout';
import { planFlags } from './plan-flags';
import { planProducer, producerHeader } from './plan-producer';
import {
  commonWidth,
  DELIMITERS,
  guessDelimiter,
  namedDelimiter,
  type SampleRow,
  sampleRows,
  samplesOf,
  type TableSample,
} from './sample-rows';
import { refuseOtherFormats, samplableRows } from './unreadable';

const SAMPLE_ROWS = 2000;

/** Works out from the start of an edge list how all its rows are to be read. */
export function planTable(head: Buffer, options: ReadOptions, warnings: string[]): TablePlan {
  head = samplableRows(head);
  refuseOtherFormats(head);
  const { delimiter, header: found, sample } = findHeader(head, options);
  const below = sample.filter(({ line }) => line > (found?.line ?? 0));
  const rows = below.filter((row) => !row.comment);
  const header = found && withRowNames(head, found, rows);
  const table = { header, rows, width: widthOf(header, rows, options) };
  if (table.width > MAX_COLUMNS) {
    throw new LineError(
      (header ?? rows[0]).line,
      `the row has more than ${formatCount(MAX_COLUMNS)} cells, which is the limit. Write one edge a line`,
    );
  }
  const { layout, description } =
    planProducer(table, delimiter, options) ?? planColumns(head, table, below, delimiter, options, warnings);
  if (options.duplicates === undefined) warnOfDirection(table, warnings);
  const titled = header && sample.some((row) => !row.comment && row.line < header.line);
  const shape = [
    `${DELIMITERS.get(delimiter) ?? quote(String.fromCharCode(delimiter))}-separated`,
    header?.line ? `header on line ${header.line}${titled ? ' below a title' : ''}` : 'no header',
    ...(layout.decimal === 'comma' ? ['decimal commas'] : []),
  ];
  return {
    format: 'edge list',
    description: `${shape.join(', ')}; ${description}`,
    layout,
    body: header?.next ?? { offset: 0, line: 1 },
    possibleCounts: header ? undefined : possibleCounts(rows.at(0)),
  };
}

function planColumns(
  head: Buffer,
  table: TableSample,
  below: SampleRow[],
  delimiter: number,
  options: ReadOptions,
  warnings: string[],
): Pick<TablePlan, 'layout' | 'description'> {
  const { header, rows } = table;
  const { cellsOf } = samplesOf(table);
  const { given, mapping, taken, attributes } = planFlags(table, options, warnings);
  const columns = chooseColumns(table, given, taken, options, warnings);
  const isOwn =
    [columns.source, columns.target].map((end) => header?.cells[end]?.toLowerCase()).join() === 'source,target';
  const layout: RowLayout = {
    ...columns,
    delimiter,
    width: table.width,
    header: header?.cells,
    isHeaderLikeRow:
      header && [columns.source, columns.target].every((end) => isLikeIds(header.cells[end] ?? '', cellsOf(end))),
    defaultWeight: options.defaultWeight,
    decimal:
      options.decimal ??
      decimalMark(table, [columns.weight, ...(mapping?.weight === undefined ? [] : taken)], delimiter),
    timeUnit: options.timeUnit,
    bipartite: options.bipartite,
    markedRows: markedRows(table, below, delimiter),
    guardedFormulas: delimiter === COMMA && header?.cells.join() === 'source,target,weight',
    laplacian: hasLaplacianSigns(rows, columns),
    mapping,
    attributes,
    isWidthFixed: header !== undefined && mapping?.weight?.includes('+'),
    // Cutstream's own lists and bare ones may have any id, as an event may.
    dashIsAbsent:
      (header ? !isOwn : options.source !== undefined) || (!header && kindOf(cellsOf(columns.source)) === 'address'),
    naIsAbsent: header !== undefined && isQuoted(head, header),
    zeroIsTime: columns.time >= 0 && isRelativeClock(cellsOf(columns.time)),
  };
  if (!header && options.header === undefined) warnOfStrayHeader(rows, delimiter, warnings);
  if (!options.bipartite) suggestBipartite(table, columns, warnings);
  const hasNoAttributes =
    attributes !== undefined && !rows.some(({ cells }) => cells[2]?.includes(mapping?.weight ?? ''));
  const named = { ...mapping, ...(hasNoAttributes && options.weight === undefined && { weight: undefined }) };
  const conditions = conditionsOf(options).map((text) => `; where ${quote(text)}`);
  return { layout, description: describeColumns(table, columns, named, taken) + conditions.join('') };
}

/** R puts quotes around all text, names included. */
function isQuoted(head: Buffer, { next }: SampleRow): boolean {
  return head
    .toString('latin1', Math.max(0, next.offset - 4), next.offset)
    .trimEnd()
    .endsWith('"');
}

/** R's `write.table` starts each row with its name, and gives that column no cell in the header. */
function withRowNames(head: Buffer, header: SampleRow, rows: SampleRow[]): SampleRow {
  const isWider = rows.length > 0 && rows.every(({ cells }) => cells.length === header.cells.length + 1);
  const areNumbers = rows.length > 1 && rows.every(({ cells }, row) => cells[0] === String(row + 1));
  const areDistinct = new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
  return isWider && (areNumbers || (areDistinct && isQuoted(head, header)))
    ? { ...header, cells: ['', ...header.cells] }
    : header;
}

/** Gephi has a column for it. */
function warnOfDirection(table: TableSample, warnings: string[]): void {
  const { names, cellsOf } = samplesOf(table);
  const says = (name: string, cell: string): boolean =>
    /^(type directed|directed true)$/i.test(`${keyOf(name)} ${cell}`);
  const inColumn = names.some(
    (name, column) => /^(type|directed)$/i.test(name) && cellsOf(column).some((cell) => says(name, cell)),
  );
  if (!inColumn) return;
  warnings.push(
    'The file says that its edges are directed, but cuts are undirected here: the direction was dropped, and the ' +
      'weights of the two directions were added. --duplicates sum ends this warning.',
  );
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
  if (options.columns) {
    const own =
      options.header === true || sample.at(0)?.cells.join() === options.columns.join() ? sample.at(0) : undefined;
    const place = own ?? { line: 0, next: { offset: 0, line: 1 }, comment: false };
    return { delimiter: likeliest, header: { ...place, cells: options.columns }, sample };
  }
  const known = producerHeader(head, options);
  if (known) return { ...known, sample: sampleRows(head, known.delimiter, SAMPLE_ROWS) };
  if (options.header === false) return { delimiter: likeliest, sample };
  const numbered = numberedHeader(sample);
  if (numbered) return { delimiter: likeliest, header: numbered, sample };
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
  if (!names || source < 0 || target < 0 || numbersColumns(names) || findEnds([names[source], names[target]])) return;
  const [left, right] = [source, target].map(samplesOf(table).cellsOf);
  if (![...left, ...right].every(isNumber)) return;
  const [a, b] = [left, right].map((cells) => cells.map(Number));
  if (Math.min(...a) > Math.max(...b) || Math.min(...b) > Math.max(...a)) return;
  warnings.push(
    `The ids in ${quote(names[source])} and ${quote(names[target])} overlap, and equal ids were read as one vertex. ` +
      'If the columns hold different things, pass --bipartite.',
  );
}

function warnOfStrayHeader(rows: SampleRow[], delimiter: number, warnings: string[]): void {
  if (delimiter === COMMA && rows.length > 1 && /^0,1,2(,3|$)/.test(rows[0].cells.join())) {
    warnings.push(
      `Line ${rows[0].line} was read as an edge, but it may be the column numbers that pandas writes. If so, pass ` +
        '--header; if not, --no-header ends this warning.',
    );
  }
  const stray = rows.slice(0, 200).find(({ cells }) => !cells.some(isNumber) && findEnds(cells)?.kind === 'standard');
  if (!stray) return;
  warnings.push(
    `Line ${stray.line} looks like a header, but was read as an edge. If it is one, delete the lines above it.`,
  );
}
