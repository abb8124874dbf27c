import type { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { compileField, EventMapper, type FieldMapping, isAbsent, parseNumber, PRESETS } from '../records';
import { quote, type ReadOptions } from '../source';
import { findEnds, SIDE_PREFIXES, timeColumns, weightColumns } from '../tables';

/** Where the records of a JSON or Avro file keep the parts of an event. Plain data, for a worker. */
export interface RecordLayout extends FieldMapping {
  bipartite?: boolean;
}

export interface RecordPlan {
  layout: RecordLayout;
  description: string;
}

/** No record has this field. */
const NO_FIELD = '\0';

class FileMapper extends EventMapper {
  /** Set when a null there must not pass for a weight of 1. */
  private readonly requiredWeight?: string;

  constructor(
    private readonly layout: RecordLayout,
    encoding: 'json' | 'avro',
  ) {
    // A mapping that names nothing would let readers bypass this class.
    super(layout.bipartite ? { source: 'source', ...layout } : layout);
    // JSON writers turn NaN and infinity into null, while in Avro null is how a field is left out.
    if (encoding === 'json' && layout.defaultWeight === undefined && !layout.preset)
      this.requiredWeight = layout.weight ?? 'weight';
  }

  override push(record: unknown, events: EventBatch, origin: number): void {
    if (this.requiredWeight && isObject(record) && record[this.requiredWeight] === null && record.op !== 'delete') {
      throw new InputError('the weight is null. Mend the record, or pass --default-weight');
    }
    super.push(record, events, origin);
  }

  override endsOf(row: unknown): [string, string] {
    const ends = super.endsOf(row);
    return this.layout.bipartite ? [SIDE_PREFIXES[0] + ends[0], SIDE_PREFIXES[1] + ends[1]] : ends;
  }
}

export function mapperFor(layout: RecordLayout, encoding: 'json' | 'avro'): EventMapper {
  return new FileMapper(layout, encoding);
}

/** An event's own `time` stays, since to map it away would cost more than to parse it. */
export function withoutTimes(layout: RecordLayout): RecordLayout {
  return layout.time === undefined ? layout : { ...layout, time: NO_FIELD };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Finds fields by the same names as columns, in the first records of a file. */
export function planRecords(sample: unknown[], options: ReadOptions, warnings: string[]): RecordPlan {
  const { preset, timeUnit, defaultWeight, bipartite } = options;
  const [weight, time] = [options.weight, options.time].map((field) => (field === 'none' ? NO_FIELD : field));
  const given = { source: options.source, target: options.target, weight, time };
  const common = { preset, timeUnit, defaultWeight, bipartite };
  if (preset)
    return { layout: { ...given, ...common }, description: describe({ ...PRESETS[preset], ...defined(given) }) };
  checkPresent(sample, given);
  const found = { ...usualFields(sample, given, warnings), ...defined(given) };
  // A field under an event's own name needs no mapping, which is faster and keeps an event's time in milliseconds.
  const mapped = Object.entries(found).filter(([role, field]) => field !== role || role in defined(given));
  return { layout: { ...Object.fromEntries(mapped), ...common }, description: describe(found) };
}

function defined(fields: FieldMapping): FieldMapping {
  return Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined));
}

function describe({ source, target, weight, time }: FieldMapping): string {
  const fields = Object.entries({ source, target, weight, time });
  const parts = fields.flatMap(([role, field]) => (field && field !== NO_FIELD ? `${role} = ${quote(field)}` : []));
  return [...parts, ...(weight && weight !== NO_FIELD ? [] : ['no weight field'])].join(', ');
}

function pathsOf(record: unknown, depth = 0): string[] {
  if (!isObject(record)) return [];
  return Object.entries(record).flatMap(([key, value]) =>
    isObject(value) && depth < 2 && typeof value.unwrap !== 'function'
      ? pathsOf(value, depth + 1).map((path) => `${key}.${path}`)
      : key,
  );
}

function fieldNames(sample: unknown[]): string[] {
  return [...new Set(sample.flatMap((record) => pathsOf(record)))].slice(0, 500);
}

/** A misspelt weight would otherwise count as 1 throughout. */
function checkPresent(sample: unknown[], given: Record<string, string | undefined>): void {
  for (const [role, field] of Object.entries(given)) {
    if (field === undefined || field === NO_FIELD || sample.length === 0) continue;
    if (!sample.map(compileField(field)).every(isAbsent)) continue;
    const names = fieldNames(sample).slice(0, 40).map(quote).join(', ');
    throw new InputError(`the first records have no field ${quote(field)} for --${role}. Their fields are ${names}`);
  }
}

function usualFields(sample: unknown[], given: FieldMapping, warnings: string[]): FieldMapping {
  if (Array.isArray(sample[0])) return { source: '1', target: '2', weight: '3' };
  const names = fieldNames(sample);
  const ends = findEnds(names);
  const [source, target] = ends ? [names[ends.source], names[ends.target]] : ['source', 'target'];
  const taken = [given.source ?? source, given.target ?? target, given.time].map((name) => names.indexOf(name ?? ''));
  const hasNumbers = (field: number): boolean =>
    sample.map(compileField(names[field] || NO_FIELD)).some((value) => !Number.isNaN(parseNumber(value)));
  const weight = weightColumns(names, taken).find((field) => names[field] === 'weight' || hasNumbers(field));
  const time = timeColumns(names, taken).at(0);
  const unused = names.findLast(
    (_, field) => ![...taken, time].includes(field) && !names[field].includes(',') && hasNumbers(field),
  );
  if (weight === undefined && given.weight === undefined && unused !== undefined) {
    warnings.push(
      `No field is named like a weight, so every record counts as 1. To use one, pass --weight ${quote(unused)}.`,
    );
  }
  return defined({ source, target, weight: names[weight ?? -1], time: names[time ?? -1] });
}
