import {
  chooseWeight,
  columnOf,
  conditionsOf,
  type FieldMapping,
  fieldsOfCondition,
  fieldsOfWeight,
  isPosition,
  listColumns,
  mappingOf,
  parseFields,
  samplesOfFields,
  weightQuestion,
  weightWarnings,
} from '../mapping';
import { checkFieldsExist, LineError, type ReadOptions, UnfitMappingError } from '../source';
import { attributesOf, isDictionary } from './attributes';
import { singleColumn } from './columns';
import type { Columns } from './layout';
import { SPLIT_IDS } from './row-shape';
import { samplesOf, type TableSample } from './sample-rows';

/** What the flags say of a table. */
interface FlagPlan {
  /** The roles that one column has, or −1 for those in `mapping`. */
  given: Partial<Columns>;
  /** What no single column can say: fallbacks, sums, conditions and attributes. */
  mapping?: FieldMapping;
  /** The columns that `mapping` reads. */
  taken: number[];
  /** The column of networkx's dictionaries. */
  attributes?: number;
}

export function planFlags(table: TableSample, options: ReadOptions, warnings: string[]): FlagPlan {
  const names = table.header?.cells ?? [];
  const given: Partial<Columns> = {};
  const mapping = mappingOf({ where: options.where });
  const attributes = attributesOfRows(table);
  for (const role of ['source', 'target', 'weight', 'time'] as const) {
    const choice = options[role];
    if (choice === undefined || (!table.header && table.rows.length === 0)) continue;
    const column = singleColumn(table, role, choice);
    if (attributes && role === 'weight' && column === 2) continue;
    given[role] = column ?? -1;
    if (column === undefined) mapping[role] = choice;
  }
  if (attributes && given.weight === undefined) {
    const samples = samplesOfFields(attributes);
    const choice = chooseWeight(samples, []);
    if (choice.candidates.length > 0) throw new LineError(table.rows[0].line, weightQuestion(samples, choice));
    warnings.push(...weightWarnings(samples, [], choice.column, 'field'));
    given.weight = -1;
    mapping.weight = choice.column === undefined ? 'weight' : samples.names[choice.column];
  }
  if (Object.keys(mapping).length === 0) return { given, taken: attributes ? [2] : [] };

  const known = [...names, ...(attributes ? ['weight', ...attributes.keys()] : [])];
  const listNames = (): string =>
    known.length > 0 && !table.header
      ? `The attributes are ${[...(attributes?.keys() ?? [])].slice(0, 20).join(', ')}`
      : table.header
        ? `The columns are ${listColumns(samplesOf(table), [...names.keys()])}`
        : 'No header names the columns, so give a position from 1';
  if (table.header || table.rows.length > 0) {
    checkFieldsExist(
      mapping,
      known,
      listNames,
      table.header?.line ? `line ${table.header.line}: there is no column` : 'there is no column',
    );
  }
  const fields = [
    ...[mapping.source, mapping.target, mapping.time].flatMap((text) => (text === undefined ? [] : parseFields(text))),
    ...(mapping.weight === undefined ? [] : fieldsOfWeight(mapping.weight).flat()),
  ];
  const beyond = [...fields, ...conditionsOf(mapping).flatMap(fieldsOfCondition)].find(
    (field) => isPosition(field) && Number(field) > table.width,
  );
  if (beyond && table.rows.length > 0)
    throw new UnfitMappingError(`there is no column ${beyond}: they are numbered 1 to ${table.width}`);
  const taken = fields.map((field) => columnOf(field, names, table.width));
  return { given, mapping, taken: attributes ? [...taken, 2] : taken, attributes: attributes && 2 };
}

/** The values of each attribute, if the rows are networkx's: two ends and a dictionary. */
function attributesOfRows({ header, rows }: TableSample): Map<string, unknown[]> | undefined {
  const spaced = rows.find(
    ({ cells }) =>
      cells.length > 3 &&
      cells[cells.length - 1].endsWith('}') &&
      cells.slice(3).some((cell) => /^\{('|\}$)/.test(cell)),
  );
  if (spaced && !header) throw new LineError(spaced.line, SPLIT_IDS);
  const dictionaries = rows.filter(({ cells }) => cells.length === 3 && isDictionary(cells[2]));
  if (header || dictionaries.length === 0) return undefined;
  const attributes = new Map<string, unknown[]>();
  for (const { cells } of dictionaries) {
    for (const [key, value] of attributesOf(cells[2])) {
      if (attributes.size < 1000 && !attributes.get(key)?.push(value)) attributes.set(key, [value]);
    }
  }
  return attributes;
}
