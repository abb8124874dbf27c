import {
  conditionsOf,
  type FieldMapping,
  fieldsOfCondition,
  fieldsOfWeight,
  isPosition,
  looseName,
  type MappingCounts,
  parseFields,
  type PassOverReason,
  presetNameOf,
  presetOf,
  rateOf,
  rowEnvelopes,
  unitOf,
  withoutEnvelope,
} from '../mapping';
import { quote, type Reading, type ReadOptions, UnfitMappingError } from './reading';

/** Whether a field is among these names, in one of its preset's envelopes or not. */
function finder(mapping: FieldMapping, names: readonly string[]): (field: string) => boolean {
  const preset = presetOf(mapping);
  const present = new Set(names.map(looseName));
  const envelopes = [...rowEnvelopes(preset), ...(preset?.changes ? ['payload.before', 'before'] : [])];
  return (field) =>
    isPosition(field.split('.')[0]) ||
    envelopes.some((envelope) => present.has(looseName((envelope && `${envelope}.`) + withoutEnvelope(field, preset))));
}

/** A misspelt weight would otherwise count as 1 throughout, and a misspelt term or condition go unnoticed. */
export function checkFieldsExist(
  mapping: FieldMapping,
  names: readonly string[],
  listNames: () => string,
  lack: string,
): void {
  const has = finder(mapping, names);
  const refuse = (field: string, flag: string): never => {
    throw new UnfitMappingError(`${lack} ${quote(field)} for --${flag}. ${listNames()}`);
  };
  const preset = presetOf(mapping);
  const ownEnds = mapping.source === undefined && !preset?.changes ? preset?.source : undefined;
  // The first records of a mixed log may all be of kinds that have no ends.
  if (ownEnds && !parseFields(ownEnds).some(has) && !preset?.signs.flatMap(parseFields).some(has)) {
    refuse(ownEnds, `preset ${mapping.preset}`);
  }
  for (const flag of ['source', 'target', 'time'] as const) {
    const text = mapping[flag];
    if (text !== undefined && (text !== 'none' || flag !== 'time') && !parseFields(text).some(has)) refuse(text, flag);
  }
  const { weight = 'none' } = mapping;
  const fallbacks = weight === 'none' || has(weight) ? [] : fieldsOfWeight(weight);
  if (fallbacks.length > 0 && !fallbacks.some((fields) => fields.every(has))) {
    refuse(
      fallbacks[0].find((field) => !has(field))!,
      'weight',
    );
  }
  for (const field of conditionsOf(mapping).flatMap(fieldsOfCondition)) if (!has(field)) refuse(field, 'where');
}

/** The fields of a mapping. Of a preset's fallbacks, only those among `names` are shown. */
export function describeMapping(mapping: FieldMapping, options: ReadOptions, names: readonly string[] = []): string {
  const preset = presetOf(mapping);
  const has = finder(mapping, names);
  const present = (text?: string): string | undefined => {
    const kept = text?.split(',').map((sum) => sum.split('+').filter(has).join('+'));
    return kept?.filter((sum) => sum !== '').join(',');
  };
  const fields = (['source', 'target', 'weight', 'time'] as const).map((role) => {
    const text = mapping[role] ?? present(preset?.[role]);
    if (!text || text === 'none') return role === 'weight' ? 'no weight field' : '';
    const rate = role === 'weight' && present(rateOf(mapping));
    return `${role} = ${quote(text)}${rate ? ` × ${quote(rate)}` : ''}`;
  });
  const parts = [...fields, ...conditionsOf(mapping).map((text) => `where ${quote(text)}`)].filter(
    (part) => part !== '',
  );
  const how = options.preset === undefined ? 'recognised as' : 'taken as';
  return `${preset ? `${how} ${preset.title} (--preset ${mapping.preset}); ` : ''}${parts.join(', ')}`;
}

export function notePreset(reading: Reading, mapping: FieldMapping): void {
  Object.assign(reading, { preset: presetNameOf(mapping), unit: unitOf(mapping) });
}

/** Times that count from the start of the data, and not from 1970. */
export function isRelativeClock(cells: string[]): boolean {
  return cells.some((cell) => Number(cell) > 0) && cells.every((cell) => Number(cell) < 1e8);
}

/** Adds what a mapper has counted to a file's reading. A missing weight is no news where something says what it is. */
export function addCounts(
  reading: Reading,
  { passedOver, unweighted }: MappingCounts,
  { defaultWeight }: ReadOptions,
): void {
  for (const reason in passedOver) {
    const sums = (reading.passedOver ??= {});
    sums[reason as PassOverReason] = (sums[reason as PassOverReason] ?? 0) + passedOver[reason as PassOverReason]!;
  }
  if (unweighted > 0 && defaultWeight === undefined && !reading.preset)
    reading.unweighted = (reading.unweighted ?? 0) + unweighted;
}
