import { setImmediate } from 'node:timers/promises';
import type { RecordBatch } from '@cutstream/formats/record-batch';

/** The records of one request: a line each, or each after its length in four little-endian bytes. */
export interface Records {
  framing: 'lines' | 'prefixed';
  body: Buffer;
}

/** What tells a retry from a new request: hashes of its Idempotency-Key, its body and its query. */
export interface Identity {
  key: string;
  digest: string;
  /** Missing in older data folders, where the body alone must tell. */
  query?: string;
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

/** The batch being packed. */
const spans = new Int32Array(4 * BATCH_RECORDS);
const offsets = new Float64Array(BATCH_RECORDS);

const NO_KEY = -1;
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

/** Where the record's value starts in that stretch of the body. */
function valueStart({ framing, body }: Records, start: number): number {
  if (framing === 'prefixed') return start + PREFIX_BYTES;
  return start === 0 && BYTE_ORDER_MARK.equals(body.subarray(0, 3)) ? 3 : start;
}

function valueEnd({ framing, body }: Records, start: number, end: number): number {
  while (framing === 'lines' && end > start && isWhitespace(body[end - 1])) end--;
  return end;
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
    const firstByte = start;
    const lastByte = Math.min(start + BATCH_BYTES, entry.body.length);
    let count = 0;
    for (const lastOffset = offset + BATCH_RECORDS; start < lastByte && offset < lastOffset; offset++) {
      const from = valueStart(entry, start);
      start = nextStart(entry, start);
      const length = valueEnd(entry, from, start) - from;
      if (length === 0 && entry.framing === 'lines') continue;
      spans[4 * count + 1] = NO_KEY;
      spans[4 * count + 2] = from - firstByte;
      spans[4 * count + 3] = length;
      offsets[count++] = offset;
    }
    yield {
      // A copy, since a worker takes the batch's memory and the entry may be needed again.
      bytes: new Uint8Array(entry.body.subarray(firstByte, start)),
      spans: spans.slice(0, 4 * count),
      offsets: offsets.slice(0, count),
      timestamps: new Float64Array(count).fill(entry.arrival),
      nextOffset: offset,
    };
  }
}
