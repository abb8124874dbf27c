import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { packRecords, type RecordBatch } from '@cutstream/formats/record-batch';
import { endOfBatches, type FetchedRecords, hasCompressedBatch, unpackRecords } from '../kafka-records';
import type { EventLog, PartitionHandler, RecordUnpacker } from '../ports';
import type { KafkaClient } from './client';
import type { ConsumerGroup } from './group';
import { fetchFrom, isAnotherTopic, RecordsGone } from './reading';
import type { KafkaSummaryStore } from './summary-store';
import { withWayOut } from './ways-out';

export interface EventLogOptions {
  topic: string;
  onBadCheckpoint: 'stop' | 'rebuild';
  onLostInput: 'stop' | 'skip';
  onNewTopicId: 'stop' | 'resume';
  /** Hears that the topic has gained partitions. */
  onGrowth?: (before: number, now: number) => void;
}

interface Reader {
  abort: AbortController;
  /** Resolves once the handler has let go of the partition. */
  done: Promise<void>;
}

const WATCH_MS = 2000;

/** Reads the partitions that the group gives this member, each at its own pace and from its own checkpoint. */
export class KafkaEventLog implements EventLog {
  private readonly readers = new Map<number, Reader>();
  private readonly endOffsets = new Map<number, { offset: number; seenAt: number }>();
  private readonly stopped = new AbortController();
  private owned: number[] = [];
  private count = 0;
  private handler!: PartitionHandler & RecordUnpacker;
  private fail!: (error: Error) => void;

  constructor(
    private readonly client: KafkaClient,
    private readonly group: ConsumerGroup,
    private readonly store: KafkaSummaryStore,
    private readonly options: EventLogOptions,
  ) {}

  async start(handler: PartitionHandler & RecordUnpacker, fail: (error: Error) => void): Promise<void> {
    this.handler = handler;
    this.fail = (error) => void (this.stopped.signal.aborted || fail(error));
    this.count = await this.client.partitionCount(this.options.topic, this.stopped.signal);
    this.group.notePartitionCount(this.count);
    await this.store.prepare(this.count);
    this.stopped.signal.throwIfAborted();
    await new Promise<void>((joined) => {
      this.group.join((partitions, unbroken) => {
        this.own(partitions, unbroken);
        joined();
      }, this.fail);
    });
    this.watchPartitionCount().catch(this.fail);
  }

  partitionCount(): number {
    return this.count;
  }

  endOffset(partition: number): number | undefined {
    return this.endOffsets.get(partition)?.offset;
  }

  endSeenAt(partition: number): number | undefined {
    return this.endOffsets.get(partition)?.seenAt;
  }

  inputFault(partition: number): string | undefined {
    return this.client.readFailure(this.options.topic, partition);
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
    let offset = await this.restore(partition, signal);
    this.watchEnd(partition, signal).catch((error: Error) => signal.aborted || this.fail(error));
    for (;;) {
      const fetched = await fetchFrom(this.client, this.options.topic, partition, offset, signal).catch(
        (error: unknown) => (error instanceof RecordsGone ? error : Promise.reject(error as Error)),
      );
      const movesOn = fetched instanceof RecordsGone || endOfBatches(fetched) > offset;
      // Metadata from before the fetch could be of the old topic while the records are of the new.
      await this.checkTopicId(partition, offset, signal, movesOn ? 0 : undefined);
      if (fetched instanceof RecordsGone) {
        this.acceptLoss(partition, fetched);
        await this.consume(partition, packRecords([], (offset = fetched.start)), signal);
        continue;
      }
      if (fetched.endOffset >= 0) this.noteEnd(partition, fetched.endOffset);
      for await (const batch of this.unpack(partition, fetched, offset, signal)) {
        offset = batch.nextOffset;
        await this.consume(partition, batch, signal);
      }
    }
  }

  /** Inflating can take any time, so the partition's worker does it, a piece at a time. */
  private async *unpack(
    partition: number,
    fetched: FetchedRecords,
    from: number,
    signal: AbortSignal,
  ): AsyncGenerator<RecordBatch, void> {
    if (!hasCompressedBatch(fetched)) return yield* unpackRecords(fetched, from);
    for (const end = endOfBatches(fetched); from < end;) {
      const batch = await this.useHandler(partition, signal, () => this.handler.unpack(partition, fetched, from));
      from = batch.nextOffset;
      yield batch;
    }
  }

  /** Gives the offset to read from. */
  private async restore(partition: number, signal: AbortSignal): Promise<number> {
    while (partition >= this.count) await this.notePartitionCount(signal, 100);
    await this.store.makeRoom(partition, this.count, signal);
    const { start, end } = await this.reportingFaults(partition, () =>
      this.client.offsetRange(this.options.topic, partition, signal),
    );
    await this.store.takeOver(partition, signal);
    this.noteEnd(partition, end);
    signal.throwIfAborted();
    const stored = await this.assign(partition, start);
    // Where a new pipeline began must be in its first checkpoint, or older deletions would later look like a loss.
    if (stored === undefined && start > 0) await this.consume(partition, packRecords([], start), signal);
    return stored ?? start;
  }

  /** The handler reports only on partitions that it has restored, and one that is offline does not get that far. */
  private async reportingFaults<T>(partition: number, wait: () => Promise<T>): Promise<T> {
    let isSending = false;
    const report = async (): Promise<void> => {
      const inputFault = this.inputFault(partition);
      if (isSending || inputFault === undefined) return;
      isSending = true;
      const report = { partition, partitionCount: this.count, lag: 0, lagAt: 0, inputFault, sentAt: Date.now() };
      await this.store.report(report).catch((error: unknown) => this.client.logger.debug(messageOf(error)));
      isSending = false;
    };
    const timer = setInterval(() => void report(), WATCH_MS);
    return wait().finally(() => clearInterval(timer));
  }

  /** Offsets mean nothing in a topic that was created anew, however far it has grown. */
  private async checkTopicId(partition: number, offset: number, signal: AbortSignal, maxAgeMs?: number): Promise<void> {
    const { topic, onNewTopicId } = this.options;
    const { id } = await this.client.metadata(topic, signal, maxAgeMs);
    const before = this.store.topicIdOf(partition);
    if (offset > 0 && isAnotherTopic(before, id)) {
      const change = `topic ${topic} was deleted and created anew: its id is ${id}, but partition ${partition} was read up to offset ${offset} under the id ${before}`;
      if (onNewTopicId === 'stop') {
        throw new Error(
          `${change}. Start the pipeline again under a new --name; or, if this is a mirror with the same offsets, ` +
            'start ingest with --on-new-topic-id resume',
        );
      }
      this.client.logger.error({ partition }, `${change}; going on from there, as --on-new-topic-id asks`);
    }
    this.store.adoptTopicId(partition, id);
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

  private consume(partition: number, batch: RecordBatch, signal: AbortSignal): Promise<void> {
    return this.useHandler(partition, signal, () => this.handler.consume(partition, batch));
  }

  /** A revocation does not wait for the handler, which may itself be waiting for a schema registry. */
  private useHandler<T>(partition: number, signal: AbortSignal, use: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(signal.reason as Error);
      const recover = (error: unknown): void => {
        this.client.logger.debug({ partition }, `the batch was not taken: ${messageOf(error)}`);
        if (!signal.aborted) this.reassign(partition);
      };
      signal.addEventListener('abort', giveUp);
      void use()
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

  private noteEnd(partition: number, offset: number): void {
    this.endOffsets.set(partition, { offset, seenAt: Date.now() });
  }

  /** Lag must keep growing while a partition is paused, and so fetches nothing. */
  private async watchEnd(partition: number, signal: AbortSignal): Promise<void> {
    for (;;) {
      await sleep(WATCH_MS, undefined, { signal });
      if (Date.now() - this.endOffsets.get(partition)!.seenAt < WATCH_MS) continue;
      this.noteEnd(partition, await this.client.offset(this.options.topic, partition, 'end', signal));
    }
  }

  private async watchPartitionCount(): Promise<void> {
    for (;;) await this.notePartitionCount(this.stopped.signal, WATCH_MS);
  }

  private async notePartitionCount(signal: AbortSignal, afterMs: number): Promise<void> {
    await sleep(afterMs, undefined, { signal });
    const count = await this.client.partitionCount(this.options.topic, signal);
    if (count <= this.count) return;
    this.options.onGrowth?.(this.count, count);
    this.count = count;
    this.group.notePartitionCount(count);
  }
}
