export interface StoredRecord {
  /** Letters, digits, `-` and `_`, at most 100 of them. */
  name: string;
  /** In bytes. */
  size: number;
}

/**
 * Named records that outlive the aggregator: past graphs of up to some hundred megabytes, and the open changes. Each
 * carries its own version and checksum. Calls for one name never overlap, except for `get`.
 */
export interface HistoryStore {
  /** Called first, and again when another aggregator may have added records. It must not read the records' bytes, so that a long history does not slow the start. */
  list(): Promise<StoredRecord[]>;
  /** Resolves once the record is durable. After a crash the name has its old bytes or its new ones, whole. */
  put(name: string, bytes: Uint8Array): Promise<void>;
  /** Undefined if there is no such record. */
  get(name: string): Promise<Uint8Array | undefined>;
  remove(name: string): Promise<void>;
}
