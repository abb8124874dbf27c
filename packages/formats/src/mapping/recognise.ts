import { looseName } from './field-paths';
import { type LineFormat, type Preset, PRESET_NAMES, type PresetName, PRESETS } from './presets';
import { isObject } from './values';

const MAX_FIELDS = 1000;
const MAX_DEPTH = 4;
const MAX_EXAMPLES = 2000;

/** The dotted path of each field of some records, those that hold objects included, with its values. */
export function fieldsOf(records: readonly unknown[]): Map<string, unknown[]> {
  const fields = new Map<string, unknown[]>();
  const visit = (record: unknown, prefix: string, depth: number): void => {
    if (!isObject(record) || depth === MAX_DEPTH) return;
    for (const key of Object.keys(record).slice(0, MAX_FIELDS)) {
      const branch = record[key] as { unwrap?: () => unknown } | null | undefined;
      const value = typeof branch?.unwrap === 'function' ? branch.unwrap() : branch;
      const path = prefix + key;
      if (!fields.has(path) && fields.size < MAX_FIELDS && path.length <= 256) fields.set(path, []);
      if (fields.get(path)?.push(value)) visit(value, `${path}.`, depth + 1);
    }
  };
  for (const record of records) visit(record, '', 0);
  return fields;
}

/** The headerless format that a line has. */
export function lineFormatOf(preset: Preset, line: string): LineFormat | undefined {
  return preset.lines?.find(({ pattern }) => pattern.test(line));
}

export function hasSigns({ signs, envelopes = [''] }: Preset, names: Iterable<string>): boolean {
  const present = new Set(Array.from(names, looseName));
  const has = (name: string): boolean =>
    envelopes.some((envelope) => present.has(looseName(envelope ? `${envelope}.${name}` : name)));
  return signs.every((sign) => sign.split(',').some(has));
}

/** The first of the rows that these messages hold: records, or lines. */
export function rowsOf({ unpack }: Preset, messages: readonly unknown[]): readonly unknown[] {
  if (!unpack) return messages;
  const rows: unknown[] = [];
  for (const message of messages) {
    rows.push(...((isObject(message) ? unpack(message) : undefined) ?? [message]).slice(0, MAX_EXAMPLES - rows.length));
  }
  return rows;
}

export function presetOfColumns(names: readonly string[]): PresetName | undefined {
  return PRESET_NAMES.find((name) => hasSigns(PRESETS[name], names));
}

/** The preset of records, or of lines that have no header. */
export function presetOfRecords(records: readonly unknown[]): PresetName | undefined {
  const names = [...fieldsOf(records).keys()];
  return PRESET_NAMES.find((name) => {
    const preset = PRESETS[name];
    const rows = rowsOf(preset, records);
    if (rows.slice(0, 20).some((row) => typeof row === 'string' && lineFormatOf(preset, row))) return true;
    return hasSigns(preset, rows[0] === records[0] ? names : fieldsOf(rows).keys());
  });
}
