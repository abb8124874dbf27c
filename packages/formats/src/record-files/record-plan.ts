import { InputError } from '@cutstream/core/primitives';
import {
  chooseEnds,
  chooseWeight,
  type ColumnSamples,
  fieldsOf,
  type FileMapping,
  isObject,
  lineFormatOf,
  listColumns,
  mappingOf,
  presetNameOf,
  presetOf,
  presetOfRecords,
  rowsOf,
  samplesOfFields,
  timeColumns,
  weightQuestion,
  weightWarnings,
} from '../mapping';
import {
  checkFieldsExist,
  describeMapping,
  isRelativeClock,
  notePreset,
  quote,
  type Reading,
  type ReadOptions,
} from '../source';

/** How many of a file's first records tell its mapping. */
export const SAMPLE_RECORDS = 2000;

/** Works out the mapping of a file from its first records, and says in `reading` what it is. */
export function planMapping(sample: unknown[], options: ReadOptions, reading: Reading): FileMapping {
  const given = mappingOf(options);
  const recognised = given.preset === undefined ? presetOfRecords(sample) : undefined;
  // Three flags say all that a stream would need, and must give what they give there.
  const isByHand = [given.source, given.target, given.weight].every((field) => field !== undefined);
  const mapping: FileMapping = {
    ...given,
    preset: given.preset ?? (isByHand ? undefined : recognised),
    bipartite: options.bipartite,
  };
  if (recognised && isByHand) {
    reading.warnings.push(
      `The flags name every field, so --preset ${recognised} was not applied. Pass it for its filters and sampling ` +
        'rate, or --preset none to end this warning.',
    );
  }
  const preset = presetOf(mapping);
  const rows = preset ? rowsOf(preset, sample) : sample;
  const fields = fieldsOf(rows);
  const lineNames = rows
    .slice(0, 20)
    .flatMap((row) =>
      typeof row === 'string' && preset ? (mapping.columns ?? lineFormatOf(preset, row)?.columns ?? []) : [],
    );
  const samples = samplesOfFields(fields);
  const isUnreadLine = typeof rows[0] === 'string' && lineNames.length === 0;
  if (rows.length > 0 && !isUnreadLine) {
    checkFieldsExist(
      mapping,
      [...fields.keys(), ...lineNames],
      () => `Their fields are ${listColumns(samples, [...samples.names.keys()])}`,
      'the first records have no field',
    );
  }
  if (presetNameOf(mapping)) {
    notePreset(reading, mapping);
    reading.description = describeMapping(mapping, options, [...fields.keys(), ...lineNames]);
    return mapping;
  }
  const found = Array.isArray(sample[0])
    ? positions(sample, mapping)
    : usualFields(samples, fields.has('members'), mapping, reading.warnings);
  reading.description = describeMapping({ ...found, ...given }, options);
  // A field under an event's own name needs no mapping, which is faster and keeps an event's time in milliseconds.
  const guesses = Object.entries(found).filter(
    ([role, field]) => field !== role && field !== undefined && !(role in given),
  );
  const chosen: FileMapping = { ...mapping, ...Object.fromEntries(guesses) };
  if (given.source === undefined && given.target === undefined && given.weight === undefined) chosen.guessed = true;
  const times = samples.names.indexOf(chosen.time ?? '');
  if (times >= 0 && isRelativeClock(samples.cellsOf(times))) chosen.zeroIsTime = true;
  return chosen;
}

/** An event's own `time` stays, since to map it away would cost more than to parse it. */
export function withoutTimes(mapping: FileMapping): FileMapping {
  return mapping.time === undefined && !presetNameOf(mapping) ? mapping : { ...mapping, time: 'none' };
}

function positions(sample: unknown[], { weight }: FileMapping): FileMapping {
  const third = sample.map((list): unknown => (Array.isArray(list) ? list[2] : undefined));
  if (weight !== undefined || !third.some(isObject)) return { source: '1', target: '2', weight: '3' };
  // networkx lists an edge's attributes after its ends.
  const samples = samplesOfFields(fieldsOf(third));
  const { column } = chooseWeight(samples, []);
  return { source: '1', target: '2', weight: column === undefined ? 'none' : `3.${samples.names[column]}` };
}

function usualFields(samples: ColumnSamples, hasMembers: boolean, given: FileMapping, warnings: string[]): FileMapping {
  const { names } = samples;
  const ends = hasMembers ? undefined : chooseEnds(samples);
  const isOwn = hasMembers || names.length === 0 || names.some((name) => /^(source|target)$/i.test(name));
  if (!ends && !isOwn && (given.source === undefined || given.target === undefined)) {
    throw new InputError(
      `which fields are an edge's two ends? Pass --source and --target. The fields are ${listColumns(samples, [...names.keys()])}`,
    );
  }
  const [source, target] = ends ? [names[ends.source], names[ends.target]] : ['source', 'target'];
  if (ends?.byValues && given.source === undefined) {
    warnings.push(
      `The ends were taken to be ${quote(source)} and ${quote(target)}, the only addresses. If that is wrong, pass --source and --target.`,
    );
  }
  const taken = [given.source ?? source, given.target ?? target, given.time].map((name) => names.indexOf(name ?? ''));
  const time = given.time === undefined ? timeColumns(names, taken).at(0) : undefined;
  if (given.weight !== undefined) return { source, target, time: names[time ?? -1] };
  const choice = chooseWeight(samples, [...taken, time ?? -1]);
  if (choice.candidates.length > 0) throw new InputError(weightQuestion(samples, choice));
  warnings.push(...weightWarnings(samples, [...taken, time ?? -1], choice.column, 'field'));
  return { source, target, weight: names[choice.column ?? -1], time: names[time ?? -1] };
}
