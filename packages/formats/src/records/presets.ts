import { InputError } from '@cutstream/core/primitives';
import { compileField, isAbsent } from './field';
import type { TimeUnit } from './time';
import { parseWeight, shown } from './values';

/** Where a record keeps the parts of an event. Each field is dotted paths or positions from 1, split by commas. */
export interface Fields {
  source?: string;
  target?: string;
  weight?: string;
  time?: string;
  /** By default `ms` for an event's own `time`, and `auto` for a field named in `time`. */
  timeUnit?: TimeUnit;
  /** The weight of an event that has none; 1 unless set. */
  defaultWeight?: number;
}

/** A row to read the fields from. `op` and `time` are what its envelope says of it. */
export interface Change {
  row: unknown;
  op?: 'set' | 'delete';
  time?: unknown;
  /** The row as it was before an update. */
  before?: unknown;
}

export interface Preset extends Fields {
  /** Opens a message. Undefined stands for the producer's own housekeeping, which is no event and no error. */
  open?: (message: unknown) => Change | undefined;
  /** What to multiply the weight field by. */
  scale?: (row: unknown) => number;
  /** A start of a path that names the row itself, and so is dropped from the user's fields. */
  rowPath?: RegExp;
  /** True when a tombstone only repeats the deletion before it. */
  ignoresTombstones?: boolean;
}

const samplingRate = compileField('sampling_rate');
const flowEnd = compileField('time_flow_end_ns');
const received = compileField('time_received_ns');
const eventType = compileField('event_type');
const hubbleNotice = compileField('lost_events,node_status,agent_event,debug_event');
const flow = compileField('flow');
const payload = compileField('payload');
const changeOp = compileField('op');
const changeTime = compileField('source.ts_ms,ts_ms');
const before = compileField('before');
const after = compileField('after');

function openDebezium(message: unknown): Change | undefined {
  if (payload(message) === null) return undefined; // A tombstone in the converter's wrapper.
  const envelope = payload(message) ?? message;
  const op = changeOp(envelope);
  const time = changeTime(envelope);
  switch (op) {
    case 'c':
    case 'r':
      return { row: after(envelope), time };
    case 'u':
      return { row: after(envelope), op: 'set', time, before: before(envelope) };
    case 'd':
      return { row: before(envelope), op: 'delete', time };
    case 'm':
      return undefined;
    case 't':
      throw new InputError('the table was truncated, which names no edges to delete; start a new pipeline');
    default:
      throw new InputError(`not a Debezium change event: its op is ${isAbsent(op) ? 'missing' : shown(op)}`);
  }
}

export const PRESETS = {
  goflow2: {
    source: 'src_addr',
    target: 'dst_addr',
    weight: 'bytes',
    // An exporter that sends no flow times leaves them 0.
    open: (row) => ({ row, time: flowEnd(row) || received(row) }),
    timeUnit: 'ns',
    // A rate of 0 means that the exporter has not announced one.
    scale: (row) => parseWeight(samplingRate(row) ?? 0) || 1,
  },
  pmacct: {
    source: 'ip_src',
    target: 'ip_dst',
    weight: 'bytes',
    time: 'stamp_updated',
    open: (row) => (eventType(row) === 'purge_init' || eventType(row) === 'purge_close' ? undefined : { row }),
  },
  hubble: {
    source: 'source.pod_name,IP.source',
    target: 'destination.pod_name,IP.destination',
    time: 'time',
    rowPath: /^flow\./,
    open: (message) => (isAbsent(hubbleNotice(message)) ? { row: flow(message) ?? message } : undefined),
  },
  netobserv: {
    source: 'SrcK8S_Name,SrcAddr',
    target: 'DstK8S_Name,DstAddr',
    weight: 'Bytes',
    defaultWeight: 0,
    time: 'TimeFlowEndMs',
    timeUnit: 'ms',
  },
  debezium: { open: openDebezium, rowPath: /^(payload\.)?(after|before)\./, ignoresTombstones: true },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
