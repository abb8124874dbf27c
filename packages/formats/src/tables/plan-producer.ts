import {
  columnOf,
  type FieldMapping,
  lineFormatOf,
  listColumns,
  mappingOf,
  presetNameOf,
  presetOfColumns,
  presetOfRecords,
  PRESETS,
} from '../mapping';
import {
  checkFieldsExist,
  describeMapping,
  LineError,
  type ReadOptions,
  SPACE,
  splitLines,
  UnfitMappingError,
} from '../source';
import { decimalMark } from './decimal-mark';
import type { RowLayout, TablePlan } from './layout';
import { DELIMITERS, guessDelimiter, type SampleRow, sampleRows, samplesOf, type TableSample } from './sample-rows';

/** CloudWatch's export has each line of the log in one cell. */
const LINE_COLUMN = /^@?message$/i;

/** A producer's table: where its names are, and how its rows are split. */
interface ProducerTable {
  delimiter: number;
  /** Its line is 0 if the names are those that the producer has by default. */
  header: SampleRow;
}

/** The header of a table that a preset knows, or the names that the lines of one have by default. */
export function producerHeader(head: Buffer, options: ReadOptions): ProducerTable | undefined {
  const given = presetNameOf(options);
  for (const delimiter of options.header === false ? [] : DELIMITERS.keys()) {
    const rows = sampleRows(head, delimiter, 20);
    const zeek = rows.find(({ cells }) => cells[0] === '#fields' && cells.length > 2);
    if (zeek) return { delimiter, header: { ...zeek, cells: zeek.cells.slice(1) } };
    const header = rows.find(({ cells, comment }) => !comment && cells.length > 2 && presetOfColumns(cells));
    if (header) return { delimiter, header };
    const [first, ...body] = rows.filter(({ comment }) => !comment);
    const lineCell = body.length > 0 ? first.cells.findIndex((name) => LINE_COLUMN.test(name)) : -1;
    if (lineCell >= 0 && presetOfRecords(body.map(({ cells }) => cells[lineCell]))) return { delimiter, header: first };
  }
  const lines = splitLines(head.toString('utf8', 0, 16_384))
    .filter((line) => /^[^#]/.test(line))
    .slice(0, 3);
  const name = given ?? (options.preset === undefined ? presetOfRecords(lines) : undefined);
  const format = name && lines.map((line) => lineFormatOf(PRESETS[name], line)).find(Boolean);
  if (!format) return undefined;
  const delimiter = lines[0].includes('\t') || lines[0].includes(',') ? guessDelimiter(head) : SPACE;
  const width = Math.max(...sampleRows(head, delimiter, 100).map(({ cells, comment }) => (comment ? 0 : cells.length)));
  const cells = Array.from(
    { length: Math.max(width, format.columns.length) },
    (_, column) => format.columns.at(column) ?? '',
  );
  return { delimiter, header: { cells, line: 0, next: { offset: 0, line: 1 }, comment: false } };
}

/** The layout of a table that has a preset, given or recognised. */
export function planProducer(
  table: TableSample,
  delimiter: number,
  options: ReadOptions,
): Pick<TablePlan, 'layout' | 'description'> | undefined {
  const names = table.header?.cells ?? [];
  const { cellsOf } = samplesOf(table);
  const lineCell = names.findIndex((name) => LINE_COLUMN.test(name));
  const lines = lineCell < 0 ? [] : cellsOf(lineCell).slice(0, 20);
  const preset =
    options.preset === undefined ? (presetOfColumns(names) ?? presetOfRecords(lines)) : presetNameOf(options);
  if (!preset) return undefined;
  const mapping: FieldMapping = { ...mappingOf(options), preset };
  const inner = presetOfColumns(names)
    ? undefined
    : lines.map((line) => lineFormatOf(PRESETS[preset], line)).find(Boolean);
  if (!table.header && table.rows.length > 0) {
    const reason = `the rows have no header, and are not ${PRESETS[preset].title} in the default format. Name their columns with --columns`;
    throw new UnfitMappingError(`line ${table.rows[0].line}: ${reason}`);
  }
  const fields = inner?.columns ?? names;
  if (table.header) {
    checkFieldsExist(
      mapping,
      fields,
      () => `The columns are ${listColumns(samplesOf(table), [...names.keys()])}`,
      'there is no column',
    );
    const { weight, source } = PRESETS[preset];
    const has = (text: string): boolean => text.split(/[,+]/).some((field) => columnOf(field, fields) >= 0);
    if (weight && options.weight === undefined && has(source) && !has(weight)) {
      throw new LineError(
        table.header.line,
        `there is no column for the weight of --preset ${preset}, ${weight}. Pass --weight with another, or --weight none`,
      );
    }
  }
  const weights = (options.weight ?? PRESETS[preset].weight ?? '')
    .split(/[,+*]/)
    .map((field) => columnOf(field, names));
  const layout: RowLayout = {
    ...{ source: -1, target: -1, weight: -1, time: -1, op: -1 },
    delimiter,
    width: table.width,
    header: table.header?.cells,
    decimal: options.decimal ?? decimalMark(table, weights, delimiter),
    bipartite: options.bipartite,
    markedRows: 'comments',
    isWidthFixed: table.header?.line !== 0 || delimiter === SPACE,
    // The sides of cells are told apart where the cells become vertices.
    mapping: { ...mapping, bipartite: inner && options.bipartite },
    lineCell: inner && lineCell,
  };
  return { layout, description: describeMapping(mapping, options, fields) };
}
