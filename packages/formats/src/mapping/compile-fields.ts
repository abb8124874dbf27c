import { InputError } from '@cutstream/core/primitives';
import { compileCondition, type Condition } from './condition';
import { conditionsOf, type FileMapping, INCLUDE_CHOICES, presetOf, rateOf, reportsOf } from './field-mapping';
import { FieldPaths, isPosition } from './field-paths';
import { Kind, type Role } from './field-values';
import type { ReportSlots } from './flow-reporters';
import type { PassOverReason, Preset } from './presets';
import type { TimeUnit } from './time';
import { parseFields, parseWeightExpression, type WeightExpression } from './weight-expression';

/** The slots of the two ends, each with its fallbacks. */
export interface Ends {
  sources: number[];
  targets: number[];
}

/** A mapping with a slot in place of each field. −1 and an empty list mean that there is none. */
export interface CompiledFields {
  paths: FieldPaths;
  isPlain: boolean;
  names: Record<Role, string>;
  ends: Ends;
  /** The ends in a tombstone's key. */
  key: Ends;
  /** An event's own `source` and `target` take `-` as an id. */
  leastIdKind: number;
  weight: WeightExpression<number>;
  isSum: boolean;
  rate: number;
  defaultWeight: number;
  distrustsNull: boolean;
  times: { slot: number; unit: TimeUnit }[];
  zeroIsTime: boolean;
  dayFirst: boolean;
  op: number;
  members: number;
  own: number[];
  passOver: { reason: PassOverReason; holds: Condition }[];
  where: Condition[];
  reports?: ReportSlots;
  change?: { payload: number; op: number; before: Ends };
}

const AFTER = ['payload.after', 'after'];
const BEFORE = ['payload.before', 'before'];

/** The objects that hold a row's fields. */
export function rowEnvelopes(preset?: Preset): string[] {
  return preset?.changes ? AFTER : (preset?.envelopes ?? ['']);
}

/** A user may name a field with its envelope or without. */
export function withoutEnvelope(name: string, preset?: Preset): string {
  const envelopes = preset?.changes ? [...AFTER, ...BEFORE] : rowEnvelopes(preset);
  const envelope = envelopes.find((each) => each !== '' && name.startsWith(`${each}.`));
  return envelope ? name.slice(envelope.length + 1) : name;
}

export function compileFields(mapping: FileMapping): CompiledFields {
  const preset = presetOf(mapping);
  const paths = new FieldPaths();
  const slotOf = (name: string, envelopes = rowEnvelopes(preset)): number =>
    paths.slotOf(withoutEnvelope(name, preset), envelopes);
  const slotsOf = (text: string, envelopes?: string[]): number[] =>
    parseFields(text).map((name) => slotOf(name, envelopes));
  const { source = preset?.source ?? 'source', target = preset?.target ?? 'target' } = mapping;
  const endsIn = (envelopes?: string[]): Ends => ({
    sources: slotsOf(source, envelopes),
    targets: slotsOf(target, envelopes),
  });
  const { weight = preset ? (preset.weight ?? 'none') : 'weight', op = preset ? 'none' : 'op' } = mapping;
  const expression = weight === 'none' ? [] : parseWeightExpression(weight);
  const isSum = expression.some((terms) => terms.length > 1);
  const rate = rateOf(mapping);
  const where = conditionsOf(mapping);
  const hasOwnEnds = !preset && mapping.source === undefined && mapping.target === undefined;
  const isPlain =
    hasOwnEnds &&
    [mapping.weight, mapping.time, mapping.defaultWeight, mapping.columns].every((given) => given === undefined) &&
    (mapping.timeUnit ?? 'ms') === 'ms' &&
    where.length === 0 &&
    !mapping.bipartite;
  const takesDash = !preset && (source === 'source' ? target === 'target' : mapping.guessed && isPosition(source));
  const ownField = mapping.source === undefined && mapping.target === undefined ? preset?.ownField : undefined;
  const reports = reportsOf(mapping);
  const ends = endsIn();
  return {
    paths,
    isPlain,
    names: { source, target, weight },
    ends,
    key: preset?.changes ? endsIn(preset.envelopes) : ends,
    leastIdKind: takesDash ? Kind.dash : Kind.text,
    weight: expression.map((terms) =>
      terms.map(({ fields, constant }) => ({ fields: fields.map((name) => slotOf(name)), constant })),
    ),
    isSum,
    rate: rate === undefined ? -1 : slotOf(rate),
    defaultWeight:
      mapping.defaultWeight ?? (weight === 'none' ? 1 : preset ? (preset.defaultWeight ?? 0) : isSum ? 0 : 1),
    distrustsNull: isPlain || (mapping.guessed === true && !preset && mapping.defaultWeight === undefined),
    times: compileTimes(mapping, preset, slotOf),
    zeroIsTime: mapping.zeroIsTime ?? (!preset && mapping.time === undefined),
    dayFirst: preset?.dayFirst ?? false,
    op: op === 'none' ? -1 : slotOf(op),
    members: hasOwnEnds && !mapping.bipartite ? slotOf('members') : -1,
    own: ownField === undefined ? [] : slotsOf(ownField),
    passOver: passOverRules(mapping, preset).map(([reason, text]) => ({
      reason,
      holds: compileCondition(text, slotOf),
    })),
    reports: reports && {
      flow: slotsOf(reports.flow),
      reporter: slotsOf(reports.reporter),
      time: slotOf(reports.time),
    },
    where: where.map((text) => compileCondition(text, slotOf)),
    change: preset?.changes
      ? { payload: paths.slotOf('payload', ['']), op: slotOf('op', preset.envelopes), before: endsIn(BEFORE) }
      : undefined,
  };
}

/** A change event whose row lacks the user's field still has the time of the change. */
function compileTimes(
  { time, timeUnit }: FileMapping,
  preset: Preset | undefined,
  slotOf: (name: string, envelopes?: string[]) => number,
): CompiledFields['times'] {
  if (time === 'none') return [];
  if (time === undefined && !preset) return [{ slot: slotOf('time'), unit: timeUnit ?? 'ms' }];
  const given = time === undefined ? [] : parseFields(time);
  const usual = preset?.time === undefined || (time !== undefined && !preset.changes) ? [] : parseFields(preset.time);
  const unitIn = (name: string): TimeUnit => (/(_m|M)s$/.test(name) ? 'ms' : name.endsWith('_ns') ? 'ns' : 'auto');
  return [
    ...given.map((name) => ({ slot: slotOf(name), unit: timeUnit ?? 'auto' })),
    ...usual.map((name) => ({
      slot: slotOf(name, preset?.envelopes),
      unit: unitIn(name) === 'auto' ? (timeUnit ?? 'auto') : unitIn(name),
    })),
  ];
}

function passOverRules({ include = [] }: FileMapping, preset?: Preset): [PassOverReason, string][] {
  if (!Array.isArray(include) || !include.every((kind) => INCLUDE_CHOICES.includes(kind))) {
    throw new InputError(`--include takes a list of ${INCLUDE_CHOICES.join(' and ')}`, { code: 'BAD_OPTION' });
  }
  const rules = Object.entries(preset?.passOver ?? {}) as [PassOverReason, string][];
  return rules.filter(([reason]) => !(include as string[]).includes(reason));
}
