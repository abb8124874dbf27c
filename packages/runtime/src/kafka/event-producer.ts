import type { EventBatch } from '@cutstream/core/graph';
import { encodeAvroBatch, encodeAvroEdge, encodeJsonEvent } from '@cutstream/formats/records';
import type { Message } from 'kafkajs';
import { inRequests, type KafkaClient, REQUEST_BYTES } from './client';
import type { ProducerIdentity } from './internals';
import { eventKey, partitionOf } from './partitioner';

export const PRODUCE_FORMATS = ['avro', 'avro-batch', 'json'] as const;
export type ProduceFormat = (typeof PRODUCE_FORMATS)[number];

export interface ProducerOptions {
  topic: string;
  /** Events go to this many of the topic's partitions, from the first on. */
  partitions: number;
  format: ProduceFormat;
}

const MAX_BATCH_EVENTS = 16_384;
const SEQUENCE_LIMIT = 2 ** 31;

/**
 * Writes events to a topic, each exactly once and in order. An event goes to the partition of its pair's key, also
 * inside a batch record, so that topology mode sees all changes of a pair in one place.
 */
export class EventProducer {
  private readonly sequences: number[];
  private sending: Promise<unknown> = Promise.resolve();
  /** Counts the events and records of each `send` once the broker has them all. */
  readonly sent = { events: 0, records: 0 };

  private constructor(
    private readonly client: KafkaClient,
    private readonly identity: ProducerIdentity,
    private readonly options: ProducerOptions,
  ) {
    this.sequences = Array<number>(options.partitions).fill(0);
  }

  static async open(client: KafkaClient, options: ProducerOptions): Promise<EventProducer> {
    return new EventProducer(client, await client.newProducerIdentity(options.topic), options);
  }

  /** Resolves when the events before these are written, so the caller reads on while these travel. */
  async send(events: EventBatch): Promise<void> {
    const { count } = events;
    const messages = this.options.format === 'avro-batch' ? this.batchRecords(events) : this.singleRecords(events);
    await this.sending;
    this.sending = Promise.all(messages.map((own, partition) => this.write(partition, own))).then(() => {
      this.sent.events += count;
      for (const { length } of messages) this.sent.records += length;
    });
    this.sending.catch(() => undefined); // The next `send` or `flush` reports it.
  }

  async flush(): Promise<void> {
    await this.sending;
  }

  private singleRecords(events: EventBatch): Message[][] {
    const encode = this.options.format === 'json' ? encodeJsonEvent : encodeAvroEdge;
    const messages = this.sequences.map((): Message[] => []);
    for (let row = 0; row < events.count; row++) {
      const key = Buffer.from(eventKey(events, row));
      messages[partitionOf(key, messages.length)].push({ key, value: encode(events, row) });
    }
    return messages;
  }

  private batchRecords(events: EventBatch): Message[][] {
    const rows = this.sequences.map((): number[] => []);
    for (let row = 0; row < events.count; row++) rows[partitionOf(eventKey(events, row), rows.length)].push(row);
    const encode = (some: number[]): Message[] => {
      if (some.length === 0) return [];
      const value = some.length <= MAX_BATCH_EVENTS ? encodeAvroBatch(events, some) : undefined;
      if (value && (value.length <= REQUEST_BYTES || some.length === 1)) return [{ value }];
      const half = some.length >> 1;
      return [...encode(some.slice(0, half)), ...encode(some.slice(half))];
    };
    return rows.map(encode);
  }

  private async write(partition: number, messages: Message[]): Promise<void> {
    for (const group of inRequests(messages)) {
      const firstSequence = this.sequences[partition];
      await this.client.send(this.options.topic, partition, group, { ...this.identity, firstSequence });
      this.sequences[partition] = (firstSequence + group.length) % SEQUENCE_LIMIT;
    }
  }
}
