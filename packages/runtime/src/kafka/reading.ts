import { type LogRecord, recordAt } from '@cutstream/formats/record-batch';
import { hasCompressedBatch, loadCodecs, unpackRecords } from '../kafka-records';
import type { KafkaClient } from './client';
import type { Fetched } from './fetch-response';
import { OFFSET_OUT_OF_RANGE } from './fetcher';

/** The records that were to be read next have been deleted. */
export class RecordsGone extends Error {
  constructor(
    readonly wanted: number,
    readonly start: number,
  ) {
    super(`offsets ${wanted} to ${start - 1} were deleted before they were read`);
  }
}

/** One fetch. Unlike kafkajs, it never moves on by itself when `offset` is out of range. */
export async function fetchFrom(
  client: KafkaClient,
  topic: string,
  partition: number,
  offset: number,
  signal?: AbortSignal,
): Promise<Fetched> {
  for (;;) {
    const fetched = await client.fetch(topic, partition, offset, signal);
    signal?.throwIfAborted();
    if (fetched.errorCode !== OFFSET_OUT_OF_RANGE) return fetched;
    const { start, end } = await client.offsetRange(topic, partition, signal);
    if (offset < start) throw new RecordsGone(offset, start);
    if (offset > end) {
      throw new Error(
        `partition ${partition} of ${topic} ends at offset ${end}, but was already read up to ${offset}, so the topic ` +
          'was truncated or created anew. Start the pipeline again under a new --name',
      );
    }
  }
}

/** Whether two ids show that a topic was deleted and created anew. */
export function isAnotherTopic(before: string | undefined, now: string | undefined): boolean {
  return before !== undefined && now !== undefined && before !== now;
}

export interface TailStep {
  records: LogRecord[];
  /** Whether these records reach the partition's present end. */
  atEnd: boolean;
}

/** Reads one of the pipeline's own partitions from `from` or its oldest record on, with no group and without end. */
export async function* tail(
  client: KafkaClient,
  topic: string,
  partition: number,
  signal?: AbortSignal,
  from = 0,
): AsyncGenerator<TailStep> {
  const { id } = await client.metadata(topic, signal);
  const range = await client.offsetRange(topic, partition, signal);
  let offset = Math.max(from, range.start);
  if (offset >= range.end) yield { records: [], atEnd: true };
  for (;;) {
    const fetched = await fetchFrom(client, topic, partition, offset, signal).catch((error: unknown) => {
      if (!(error instanceof RecordsGone)) throw error;
      offset = error.start;
    });
    if (isAnotherTopic(id, (await client.metadata(topic, signal)).id)) {
      throw new Error(`topic ${topic} was deleted and created anew while it was being read; start the service again`);
    }
    if (!fetched) continue;
    // A cluster can be set to compress every topic.
    if (hasCompressedBatch(fetched)) await loadCodecs();
    const records: LogRecord[] = [];
    for (const batch of unpackRecords(fetched, offset)) {
      batch.offsets.forEach((_, index) => records.push(recordAt(batch, index)));
      offset = batch.nextOffset;
    }
    // A new leader's fetches may for a moment end short of what was acknowledged, but its list of offsets never does.
    yield { records, atEnd: offset >= Math.max(fetched.endOffset, range.end) };
  }
}

export function textOf(bytes: Uint8Array | null): string {
  return bytes ? Buffer.from(bytes).toString() : '';
}
