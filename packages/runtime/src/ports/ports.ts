import type { RecordBatch } from '@cutstream/formats/record-batch';
import type { Frame } from '@cutstream/formats/summary';
import type { FetchedRecords } from '../kafka-records';

/** What the ingest service does for a log. Calls for one partition never overlap. */
export interface PartitionHandler {
  /** Restores the partition. Resolves to the offset to read next, or undefined when nothing is stored. */
  assign(partition: number): Promise<number | undefined>;
  /**
   * Takes the batch, and its buffers with it. The log waits for this, which is the back-pressure. It rejects when
   * the partition's state is lost; the log then revokes the partition, assigns it again and reads on from there.
   */
  consume(partition: number, batch: RecordBatch): Promise<void>;
  revoke(partition: number): Promise<void>;
}

/** Inflates records for a log, away from the main thread. */
export interface RecordUnpacker {
  /** The first few megabytes of the records from offset `from` on, of which there must be some. Rejects as `consume` does. */
  unpack(partition: number, fetched: FetchedRecords, from: number): Promise<RecordBatch>;
}

/** The input: a Kafka consumer group, or the embedded log. */
export interface EventLog {
  /** Resolves once reading has begun. `fail` reports a fault that reading cannot get past. */
  start(handler: PartitionHandler & RecordUnpacker, fail: (error: Error) => void): Promise<void>;
  /** How many partitions the input has, owned here or not. */
  partitionCount(): number;
  /** The offset after the partition's last record, as last seen. */
  endOffset(partition: number): number | undefined;
  /** When that was, in epoch milliseconds, for a log whose end can move unseen. */
  endSeenAt?(partition: number): number | undefined;
  /** Why the partition cannot be read, once that has lasted a few seconds. */
  inputFault?(partition: number): string | undefined;
  /** Tells the log that a stored summary covers everything before `nextOffset`. */
  commit(partition: number, nextOffset: number): Promise<void>;
  /** The handler lost the partition's state between batches: recover as after a rejected `consume`, even when idle. */
  reassign(partition: number): void;
  /** Hands over no more batches. Partitions are not revoked, so that they can still take a last checkpoint. */
  stop(): Promise<void>;
}

/** An owner's sign of life, sent every few seconds whether or not the partition changed. */
export interface PartitionReport {
  partition: number;
  partitionCount: number;
  /** Records not yet consumed. */
  lag: number;
  /** The offset that `lag` is counted from. */
  nextOffset?: number;
  /** When `lag` was true, in epoch milliseconds, if that can be earlier than `sentAt`. */
  lagAt?: number;
  /** Why the owner cannot read the partition's input. */
  inputFault?: string;
  /** Epoch milliseconds. */
  sentAt: number;
}

/** The ingest side of the store that holds summaries. */
export interface SummaryStore {
  /** The frames of the partition's furthest whole summary: a base, then its patches. Empty when there is none. */
  load(partition: number): Promise<Frame[]>;
  /** Resolves once the frame is durable. An owner's first frame is a base, and so is the one after a failure. */
  append(frame: Frame): Promise<void>;
  report(report: PartitionReport): Promise<void>;
  /** Hears the aggregator's latest advice, and each later one. */
  onAdvice(listener: (advice: Uint8Array) => void): void;
}

export interface SummaryListener {
  /**
   * A base, or a patch that follows the partition's previous frame. A new owner's base may be behind the frames before
   * it, but then the patches that make up for that follow in the same turn of the event loop.
   */
  frame(frame: Frame): void;
  report(report: PartitionReport): void;
  fail(error: Error): void;
}

/** The aggregator's side of the store. */
export interface SummaryFeed {
  /** Resolves once everything stored so far has been delivered, and keeps delivering. */
  follow(listener: SummaryListener): Promise<void>;
  /** Sends advice to every worker; only the latest matters. */
  advise(advice: Uint8Array): Promise<void>;
  stop(): Promise<void>;
}

/** One version as JSON messages of under 512 KiB each, in order. */
export interface OutputVersion {
  version: number;
  kind: 'snapshot' | 'delta';
  messages: Uint8Array[];
}

/** Where versions go, besides HTTP. */
export interface OutputLog {
  /** The highest version number ever published here, or 0. */
  lastVersion(): Promise<number>;
  /** The first version that a process publishes is a snapshot, and so is the one after a failure. */
  publish(version: OutputVersion): Promise<void>;
  stop(): Promise<void>;
}

export interface DeadLetter {
  partition: number;
  offset: number;
  key?: Uint8Array;
  value?: Uint8Array;
  cause: string;
}

export interface DeadLetterSink {
  write(letters: DeadLetter[]): Promise<void>;
}
