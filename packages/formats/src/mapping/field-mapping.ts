import { InputError } from '@cutstream/core/primitives';
import { looseName } from './field-paths';
import { type Preset, PRESET_CHOICES, type PresetName, PRESETS } from './presets';
import type { TimeUnit } from './time';
import { fieldsOfWeight } from './weight-expression';

/** What a preset passes over unless it is asked for. */
export const INCLUDE_CHOICES = ['refused', 'duplicate'] as const;

/**
 * Where a row or a record keeps the parts of an event. A field is a name, a dotted path or a position from 1, and
 * commas list fallbacks. One that is given replaces the preset's.
 */
export interface FieldMapping {
  /** The producer of the records. A file finds it by itself, unless this is `none`. */
  preset?: PresetName | 'none';
  source?: string;
  target?: string;
  /** A field, or sums and products of fields, as in `sent+received`. `none` gives every event the default weight. */
  weight?: string;
  /** A field, or `none`. */
  time?: string;
  /** By default `ms` for an event's own `time`, and `auto` for any other field. */
  timeUnit?: TimeUnit;
  /** The weight of an event that has none. */
  defaultWeight?: number;
  /** Conditions that an event must meet, such as `proto=tcp,udp`. */
  where?: string | string[];
  /** Counts what a preset passes over: traffic that was refused, or the second report of one flow. */
  include?: (typeof INCLUDE_CHOICES)[number][];
  /** The names of the cells of lines that have no header. */
  columns?: string[];
}

/** A mapping, with what the reader of a file has found out. Plain data, for a worker. */
export interface FileMapping extends FieldMapping {
  bipartite?: boolean;
  /** The reader chose the fields, and not the user. */
  guessed?: boolean;
  /** The times count from the start of the data, so 0 is one of them. */
  zeroIsTime?: boolean;
  /** The field of the op, or `none`; an event's own `op` unless set. */
  op?: string;
  /** An event with no weight is an error. */
  needsWeight?: boolean;
}

/** Just the mapping among other options, in a fixed order. */
export function mappingOf(options: FieldMapping): FieldMapping {
  const { preset, source, target, weight, time, timeUnit, defaultWeight, where, include, columns } = options;
  if (
    columns !== undefined &&
    !(Array.isArray(columns) && columns.length > 1 && columns.every((name) => typeof name === 'string'))
  ) {
    throw new InputError('columns must be a list of two or more names', { code: 'BAD_OPTION' });
  }
  const mapping = { preset, source, target, weight, time, timeUnit, defaultWeight, where, include, columns };
  return Object.fromEntries(Object.entries(mapping).filter(([, value]) => value !== undefined));
}

export function presetNameOf({ preset }: FieldMapping): PresetName | undefined {
  if (preset === undefined || preset === 'none') return undefined;
  if (Object.hasOwn(PRESETS, preset)) return preset;
  throw new InputError(`the preset must be one of ${PRESET_CHOICES.join(', ')}`, { code: 'BAD_OPTION' });
}

export function presetOf(mapping: FieldMapping): Preset | undefined {
  const name = presetNameOf(mapping);
  return name && PRESETS[name];
}

export function conditionsOf({ where = [] }: FieldMapping): string[] {
  const conditions = [where].flat();
  if (conditions.every((condition) => typeof condition === 'string')) return conditions;
  throw new InputError('where must be a condition such as "proto=tcp", or a list of them', { code: 'BAD_OPTION' });
}

/** The preset's sampling rate, unless the weight is none or has it as a factor already. */
export function rateOf(mapping: FieldMapping): string | undefined {
  const rate = presetOf(mapping)?.rate;
  if (rate === undefined || mapping.weight === 'none') return undefined;
  const factors = mapping.weight === undefined ? [] : fieldsOfWeight(mapping.weight).flat();
  return factors.map(looseName).includes(looseName(rate)) ? undefined : rate;
}

/** How second reports are found, if that takes the earlier ones. One reader must then see all the rows, in order. */
export function reportsOf(mapping: FieldMapping): Preset['reports'] {
  return mapping.include?.includes('duplicate') ? undefined : presetOf(mapping)?.reports;
}

/** What the weights of a preset measure. A weight that the user chose tells it by its name, if at all. */
export function unitOf(mapping: FieldMapping): Preset['unit'] {
  const preset = presetOf(mapping);
  if (!preset || mapping.weight === undefined) return preset?.unit;
  const terms = mapping.weight.split(/[+,]/);
  if (mapping.weight.includes('*')) return undefined;
  if (terms.every((term) => /byt|octets/i.test(term))) return 'bytes';
  return terms.every((term) => /pkt|packets/i.test(term) && !/len/i.test(term)) ? 'packets' : undefined;
}
