import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { encodeAdvice, type Frame } from '@cutstream/formats/summary';
import type { PartitionReport, SummaryStore } from '../ports';
import { adviceRecords, joinAdvice } from './advice-records';
import { ChainLedger } from './chain-ledger';
import type { KafkaClient } from './client';
import { type ChainId, frameRecords, REPORT_KEY } from './frame-records';
import type { ConsumerGroup, ConsumerGroupOptions } from './group';
import { tail, textOf } from './reading';
import { type PipelineTopics, topicsOf } from './topic-specs';
import { checkCompacted, ensureTopic, growTopic } from './topics';

/** A partition can do without advice, so it waits only this long for the stored one. */
const ADVICE_WAIT_MS = 5000;

/** What this process knows of a partition since it last took it over. */
interface Tenure {
  epoch: number;
  generation: number;
  chain?: ChainId;
  /** The id of the input topic that the partition's offsets belong to. */
  topicId?: string;
  /** Every key that this owner found or wrote, and has not deleted. All belong to chains that its next base outranks. */
  keys: string[];
  /** What the partition is restored from, or why it cannot be. */
  stored: Frame[] | InputError;
}

/** Keeps the summaries of input partition P in partition P of the compacted summary topic. */
export class KafkaSummaryStore implements SummaryStore {
  private readonly topics: PipelineTopics;
  private readonly tenures = new Map<number, Tenure>();
  private serial = 0;
  private adviceListener?: (advice: Uint8Array) => void;
  private adviceRead?: Promise<void>;
  /** Advice stored before this offset has been withdrawn. */
  private adviceStart = 0;

  constructor(
    private readonly client: KafkaClient,
    private readonly group: ConsumerGroup,
    private readonly pipeline: Pick<ConsumerGroupOptions, 'name' | 'topic'>,
  ) {
    this.topics = topicsOf(pipeline.name);
  }

  async prepare(partitionCount: number): Promise<void> {
    await ensureTopic(this.client, this.topics.summaries, partitionCount);
    await checkCompacted(this.client, this.topics.summaries.name, 'checkpoints');
  }

  /** Waits until the partition has its place in the summary topic, which grows to `partitionCount` for it. */
  async makeRoom(partition: number, partitionCount: number, signal: AbortSignal): Promise<void> {
    const { name } = this.topics.summaries;
    if (partition >= (await this.client.partitionCount(name, signal)))
      await growTopic(this.client, name, partitionCount, signal);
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
    const { id: currentId } = await this.client.metadata(this.pipeline.topic, signal);
    await this.adviceRead;
    // Still owning it after the read means that any later owner finds at least as much, and so outranks this one.
    const generation = await this.group.confirmedGeneration(signal);
    const keys = ledger.keys();
    const stored = this.framesOf(ledger, partition, committed);
    const { last } = ledger;
    if (last && last.topic !== this.pipeline.topic) {
      throw new InputError(
        `pipeline ${this.pipeline.name} holds the state of topic ${last.topic}, not ${this.pipeline.topic}; ` +
          'give each input topic a --name of its own',
      );
    }
    // A partition that has read nothing fits any topic of that name.
    const topicId = (last && last.nextOffset > 0 ? last.topicId : undefined) ?? currentId;
    this.tenures.set(partition, { epoch: ledger.highestEpoch + 1, generation, topicId, keys, stored });
  }

  /** The id of the input topic that the partition's offsets belong to, if it is known. */
  topicIdOf(partition: number): string | undefined {
    return this.tenureOf(partition).topicId;
  }

  /** Later checkpoints name this id. */
  adoptTopicId(partition: number, id: string | undefined): void {
    if (id !== undefined) this.tenureOf(partition).topicId = id;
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
    const records = frameRecords(tenure.chain, frame, this.pipeline.topic, tenure.topicId);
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
    this.adviceRead = new Promise((resolve) => {
      void sleep(ADVICE_WAIT_MS, undefined, { ref: false }).then(resolve);
      this.followAdvice(listener, resolve).catch((error: unknown) => {
        if (this.client.signal.aborted) return;
        this.client.logger.warn(`samples will be larger without the aggregator's advice: ${messageOf(error)}`);
      });
    });
  }

  /** Advice that describes a graph, or a window, that is being dropped would mislead the partitions that are rebuilt. */
  async withdrawAdvice(): Promise<void> {
    const none = encodeAdvice({});
    await ensureTopic(this.client, this.topics.advice);
    this.adviceStart = await this.client.append(this.topics.advice.name, 0, adviceRecords(none));
    this.adviceListener?.(none);
  }

  private async followAdvice(listener: (advice: Uint8Array) => void, onEnd: () => void): Promise<void> {
    await ensureTopic(this.client, this.topics.advice);
    const values = new Map<string, Uint8Array | null>();
    let newest = -1;
    for await (const { records, atEnd } of tail(this.client, this.topics.advice.name, 0)) {
      for (const { key, value } of records) values.set(textOf(key), value);
      newest = records.at(-1)?.offset ?? newest;
      const advice = atEnd && newest >= this.adviceStart ? joinAdvice(values) : undefined;
      if (atEnd) onEnd();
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
