import {
  chooseEnds,
  chooseWeight,
  type FieldMapping,
  fieldsOf,
  headerNames,
  isObject,
  type MappingCounts,
  presetNameOf,
  presetOfColumns,
  presetOfRecords,
  type PresetName,
  PRESETS,
  samplesOfFields,
  shellWord,
} from '../mapping';

/** What the operator of a stream should change, to judge by one of its records. */
export function adviceOn(sample: unknown, wasRejected: boolean, mapping: FieldMapping): string | undefined {
  const current = presetNameOf(mapping);
  const records: unknown[] = Array.isArray(sample) && isObject(sample[0]) ? sample.slice(0, 3) : [sample];
  const fitting = typeof sample === 'string' ? presetOfLines(sample) : presetOfRecords(records);
  const isByHand = [mapping.source, mapping.target, mapping.weight].every((field) => field !== undefined);
  if (fitting && fitting !== current && (wasRejected || (!current && !isByHand && mapping.preset !== 'none'))) {
    return presetAdvice(fitting);
  }
  return current || !isObject(records[0]) ? undefined : fieldAdvice(records, wasRejected, mapping);
}

export function presetAdvice(name: PresetName): string {
  return `The records look like ${PRESETS[name].title}. To read them right, start with --preset ${name}.`;
}

function presetOfLines(text: string): PresetName | undefined {
  const lines = text.split(/\r?\n/, 20);
  return presetOfRecords(lines) ?? lines.map((line) => presetOfColumns(headerNames(line))).find(Boolean);
}

function fieldAdvice(records: unknown[], wasRejected: boolean, mapping: FieldMapping): string | undefined {
  const fields = fieldsOf(records);
  const has = (name: string): boolean => [...fields.keys()].some((key) => key.toLowerCase() === name);
  const samples = samplesOfFields(fields);
  const pair = chooseEnds(samples);
  const ends = pair && [samples.names[pair.source], samples.names[pair.target]];
  const choice = chooseWeight(samples, pair ? [pair.source, pair.target] : []);
  const weights = (choice.areDirections ? choice.candidates : [choice.column ?? []].flat()).map(
    (field) => samples.names[field],
  );
  const lacksEnds = wasRejected && mapping.source === undefined && !has('source') && !has('members') && ends;
  const lacksWeight = mapping.weight === undefined && mapping.defaultWeight === undefined && !has('weight');
  const weight = lacksWeight && weights.length > 0 ? `--weight ${shellWord(weights.join('+'))}` : '';
  if (lacksEnds) {
    const flags = `--source ${shellWord(lacksEnds[0])} --target ${shellWord(lacksEnds[1])} ${weight}`.trim();
    return `The records have no "source" and "target". To read them, start with ${flags}.`;
  }
  return weight && !wasRejected
    ? `The events have no "weight", so each counts as 1. To weigh them, start with ${weight}; --weight none ends this warning.`
    : undefined;
}

/** An absent field is no fault in one event, but in all of them it is likely a slip. */
export function spellingAdvice(
  mapping: FieldMapping,
  { weighted, unweighted, timed, untimed }: Omit<MappingCounts, 'passedOver'>,
): string[] {
  const advice = (flag: 'weight' | 'time', outcome: string): string[] =>
    mapping[flag] === undefined || mapping[flag] === 'none'
      ? []
      : [`No event so far has "${mapping[flag]}", so each ${outcome}; check the spelling of --${flag}.`];
  return [
    ...(weighted === 0 && unweighted > 0 ? advice('weight', 'has the default weight') : []),
    ...(timed === 0 && untimed > 0 ? advice('time', "has its record's time") : []),
  ];
}
