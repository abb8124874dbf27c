import { setTimeout as sleep } from 'node:timers/promises';
import type { Message } from 'kafkajs';
import type { Logger } from '../logging';
import { errorType, innermostMessage, isFinal, isHandshakeFailure } from './errors';
import type { ProducerIdentity } from './internals';
import { type ConnectionSettings, Link } from './link';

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

/** Longer than any timeout of kafkajs, so it ends only an attempt that hangs. */
const ATTEMPT_LIMIT_MS = 60_000;
const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 2000;
/** A new topic or leader takes a moment to be known everywhere, which is not worth a warning. */
const QUIET_MS = 2000;
const WARN_EVERY_MS = 15_000;
const WIND_DOWN_MS = 3000;

/** A cluster whose operations outlast broken connections, moving leaders and restarts. */
export class KafkaClient {
  private link: Link;
  private readonly closed = new AbortController();
  private readonly failures = new Set<{ message: string }>();
  private hasConnected = false;
  private warnedAt = -Infinity;
  /** How long one operation keeps trying. */
  patienceMs = Infinity;

  constructor(
    private readonly settings: ConnectionSettings,
    readonly logger: Logger,
  ) {
    this.link = this.newLink();
  }

  /** Aborted by `close`. */
  get signal(): AbortSignal {
    return this.closed.signal;
  }

  newLink(): Link {
    return new Link(this.settings, this.logger);
  }

  /** What has been failing for a while, if anything. */
  notReadyReason(): string | undefined {
    return [...this.failures].at(0)?.message;
  }

  close(): void {
    this.closed.abort(new Error('the Kafka client is closed'));
    this.link.destroy();
  }

  /** Waits for a service's last writes, but fails them if the cluster is away. */
  windDown(stopping: Promise<void>): Promise<void> {
    this.patienceMs = WIND_DOWN_MS;
    return stopping;
  }

  /** Repeats `operation` until it succeeds or cannot. `what` completes the sentence "cannot …". */
  async persist<T>(what: string, operation: (link: Link) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const started = performance.now();
    const failure = { message: '' };
    try {
      for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
        this.signal.throwIfAborted();
        signal?.throwIfAborted();
        const { link } = this;
        try {
          const result = await withinLimit(operation(link));
          this.hasConnected = true;
          return result;
        } catch (error) {
          this.signal.throwIfAborted();
          failure.message = `cannot ${what} on ${this.settings.brokers.join()}: ${this.explain(error)}`;
          const waited = performance.now() - started;
          // Once credentials have worked, a failed handshake is more likely a broker that is going down.
          const isRefused = !this.hasConnected && isHandshakeFailure(error);
          if (isRefused || isFinal(error) || waited > this.patienceMs)
            throw new Error(failure.message, { cause: error });
          if (waited > QUIET_MS) this.warn(failure);
          await this.recover(link, error);
          await sleep(pause);
        }
      }
    } finally {
      this.failures.delete(failure);
    }
  }

  /** Waits for the topic if it does not exist yet. */
  partitionCount(topic: string, signal?: AbortSignal): Promise<number> {
    return this.persist(`find topic ${topic}`, (link) => link.partitionCount(topic), signal);
  }

  async offsetRange(topic: string, partition: number, signal?: AbortSignal): Promise<OffsetRange> {
    const [start] = await this.offsets(topic, [partition], true, signal);
    const [end] = await this.offsets(topic, [partition], false, signal);
    return { start, end };
  }

  /** The first offset of each partition, or else its end. */
  offsets(topic: string, partitions: number[], fromBeginning: boolean, signal?: AbortSignal): Promise<number[]> {
    const list = async (link: Link): Promise<number[]> => {
      for (const partition of partitions) await link.leader(topic, partition);
      const asked = { topic, fromBeginning, partitions: partitions.map((partition) => ({ partition })) };
      const found = (await link.cluster.fetchTopicsOffset([asked])).flatMap((answer) => answer.partitions);
      return partitions.map((wanted) => Number(found.find(({ partition }) => partition === wanted)!.offset));
    };
    return this.persist(`list the offsets of ${topic}`, list, signal);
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
    return this.persist(`write to ${topic}`, async (link) => {
      const leader = await link.leader(topic, partition);
      const answer = (await leader.produce({ topicData, acks: -1, ...identity })) as ProduceAnswer;
      return Number(answer.topics[0].partitions[0].baseOffset);
    });
  }

  private explain(error: unknown): string {
    const message = innermostMessage(error).trim();
    if (errorType(error) === 'UNKNOWN_TOPIC_OR_PARTITION') return 'the topic does not exist';
    if (isHandshakeFailure(error)) return `${message}; check the --kafka-* flags`;
    const isDropped = !this.hasConnected && /Closed connection|ECONNRESET|timed out/.test(message);
    return isDropped ? `${message}; does this listener need --kafka-tls or --kafka-sasl?` : message;
  }

  private warn(failure: { message: string }): void {
    this.failures.add(failure);
    if (performance.now() - this.warnedAt < WARN_EVERY_MS) return;
    this.warnedAt = performance.now();
    this.logger.warn(`${failure.message} (trying again)`);
  }

  private async recover(link: Link, error: unknown): Promise<void> {
    if (link !== this.link) return;
    if (errorType(error) !== undefined && !isHandshakeFailure(error)) {
      await withinLimit(link.cluster.refreshMetadata()).catch(() => undefined);
    } else {
      link.destroy();
      this.link = this.newLink();
    }
  }
}

interface ProduceAnswer {
  topics: { partitions: { baseOffset: string }[] }[];
}

function withinLimit<T>(attempt: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('no answer')), ATTEMPT_LIMIT_MS).unref();
    attempt.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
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

/** The same memory as the Buffer that kafkajs asks for. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
