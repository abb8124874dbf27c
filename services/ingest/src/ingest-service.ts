import { InputError, messageOf } from '@cutstream/core/primitives';
import type { RecordBatch } from '@cutstream/formats/record-batch';
import type { Frame } from '@cutstream/formats/summary';
import type { BatchOutcome } from '@cutstream/runtime/embedded';
import type { FetchedRecords } from '@cutstream/runtime/kafka-records';
import type { Logger } from '@cutstream/runtime/logging';
import type { Registry } from '@cutstream/runtime/metrics';
import type {
  DeadLetterSink,
  EventLog,
  PartitionHandler,
  RecordUnpacker,
  SummaryStore,
} from '@cutstream/runtime/ports';
import { SchemaRegistry, type SchemaRegistryOptions } from '@cutstream/runtime/schema-registry';
import { WorkerPool } from '@cutstream/runtime/threads';
import { IngestMetrics } from './ingest-metrics';
import type { WorkerSetup } from './ingest.worker';
import { type Assignment, OwnedPartition, type OwnerContext } from './owned-partition';
import type { SamplerProgress } from './partition-sampler';

export interface IngestOptions extends WorkerSetup {
  workers: number;
  /** The least time between a partition's checkpoints, in milliseconds. */
  checkpointInterval: number;
  schemaRegistry?: SchemaRegistryOptions;
}

export interface IngestParts {
  log: EventLog;
  store: SummaryStore;
  deadLetters: DeadLetterSink;
  registry: Registry;
  logger: Logger;
  options: IngestOptions;
  /** For a log that knows when a batch first arrived, so that a replay judges its times as the first run did. */
  arrivalOf?: (batch: RecordBatch) => number;
  /** Hears of each batch in order, and again of those that are replayed after a worker died. */
  onApplied?: (outcome: BatchOutcome) => void;
}

const TICK_MS = 250;
const REPORT_MS = 2000;

/** A partition that is lost this often at one offset, within this time, would be lost for ever. */
const MAX_LOSSES = 5;
const LOSS_MEMORY_MS = 600_000;

interface Loss {
  partition: number;
  offset: number;
  at: number;
}

/** Samples the partitions that a log assigns to it, and keeps their summaries in a store. */
export class IngestService implements PartitionHandler, RecordUnpacker {
  private readonly context: OwnerContext;
  private readonly owned = new Map<number, OwnedPartition>();
  /** Partitions that are being restored are here too. */
  private readonly shards = new Map<number, number>();
  private timers: NodeJS.Timeout[] = [];
  private losses: Loss[] = [];
  private lastEpoch = 0;
  private advice?: Uint8Array;
  private stopping = false;
  private fail: (error: Error) => void = () => undefined;

  constructor({ options, registry, arrivalOf = () => Date.now(), ...parts }: IngestParts) {
    const { settings, decoder, limits, workers, checkpointInterval, schemaRegistry } = options;
    const setup: WorkerSetup = { settings, decoder, limits };
    const pool: OwnerContext['pool'] = new WorkerPool(new URL('./ingest.worker.js', import.meta.url), workers, {
      workerData: setup,
    });
    const lags = (): [number, number][] => [...this.owned].map(([partition, { lag }]) => [partition, lag]);
    this.context = {
      ...parts,
      pool,
      checkpointInterval,
      arrivalOf,
      schemaRegistry: schemaRegistry && new SchemaRegistry(schemaRegistry, parts.logger),
      metrics: new IngestMetrics(registry, { lags, pool }),
      partitionsOn: (shard) => this.partitionsOn(shard),
      onLost: (owned, error) => this.recover(owned, error),
    };
  }

  async start(fail: (error: Error) => void): Promise<void> {
    const { store, log, metrics } = this.context;
    this.fail = fail;
    store.onAdvice((advice) => {
      this.advice = advice;
      for (const shard of new Set(this.shards.values())) void this.advise(shard);
    });
    this.timers = [
      setInterval(() => this.owned.forEach((owned) => void owned.tick()), TICK_MS),
      setInterval(() => this.owned.forEach((owned) => void owned.report()), REPORT_MS),
      setInterval(() => metrics.sampleUtilization(), REPORT_MS),
    ];
    await log.start(this, fail);
  }

  /** Stops the log, takes each partition's last checkpoint, and ends the workers. */
  async stop(): Promise<void> {
    this.stopping = true;
    this.timers.forEach(clearInterval);
    for (const owned of this.owned.values()) owned.refuseInput();
    try {
      await this.context.log.stop();
      await this.checkpoint();
      await Promise.all([...this.owned.values()].map((owned) => owned.checkpoints.close()));
    } finally {
      await this.context.pool.destroy();
    }
  }

  /** Takes checkpoints of what has been consumed so far, without waiting for their turn. */
  async checkpoint(): Promise<void> {
    await Promise.all([...this.owned.values()].map((owned) => owned.checkpoints.hurry()));
  }

  /** Why input is paused or progress is not being stored, if so. */
  notReadyReason(): string | undefined {
    return this.context.schemaRegistry?.outage() ?? [...this.owned.values()].find(({ failure }) => failure)?.failure;
  }

  async assign(partition: number): Promise<number | undefined> {
    await this.revoke(partition);
    const frames = await this.context.store.load(partition);
    const assignment = { partition, shard: this.idlestShard(), epoch: ++this.lastEpoch };
    this.shards.set(partition, assignment.shard);
    const progress = await this.restore(assignment, frames).catch((error) => {
      this.shards.delete(partition);
      throw error;
    });
    const owned = new OwnedPartition(assignment, progress, this.context);
    this.owned.set(partition, owned);
    this.context.logger.info(
      { partition, worker: assignment.shard, offset: progress.nextOffset },
      'partition assigned',
    );
    if (this.stopping) owned.refuseInput();
    owned.checkpoints.request();
    void owned.report();
    void this.advise(assignment.shard);
    return frames.length > 0 ? progress.nextOffset : undefined;
  }

  async consume(partition: number, batch: RecordBatch): Promise<void> {
    await this.ownerOf(partition).consume(batch);
  }

  async unpack(partition: number, fetched: FetchedRecords, from: number): Promise<RecordBatch> {
    return this.ownerOf(partition).unpack(fetched, from);
  }

  async revoke(partition: number): Promise<void> {
    const owned = this.owned.get(partition);
    if (!owned) return;
    this.owned.delete(partition);
    this.shards.delete(partition);
    await owned.close();
    this.context.logger.info({ partition }, 'partition revoked');
  }

  private ownerOf(partition: number): OwnedPartition {
    const owned = this.owned.get(partition);
    if (!owned) throw new Error(`partition ${partition} is not assigned`);
    return owned;
  }

  private async restore({ partition, shard, epoch }: Assignment, frames: Frame[]): Promise<SamplerProgress> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.context.pool.run(shard, 'open', { epoch, partition, frames });
      } catch (error) {
        if (error instanceof InputError || attempt === MAX_LOSSES || this.stopping) throw error;
        this.context.logger.error(
          { partition, err: error },
          'the worker failed to restore the partition; trying again',
        );
      }
    }
  }

  private recover({ assignment: { partition }, storedOffset: offset }: OwnedPartition, error: Error): void {
    const { logger, metrics, log } = this.context;
    const at = performance.now();
    this.losses = [...this.losses.filter((loss) => at - loss.at < LOSS_MEMORY_MS), { partition, offset, at }];
    metrics.recoveries.inc();
    if (this.losses.filter((loss) => loss.partition === partition && loss.offset === offset).length < MAX_LOSSES) {
      logger.error(
        { partition, offset, err: error },
        "a worker lost the partition's state; going back to its checkpoint",
      );
      log.reassign(partition);
    } else {
      const message = `workers failed ${MAX_LOSSES} times on partition ${partition} from offset ${offset}`;
      this.fail(new Error(`${message}: ${error.message}`, { cause: error }));
    }
  }

  /** Advice only makes samples smaller and windows prompter, so a failure here is no fault. */
  private async advise(shard: number): Promise<void> {
    if (!this.advice || this.stopping) return;
    try {
      const due = await this.context.pool.run(shard, 'advise', this.advice);
      for (const owned of this.owned.values()) if (due.includes(owned.assignment.epoch)) owned.checkpoints.request();
    } catch (error) {
      if (!this.stopping) this.context.logger.warn(`the aggregator's advice was not taken: ${messageOf(error)}`);
    }
  }

  private partitionsOn(shard: number): number {
    return [...this.shards.values()].filter((own) => own === shard).length;
  }

  private idlestShard(): number {
    const loads = Array.from({ length: this.context.pool.size }, (_, shard) => this.partitionsOn(shard));
    return loads.indexOf(Math.min(...loads));
  }
}
