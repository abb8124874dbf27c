import { InputError, messageOf } from '@cutstream/core/primitives';
import { encodeAdvice, type Frame } from '@cutstream/formats/summary';
import type { PartitionReport, SummaryStore } from '../ports';
import { adviceRecords, joinAdvice } from './advice-records';
import { ChainLedger } from './chain-ledger';
import type { KafkaClient } from './client';
import { type ChainId, frameRecords, REPORT_KEY } from './frame-records';
import type { Group, GroupOptions } from './group';
import { tail, textOf } from './reading';
import { ensureCompacted, ensureTopic, growTopic, topicsOf } from './topics';

/** What this process knows of a partition since it last took it over. */
interface Tenure {
  epoch: number;
  generation: number;
  chain?: ChainId;
  /** Every key that this owner found or wrote, and has not deleted. All belong to chains that its next base outranks. */
  keys: string[];
  /** What the partition is restored from, or why it cannot be. */
  stored: Frame[] | InputError;
}

/** Keeps the summaries of input partition P in partition P of the compacted summary topic. */
export class KafkaSummaryStore implements SummaryStore {
  private readonly topics: ReturnType<typeof topicsOf>;
  private readonly tenures = new Map<number, Tenure>();
  private serial = 0;
  private adviceListener?: (advice: Uint8Array) => void;
  /** Advice stored before this offset has been withdrawn. */
  private adviceStart = 0;

  constructor(
    private readonly client: KafkaClient,
    private readonly group: Group,
    private readonly pipeline: Pick<GroupOptions, 'name' | 'topic'>,
  ) {
    this.topics = topicsOf(pipeline.name);
  }

  async prepare(partitionCount: number): Promise<void> {
    await ensureCompacted(this.client, this.topics.summaries, partitionCount);
    await growTopic(this.client, this.topics.summaries.name, partitionCount);
  }

  /** Reads what is stored for a partition that this member was given. `load` then hands it out. */
  async takeOver(partition: number, signal: AbortSignal): Promise<void> {
    // Asked first: an offset is committed only after its checkpoint is stored.
    const committed = await this.group.committedOffset(partition, signal);
    const ledger = new ChainLedger(partition);
    for await (const { records, atEnd } of tail(this.client, this.topics.summaries.name, partition, signal)) {
      for (const { key, value } of records) ledger.add(textOf(key), value);
      if (atEnd) break;
    }
    // Still owning it after the read means that any later owner finds at least as much, and so outranks this one.
    const generation = await this.group.confirmedGeneration(signal);
    const keys = ledger.keys();
    const stored = this.framesOf(ledger, partition, committed);
    if (ledger.topic !== undefined && ledger.topic !== this.pipeline.topic) {
      throw new InputError(
        `pipeline ${this.pipeline.name} holds the state of topic ${ledger.topic}, not ${this.pipeline.topic}; ` +
          'give each input topic a --name of its own',
      );
    }
    this.tenures.set(partition, { epoch: ledger.highestEpoch + 1, generation, keys, stored });
  }

  /** Hands out the stored frames once. A second call finds none, which is how a partition is rebuilt. */
  load(partition: number): Promise<Frame[]> {
    const tenure = this.tenureOf(partition);
    const { stored } = tenure;
    tenure.stored = [];
    return stored instanceof InputError ? Promise.reject(stored) : Promise.resolve(stored);
  }

  async append(frame: Frame): Promise<void> {
    const { partition } = frame;
    const { name } = this.topics.summaries;
    const tenure = this.tenureOf(partition);
    if (frame.sequence === 0) tenure.chain = [tenure.epoch, tenure.generation, ++this.serial];
    if (!tenure.chain) throw new Error(`the first frame of partition ${partition} is not a base`);
    const superseded = frame.sequence === 0 ? tenure.keys.length : 0;
    const records = frameRecords(tenure.chain, frame, this.pipeline.topic);
    for (const { key } of records) tenure.keys.push(key);
    await this.client.append(name, partition, records);

    // Only now that the new base is whole may compaction have the older ones.
    const tombstones = tenure.keys.slice(0, superseded).map((key) => ({ key, value: null }));
    await this.client.append(name, partition, tombstones);
    tenure.keys.splice(0, superseded);
  }

  async report(report: PartitionReport): Promise<void> {
    const value = JSON.stringify({ format: 1, ...report });
    await this.client.send(this.topics.summaries.name, report.partition, [{ key: REPORT_KEY, value }]);
  }

  onAdvice(listener: (advice: Uint8Array) => void): void {
    this.adviceListener = listener;
    this.followAdvice(listener).catch((error: unknown) => {
      if (this.client.signal.aborted) return;
      this.client.logger.warn(`samples will be larger without the aggregator's advice: ${messageOf(error)}`);
    });
  }

  /** Advice that describes a graph, or a window, that is being dropped would mislead the partitions that are rebuilt. */
  async withdrawAdvice(): Promise<void> {
    const none = encodeAdvice({});
    await ensureTopic(this.client, this.topics.advice);
    this.adviceStart = await this.client.append(this.topics.advice.name, 0, adviceRecords(none));
    this.adviceListener?.(none);
  }

  private async followAdvice(listener: (advice: Uint8Array) => void): Promise<void> {
    await ensureTopic(this.client, this.topics.advice);
    const values = new Map<string, Uint8Array | null>();
    let newest = -1;
    for await (const { records, atEnd } of tail(this.client, this.topics.advice.name, 0)) {
      for (const { key, value } of records) values.set(textOf(key), value);
      newest = records.at(-1)?.offset ?? newest;
      const advice = atEnd && newest >= this.adviceStart ? joinAdvice(values) : undefined;
      if (!advice) continue;
      newest = -1;
      listener(advice);
    }
  }

  private framesOf(ledger: ChainLedger, partition: number, committed: number): Frame[] | InputError {
    try {
      const frames = ledger.take();
      if (frames.length > 0 || committed <= 0) return frames;
      return new InputError(
        `partition ${partition} has no checkpoint in ${this.topics.summaries.name}, ` +
          `though group ${this.pipeline.name} had reached offset ${committed}`,
      );
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  private tenureOf(partition: number): Tenure {
    const tenure = this.tenures.get(partition);
    if (!tenure) throw new Error(`partition ${partition} has not been taken over`);
    return tenure;
  }
}
