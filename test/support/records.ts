import { readFileSync } from 'node:fs';
import { EventBatch, HYPEREDGE } from '@cutstream/core/graph';
import { packRecords } from '@cutstream/formats/record-batch';
import { type DecoderOptions, RecordDecoder, StreamWatch, type WriterSchemas } from '@cutstream/formats/records';

export const shippedSchema = (name: 'edge' | 'edge-batch') =>
  readFileSync(new URL(`../../schemas/${name}.avsc`, import.meta.url), 'utf8');

export const RECORD_TIME = 777;

/** A tombstone, text, bytes, or a value to write as JSON. */
export type Sent = { tombstone: string | Uint8Array | null } | string | Uint8Array | object;

const bytesOf = (value: Sent) =>
  value instanceof Uint8Array ? value : Buffer.from(typeof value === 'string' ? value : JSON.stringify(value));

export function batchOf(sent: Sent[]) {
  const records = sent.map((value, offset) => {
    const key = (value as { tombstone?: string | null }).tombstone;
    const fields = key === undefined ? { key: null, value: bytesOf(value) } : { key: key && bytesOf(key), value: null };
    return { offset, timestamp: RECORD_TIME, ...fields };
  });
  return packRecords(records as Parameters<typeof packRecords>[0], sent.length);
}

/** Each event as `[ids, weight, time, op]`. */
export function listEvents(events: EventBatch) {
  return Array.from({ length: events.count }, (_, row) => {
    const { sources, targets, weights, times, ops, ids } = events;
    const ends = targets[row] === HYPEREDGE ? [...events.membersOf(sources[row])] : [sources[row], targets[row]];
    const op = ['default', 'add', 'set', 'delete'][ops[row]];
    return [ends.map((vertex) => ids.name(vertex)), weights[row], times[row], op] as const;
  });
}

export function decodeRecords(sent: Sent[], decoder: DecoderOptions | RecordDecoder = {}, schemas?: WriterSchemas) {
  const batch = new EventBatch();
  const causes: string[] = [];
  const rejected: number[] = [];
  const reject = (index: number, cause: string) => void (rejected.push(index), causes.push(cause));
  const own = decoder instanceof RecordDecoder ? decoder : new RecordDecoder(decoder);
  const watch = new StreamWatch(own.options);
  own.decode(batchOf(sent), batch, reject, schemas, watch);
  return {
    events: listEvents(batch),
    origins: [...batch.origins.subarray(0, batch.count)],
    rejected,
    causes,
    report: watch.report(),
  };
}

export function confluentFramed(id: number, body: Uint8Array) {
  const header = Buffer.alloc(5);
  header.writeUInt32BE(id, 1);
  return Buffer.concat([header, body]);
}
