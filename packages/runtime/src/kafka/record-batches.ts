/*
 * Turns Kafka's record batches (message format 2) straight into packed arrays. kafkajs's own decoder makes several
 * objects a record, overflows the stack on a large batch, and lets some aborted records through.
 */
import { packRecords, type RecordBatch } from '@cutstream/formats/record-batch';
import { inflate } from './codecs';
import type { AbortedTransaction } from './fetch-response';

/** Where a batch's header keeps its fields. */
const At = { length: 8, magic: 16, flags: 21, lastDelta: 23, firstTime: 27, maxTime: 35, producer: 43, count: 57 };
const LENGTH_END = 12;
const HEADER_BYTES = 61;
const Flag = { codec: 7, logAppendTime: 8, transactional: 16, control: 32 };
const ABORT_MARKER = 0;
const LEAST_RECORD_BYTES = 7;

/** Inflated batches are handed over once they come to this much. */
const HANDOVER_BYTES = 2 * 2 ** 20;

interface StoredBatch {
  firstOffset: number;
  nextOffset: number;
  flags: number;
  producerId: bigint;
  /** The time that its records' deltas count from, or with `logAppendTime` the time of them all. */
  time: number;
  count: number;
  body: Buffer;
}

interface InflatedBatch extends StoredBatch {
  inflated: Uint8Array;
}

/**
 * The committed records from offset `from` on. Markers, aborted records and compaction's gaps move `nextOffset` too,
 * so a batch may be empty. A stored batch that cannot be inflated comes alone, as one record with a `fault`.
 */
export function* unpackRecords(records: Buffer, aborted: AbortedTransaction[], from: number): Generator<RecordBatch> {
  const isAborted = abortFilter(aborted);
  let held: InflatedBatch[] = [];
  let heldBytes = 0;
  let position = from;
  const handOver = (): RecordBatch => {
    const batch = pack(held, heldBytes, from, position);
    [held, heldBytes, from] = [[], 0, position];
    return batch;
  };

  for (const batch of storedBatches(records)) {
    const isWanted = !isAborted(batch) && !(batch.flags & Flag.control) && batch.count > 0;
    if (batch.nextOffset <= position) continue;
    const inflated = isWanted ? inflate(batch.flags & Flag.codec, batch.body) : undefined;
    if (typeof inflated === 'string') {
      if (position > from) yield handOver();
      yield unreadable(batch, inflated, from);
      from = batch.nextOffset;
    } else if (inflated) {
      held.push({ ...batch, inflated });
      heldBytes += inflated.length;
    }
    position = batch.nextOffset;
    if (heldBytes >= HANDOVER_BYTES) yield handOver();
  }
  if (position > from) yield handOver();
}

function* storedBatches(records: Buffer): Generator<StoredBatch> {
  const int64 = (at: number): number => records.readInt32BE(at) * 2 ** 32 + records.readUInt32BE(at + 4);
  for (let at = 0, end; at + LENGTH_END <= records.length; at = end) {
    const firstOffset = int64(at);
    end = at + LENGTH_END + records.readUInt32BE(at + At.length);
    if (end > records.length) return;
    if (records[at + At.magic] < 2) throw new Error(`offset ${firstOffset} is in a format from before Kafka 0.11`);
    if (end < at + HEADER_BYTES) throw damage(firstOffset);
    const flags = records.readInt16BE(at + At.flags);
    yield {
      firstOffset,
      nextOffset: firstOffset + records.readInt32BE(at + At.lastDelta) + 1,
      flags,
      producerId: records.readBigInt64BE(at + At.producer),
      time: int64(at + (flags & Flag.logAppendTime ? At.maxTime : At.firstTime)),
      count: records.readInt32BE(at + At.count),
      body: records.subarray(at + HEADER_BYTES, end),
    };
  }
}

/** Must see every batch, in order. A producer's batches are aborted from a listed offset up to its abort marker. */
function abortFilter(aborted: AbortedTransaction[]): (batch: StoredBatch) => boolean {
  const upcoming = aborted.toSorted((a, b) => b.firstOffset - a.firstOffset);
  const aborting = new Set<bigint>();
  return (batch) => {
    if (!(batch.flags & Flag.transactional)) return false;
    while (upcoming.length > 0 && upcoming.at(-1)!.firstOffset < batch.nextOffset) {
      aborting.add(upcoming.pop()!.producerId);
    }
    if (batch.flags & Flag.control && isAbortMarker(batch)) aborting.delete(batch.producerId);
    return aborting.has(batch.producerId);
  };
}

/** A marker's key is a version and a type, of two bytes each. */
function isAbortMarker(marker: StoredBatch): boolean {
  if (marker.count === 0) return false;
  const { spans } = pack([{ ...marker, inflated: marker.body }], marker.body.length, -Infinity, marker.nextOffset);
  return spans[1] >= 4 && marker.body.readInt16BE(spans[0] + 2) === ABORT_MARKER;
}

function unreadable(
  { firstOffset, nextOffset, time, count, body }: StoredBatch,
  why: string,
  from: number,
): RecordBatch {
  const record = { offset: Math.max(firstOffset, from), timestamp: time, key: null, value: body };
  return { ...packRecords([record], nextOffset), fault: `a compressed batch of ${count} records ${why}` };
}

function damage(offset: number): Error {
  return new Error(`the broker's record batch at offset ${offset} is damaged`);
}

function pack(batches: InflatedBatch[], size: number, from: number, nextOffset: number): RecordBatch {
  let capacity = 0;
  for (const { count, inflated, firstOffset } of batches) {
    if (count < 0 || count * LEAST_RECORD_BYTES > inflated.length) throw damage(firstOffset);
    capacity += count;
  }
  const bytes = new Uint8Array(size);
  const spans = new Int32Array(4 * capacity);
  const offsets = new Float64Array(capacity);
  const timestamps = new Float64Array(capacity);
  const reader = new VarintReader(bytes);
  let kept = 0;
  let end = 0;
  for (const { inflated, count, firstOffset, time, flags } of batches) {
    bytes.set(inflated, (reader.at = end));
    end += inflated.length;
    const deltaScale = flags & Flag.logAppendTime ? 0 : 1;
    for (let i = 0; i < count; i++) {
      const recordEnd = reader.next() + reader.at++; // The byte after the length holds unused attributes.
      timestamps[kept] = time + deltaScale * reader.next();
      offsets[kept] = firstOffset + reader.next();
      for (let span = 4 * kept; span < 4 * kept + 4; span += 2) {
        const length = Math.max(-1, reader.next());
        spans[span] = reader.at;
        spans[span + 1] = length;
        if (length > 0) reader.at += length;
      }
      if (!(reader.at < recordEnd && recordEnd <= end)) throw damage(firstOffset);
      reader.at = recordEnd; // Headers are skipped.
      if (offsets[kept] >= from) kept++;
    }
  }
  return {
    bytes,
    spans: spans.subarray(0, 4 * kept),
    offsets: offsets.subarray(0, kept),
    timestamps: timestamps.subarray(0, kept),
    nextOffset,
  };
}

/** Reads zigzag varints of up to 53 bits. */
class VarintReader {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  next(): number {
    let byte = this.bytes[this.at++];
    const isNegative = byte & 1;
    let size = (byte >> 1) & 63;
    for (let scale = 64; byte & 128; scale *= 128) {
      byte = this.bytes[this.at++];
      size += (byte & 127) * scale;
    }
    return isNegative ? -size - 1 : size;
  }
}
