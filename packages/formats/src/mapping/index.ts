export { findEnds, keyOf, namesKindOfThing, timeColumns, weightColumns } from './column-names';
export { rowEnvelopes, withoutEnvelope } from './compile-fields';
export { fieldsOfCondition } from './condition';
export { EventMapper, type MappingCounts, SIDE_PREFIXES } from './event-mapper';
export {
  addressColumns,
  chooseEnds,
  chooseWeight,
  type ColumnSamples,
  kindOf,
  listColumns,
  lookAlike,
  samplesOfFields,
  shellWord,
  weightQuestion,
  weightWarnings,
} from './evidence';
export {
  conditionsOf,
  type FieldMapping,
  type FileMapping,
  INCLUDE_CHOICES,
  mappingOf,
  presetNameOf,
  presetOf,
  rateOf,
  reportsOf,
  unitOf,
} from './field-mapping';
export { columnOf, FieldNode, isPosition, looseName } from './field-paths';
export { FieldValues, Kind, type Role, textKind } from './field-values';
export { Grouper, type Grouping, groupingOf, MAX_REMEMBERED_HOSTS, type PrefixLengths } from './grouper';
export { headerNames, MAX_COLUMNS } from './line-cells';
export { type PassOverReason, PRESET_CHOICES, type PresetName, PRESETS } from './presets';
export { fieldsOf, lineFormatOf, presetOfColumns, presetOfRecords, rowsOf } from './recognise';
export { MAX_TIME, parseTime, plainTime, TIME_UNITS, type TimeUnit } from './time';
export {
  checkMemberCount,
  idFault,
  internId,
  isObject,
  isText,
  isWeight,
  numberOfValue,
  parseId,
  shown,
  weightFault,
  weightOfValue,
} from './values';
export { fieldsOfWeight, parseFields } from './weight-expression';
