import { MAX_RECORD_BYTES } from '@cutstream/formats/records';
import type { Message } from 'kafkajs';
import { asBuffer } from '../kafka-records';
import type { DeadLetter, DeadLetterSink } from '../ports';
import type { KafkaClient } from './client';
import { topicsOf, type TopicSpec } from './topic-specs';
import { ensureTopic, topicSettings } from './topics';

const LIMIT = 'max.message.bytes';
const DEFAULT_MESSAGE_BYTES = 2 ** 20;
const MAX_CAUSE_LENGTH = 2000;
/** Room for the headers and Kafka's own framing. */
const RESERVED_BYTES = 16 * 1024;

/** Keeps each rejected record's key and value as they were, with its position and cause in headers. */
export class KafkaDeadLetters implements DeadLetterSink {
  private readonly topic: TopicSpec;
  private room = 0;

  constructor(
    private readonly client: KafkaClient,
    private readonly pipeline: { name: string; topic: string },
  ) {
    this.topic = topicsOf(pipeline.name).deadLetters;
  }

  async prepare(): Promise<void> {
    await ensureTopic(this.client, this.topic);
    const settings = await topicSettings(this.client, this.topic.name, [LIMIT], 'how large a dead letter may be');
    const limit = Number(settings[LIMIT] ?? DEFAULT_MESSAGE_BYTES);
    this.room = Math.min(limit - RESERVED_BYTES, MAX_RECORD_BYTES);
  }

  async write(letters: DeadLetter[]): Promise<void> {
    await this.client.append(
      this.topic.name,
      0,
      letters.map((letter) => this.messageOf(letter)),
    );
  }

  /** A record that the topic would refuse is cut short, since it must not halt its partition. */
  private messageOf({ partition, offset, key, value, cause }: DeadLetter): Message {
    const size = (key?.length ?? 0) + (value?.length ?? 0);
    const keptKey = key?.subarray(0, size > this.room ? this.room / 2 : undefined);
    const keptValue = value?.subarray(0, this.room - (keptKey?.length ?? 0));
    return {
      key: keptKey ? asBuffer(keptKey) : null,
      value: keptValue ? asBuffer(keptValue) : null,
      headers: {
        topic: this.pipeline.topic,
        partition: String(partition),
        offset: String(offset),
        cause: cause.slice(0, MAX_CAUSE_LENGTH),
        ...(size > this.room && { 'truncated-from': String(size) }),
      },
    };
  }
}
