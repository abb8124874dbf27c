/* The headers of Kafka's record batches (message format 2): https://kafka.apache.org/documentation/#recordbatch */
import { VarintReader } from './varint-reader';

export interface AbortedTransaction {
  producerId: bigint;
  firstOffset: number;
}

/** What a fetch gave for one partition. */
export interface FetchedRecords {
  /** Record batches as the broker stores them. The last may be cut short. */
  records: Uint8Array;
  aborted: AbortedTransaction[];
}

export interface StoredBatch {
  firstOffset: number;
  nextOffset: number;
  codec: number;
  /** The time that its records' deltas count from, or with `hasOneTime` the time of them all. */
  time: number;
  hasOneTime: boolean;
  /** 0 for a marker and for an aborted batch. */
  count: number;
  body: Buffer;
}

/** Where a batch's header keeps its fields. */
const At = { length: 8, magic: 16, flags: 21, lastDelta: 23, firstTime: 27, maxTime: 35, producer: 43, count: 57 };
const LENGTH_END = 12;
const HEADER_BYTES = 61;
const Flag = { codec: 7, logAppendTime: 8, transactional: 16, control: 32 };
const ABORT_MARKER = 0;

export function damageAt(offset: number): Error {
  return new Error(`the broker's record batch at offset ${offset} is damaged`);
}

/** The same memory as a Buffer. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether a whole batch among these is compressed. */
export function hasCompressedBatch({ records }: FetchedRecords): boolean {
  const bytes = asBuffer(records);
  for (let at = 0, end; (end = batchEnd(bytes, at)) > 0; at = end)
    if (bytes[at + At.flags + 1] & Flag.codec) return true;
  return false;
}

/** The offset after the last whole batch. */
export function endOfBatches({ records }: FetchedRecords): number {
  const bytes = asBuffer(records);
  let last = -1;
  for (let at = 0, end; (end = batchEnd(bytes, at)) > 0; at = end) last = at;
  return last < 0 ? 0 : nextOffsetOf(bytes, last);
}

/** The whole batches that reach past offset `from`. */
export function* storedBatches({ records, aborted }: FetchedRecords, from: number): Generator<StoredBatch> {
  const bytes = asBuffer(records);
  const isAborted = abortFilter(aborted);
  for (let at = 0, end; (end = batchEnd(bytes, at)) > 0; at = end) {
    const firstOffset = int64(bytes, at);
    const flags = bytes[at + At.flags + 1];
    const hasOneTime = (flags & Flag.logAppendTime) !== 0;
    const batch: StoredBatch = {
      firstOffset,
      nextOffset: nextOffsetOf(bytes, at),
      codec: flags & Flag.codec,
      time: int64(bytes, at + (hasOneTime ? At.maxTime : At.firstTime)),
      hasOneTime,
      count: bytes.readInt32BE(at + At.count),
      body: bytes.subarray(at + HEADER_BYTES, end),
    };
    if (batch.count < 0) throw damageAt(firstOffset);
    const isMarker = (flags & Flag.control) !== 0;
    if (flags & Flag.transactional && isAborted(batch, bytes.readBigInt64BE(at + At.producer), isMarker))
      batch.count = 0;
    if (isMarker) batch.count = 0;
    if (batch.nextOffset <= from) continue;
    from = batch.nextOffset;
    yield batch;
  }
}

function int64(bytes: Buffer, at: number): number {
  return bytes.readInt32BE(at) * 2 ** 32 + bytes.readUInt32BE(at + 4);
}

function nextOffsetOf(bytes: Buffer, at: number): number {
  return int64(bytes, at) + bytes.readInt32BE(at + At.lastDelta) + 1;
}

/** Where the batch that starts at `at` ends, or 0 if it is not all there. */
function batchEnd(bytes: Buffer, at: number): number {
  if (at + LENGTH_END > bytes.length) return 0;
  const end = at + LENGTH_END + bytes.readUInt32BE(at + At.length);
  if (end > bytes.length) return 0;
  if (bytes[at + At.magic] < 2) throw new Error(`offset ${int64(bytes, at)} is in a format from before Kafka 0.11`);
  if (end < at + HEADER_BYTES) throw damageAt(int64(bytes, at));
  return end;
}

/** Must see every transactional batch, in order. A producer's are aborted from a listed offset up to its abort marker. */
function abortFilter(
  aborted: AbortedTransaction[],
): (batch: StoredBatch, producerId: bigint, isMarker: boolean) => boolean {
  const upcoming = aborted.toSorted((a, b) => b.firstOffset - a.firstOffset);
  const aborting = new Set<bigint>();
  return (batch, producerId, isMarker) => {
    while (upcoming.length > 0 && upcoming.at(-1)!.firstOffset < batch.nextOffset) {
      aborting.add(upcoming.pop()!.producerId);
    }
    if (isMarker && isAbortMarker(batch)) aborting.delete(producerId);
    return aborting.has(producerId);
  };
}

/** A marker's key is a version and a type, of two bytes each. */
function isAbortMarker({ count, body, firstOffset }: StoredBatch): boolean {
  if (count === 0) return false;
  const reader = new VarintReader(body);
  reader.next(); // length
  reader.at++; // attributes
  reader.next(); // time
  reader.next(); // offset
  if (reader.next() < 4 || reader.at + 4 > body.length) throw damageAt(firstOffset);
  return body.readInt16BE(reader.at + 2) === ABORT_MARKER;
}
