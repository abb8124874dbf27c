import type { RecordBatch } from '../record-batch';

/** A zero byte, then the schema's id in four bytes, big-endian. */
export const CONFLUENT_HEADER_BYTES = 5;

/** What a schema registry said of an id. */
export type WriterSchema =
  | { kind: 'avro' | 'protobuf'; schema: string; references: string[] }
  | { kind: 'json' }
  | { kind: 'unusable'; cause: string };

export type WriterSchemas = Map<number, WriterSchema>;

/** The id in a Confluent header, or −1 if these bytes have none. */
export function schemaIdOf(bytes: Uint8Array, start: number, length: number): number {
  if (length < CONFLUENT_HEADER_BYTES || bytes[start] !== 0) return -1;
  return ((bytes[start + 1] << 24) | (bytes[start + 2] << 16) | (bytes[start + 3] << 8) | bytes[start + 4]) >>> 0;
}

/** The schemas that decoding will need: those of values, and those of tombstones' keys. */
export function schemaIdsIn({ bytes, spans }: RecordBatch): Set<number> {
  const ids = new Set<number>();
  for (let key = 0; key < spans.length; key += 4) {
    const span = spans[key + 3] < 0 ? key : key + 2;
    const id = schemaIdOf(bytes, spans[span], spans[span + 1]);
    if (id >= 0) ids.add(id);
  }
  return ids;
}
