import { type EventBatch, Op } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { compileField, type Field, isAbsent, isPosition } from './field';
import { type Change, type Fields, type Preset, type PresetName, PRESETS } from './presets';
import { parseTime, type TimeUnit } from './time';
import { checkMemberCount, parseId, parseWeight, shown } from './values';

/** A field given here replaces the preset's. */
export interface FieldMapping extends Fields {
  preset?: PresetName;
}

const ownOp = compileField('op');
const ownMembers = compileField('members');
const nothing: Field = () => undefined;

function parseOp(value: unknown): Op {
  if (isAbsent(value)) return Op.default;
  if (value === 'add' || value === 'set' || value === 'delete') return Op[value];
  throw new InputError(`the op must be add, set or delete, not ${shown(value)}`);
}

/** Turns decoded JSON or Avro values into events. */
export class EventMapper {
  /** True when records are events as they stand, so that a reader may skip the mapping. */
  readonly isPlain: boolean;
  /** True when the ends are chosen by position, so that a list is one event and not several. */
  readonly takesRows: boolean;
  readonly preset: Preset;
  private readonly names: { source: string; target: string };
  private readonly fields: Record<'source' | 'target' | 'weight' | 'time' | 'op' | 'members', Field>;
  private readonly timeUnit: TimeUnit;
  private readonly defaultWeight: number;
  /** Fields that were named by hand and that no event has had yet, each with the warning for that. */
  private readonly unseen: { weight?: string; time?: string };
  private readonly missed = { weight: false, time: false };

  constructor(mapping: FieldMapping = {}) {
    const preset: Preset = (this.preset = mapping.preset ? PRESETS[mapping.preset] : {});
    const { source = preset.source ?? 'source', target = preset.target ?? 'target' } = mapping;
    const { weight = preset.weight, time = preset.time } = mapping;
    this.names = { source, target };
    this.fields = {
      source: compileField(source, preset.rowPath),
      target: compileField(target, preset.rowPath),
      weight: compileField(weight ?? 'weight', preset.rowPath),
      time: time === undefined && mapping.preset ? nothing : compileField(time ?? 'time', preset.rowPath),
      op: mapping.preset ? nothing : ownOp,
      members: (mapping.preset ?? mapping.source ?? mapping.target) ? nothing : ownMembers,
    };
    this.timeUnit = mapping.timeUnit ?? (mapping.time ? 'auto' : (preset.timeUnit ?? (time ? 'auto' : 'ms')));
    this.defaultWeight = mapping.defaultWeight ?? preset.defaultWeight ?? 1;
    const warning = (flag: 'weight' | 'time', outcome: string): string | undefined =>
      mapping[flag] && `no event so far has "${mapping[flag]}", so each ${outcome}; check the spelling of --${flag}`;
    this.unseen = {
      weight: warning('weight', `weighs ${this.defaultWeight}`),
      time: warning('time', "has its record's time"),
    };
    this.takesRows = isPosition(source) && isPosition(target);
    const choices = [mapping.preset, mapping.source, mapping.target, weight, time, mapping.defaultWeight];
    this.isPlain = choices.every(isAbsent) && this.timeUnit === 'ms';
  }

  /** Adds the record's event, if it is one. Throws an InputError, and adds nothing, when the record is bad. */
  push(record: unknown, events: EventBatch, origin: number, recordTime = NaN): void {
    if (typeof record !== 'object' || record === null || (Array.isArray(record) && !this.takesRows)) {
      throw new InputError(`an event must be an object, not ${shown(record)}`);
    }
    const change: Change | undefined = this.preset.open ? this.preset.open(record) : { row: record };
    if (!change) return;
    const { row } = change;
    const op = parseOp(change.op ?? this.fields.op(row));
    const weight = op === Op.delete ? 0 : this.weightOf(row);
    const time = this.timeOf(change, recordTime);
    const members = this.membersOf(row);
    const { ids } = events;
    if (members) {
      const vertices = members.map((member) => ids.intern(member));
      return events.pushHyperedge(vertices, weight, time, op, origin);
    }
    const [source, target] = this.endsOf(row);
    const moved = this.formerEnds(change.before, source, target);
    if (moved) events.push(ids.intern(moved[0]), ids.intern(moved[1]), 0, time, Op.delete, origin);
    events.push(ids.intern(source), ids.intern(target), weight, time, op, origin);
  }

  /** Gives each warning once. An absent field is no fault in one event, but in all of them it is likely a typo. */
  takeWarnings(): string[] {
    return (['weight', 'time'] as const).flatMap((flag) => {
      const warning = this.missed[flag] ? this.unseen[flag] : undefined;
      if (warning) this.unseen[flag] = undefined;
      return warning ?? [];
    });
  }

  endsOf(row: unknown): [string, string] {
    return [this.endOf(row, 'source'), this.endOf(row, 'target')];
  }

  private endOf(row: unknown, end: 'source' | 'target'): string {
    const value = this.fields[end](row);
    if (!isAbsent(value)) return parseId(value);
    throw new InputError(`the event has no "${this.names[end]}"; if its ${end} is in another field, set --${end}`);
  }

  /** The pair that an updated row joined before, if that is known and is another pair. */
  private formerEnds(before: unknown, source: string, target: string): [string, string] | undefined {
    if (isAbsent(this.fields.source(before)) || isAbsent(this.fields.target(before))) return undefined;
    const [a, b] = this.endsOf(before);
    return (a === source && b === target) || (a === target && b === source) ? undefined : [a, b];
  }

  private optional(name: 'weight' | 'time', row: unknown): unknown {
    const value = this.fields[name](row);
    if (isAbsent(value)) this.missed[name] = true;
    else this.unseen[name] = undefined;
    return value;
  }

  private weightOf(row: unknown): number {
    const value = this.optional('weight', row);
    if (isAbsent(value)) return this.defaultWeight;
    const { scale } = this.preset;
    return scale ? parseWeight(parseWeight(value) * scale(row)) : parseWeight(value);
  }

  private timeOf(change: Change, recordTime: number): number {
    const value = this.optional('time', change.row);
    if (!isAbsent(value)) return parseTime(value, this.timeUnit);
    return isAbsent(change.time) ? recordTime : parseTime(change.time, this.preset.timeUnit ?? 'ms');
  }

  /** A hyperedge joins its members and, if it has them, its source and target. */
  private membersOf(row: unknown): string[] | undefined {
    const members = this.fields.members(row);
    if (isAbsent(members)) return undefined;
    if (!Array.isArray(members)) throw new InputError(`members must be a list of ids, not ${shown(members)}`);
    const ends = [this.fields.source(row), this.fields.target(row)].filter((end) => !isAbsent(end));
    if (members.length === 0 && ends.length > 0) return undefined;
    checkMemberCount(ends.length + members.length);
    return [...ends, ...(members as unknown[])].map(parseId);
  }
}
