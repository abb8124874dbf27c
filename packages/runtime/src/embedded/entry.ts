import { setImmediate } from 'node:timers/promises';
import { type LogRecord, packRecords, type RecordBatch } from '@cutstream/formats/record-batch';

/** The records of one request: a line each, or each after its length in four little-endian bytes. */
export interface Records {
  framing: 'lines' | 'prefixed';
  body: Buffer;
}

/** What tells a retry from a new request: hashes of its Idempotency-Key and of its body. */
export interface Identity {
  key: string;
  digest: string;
}

export interface NewEntry extends Records {
  /** Offsets that the entry takes up. A blank line takes one too, so an offset gives its line's number. */
  count: number;
  /** Epoch milliseconds. */
  arrival: number;
  identity?: Identity;
}

/** A request in the embedded log, which holds all of it or none. */
export interface Entry extends NewEntry {
  offset: number;
}

/** A keyed request's batches must be the same on a replay, so these are part of the stored format. */
const BATCH_BYTES = 1 << 20;
const BATCH_RECORDS = 16_384;

const PREFIX_BYTES = 4;
const NEWLINE = 0x0a;
const SPACE = 0x20;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');

export const endOf = (entry: Entry): number => entry.offset + entry.count;

/** A record and its length, for the `prefixed` framing. */
export function prefixed(record: Uint8Array): Uint8Array[] {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(record.length);
  return [prefix, record];
}

/** Where the record that starts at `start` gives way to the next. */
function nextStart({ framing, body }: Records, start: number): number {
  if (framing === 'prefixed') return start + PREFIX_BYTES + body.readUInt32LE(start);
  return body.indexOf(NEWLINE, start) + 1 || body.length;
}

/** The record in that stretch of the body, or undefined for a blank line. */
function valueIn({ framing, body }: Records, start: number, end: number): Uint8Array | undefined {
  if (framing === 'prefixed') return body.subarray(start + PREFIX_BYTES, end);
  if (start === 0 && BYTE_ORDER_MARK.equals(body.subarray(0, 3))) start = 3;
  while (end > start && isWhitespace(body[end - 1])) end--;
  return end > start ? new Uint8Array(body.buffer, body.byteOffset + start, end - start) : undefined;
}

function isWhitespace(byte: number): boolean {
  return byte === SPACE || byte === NEWLINE || byte === 0x0d || byte === 0x09;
}

/** Pauses now and then, so that a large body does not hold up other requests. */
export async function countRecords(records: Records): Promise<number> {
  let count = 0;
  for (let start = 0; start < records.body.length; start = nextStart(records, start)) {
    if (++count % (8 * BATCH_RECORDS) === 0) await setImmediate();
  }
  return count;
}

export function* batchesOf(entry: Entry): Generator<RecordBatch> {
  let offset = entry.offset;
  for (let start = 0; start < entry.body.length;) {
    const records: LogRecord[] = [];
    const lastByte = Math.min(start + BATCH_BYTES, entry.body.length);
    for (const lastOffset = offset + BATCH_RECORDS; start < lastByte && offset < lastOffset; offset++) {
      const end = nextStart(entry, start);
      const value = valueIn(entry, start, end);
      if (value) records.push({ offset, timestamp: entry.arrival, key: null, value });
      start = end;
    }
    yield packRecords(records, offset);
  }
}
