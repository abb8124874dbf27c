import { type EventBatch, Op } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { AvroCursor } from './avro-cursor';
import { checkMemberCount, internId, isWeight, MAX_TIME, weightFault } from '../mapping';

/** The CRC-64-AVRO fingerprint of schemas/edge.avsc, as the single-object encoding writes it. */
export const EDGE_FINGERPRINT = '632a3ea11c424e6b';

export function readTime(cursor: AvroCursor, recordTime: number): number {
  return cursor.choice(2) === 0 ? recordTime : cursor.long();
}

export function readOp(cursor: AvroCursor): Op {
  return cursor.choice(2) === 0 ? Op.default : ((cursor.choice(3) + 1) as Op);
}

/** Why an event with this weight and time is bad, if it is. */
export function eventFault(weight: number, time: number): string | undefined {
  if (!isWeight(weight)) return weightFault(weight);
  return Math.abs(time) > MAX_TIME ? `the time ${time} is out of range for epoch milliseconds` : undefined;
}

/** The start and end of each further member, or undefined for a plain edge. */
function readMemberSpans(cursor: AvroCursor): number[] | undefined {
  let spans: number[] | undefined;
  for (let count = cursor.block(); count > 0; count = cursor.block()) {
    spans ??= [];
    checkMemberCount(2 + spans.length / 2 + count);
    while (count-- > 0) spans.push(cursor.skip(cursor.long()), cursor.at);
  }
  return spans;
}

/** Adds the one event of a schemas/edge.avsc record that fills the cursor, or throws an InputError. */
export function readEdge(cursor: AvroCursor, events: EventBatch, origin: number, recordTime: number): void {
  const sourceStart = cursor.skip(cursor.long());
  const sourceEnd = cursor.at;
  const targetStart = cursor.skip(cursor.long());
  const targetEnd = cursor.at;
  const weight = cursor.double();
  const time = readTime(cursor, recordTime);
  const op = readOp(cursor);
  const spans = readMemberSpans(cursor);
  cursor.expectEnd();

  const fault = eventFault(weight, time);
  if (fault) throw new InputError(fault);
  const source = internId(events.ids, cursor.bytes, sourceStart, sourceEnd);
  const target = internId(events.ids, cursor.bytes, targetStart, targetEnd);
  if (!spans) return events.push(source, target, weight, time, op, origin);
  const members = [source, target];
  for (let i = 0; i < spans.length; i += 2) members.push(internId(events.ids, cursor.bytes, spans[i], spans[i + 1]));
  events.pushHyperedge(members, weight, time, op, origin);
}
