import { expect } from 'vitest';
import type { Random } from '@cutstream/core/primitives';
import type { KafkaClient } from '@cutstream/runtime/kafka';
import type { LocalCluster } from '../../scripts/kafka/local-cluster';
import { withAdmin } from './kafka';
import { eventually } from './service';

/** Its one partition's leader coordinates every group. */
const OFFSETS_TOPIC = '__consumer_offsets';
/** Holds only the writes that test whether the cluster takes any. */
export const PROBE_TOPIC = 'probe';

/** A cluster, and the topics that its faults aim at. */
export class ClusterUnderTest {
  constructor(
    readonly cluster: LocalCluster,
    readonly client: KafkaClient,
    readonly topics: string[],
    readonly random: Random = () => 0,
  ) {}

  anyOf<T>(items: T[]) {
    return items[Math.floor(this.random() * items.length)];
  }

  async partitionsOf(topic: string) {
    return (await this.client.persist('look', (cluster) => cluster.topic(topic, 300))).partitions;
  }

  async leaderOf(topic: string) {
    return this.anyOf(await this.partitionsOf(topic)).leader;
  }

  /** Waits until just these brokers are in sync, in every partition. */
  inSync(nodeIds: number[]) {
    return eventually(async () => {
      for (const topic of [OFFSETS_TOPIC, ...this.topics]) {
        for (const { isr } of await this.partitionsOf(topic)) expect(isr.toSorted(), topic).toEqual(nodeIds);
      }
    });
  }

  without(nodeId: number) {
    return this.inSync([0, 1, 2].filter((other) => other !== nodeId));
  }

  async heal() {
    await this.cluster.restore();
    await this.inSync([0, 1, 2]);
  }

  /** The broker stays away until the cluster has replaced it. */
  async bounce(nodeId: number, how: 'kill' | 'stop') {
    await this.cluster.brokers[nodeId][how]();
    await this.without(nodeId);
    await this.heal();
  }

  /** `replicas` lists the brokers of each partition, the preferred leader first. */
  async reassign(topic: string, replicas: number[][]) {
    const partitionAssignment = replicas.map((replicas, partition) => ({ partition, replicas }));
    await withAdmin(this.client, (admin) =>
      admin.alterPartitionReassignments({ topics: [{ topic, partitionAssignment }] }),
    );
    await eventually(async () => {
      const now = (await this.partitionsOf(topic)).slice(0, replicas.length);
      expect(now.map((own) => [own.replicas, own.isr.length])).toEqual(replicas.map((own) => [own, own.length]));
    });
  }
}

/** Each leaves three brokers in sync. */
export const CLUSTER_FAULTS: Record<string, (target: ClusterUnderTest) => Promise<void>> = {
  async 'the brokers are restarted one by one'(target) {
    for (const nodeId of [0, 1, 2]) await target.bounce(nodeId, 'stop');
  },

  async 'a leader is killed'(target) {
    await target.bounce(await target.leaderOf(target.anyOf(target.topics)), 'kill');
  },

  async 'the coordinator is killed'(target) {
    await target.bounce(await target.leaderOf(OFFSETS_TOPIC), 'kill');
  },

  async 'a leader is frozen until it is replaced, and wakes'(target) {
    const nodeId = await target.leaderOf(target.anyOf(target.topics));
    const broker = target.cluster.brokers[nodeId];
    broker.signal('SIGSTOP');
    await target.without(nodeId).finally(() => broker.signal('SIGCONT'));
    await target.heal();
  },

  async 'partitions are moved off their leaders, and copied back'(target) {
    const move = async (topic: string) => {
      const partitions = await target.partitionsOf(topic);
      const others = partitions.map(({ replicas, leader }) => replicas.filter((nodeId) => nodeId !== leader));
      await target.reassign(topic, others);
      await target.reassign(topic, others.map((own, partition) => [...own, partitions[partition].leader])); // prettier-ignore
      // A partition that was added meanwhile has only the two replicas that the others had then.
      const now = (await target.partitionsOf(topic)).map(({ replicas }) => replicas);
      if (now.some(({ length }) => length < 3))
        await target.reassign(topic, now.map((own) => [...new Set([...own, 0, 1, 2])])); // prettier-ignore
    };
    await Promise.all([OFFSETS_TOPIC, ...target.topics].map(move));
  },

  async 'too few replicas are in sync'(target) {
    const survivor = target.anyOf([0, 1, 2]);
    await Promise.all(target.cluster.brokers.filter((_, nodeId) => nodeId !== survivor).map((broker) => broker.kill()));
    const topicData = [{ topic: PROBE_TOPIC, partitions: [{ partition: 0, messages: [{ value: '' }] }] }];
    const write = () =>
      target.client.attempt((cluster) =>
        cluster.onLeader(PROBE_TOPIC, 0, (leader) => leader.call((broker) => broker.produce({ topicData, acks: -1 }))),
      );
    await eventually(() => expect(write()).rejects.toMatchObject({ type: 'NOT_ENOUGH_REPLICAS' }));
    await target.heal();
  },

  async 'all brokers are killed at once'(target) {
    await Promise.all(target.cluster.brokers.map((broker) => broker.kill()));
    await target.heal();
  },
};
