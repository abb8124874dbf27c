import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { packRecords, type RecordBatch } from '@cutstream/formats/record-batch';
import type { EventLog, PartitionHandler } from '../ports';
import type { KafkaClient } from './client';
import type { Group } from './group';
import { fetchFrom, RecordsGone } from './reading';
import { unpackRecords } from './record-batches';
import type { KafkaSummaryStore } from './summary-store';
import { withWayOut } from './ways-out';

export interface EventLogOptions {
  topic: string;
  onBadCheckpoint: 'stop' | 'rebuild';
  onLostInput: 'stop' | 'skip';
  /** Hears that the topic has gained partitions. */
  onGrowth?: (before: number, now: number) => void;
}

interface Reader {
  abort: AbortController;
  /** Resolves once the handler has let go of the partition. */
  done: Promise<void>;
}

const WATCH_ENDS_MS = 2000;

/** Reads the partitions that the group gives this member, each at its own pace and from its own checkpoint. */
export class KafkaEventLog implements EventLog {
  private readonly readers = new Map<number, Reader>();
  private readonly endOffsets = new Map<number, number>();
  private readonly stopped = new AbortController();
  private owned: number[] = [];
  private count = 0;
  private handler!: PartitionHandler;
  private fail!: (error: Error) => void;

  constructor(
    private readonly client: KafkaClient,
    private readonly group: Group,
    private readonly store: KafkaSummaryStore,
    private readonly options: EventLogOptions,
  ) {}

  async start(handler: PartitionHandler, fail: (error: Error) => void): Promise<void> {
    this.handler = handler;
    this.fail = (error) => void (this.stopped.signal.aborted || fail(error));
    this.count = await this.client.partitionCount(this.options.topic, this.stopped.signal);
    await this.store.prepare(this.count);
    this.stopped.signal.throwIfAborted();
    await new Promise<void>((joined) => {
      this.group.join((partitions, unbroken) => {
        this.own(partitions, unbroken);
        joined();
      }, this.fail);
    });
    this.watchEnds().catch(this.fail);
  }

  partitionCount(): number {
    return this.count;
  }

  endOffset(partition: number): number | undefined {
    return this.endOffsets.get(partition);
  }

  commit(partition: number, nextOffset: number): Promise<void> {
    this.group.commit(partition, nextOffset);
    return Promise.resolve();
  }

  reassign(partition: number): void {
    if (this.owned.includes(partition)) this.startReader(partition);
  }

  stop(): Promise<void> {
    this.stopped.abort();
    this.own([], false);
    return Promise.resolve();
  }

  private own(partitions: number[], unbroken: boolean): void {
    const kept = unbroken ? this.owned.filter((partition) => partitions.includes(partition)) : [];
    for (const [partition, { abort }] of this.readers) if (!kept.includes(partition)) abort.abort();
    this.owned = this.stopped.signal.aborted ? [] : partitions;
    for (const partition of this.owned) if (!kept.includes(partition)) this.startReader(partition);
  }

  private startReader(partition: number): void {
    const previous = this.readers.get(partition);
    previous?.abort.abort();
    const abort = new AbortController();
    const run = async (): Promise<void> => {
      await previous?.done;
      await this.read(partition, abort.signal).catch((error: Error) => abort.signal.aborted || this.fail(error));
      if (abort.signal.aborted && !this.stopped.signal.aborted) await this.handler.revoke(partition);
    };
    this.readers.set(partition, { abort, done: run() });
  }

  private async read(partition: number, signal: AbortSignal): Promise<void> {
    const { topic } = this.options;
    let offset = await this.restore(partition, signal);
    for (;;) {
      try {
        const { records, aborted, endOffset } = await fetchFrom(this.client, topic, partition, offset, signal);
        if (endOffset >= 0) this.endOffsets.set(partition, endOffset);
        for (const batch of unpackRecords(records, aborted, offset)) {
          offset = batch.nextOffset;
          await this.consume(partition, batch, signal);
        }
      } catch (error) {
        if (!(error instanceof RecordsGone)) throw error;
        this.acceptLoss(partition, error);
        await this.consume(partition, packRecords([], (offset = error.start)), signal);
      }
    }
  }

  /** Gives the offset to read from. */
  private async restore(partition: number, signal: AbortSignal): Promise<number> {
    const { topic } = this.options;
    while (partition >= this.count) await this.notePartitionCount(signal, 100);
    await this.store.takeOver(partition, signal);
    const { start, end } = await this.client.offsetRange(topic, partition, signal);
    this.endOffsets.set(partition, end);
    signal.throwIfAborted();
    const stored = await this.assign(partition, start);
    // Where a new pipeline began must be in its first checkpoint, or older deletions would later look like a loss.
    if (stored === undefined && start > 0) await this.consume(partition, packRecords([], start), signal);
    return stored ?? start;
  }

  private async assign(partition: number, start: number): Promise<number | undefined> {
    try {
      return await this.handler.assign(partition);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (this.options.onBadCheckpoint === 'stop') throw withWayOut(error);
      const remedy = `rebuilding it from offset ${start}, as --on-bad-checkpoint asks`;
      this.client.logger.error({ partition }, `${error.message}; ${remedy}`);
      await this.store.withdrawAdvice();
      return this.handler.assign(partition);
    }
  }

  /** A revocation does not wait for the handler, which may itself be waiting for a schema registry. */
  private consume(partition: number, batch: RecordBatch, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(signal.reason as Error);
      const recover = (error: unknown): void => {
        this.client.logger.debug({ partition }, `the batch was not taken: ${messageOf(error)}`);
        if (!signal.aborted) this.reassign(partition);
      };
      signal.addEventListener('abort', giveUp);
      void this.handler
        .consume(partition, batch)
        .then(resolve, recover)
        .finally(() => signal.removeEventListener('abort', giveUp));
    });
  }

  private acceptLoss(partition: number, gone: RecordsGone): void {
    const loss = `input is lost from partition ${partition} of ${this.options.topic}: ${gone.message}`;
    if (this.options.onLostInput === 'stop') {
      throw new Error(
        `${loss}, most likely by retention. To go on without them, start ingest once with --on-lost-input skip; ` +
          'to start over, use a new --name',
      );
    }
    this.client.logger.error({ partition }, `${loss}; going on without them, as --on-lost-input asks`);
  }

  /** Lag must keep growing while a partition is paused, and so fetches nothing. */
  private async watchEnds(): Promise<void> {
    const { signal } = this.stopped;
    for (;;) {
      await this.notePartitionCount(signal, WATCH_ENDS_MS);
      const { owned } = this;
      const ends = await this.client.offsets(this.options.topic, owned, false, signal);
      owned.forEach((partition, index) => this.endOffsets.set(partition, ends[index]));
    }
  }

  private async notePartitionCount(signal: AbortSignal, afterMs: number): Promise<void> {
    await sleep(afterMs, undefined, { signal });
    const count = await this.client.partitionCount(this.options.topic, signal);
    if (count > this.count) await this.store.prepare(count);
    if (count <= this.count) return;
    this.options.onGrowth?.(this.count, count);
    this.count = count;
  }
}
