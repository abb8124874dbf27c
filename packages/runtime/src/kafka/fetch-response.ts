import type { FetchedRecords } from '../kafka-records';

/** One partition's share of a Fetch response. */
export interface Fetched extends FetchedRecords {
  topic: string;
  partition: number;
  errorCode: number;
  /** The offset after the last record that no open transaction holds back. */
  endOffset: number;
}

/** Reads a Fetch response of version 11, leaving the records as they are. */
export function parseFetchResponse(bytes: Buffer): { errorCode: number; partitions: Fetched[] } {
  let at = 0;
  const take = (length: number): number => (at += length) - length;
  const int16 = (): number => bytes.readInt16BE(take(2));
  const int32 = (): number => bytes.readInt32BE(take(4));
  const int64 = (): bigint => bytes.readBigInt64BE(take(8));
  // A length of −1 stands for null.
  const slice = (length: number): Buffer => bytes.subarray(take(Math.max(0, length)), at);
  const list = <T>(item: () => T): T[] => Array.from({ length: Math.max(0, int32()) }, item);

  const readPartition = (topic: string): Fetched => {
    const partition = int32();
    const errorCode = int16();
    take(8); // high watermark
    const endOffset = Number(int64());
    take(8); // log start offset
    const aborted = list(() => ({ producerId: int64(), firstOffset: Number(int64()) }));
    take(4); // preferred read replica
    return { topic, partition, errorCode, endOffset, aborted, records: slice(int32()) };
  };

  take(4); // throttle time
  const errorCode = int16();
  take(4); // session id
  const topics = list(() => {
    const topic = slice(int16()).toString();
    return list(() => readPartition(topic));
  });
  return { errorCode, partitions: topics.flat() };
}
