import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@cutstream/core/primitives';
import { z } from 'zod';
import type { PartitionReport, SummaryFeed, SummaryListener } from '../ports';
import { adviceRecords } from './advice-records';
import { ChainLedger } from './chain-ledger';
import type { KafkaClient } from './client';
import { REPORT_KEY } from './frame-records';
import { tail, textOf } from './reading';
import { type PipelineTopics, topicsOf } from './topic-specs';
import { checkCompacted, ensureTopic, topicExists } from './topics';
import { withWayOut } from './ways-out';

const REPORT = z.object({
  partition: z.int(),
  partitionCount: z.int(),
  lag: z.number(),
  nextOffset: z.int().optional(),
  lagAt: z.number().optional(),
  inputFault: z.string().optional(),
  sentAt: z.number(),
});
const LOOK_FOR_PARTITIONS_MS = 500;

/** Follows every partition of the summary topic. It joins no group, so any number of aggregators can. */
export class KafkaSummaryFeed implements SummaryFeed {
  private readonly topics: PipelineTopics;
  private readonly stopped = new AbortController();
  private followed = 0;

  constructor(
    private readonly client: KafkaClient,
    name: string,
  ) {
    this.topics = topicsOf(name);
  }

  async follow(listener: SummaryListener): Promise<void> {
    await ensureTopic(this.client, this.topics.advice);
    await this.followUpTo(await this.partitionCount(), listener);
    this.followNewPartitions(listener).catch((error: Error) => this.fail(listener, error));
  }

  async advise(advice: Uint8Array): Promise<void> {
    await this.client.append(this.topics.advice.name, 0, adviceRecords(advice));
  }

  stop(): Promise<void> {
    this.stopped.abort();
    return Promise.resolve();
  }

  private async followNewPartitions(listener: SummaryListener): Promise<void> {
    const { signal } = this.stopped;
    for (;;) {
      await sleep(LOOK_FOR_PARTITIONS_MS, undefined, { signal });
      await this.followUpTo(await this.partitionCount(), listener);
    }
  }

  /** The topic is left for ingest to create, which alone knows how many partitions it needs. Until then it has none. */
  private async partitionCount(): Promise<number> {
    const { name } = this.topics.summaries;
    const { signal } = this.stopped;
    if (this.followed === 0) {
      if (!(await this.client.persist(`find topic ${name}`, (cluster) => topicExists(cluster, name), signal))) return 0;
      await checkCompacted(this.client, name, 'checkpoints');
    }
    return this.client.partitionCount(name, signal);
  }

  /** Resolves once the partitions that were not yet followed have been read to their ends. */
  private async followUpTo(count: number, listener: SummaryListener): Promise<void> {
    const caughtUp: Promise<void>[] = [];
    while (this.followed < count) {
      const partition = this.followed++;
      const reading = new Promise<void>((resolve, reject) => {
        this.read(partition, listener, resolve).catch((error: Error) => {
          const explained = error instanceof InputError ? withWayOut(error) : error;
          this.fail(listener, explained);
          reject(explained);
        });
      });
      caughtUp.push(reading);
    }
    await Promise.all(caughtUp);
  }

  private async read(partition: number, listener: SummaryListener, onEnd: () => void): Promise<void> {
    const ledger = new ChainLedger(partition);
    let report: PartitionReport | undefined;
    const steps = tail(this.client, this.topics.summaries.name, partition, this.stopped.signal);
    for await (const { records, atEnd } of steps) {
      for (const { key, value } of records) {
        if (textOf(key) === REPORT_KEY) report = parseReport(value) ?? report;
        else ledger.add(textOf(key), value);
      }
      if (!atEnd) continue;
      for (const frame of ledger.take()) listener.frame(frame);
      if (report) listener.report(report);
      report = undefined;
      onEnd();
    }
  }

  private fail(listener: SummaryListener, error: Error): void {
    if (!this.stopped.signal.aborted) listener.fail(error);
  }
}

/** A report is only a sign of life, so one that cannot be read counts as none. */
function parseReport(value: Uint8Array | null): PartitionReport | undefined {
  try {
    return REPORT.parse(JSON.parse(textOf(value)));
  } catch {
    return undefined;
  }
}
