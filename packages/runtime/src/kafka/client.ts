import { setTimeout as sleep } from 'node:timers/promises';
import type { Message } from 'kafkajs';
import type { Logger } from '../logging';
import { BrokerCluster, type TopicMetadata } from './cluster';
import type { ConnectionSettings } from './connection';
import { errorType, innermostMessage, isFinal, isHandshakeFailure } from './errors';
import type { Fetched } from './fetch-response';
import { Fetcher, READ_COMMITTED } from './fetcher';
import type { Broker, ProducerIdentity } from './internals';
import type { NewTopicOptions } from './topic-specs';

export interface ClientSettings extends ConnectionSettings {
  newTopics?: NewTopicOptions;
}

/** Lets the broker drop a batch that it has already taken. */
export interface Sequencing extends ProducerIdentity {
  firstSequence: number;
}

export interface OffsetRange {
  start: number;
  /** The offset after the last record that no open transaction holds back. */
  end: number;
}

/** What one request may carry, safely under the broker's default limit of 1 MiB. */
export const REQUEST_BYTES = 900 * 1024;
const RECORD_OVERHEAD = 32;

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;
/** A new topic or leader takes a moment to be known everywhere, which is not worth a warning. */
const QUIET_MS = 2000;
const WARN_EVERY_MS = 15_000;
const WIND_DOWN_MS = 3000;
/** How long a leader waits for its replicas. It is under the time that a service has to stop. */
const REPLICATION_LIMIT_MS = 15_000;
const OffsetQuery = { start: -2, end: -1 };

interface Failure {
  what: string;
  message: string;
}

/** A cluster whose operations outlast broken connections, moving leaders and restarts. */
export class KafkaClient {
  private readonly cluster: BrokerCluster;
  private readonly fetcher = new Fetcher();
  private readonly closed = new AbortController();
  private readonly failures = new Set<Failure>();
  private readonly risks = new Set<string>();
  private hasConnected = false;
  private warnedAt = -Infinity;
  /** How long one operation keeps trying. */
  patienceMs = Infinity;

  constructor(
    readonly settings: ClientSettings,
    readonly logger: Logger,
  ) {
    this.cluster = new BrokerCluster(settings);
  }

  /** Aborted by `close`. */
  get signal(): AbortSignal {
    return this.closed.signal;
  }

  /** What has been failing for a while, if anything. */
  notReadyReason(): string | undefined {
    return [...this.failures].at(0)?.message;
  }

  /** Why reads of this partition have been failing for a while, if they have. */
  readFailure(topic: string, partition: number): string | undefined {
    return [...this.failures].find(({ what }) => what === reading(topic, partition))?.message;
  }

  /** What is failing now, and the risks that were found at the start. */
  warnings(): string[] {
    return [this.notReadyReason() ?? [], ...this.risks].flat();
  }

  /** Notes a way in which the cluster is set up that could lose data. */
  warnOfRisk(risk: string): void {
    if (!this.risks.has(risk)) this.logger.warn(risk);
    this.risks.add(risk);
  }

  close(): void {
    this.closed.abort(new Error('the Kafka client is closed'));
    this.cluster.close(this.signal.reason as Error);
  }

  /** Waits for a service's last writes, but fails them if the cluster is away. */
  windDown(stopping: Promise<void>): Promise<void> {
    this.patienceMs = WIND_DOWN_MS;
    return stopping;
  }

  /** Tries once, for work that a later call makes up for. */
  attempt<T>(operation: (cluster: BrokerCluster) => Promise<T>): Promise<T> {
    return operation(this.cluster);
  }

  /** Repeats `operation` until it succeeds or cannot. `what` completes the sentence "cannot …". */
  async persist<T>(what: string, operation: (cluster: BrokerCluster) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const started = performance.now();
    const failure = { what, message: '' };
    try {
      for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
        this.signal.throwIfAborted();
        signal?.throwIfAborted();
        try {
          const result = await operation(this.cluster);
          this.hasConnected = true;
          return result;
        } catch (error) {
          this.signal.throwIfAborted();
          failure.message = `cannot ${what} on ${this.settings.brokers.join()}: ${this.explain(error)}`;
          const waited = performance.now() - started;
          // Once credentials have worked, they are more likely being rotated, or the broker is going down.
          const isRefused = !this.hasConnected && isHandshakeFailure(error);
          if (isRefused || isFinal(error) || waited > this.patienceMs)
            throw new Error(failure.message, { cause: error });
          if (waited > QUIET_MS) this.warn(failure);
          await sleep(pause);
        }
      }
    } finally {
      this.failures.delete(failure);
    }
  }

  /** Like `persist`, for one request to a partition's leader. */
  onLeader<T>(
    what: string,
    { topic, partition }: { topic: string; partition: number },
    use: (broker: Broker) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    return this.persist(what, (cluster) => cluster.onLeader(topic, partition, (leader) => leader.call(use)), signal);
  }

  /** At most two seconds old. Waits for the topic if it does not exist yet. */
  metadata(topic: string, signal?: AbortSignal, maxAgeMs?: number): Promise<TopicMetadata> {
    return this.persist(`find topic ${topic}`, (cluster) => cluster.topic(topic, maxAgeMs), signal);
  }

  async partitionCount(topic: string, signal?: AbortSignal): Promise<number> {
    return (await this.metadata(topic, signal)).partitions.length;
  }

  async offsetRange(topic: string, partition: number, signal?: AbortSignal): Promise<OffsetRange> {
    const start = await this.offset(topic, partition, 'start', signal);
    return { start, end: await this.offset(topic, partition, 'end', signal) };
  }

  offset(topic: string, partition: number, which: keyof OffsetRange, signal?: AbortSignal): Promise<number> {
    const topics = [{ topic, partitions: [{ partition, timestamp: OffsetQuery[which] }] }];
    const list = async (broker: Broker): Promise<number> => {
      const { responses } = await broker.listOffsets({ topics, isolationLevel: READ_COMMITTED });
      return Number(responses[0].partitions[0].offset);
    };
    return this.onLeader(reading(topic, partition), { topic, partition }, list, signal);
  }

  /** The committed records from `offset` on, none after a short wait, or the error code OFFSET_OUT_OF_RANGE. */
  fetch(topic: string, partition: number, offset: number, signal?: AbortSignal): Promise<Fetched> {
    const fetch = (cluster: BrokerCluster): Promise<Fetched> =>
      cluster.onLeader(topic, partition, (leader) => this.fetcher.fetch(leader, topic, partition, offset));
    return this.persist(reading(topic, partition), fetch, signal);
  }

  /** Writes the messages in order, in as many requests as it takes, and gives the first one's offset. */
  async append(topic: string, partition: number, messages: Message[]): Promise<number> {
    let first: number | undefined;
    for (const group of inRequests(messages)) {
      const offset = await this.send(topic, partition, group);
      first ??= offset;
    }
    return first ?? NaN;
  }

  /** One request, acknowledged by all replicas in sync. Without `sequencing`, a retry may write it twice. */
  send(topic: string, partition: number, messages: Message[], sequencing?: Sequencing): Promise<number> {
    const { firstSequence, ...identity } = sequencing ?? {};
    const topicData = [{ topic, partitions: [{ partition, firstSequence, messages }] }];
    return this.onLeader(`write to ${topic}`, { topic, partition }, async (broker) => {
      const request = { topicData, acks: -1, timeout: REPLICATION_LIMIT_MS, ...identity };
      return Number(((await broker.produce(request)) as ProduceAnswer).topics[0].partitions[0].baseOffset);
    });
  }

  /** An identity under which the brokers take each sequenced batch once. */
  newProducerIdentity(topic: string): Promise<ProducerIdentity> {
    return this.onLeader('get a producer id', { topic, partition: 0 }, async (broker) => {
      const { producerId, producerEpoch } = await broker.initProducerId({ transactionTimeout: 60_000 });
      return { producerId, producerEpoch };
    });
  }

  private explain(error: unknown): string {
    const message = innermostMessage(error).trim();
    const type = errorType(error) ?? '';
    if (type === 'UNKNOWN_TOPIC_OR_PARTITION') return 'the topic does not exist';
    if (type.endsWith('AUTHORIZATION_FAILED'))
      return `${message}; \`cutstream topics\` prints the ACLs that are needed`;
    if (isHandshakeFailure(error)) return `${message}; check the --kafka-* flags`;
    const isDropped =
      !this.hasConnected && /closed (the )?connection|ECONNRESET|timed out|socket disconnected/i.test(message);
    return isDropped ? `${message}; does this listener need --kafka-tls or --kafka-sasl?` : message;
  }

  private warn(failure: Failure): void {
    this.failures.add(failure);
    if (performance.now() - this.warnedAt < WARN_EVERY_MS) return;
    this.warnedAt = performance.now();
    this.logger.warn(`${failure.message} (trying again)`);
  }
}

interface ProduceAnswer {
  topics: { partitions: { baseOffset: string }[] }[];
}

function reading(topic: string, partition: number): string {
  return `read partition ${partition} of ${topic}`;
}

/** Splits messages into runs that fit a request each; kafkajs sends whatever it is given as one batch. */
export function* inRequests(messages: Message[]): Generator<Message[]> {
  let from = 0;
  let bytes = 0;
  for (const [index, { key, value, headers }] of messages.entries()) {
    let size = RECORD_OVERHEAD + lengthOf(key) + lengthOf(value);
    for (const name in headers) size += RECORD_OVERHEAD + lengthOf(headers[name] as string);
    if (bytes + size > REQUEST_BYTES && index > from) {
      yield messages.slice(from, index);
      from = index;
      bytes = 0;
    }
    bytes += size;
  }
  if (from < messages.length) yield messages.slice(from);
}

function lengthOf(field: Buffer | string | null | undefined): number {
  return field ? Buffer.byteLength(field) : 0;
}
