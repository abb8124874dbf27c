import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@cutstream/core/primitives';
import { recordAt, type RecordBatch } from '@cutstream/formats/record-batch';
import type { Frame } from '@cutstream/formats/summary';
import type { BatchOutcome } from '@cutstream/runtime/embedded';
import type { FetchedRecords } from '@cutstream/runtime/kafka-records';
import type { Logger } from '@cutstream/runtime/logging';
import type { DeadLetter, DeadLetterSink, EventLog, SummaryStore } from '@cutstream/runtime/ports';
import type { SchemaRegistry } from '@cutstream/runtime/schema-registry';
import { buffersOf, type WorkerPool } from '@cutstream/runtime/threads';
import type * as tasks from './ingest.worker';
import { CheckpointSchedule, RestBudget } from './checkpoint-schedule';
import type { IngestMetrics } from './ingest-metrics';
import type { Applied, SamplerProgress } from './partition-sampler';

/** What all partitions of a service share. */
export interface OwnerContext {
  pool: WorkerPool<typeof tasks>;
  log: EventLog;
  store: SummaryStore;
  deadLetters: DeadLetterSink;
  schemaRegistry?: SchemaRegistry;
  metrics: IngestMetrics;
  logger: Logger;
  checkpointInterval: number;
  /** When the batch arrived, in epoch milliseconds. */
  arrivalOf: (batch: RecordBatch) => number;
  partitionsOn: (shard: number) => number;
  onApplied?: (outcome: BatchOutcome) => void;
  onLost: (partition: OwnedPartition, error: Error) => void;
}

export interface Assignment {
  partition: number;
  shard: number;
  epoch: number;
}

/** Checkpoints take at most one part of a thread's time to this many parts of other work. */
const WORK_PER_CHECKPOINT = 4;
/** Storing may have waited out a broker's failure, which must not hold the next checkpoint back many times as long. */
const MAX_STORING_REST_MS = 3000;
const RETRY_MS = 1000;
/** A partition that lags but has had no batch for this long is stalled, and its window goes on. */
const CATCH_UP_MS = 10_000;

/** One assignment of a partition, as the main thread sees it. Once its state is lost it is of no more use. */
export class OwnedPartition {
  readonly checkpoints = new CheckpointSchedule(() => this.checkpoint());
  /** The store covers everything before this offset. */
  storedOffset: number;
  /** Why the last checkpoint or dead letter could not be written. */
  failure?: string;
  private loss?: Error;
  private readonly rest = new RestBudget();
  /** Aborted when no more input is wanted, which ends any wait for a registry or for the dead-letter sink. */
  private readonly input = new AbortController();
  private submittedOffset: number;
  /** Resolves once every batch so far is applied and its dead letters are written, or the state is lost. */
  private applied = Promise.resolve();
  private lastBatchAt = performance.now();
  private forceBase = false;
  private reportedLag?: number;
  private reporting = false;
  private ticking = false;

  constructor(
    readonly assignment: Assignment,
    private progress: SamplerProgress,
    private readonly context: OwnerContext,
  ) {
    this.storedOffset = this.submittedOffset = progress.nextOffset;
    this.advance(progress);
  }

  get lag(): number {
    return Math.max(0, (this.context.log.endOffset(this.assignment.partition) ?? 0) - this.progress.nextOffset);
  }

  async unpack({ records, aborted }: FetchedRecords, from: number): Promise<RecordBatch> {
    // The records are part of a larger response, all of which a view would take along.
    const fetched = { records: new Uint8Array(records), aborted };
    try {
      return await this.context.pool.run(this.assignment.shard, 'unpack', { fetched, from }, [fetched.records.buffer]);
    } catch (error) {
      this.lose(error as Error);
      throw error;
    }
  }

  /** Resolves when the batch before this one is done, so the worker has this one while the log fetches the next. */
  async consume(batch: RecordBatch): Promise<void> {
    const { pool, schemaRegistry, arrivalOf } = this.context;
    const { shard, epoch } = this.assignment;
    const { signal } = this.input;
    const schemas = await schemaRegistry?.schemasFor(batch, signal).catch((error: Error) => {
      if (!signal.aborted) this.lose(error);
      return undefined;
    });
    if (!signal.aborted && batch.nextOffset > this.submittedOffset) {
      this.submittedOffset = batch.nextOffset;
      this.lastBatchAt = performance.now();
      const buffers = buffersOf([batch.bytes, batch.spans, batch.offsets, batch.timestamps]);
      const task = pool.run(shard, 'consume', { epoch, batch, now: arrivalOf(batch), schemas }, buffers);
      const previous = this.applied;
      this.applied = this.finish(task, previous).catch((error: Error) => this.lose(error));
      await previous;
    }
    if (this.loss) throw this.loss;
  }

  /** Lets a quiet window drain, and finds out if the worker has died. */
  async tick(): Promise<void> {
    // While records are still coming, the wall clock could move the window past them.
    const isBehind = this.lag > 0 && performance.now() - this.lastBatchAt < CATCH_UP_MS;
    if (this.ticking || this.loss || isBehind) return;
    this.ticking = true;
    const { shard, epoch } = this.assignment;
    try {
      if (await this.context.pool.run(shard, 'tick', { epoch, now: Date.now() })) this.checkpoints.request();
    } catch (error) {
      this.lose(error as Error);
    }
    this.ticking = false;
  }

  async report(): Promise<void> {
    if (this.reporting || this.loss) return;
    const { store, log, logger } = this.context;
    const { partition } = this.assignment;
    this.reporting = true;
    this.reportedLag = this.lag;
    const position = {
      nextOffset: this.progress.nextOffset,
      lag: this.lag,
      lagAt: log.endSeenAt?.(partition),
      inputFault: log.inputFault?.(partition),
    };
    await store
      .report({ partition, partitionCount: log.partitionCount(), ...position, sentAt: Date.now() })
      .catch((error) => logger.warn({ partition }, `could not send the partition's report: ${messageOf(error)}`));
    this.reporting = false;
  }

  /** Later batches are dropped unread; the next owner reads them from the log. */
  refuseInput(): void {
    this.input.abort();
  }

  /** Takes no last checkpoint: by the time a revocation is known, the next owner has begun. */
  async close(): Promise<void> {
    this.loss ??= new Error('the partition was revoked');
    this.refuseInput();
    await this.checkpoints.close();
    const { partition, shard, epoch } = this.assignment;
    await this.context.pool.run(shard, 'close', { epoch }).catch(() => undefined);
    this.context.metrics.forget(partition);
  }

  private advance(progress: SamplerProgress): void {
    if (this.loss) return;
    this.context.metrics.record(this.assignment.partition, this.progress.stats, progress.stats);
    this.progress = progress;
  }

  private async finish(task: Promise<Applied>, previous: Promise<void>): Promise<void> {
    const { partition } = this.assignment;
    const { progress, accepted, rejected, refusedRecords, causes, warnings } = await task;
    for (const warning of warnings) this.context.logger.warn({ partition }, warning);
    const [early, late] = (['early', 'late'] as const).map(
      (count) => progress.stats[count] - this.progress.stats[count],
    );
    this.advance(progress);
    await previous;
    if (this.loss) return;
    const letters = causes.map((cause, index): DeadLetter => {
      const { offset, key, value } = recordAt(refusedRecords, index);
      return { partition, offset, key: key ?? undefined, value: value ?? undefined, cause };
    });
    if (letters.length > 0) await this.writeDeadLetters(letters);
    this.context.onApplied?.({ nextOffset: progress.nextOffset, accepted, rejected, early, late, rejections: letters });
    this.checkpoints.request();
  }

  /** The partition pauses until the sink takes them. */
  private async writeDeadLetters(letters: DeadLetter[]): Promise<void> {
    for (;;) {
      try {
        await this.context.deadLetters.write(letters);
        this.failure = undefined;
        return;
      } catch (error) {
        this.noteFailure(`cannot write dead letters: ${messageOf(error)}`);
        await sleep(RETRY_MS, undefined, { signal: this.input.signal });
      }
    }
  }

  /** Resolves to the pause before the next one. */
  private async checkpoint(): Promise<number> {
    const { pool, checkpointInterval, partitionsOn } = this.context;
    const { shard, epoch } = this.assignment;
    const started = performance.now();
    try {
      if (this.loss) return 0;
      // The thread keeps order, so the frame covers just the batches so far, and their dead letters go first.
      const covered = this.applied;
      const { progress, frame, costMs } = await pool.run(shard, 'checkpoint', { epoch, forceBase: this.forceBase });
      this.advance(progress);
      await covered;
      if (this.loss || !frame) return 0;
      const isFarBehind = this.lag > frame.nextOffset - this.storedOffset;
      const encoded = performance.now();
      if (!(await this.store(frame, costMs))) return RETRY_MS;
      // A backlog makes every version old anyway, so then the time that storing takes is rationed too.
      const storingMs = isFarBehind ? performance.now() - encoded : 0;
      const restPerMs = WORK_PER_CHECKPOINT * partitionsOn(shard);
      // The budget takes all time that passes for rest, so the checkpoint's own is owed too.
      const rest = this.rest.owe(costMs + restPerMs * costMs) + Math.min(restPerMs * storingMs, MAX_STORING_REST_MS);
      return Math.max(checkpointInterval - (performance.now() - started), rest);
    } catch (error) {
      this.lose(error as Error);
      return 0;
    }
  }

  private async store(frame: Frame, encodingMs: number): Promise<boolean> {
    const { store, log, metrics, logger } = this.context;
    const { partition, nextOffset, bytes } = frame;
    const started = performance.now() - encodingMs;
    const size = bytes.length;
    try {
      await store.append(frame);
    } catch (error) {
      this.noteFailure(`cannot store a checkpoint: ${messageOf(error)}`);
      metrics.checkpointFailures.inc();
      this.forceBase = true;
      this.checkpoints.request();
      return false;
    }
    this.forceBase = false;
    this.failure = undefined;
    this.storedOffset = nextOffset;
    metrics.checkpointSeconds.observe((performance.now() - started) / 1000);
    metrics.checkpointBytes.inc(size);
    if (this.lag !== this.reportedLag) void this.report();
    // The summary is the record of progress, so a commit that fails loses nothing.
    await log.commit(partition, nextOffset).catch((error) => logger.debug({ partition }, messageOf(error)));
    return true;
  }

  private noteFailure(failure: string): void {
    const { partition } = this.assignment;
    if (failure !== this.failure) this.context.logger.error({ partition }, `${failure}; trying again`);
    this.failure = failure;
  }

  private lose(error: Error): void {
    if (this.loss) return;
    const wasClosing = this.input.signal.aborted;
    this.loss = error;
    this.refuseInput();
    if (!wasClosing) this.context.onLost(this, error);
  }
}
