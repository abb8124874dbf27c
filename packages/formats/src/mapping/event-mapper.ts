import { type EventBatch, Op } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { compileFields, type CompiledFields, type Ends } from './compile-fields';
import { type FileMapping, presetOf } from './field-mapping';
import type { FieldNode } from './field-paths';
import { DEFAULT_RANK, FieldValues, Kind } from './field-values';
import { FlowReporters } from './flow-reporters';
import { LineCells } from './line-cells';
import type { PassOverReason, Preset } from './presets';
import { checkMemberCount, isObject, parseId, weightOfValue, shown } from './values';
import { evaluateWeight } from './weight-expression';

/** What goes before the ids of the two sides of a bipartite table. */
export const SIDE_PREFIXES = ['left:', 'right:'];

/** What a mapper has met besides events. */
export interface MappingCounts {
  passedOver: Partial<Record<PassOverReason, number>>;
  /** Events with and without the field of the weight, and of the time. */
  weighted: number;
  unweighted: number;
  timed: number;
  untimed: number;
}

const noCounts = (): MappingCounts => ({ passedOver: {}, weighted: 0, unweighted: 0, timed: 0, untimed: 0 });

/** The reader of a file makes a new mapper whenever it starts a new table of ids, and must not forget the flows. */
const reportersOfMapping = new WeakMap<FileMapping, FlowReporters>();

function parseOp(value: unknown): Op {
  const word = typeof value === 'string' ? value.toLowerCase() : '';
  if (word === 'add' || word === 'set' || word === 'delete') return Op[word];
  throw new InputError(`the op must be add, set or delete, not ${shown(value)}`);
}

/**
 * Turns rows and records into events, for files and streams alike. A reader fills `values` with the fields under
 * `root`, and calls `add`. Each way to add throws an InputError, and adds nothing, when the record is bad.
 */
export class EventMapper {
  /** True when records are events as they stand, so that a reader may skip the mapping. */
  readonly isPlain: boolean;
  readonly preset?: Preset;
  readonly root: FieldNode;
  /** Each slot's field. */
  readonly fieldNames: readonly string[];
  readonly values: FieldValues;
  readonly lines: LineCells;
  counts = noCounts();
  private readonly fields: CompiledFields;
  private readonly reporters?: FlowReporters;
  private lineBytes = Buffer.alloc(0);

  constructor(
    readonly mapping: FileMapping = {},
    valuesFor: (fields: readonly string[]) => FieldValues = (fields) => new FieldValues(fields.length),
  ) {
    this.preset = presetOf(mapping);
    const { paths, isPlain } = (this.fields = compileFields(mapping));
    this.isPlain = isPlain;
    this.root = paths.tree();
    this.fieldNames = paths.names;
    this.values = valuesFor(paths.names);
    this.lines = new LineCells(paths.names, this.preset, mapping.columns);
    if (!this.fields.reports) return;
    reportersOfMapping.set(mapping, (this.reporters = reportersOfMapping.get(mapping) ?? new FlowReporters()));
  }

  /** The counts since they were last taken. */
  takeCounts(): MappingCounts {
    const { counts } = this;
    this.counts = noCounts();
    return counts;
  }

  /** The records or lines that a message holds: itself, unless the preset knows better. */
  unpack(message: unknown): unknown[] {
    return (isObject(message) ? this.preset?.unpack?.(message) : undefined) ?? [message];
  }

  /** Adds the event of one of the things that `unpack` gave. */
  push(row: unknown, events: EventBatch, origin: number, recordTime = NaN, nullIsAbsent = false): void {
    if (typeof row === 'string' && this.preset?.lines) {
      if (this.lineBytes.length < 3 * row.length) this.lineBytes = Buffer.alloc(6 * row.length);
      return this.pushLine(this.lineBytes, 0, this.lineBytes.write(row.trimEnd()), events, origin, recordTime);
    }
    if (typeof row !== 'object' || row === null || (Array.isArray(row) && !this.root.hasPositions)) {
      throw new InputError(`an event must be an object, not ${shown(row)}`);
    }
    this.load(row, nullIsAbsent);
    this.add(events, origin, recordTime);
  }

  pushLine(bytes: Buffer, start: number, end: number, events: EventBatch, origin: number, recordTime = NaN): void {
    if (this.lines.load(bytes, start, end, this.values)) this.add(events, origin, recordTime);
  }

  load(record: unknown, nullIsAbsent = false): void {
    this.values.clear();
    this.values.load(this.root, record, nullIsAbsent);
  }

  /** Whether the record in `values` has either end. */
  hasAnEnd(): boolean {
    const { ends, change } = this.fields;
    return change !== undefined || this.find(ends.sources) >= 0 || this.find(ends.targets) >= 0;
  }

  /** Adds the event of the record in `values`, unless it is to be passed over. */
  add(events: EventBatch, origin: number, recordTime = NaN): void {
    const { fields, values } = this;
    for (const { reason, holds } of fields.passOver) if (holds(values)) return this.passOver(reason);
    if (fields.change) return this.addChange(fields.change, events, origin, recordTime);
    // Protobuf gives an enum that was left out its first symbol.
    const hasOp = fields.op >= 0 && values.has(fields.op) && values.ranks[fields.op] !== DEFAULT_RANK;
    const op = hasOp ? parseOp(values.value(fields.op)) : Op.default;
    if (op !== Op.delete && !this.isWanted()) return this.passOver('filtered');
    if (fields.members >= 0 && values.has(fields.members) && this.addHyperedge(op, events, origin, recordTime)) return;
    if (fields.own.length > 0 && !this.hasAnEnd() && this.find(fields.own) >= 0) return this.passOver('notFlow');
    this.addEdge(fields.ends, op, events, origin, recordTime);
  }

  /** The two ends in `values`, where a tombstone's key has been loaded. */
  keyEnds(): [string, string] {
    const { key } = this.fields;
    return [parseId(this.values.value(this.end(key, 'source'))), parseId(this.values.value(this.end(key, 'target')))];
  }

  private passOver(reason: PassOverReason): void {
    const { passedOver } = this.counts;
    passedOver[reason] = (passedOver[reason] ?? 0) + 1;
  }

  private isWanted(): boolean {
    for (const holds of this.fields.where) if (!holds(this.values)) return false;
    return true;
  }

  /** The first of these slots that has an id, or −1. */
  private find(slots: number[]): number {
    const { kinds } = this.values;
    for (const slot of slots) if (kinds[slot] >= this.fields.leastIdKind) return slot;
    return -1;
  }

  private end(ends: Ends, role: 'source' | 'target'): number {
    const slots = role === 'source' ? ends.sources : ends.targets;
    const slot = this.find(slots);
    if (slot < 0) throw this.values.missing(role, this.fields.names[role], slots[0]);
    return slot;
  }

  private addEdge(ends: Ends, op: Op, events: EventBatch, origin: number, recordTime: number): void {
    const source = this.end(ends, 'source');
    const target = this.end(ends, 'target');
    const time = this.time(recordTime);
    this.values.checkId(target);
    const weight = op === Op.delete ? 0 : this.weight();
    if (this.reporters?.isDuplicate(this.values, this.fields.reports!)) return this.passOver('duplicate');
    events.push(this.vertex(source, 0, events), this.vertex(target, 1, events), weight, time, op, origin);
  }

  private vertex(slot: number, side: number, { ids }: EventBatch): number {
    const { values } = this;
    if (!this.mapping.bipartite) return values.vertex(slot, side, ids);
    return ids.intern(SIDE_PREFIXES[side] + parseId(values.value(slot)));
  }

  private weight(): number {
    const { fields, values } = this;
    if (fields.weight.length === 0) return fields.defaultWeight;
    const weight = evaluateWeight(fields.weight, values);
    if (Number.isNaN(weight)) return this.absentWeight();
    const rate = fields.rate >= 0 && values.has(fields.rate) ? values.weight(fields.rate) || 1 : 1;
    const scaled = weight * rate < Infinity ? weight * rate : weightOfValue(Infinity);
    this.counts.weighted++;
    return scaled;
  }

  private absentWeight(): number {
    const { fields, values } = this;
    const slot = fields.weight[0][0].fields[0];
    if (this.mapping.needsWeight && !fields.isSum) throw values.missing('weight', fields.names.weight, slot);
    if (fields.distrustsNull && values.kinds[slot] === Kind.null) {
      // JSON writers turn NaN and infinity into null, which must not pass for a weight of 1.
      throw new InputError('the weight is null; leave it out, or set --default-weight');
    }
    if (fields.distrustsNull && values.kinds[slot] === Kind.empty) weightOfValue('');
    this.counts.unweighted++;
    return fields.defaultWeight;
  }

  private time(recordTime: number): number {
    const { fields, values } = this;
    for (const { slot, unit } of fields.times) {
      if (!values.has(slot) || values.ranks[slot] === DEFAULT_RANK) continue;
      const time = values.time(slot, unit, fields.dayFirst);
      if (time === 0 && !fields.zeroIsTime) continue;
      this.counts.timed++;
      return time;
    }
    this.counts.untimed++;
    return recordTime;
  }

  /** A hyperedge joins its members and, if it has them, its source and target. False if it is only an edge. */
  private addHyperedge(op: Op, events: EventBatch, origin: number, recordTime: number): boolean {
    const { fields, values } = this;
    const members = values.value(fields.members);
    if (!Array.isArray(members)) throw new InputError(`members must be a list of ids, not ${shown(members)}`);
    const ends = [fields.ends.sources[0], fields.ends.targets[0]].filter((slot) => values.kinds[slot] > Kind.null);
    if (members.length === 0 && ends.length > 0) return false;
    checkMemberCount(ends.length + members.length);
    const names = [...ends.map((slot) => values.value(slot)), ...(members as unknown[])].map(parseId);
    const time = this.time(recordTime);
    const weight = op === Op.delete ? 0 : this.weight();
    const vertices = names.map((name) => events.ids.intern(name));
    events.pushHyperedge(vertices, weight, time, op, origin);
    return true;
  }

  private addChange(
    change: NonNullable<CompiledFields['change']>,
    events: EventBatch,
    origin: number,
    time: number,
  ): void {
    const { fields, values } = this;
    if (values.kinds[change.payload] === Kind.null) return; // A tombstone in the converter's wrapper.
    const op = values.value(change.op);
    if (op === 'm') return this.passOver('notFlow');
    if (op === 'd') return this.addEdge(change.before, Op.delete, events, origin, time);
    if (op === 'c' || op === 'r') {
      return this.isWanted() ? this.addEdge(fields.ends, Op.default, events, origin, time) : this.passOver('filtered');
    }
    if (op === 't')
      throw new InputError('the table was truncated, which names no edges to delete; start a new pipeline');
    if (op !== 'u') {
      throw new InputError(`not a Debezium change event: its op is ${values.has(change.op) ? shown(op) : 'missing'}`);
    }
    if (this.hasMoved(change.before)) this.addEdge(change.before, Op.delete, events, origin, time);
    const { count } = events;
    try {
      // A row that no longer meets the filter leaves the graph.
      this.addEdge(fields.ends, this.isWanted() ? Op.set : Op.delete, events, origin, time);
    } catch (error) {
      if (this.hasMoved(change.before)) events.count = count - 1;
      throw error;
    }
  }

  /** Whether an updated row is known to have joined another pair before. */
  private hasMoved(before: Ends): boolean {
    const { ends } = this.fields;
    const slots = [before.sources, before.targets, ends.sources, ends.targets].map((each) => this.find(each));
    if (slots.includes(-1)) return false;
    const [a, b, source, target] = slots.map((slot) => parseId(this.values.value(slot)));
    return !((a === source && b === target) || (a === target && b === source));
  }
}
