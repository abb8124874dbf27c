import { InputError } from '@cutstream/core/primitives';
import { MAX_RECORD_BYTES } from '@cutstream/formats/records';
import kafkajs, { type Admin } from 'kafkajs';
import type { KafkaClient } from './client';
import { errorType } from './errors';
import type { Link } from './link';

export interface TopicSpec {
  name: string;
  /** Given to the topic if it has to be created. */
  settings?: Record<string, string | number>;
}

/** Kafka compacts and deletes only closed segments, so these set how soon space comes back. */
const SMALL_SEGMENTS = { 'segment.bytes': 16 * 2 ** 20, 'segment.ms': 600_000 };
const COMPACTED = {
  ...SMALL_SEGMENTS,
  'cleanup.policy': 'compact',
  'min.cleanable.dirty.ratio': 0.25,
  'delete.retention.ms': 600_000,
};

/** The pipeline's own topics. */
export function topicsOf(pipeline: string): Record<'summaries' | 'advice' | 'output' | 'deadLetters', TopicSpec> {
  return {
    summaries: { name: `${pipeline}.summaries`, settings: COMPACTED },
    advice: { name: `${pipeline}.advice`, settings: COMPACTED },
    output: {
      name: `${pipeline}.sparsifier`,
      settings: { ...SMALL_SEGMENTS, 'cleanup.policy': 'delete', 'retention.ms': -1 },
    },
    deadLetters: {
      name: `${pipeline}.dead-letters`,
      settings: { 'cleanup.policy': 'delete', 'max.message.bytes': MAX_RECORD_BYTES + 2 ** 20 },
    },
  };
}

/** Creates the topic, with the broker's default replication, unless it exists. Gives its number of partitions. */
export async function ensureTopic(
  client: KafkaClient,
  { name, settings = {} }: TopicSpec,
  partitions = 1,
): Promise<number> {
  const configEntries = Object.entries(settings).map(([name, value]) => ({ name, value: String(value) }));
  await client.persist(`create topic ${name}`, async (link) => {
    // Asking first lets a pipeline run with no right to create topics.
    if (await exists(link, name)) return;
    const topics = [{ topic: name, numPartitions: partitions, replicationFactor: -1, configEntries }];
    await (await link.admin()).createTopics({ topics, waitForLeaders: false });
  });
  return client.partitionCount(name);
}

async function exists(link: Link, topic: string): Promise<boolean> {
  try {
    return (await link.partitionCount(topic)) > 0;
  } catch (error) {
    if (errorType(error) === 'UNKNOWN_TOPIC_OR_PARTITION') return false;
    throw error;
  }
}

export async function growTopic(client: KafkaClient, topic: string, count: number): Promise<void> {
  await client.persist(`give ${topic} ${count} partitions`, async (link) => {
    if ((await link.partitionCount(topic)) >= count) return;
    await (await link.admin()).createPartitions({ topicPartitions: [{ topic, count }] }).catch((error: unknown) => {
      // Another instance was quicker.
      if (errorType(error) !== 'INVALID_PARTITIONS') throw error;
    });
  });
}

export async function deleteBefore(admin: Admin, topic: string, partition: number, offset: number): Promise<void> {
  // kafkajs looks for the partition's leader before it loads the topic, so the topic must be loaded already.
  await admin.fetchTopicOffsets(topic);
  await admin.deleteTopicRecords({ topic, partitions: [{ partition, offset: String(offset) }] });
}

/** A topic's setting, or undefined if this client may not see it. */
export function topicSetting(client: KafkaClient, topic: string, setting: string): Promise<string | undefined> {
  const resources = [{ type: kafkajs.ConfigResourceTypes.TOPIC, name: topic, configNames: [setting] }];
  return client.persist(`read the settings of ${topic}`, async (link) => {
    try {
      const answer = await (await link.admin()).describeConfigs({ resources, includeSynonyms: false });
      return answer.resources[0].configEntries[0]?.configValue;
    } catch (error) {
      if (errorType(error) === 'TOPIC_AUTHORIZATION_FAILED') return undefined;
      throw error;
    }
  });
}

/** Like `ensureTopic`, but refuses a topic that someone else made with a policy that would delete checkpoints. */
export async function ensureCompacted(client: KafkaClient, spec: TopicSpec, partitions = 1): Promise<number> {
  const count = await ensureTopic(client, spec, partitions);
  const policy = (await topicSetting(client, spec.name, 'cleanup.policy')) ?? 'compact';
  if (policy === 'compact') return count;
  throw new InputError(
    `topic ${spec.name} has cleanup.policy=${policy}, so Kafka would delete checkpoints; set cleanup.policy=compact`,
  );
}
