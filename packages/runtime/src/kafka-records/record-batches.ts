/*
 * Turns Kafka's record batches straight into packed arrays. kafkajs's own decoder makes several objects a record,
 * overflows the stack on a large batch, and lets some aborted records through.
 */
import { packRecords, type RecordBatch } from '@cutstream/formats/record-batch';
import { ByteSink } from './byte-sink';
import { hasCostlyStart, inflate } from './codecs';
import { damageAt, type FetchedRecords, type StoredBatch, storedBatches } from './stored-batches';
import { VarintReader } from './varint-reader';

const LEAST_RECORD_BYTES = 7;
/** Inflated batches are handed over once they come to this much. */
const HANDOVER_BYTES = 2 * 2 ** 20;
/** Small compressed batches are inflated together, up to this much before and after. */
const RUN_BYTES = 64 * 1024;
const RUN_INFLATED_BYTES = 4 * HANDOVER_BYTES;

const KEY_SCHEMA_HEADER = Buffer.from('__key_schema_id');
const VALUE_SCHEMA_HEADER = Buffer.from('__value_schema_id');

/**
 * The committed records from offset `from` on. Markers, aborted records and compaction's gaps move `nextOffset` too,
 * so a batch may be empty. A stored batch that cannot be inflated comes alone, as one record with a `fault`.
 */
export function* unpackRecords(fetched: FetchedRecords, from: number): Generator<RecordBatch, void> {
  const sink = new ByteSink(fetched.records.length);
  let held: StoredBatch[] = [];
  const handOver = (): RecordBatch => {
    const batch = pack(held, sink.take(), from);
    [held, from] = [[], batch.nextOffset];
    return batch;
  };

  for (const run of runsOf(storedBatches(fetched, from))) {
    const isInflated = run.length > 1 && inflateTogether(run, sink);
    for (const batch of run) {
      const fault = isInflated ? undefined : inflateAlone(batch, sink);
      if (fault === undefined) held.push(batch);
      else {
        if (held.length > 0) yield handOver();
        yield unreadable(batch, fault, from);
        from = batch.nextOffset;
      }
      if (sink.length >= HANDOVER_BYTES && (!isInflated || batch === run.at(-1))) yield handOver();
    }
  }
  if (held.length > 0) yield handOver();
}

/** Groups neighbours that are better inflated in one call. A batch with nothing to read fits in any group. */
function* runsOf(batches: Iterable<StoredBatch>): Generator<StoredBatch[]> {
  let run: StoredBatch[] = [];
  let size = 0;
  for (const batch of batches) {
    const fits = run.length > 0 && hasCostlyStart(run[0].codec) && (batch.codec === run[0].codec || batch.count === 0);
    size += batch.body.length;
    if (run.length > 0 && (!fits || size > RUN_BYTES)) {
      yield run;
      run = [];
      size = batch.body.length;
    }
    run.push(batch);
  }
  if (run.length > 0) yield run;
}

/** False if something is amiss in the run; inflating one batch at a time then shows in which. */
function inflateTogether(run: StoredBatch[], sink: ByteSink): boolean {
  const start = sink.length;
  const bodies = run.filter(({ count }) => count > 0).map(({ body }) => body);
  if (inflate(run[0].codec, Buffer.concat(bodies), sink, RUN_INFLATED_BYTES) !== undefined) return false;
  return holdsRecords(sink, start, run.reduce((sum, { count }) => sum + count, 0)); // prettier-ignore
}

/** Gives the reason if the batch cannot be inflated. */
function inflateAlone({ codec, body, count, firstOffset }: StoredBatch, sink: ByteSink): string | undefined {
  if (count === 0) return undefined;
  const start = sink.length;
  if (codec === 0) sink.append(body);
  else {
    const fault = inflate(codec, body, sink);
    if (fault !== undefined) return fault;
  }
  if (!holdsRecords(sink, start, count)) throw damageAt(firstOffset);
  return undefined;
}

/** Whether the sink holds just `count` records from `start` on. If not, it drops those bytes. */
function holdsRecords(sink: ByteSink, start: number, count: number): boolean {
  const reader = new VarintReader(sink.bytes, start);
  for (; count > 0 && reader.at < sink.length; count--) {
    const length = reader.next();
    if (!(length >= LEAST_RECORD_BYTES - 1)) break;
    reader.at += length;
  }
  if (count === 0 && reader.at === sink.length) return true;
  sink.length = start;
  return false;
}

function unreadable(batch: StoredBatch, why: string, from: number): RecordBatch {
  const { firstOffset, nextOffset, time, count, body } = batch;
  const record = { offset: Math.max(firstOffset, from), timestamp: time, key: null, value: body };
  return { ...packRecords([record], nextOffset), fault: `a compressed batch of ${count} records ${why}` };
}

/** `bytes` holds the records of all these batches, one after another. */
function pack(batches: StoredBatch[], bytes: Uint8Array, from: number): RecordBatch {
  const capacity = batches.reduce((sum, { count }) => sum + count, 0);
  const spans = new Int32Array(4 * capacity);
  const offsets = new Float64Array(capacity);
  const timestamps = new Float64Array(capacity);
  let schemaHeaders: Int32Array | undefined;
  const reader = new VarintReader(bytes);
  let kept = 0;
  for (const { count, firstOffset, time, hasOneTime } of batches) {
    for (let i = 0; i < count; i++) {
      const recordEnd = reader.next() + reader.at++; // The byte after the length holds unused attributes.
      const timeDelta = reader.next();
      timestamps[kept] = hasOneTime ? time : time + timeDelta;
      offsets[kept] = firstOffset + reader.next();
      readSpan(reader, spans, 4 * kept);
      readSpan(reader, spans, 4 * kept + 2);
      if (!(reader.at < recordEnd)) throw damageAt(firstOffset);
      if (offsets[kept] >= from) {
        const name = spans[4 * kept + 3] < 0 ? KEY_SCHEMA_HEADER : VALUE_SCHEMA_HEADER;
        const header = bytes[reader.at] === 0 ? -1 : findHeader(reader, name, recordEnd);
        if (header >= 0) {
          reader.at = header;
          readSpan(reader, (schemaHeaders ??= new Int32Array(2 * capacity).fill(-1)), 2 * kept);
        }
        kept++;
      }
      reader.at = recordEnd;
    }
  }
  return {
    bytes,
    spans: spans.subarray(0, 4 * kept),
    offsets: offsets.subarray(0, kept),
    timestamps: timestamps.subarray(0, kept),
    nextOffset: batches.at(-1)!.nextOffset,
    ...(schemaHeaders && { schemaHeaders: schemaHeaders.subarray(0, 2 * kept) }),
  };
}

/** Notes the start and the length of a field, and passes over it. */
function readSpan(reader: VarintReader, spans: Int32Array, span: number): void {
  const length = Math.max(-1, reader.next());
  spans[span] = reader.at;
  spans[span + 1] = length;
  if (length !== -1) reader.at += length;
}

/** Where the value of the record's last header of this name begins, with its length, or −1. */
function findHeader(reader: VarintReader, name: Uint8Array, recordEnd: number): number {
  const { bytes } = reader;
  let found = -1;
  for (let left = reader.next(); left > 0 && reader.at < recordEnd; left--) {
    const nameLength = Math.max(0, reader.next());
    let same = 0;
    if (nameLength === name.length) while (same < nameLength && bytes[reader.at + same] === name[same]) same++;
    const value = (reader.at += nameLength);
    const valueLength = Math.max(0, reader.next());
    reader.at += valueLength;
    if (same === name.length && reader.at <= recordEnd) found = value;
  }
  return found;
}
