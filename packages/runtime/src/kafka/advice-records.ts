/*
 * Advice is cut into chunks. A chunk's key is its index, so compaction keeps only the latest advice. Its value is
 *   format (u32) | CRC-32 of the whole advice (u32) | number of chunks (u32) | bytes
 */
import { crc32 } from 'node:zlib';
import { asBuffer } from '../kafka-records';
import { chunksOf } from './frame-records';

const FORMAT = 1;
const HEADER_BYTES = 12;

export function adviceRecords(advice: Uint8Array): { key: string; value: Buffer }[] {
  const chunks = chunksOf(advice);
  const header = Buffer.alloc(HEADER_BYTES);
  [FORMAT, crc32(advice), chunks.length].forEach((field, index) => header.writeUInt32LE(field, 4 * index));
  return chunks.map((chunk, index) => ({ key: String(index), value: Buffer.concat([header, chunk]) }));
}

/** The advice in each key's last value, or undefined while these are not all of one advice. */
export function joinAdvice(values: Map<string, Uint8Array | null>): Uint8Array | undefined {
  const first = values.get('0');
  if (!first || first.length < HEADER_BYTES) return undefined;
  const header = asBuffer(first.subarray(0, HEADER_BYTES));
  if (header.readUInt32LE(0) !== FORMAT) return undefined;
  const chunks: Uint8Array[] = [];
  for (let index = 0; index < header.readUInt32LE(8); index++) {
    const value = values.get(String(index));
    if (!value || !header.equals(value.subarray(0, HEADER_BYTES))) return undefined;
    chunks.push(value.subarray(HEADER_BYTES));
  }
  return Buffer.concat(chunks);
}
