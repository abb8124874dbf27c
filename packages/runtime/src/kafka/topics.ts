import { InputError } from '@cutstream/core/primitives';
import kafkajs from 'kafkajs';
import { type KafkaClient, REQUEST_BYTES } from './client';
import type { BrokerCluster } from './cluster';
import { BrokerError, errorType } from './errors';
import { errorOfCode, sendUnchecked } from './internals';
import { TopicRequest } from './topic-fallback';
import type { TopicSpec } from './topic-specs';

const ADMIN_LIMIT_MS = 10_000;
const REFUSALS = ['POLICY_VIOLATION', 'INVALID_CONFIG', 'INVALID_REPLICATION_FACTOR'];

/** Creates the topic unless it exists. Gives its number of partitions. */
export async function ensureTopic(client: KafkaClient, spec: TopicSpec, partitions = 1): Promise<number> {
  const { name } = spec;
  const request = new TopicRequest(spec, client.settings.newTopics ?? {});
  await client.persist(`create topic ${name}`, async (cluster) => {
    // Asking first lets a pipeline run with no right to create topics.
    if (await topicExists(cluster, name)) return;
    for (;;) {
      const error = await create(cluster, name, partitions, request);
      if (!error || error.type === 'TOPIC_ALREADY_EXISTS') return;
      if (!REFUSALS.includes(error.type)) throw error;
      const reason = error.message.replace(/\.$/, '');
      const change = request.giveWay(reason);
      if (!change) throw new BrokerError(error.type, `${reason}; see --replication-factor and --topic-config`);
      client.logger.warn(`the cluster refused topic ${name} (${reason}); asking again ${change}`);
    }
  });
  return client.partitionCount(name);
}

async function create(
  cluster: BrokerCluster,
  topic: string,
  numPartitions: number,
  { settings, replicationFactor }: TopicRequest,
): Promise<BrokerError | undefined> {
  const configEntries = Object.entries(settings).map(([name, value]) => ({ name, value: String(value) }));
  const request = { topics: [{ topic, numPartitions, replicationFactor, configEntries }], timeout: ADMIN_LIMIT_MS };
  const { topicErrors } = await cluster.onController((broker) => sendUnchecked(broker, 'CreateTopics', request));
  const [{ errorCode, errorMessage }] = topicErrors;
  if (errorCode === 0) return undefined;
  const { type, message } = errorOfCode(errorCode);
  return new BrokerError(type, errorMessage || message);
}

export async function topicExists(cluster: BrokerCluster, topic: string): Promise<boolean> {
  try {
    await cluster.topic(topic, 0);
    return true;
  } catch (error) {
    if (errorType(error) === 'UNKNOWN_TOPIC_OR_PARTITION') return false;
    throw error;
  }
}

/** The refusals to grow a topic that may pass, and what must happen first. */
const AWAITED_FOR_GROWTH: Partial<Record<string, string>> = {
  TOPIC_AUTHORIZATION_FAILED: 'an administrator must add them, or grant Alter on the topic',
  INVALID_REPLICATION_FACTOR: 'too few brokers are up to hold their replicas',
};

/** Waits for an administrator, or for a broker that is restarting, if need be. */
export async function growTopic(
  client: KafkaClient,
  topic: string,
  count: number,
  signal?: AbortSignal,
): Promise<void> {
  const grow = async (cluster: BrokerCluster): Promise<void> => {
    if ((await cluster.topic(topic, 0)).partitions.length >= count) return;
    try {
      await cluster.onController((broker) => broker.createPartitions({ topicPartitions: [{ topic, count }] }));
    } catch (error) {
      const awaited = AWAITED_FOR_GROWTH[errorType(error) ?? ''];
      if (awaited) throw new BrokerError('NOT_YET_GROWN', awaited);
      // Otherwise another instance was quicker.
      if (errorType(error) !== 'INVALID_PARTITIONS') throw error;
    }
  };
  await client.persist(`give ${topic} ${count} partitions`, grow, signal);
}

/** Tries once. */
export function deleteBefore(client: KafkaClient, topic: string, partition: number, offset: number): Promise<void> {
  const request = { topics: [{ topic, partitions: [{ partition, offset: String(offset) }] }], timeout: ADMIN_LIMIT_MS };
  return client.attempt((cluster) =>
    cluster.onLeader(topic, partition, async (leader) => {
      const { topics } = await leader.call((broker) => sendUnchecked(broker, 'DeleteRecords', request));
      const [{ errorCode }] = topics[0].partitions;
      if (errorCode !== 0) throw errorOfCode(errorCode);
    }),
  );
}

/** Some settings of a topic. If this client may not see them, it warns that `unchecked` is so, and gives none. */
export function topicSettings(
  client: KafkaClient,
  topic: string,
  configNames: string[],
  unchecked: string,
): Promise<Record<string, string | undefined>> {
  const request = { resources: [{ type: kafkajs.ConfigResourceTypes.TOPIC, name: topic, configNames }] };
  return client.persist(`read the settings of ${topic}`, async (cluster) => {
    try {
      const { resources } = await cluster.onAnyBroker((broker) => broker.describeConfigs(request));
      return Object.fromEntries(resources[0].configEntries.map((entry) => [entry.configName, entry.configValue]));
    } catch (error) {
      if (errorType(error) !== 'TOPIC_AUTHORIZATION_FAILED') throw error;
      client.warnOfRisk(`cannot check ${unchecked}; grant DescribeConfigs on topic ${topic}`);
      return {};
    }
  });
}

/** Refuses a topic that Kafka would delete its `contents` from, and warns of one that could lose them. */
export async function checkCompacted(client: KafkaClient, topic: string, contents: string): Promise<void> {
  const names = ['cleanup.policy', 'max.message.bytes'];
  const settings = await topicSettings(client, topic, names, `that Kafka will not delete ${contents}`);
  const { 'cleanup.policy': policy = 'compact', 'max.message.bytes': limit } = settings;
  if (policy !== 'compact') {
    throw new InputError(
      `topic ${topic} has cleanup.policy=${policy}, so Kafka would delete ${contents}; set cleanup.policy=compact`,
    );
  }
  if (Number(limit) < REQUEST_BYTES) {
    client.warnOfRisk(`topic ${topic} will refuse large ${contents}; set its max.message.bytes to 1048576 or more`);
  }
  const { partitions } = await client.metadata(topic);
  const brokers = await client.attempt((cluster) => Promise.resolve(cluster.brokerCount));
  if (brokers > 1 && partitions.some(({ replicas }) => replicas.length === 1)) {
    client.warnOfRisk(
      `${contents} have one copy in a cluster of ${brokers} brokers, and are lost with its disk; ` +
        `give topic ${topic} more replicas, or new pipelines a --replication-factor`,
    );
  }
}
