import { InputError } from '@cutstream/core/primitives';
import type { RecordBatch } from '../record-batch';

/** A zero byte, then the schema's id in four bytes, big-endian. */
export const CONFLUENT_HEADER_BYTES = 5;
/** A record's header may instead hold a one, then the schema's GUID. */
const GUID_HEADER_BYTES = 17;

/** What a schema registry said of an id. */
export type WriterSchema =
  | { kind: 'avro' | 'protobuf'; schema: string; references: string[] }
  | { kind: 'json' }
  | { kind: 'unusable'; cause: string };

/** A registry's number for a schema, or its GUID in lower case. */
export type SchemaId = number | string;

export type WriterSchemas = Map<SchemaId, WriterSchema>;

/** The id in a Confluent prefix, or −1 if these bytes have none. */
export function schemaIdOf(bytes: Uint8Array, start: number, length: number): number {
  if (length < CONFLUENT_HEADER_BYTES || bytes[start] !== 0) return -1;
  return ((bytes[start + 1] << 24) | (bytes[start + 2] << 16) | (bytes[start + 3] << 8) | bytes[start + 4]) >>> 0;
}

/** The schema that a record's header names, and where the rest of that header starts and ends. */
export function schemaHeaderOf(
  { bytes, schemaHeaders }: RecordBatch,
  index: number,
): { id: SchemaId; start: number; end: number } | undefined {
  if (!schemaHeaders || schemaHeaders[2 * index + 1] < 0) return undefined;
  const start = schemaHeaders[2 * index];
  const end = start + schemaHeaders[2 * index + 1];
  const id = schemaIdOf(bytes, start, end - start);
  if (id >= 0) return { id, start: start + CONFLUENT_HEADER_BYTES, end };
  if (end - start < GUID_HEADER_BYTES || bytes[start] !== 1) return undefined;
  const hex = Buffer.from(bytes.buffer, bytes.byteOffset + start + 1, 16).toString('hex');
  return { id: hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'), start: start + GUID_HEADER_BYTES, end };
}

/** The schemas that decoding will need: those of values, and those of tombstones' keys. */
export function schemaIdsIn(batch: RecordBatch): Map<SchemaId, 'key' | 'value'> {
  const { bytes, spans } = batch;
  const ids = new Map<SchemaId, 'key' | 'value'>();
  for (let key = 0; key < spans.length; key += 4) {
    const span = spans[key + 3] < 0 ? key : key + 2;
    const id = schemaHeaderOf(batch, key / 4)?.id ?? schemaIdOf(bytes, spans[span], spans[span + 1]);
    if (id !== -1) ids.set(id, span === key ? 'key' : 'value');
  }
  return ids;
}

/** The indexes that lead to a protobuf message in its file, and the position after them. A count of 0 means `[0]`. */
export function messageIndexes(bytes: Uint8Array, at: number, end: number): [indexes: number[], next: number] {
  const zigzag = (): number => {
    let value = 0;
    for (let shift = 0; shift < 28 && at < end; shift += 7) {
      value |= (bytes[at] & 127) << shift;
      if (bytes[at++] < 128 && (value & 1) === 0) return value >> 1;
      if (bytes[at - 1] < 128) break;
    }
    throw new InputError('the record does not say which message of its protobuf schema it is');
  };
  const indexes: number[] = [];
  for (let count = zigzag(); count > 0; count--) indexes.push(zigzag());
  return [indexes.length > 0 ? indexes : [0], at];
}
