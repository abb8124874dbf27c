/** One record of a log, not yet decoded. A null value is a tombstone. */
export interface LogRecord {
  offset: number;
  /** The record's own time in epoch milliseconds, else its arrival. */
  timestamp: number;
  key: Uint8Array | null;
  value: Uint8Array | null;
}

/** Records packed into a few buffers, so that a worker can take them without a copy. */
export interface RecordBatch {
  bytes: Uint8Array;
  /** Four numbers a record: the start and length of its key, then of its value. A length of −1 stands for null. */
  spans: Int32Array;
  /** Two numbers a record: the start and length of the header that names its schema, or a length of −1. */
  schemaHeaders?: Int32Array;
  offsets: Float64Array;
  timestamps: Float64Array;
  /** The offset to read after this batch. Markers and compaction leave gaps, so a batch may hold no record at all. */
  nextOffset: number;
  /** Why the log could not unpack these records, all of which are rejected with this cause. */
  fault?: string;
}

export function packRecords(records: LogRecord[], nextOffset: number): RecordBatch {
  let size = 0;
  for (const { key, value } of records) size += (key?.length ?? 0) + (value?.length ?? 0);
  const bytes = new Uint8Array(size);
  const spans = new Int32Array(4 * records.length);
  const offsets = new Float64Array(records.length);
  const timestamps = new Float64Array(records.length);
  let used = 0;
  const put = (span: number, field: Uint8Array | null): void => {
    spans[span] = used;
    spans[span + 1] = field ? field.length : -1;
    if (!field) return;
    bytes.set(field, used);
    used += field.length;
  };
  records.forEach((record, index) => {
    put(4 * index, record.key);
    put(4 * index + 2, record.value);
    offsets[index] = record.offset;
    timestamps[index] = record.timestamp;
  });
  return { bytes, spans, offsets, timestamps, nextOffset };
}

/** The record at `index`, as views of the batch's memory. */
export function recordAt({ bytes, spans, offsets, timestamps }: RecordBatch, index: number): LogRecord {
  const field = (span: number): Uint8Array | null =>
    spans[span + 1] < 0 ? null : bytes.subarray(spans[span], spans[span] + spans[span + 1]);
  return { offset: offsets[index], timestamp: timestamps[index], key: field(4 * index), value: field(4 * index + 2) };
}
