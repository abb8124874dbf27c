import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { KafkaClient } from './client';
import type { BrokerCluster } from './cluster';
import { errorType } from './errors';
import type { Broker } from './internals';
import { assignedPartitions, assignPartitions, joinProtocol } from './sticky-assigner';

export interface ConsumerGroupOptions {
  name: string;
  topic: string;
  sessionTimeout: number;
}

/** `unbroken` says that nobody else can have owned, in the meantime, a partition that this member keeps. */
export type AssignmentListener = (partitions: number[], unbroken: boolean) => void;

interface Membership {
  memberId: string;
  generation: number;
  partitions: number[];
  /** How many partitions it shared out, if this member is the group's leader. */
  sharedCount?: number;
}

const HEARTBEAT_MS = 250;
const REBALANCE_TIMEOUT_MS = 30_000;
const COMMIT_EVERY_MS = 1000;
const LEAVE_LIMIT_MS = 3000;
const MUST_JOIN_AGAIN = ['REBALANCE_IN_PROGRESS', 'ILLEGAL_GENERATION', 'UNKNOWN_MEMBER_ID'];

/**
 * Membership of the pipeline's consumer group. Heartbeats have a socket of their own, and never wait for a worker, a
 * restore or a schema registry. A member keeps its id when the coordinator moves, so its partitions stay where they are.
 */
export class ConsumerGroup {
  private readonly heartbeats = new EventEmitter().setMaxListeners(0);
  private readonly left = new AbortController();
  private readonly uncommitted = new Map<number, number>();
  private committing?: Promise<unknown>;
  private coordinator?: string;
  private memberId = '';
  private membership: Membership = { memberId: '', generation: NaN, partitions: [] };
  private isCurrent = false;
  private partitionCount = 0;

  constructor(
    private readonly client: KafkaClient,
    private readonly options: ConsumerGroupOptions,
  ) {}

  /** Stays in the group until `leave`, joining again after any fault that may pass. */
  join(listener: AssignmentListener, fail: (error: Error) => void): void {
    this.stayJoined(listener).catch((error: Error) => {
      if (this.left.signal.aborted) return;
      if (errorType(error) !== 'INVALID_SESSION_TIMEOUT') return fail(error);
      const limits = "the broker's group.min.session.timeout.ms and group.max.session.timeout.ms";
      fail(new InputError(`--session-timeout must lie between ${limits}`));
    });
  }

  /** The group's leader shares the partitions out again when the topic has grown. */
  notePartitionCount(count: number): void {
    this.partitionCount = count;
  }

  /** The group's generation, once the coordinator has accepted a heartbeat that was sent after this call. */
  async confirmedGeneration(signal: AbortSignal): Promise<number> {
    // The first may have been on its way already.
    await once(this.heartbeats, 'beat', { signal });
    await once(this.heartbeats, 'beat', { signal });
    signal.throwIfAborted();
    return this.membership.generation;
  }

  /** Committed offsets serve lag monitors, and show that a checkpoint once existed. Recovery never reads from them. */
  commit(partition: number, offset: number): void {
    this.uncommitted.set(partition, offset);
  }

  /** Gives −1 if the group never committed one. */
  async committedOffset(partition: number, signal: AbortSignal): Promise<number> {
    const { name: groupId, topic } = this.options;
    const topics = [{ topic, partitions: [{ partition, offset: '' }] }];
    const { responses } = await this.client.persist(
      `read the offsets of group ${groupId}`,
      (cluster) => this.onCoordinator(cluster, 'data', (broker) => broker.offsetFetch({ groupId, topics })),
      signal,
    );
    return Number(responses[0].partitions[0].offset);
  }

  async leave(): Promise<void> {
    const { name: groupId } = this.options;
    const politely = async (): Promise<void> => {
      await this.committing;
      await this.sendCommits();
      this.left.abort();
      const { memberId } = this;
      if (!memberId) return;
      await this.client.persist(`leave group ${groupId}`, (cluster) =>
        this.onCoordinator(cluster, 'data', (broker) => broker.leaveGroup({ groupId, memberId })),
      );
    };
    await Promise.race([politely().catch(() => undefined), sleep(LEAVE_LIMIT_MS, undefined, { ref: false })]);
    this.left.abort();
  }

  private async stayJoined(listener: AssignmentListener): Promise<void> {
    const { signal } = this.left;
    const commits = setInterval(() => void this.sendCommits(), COMMIT_EVERY_MS).unref();
    try {
      for (;;) {
        await this.client.persist(`join group ${this.options.name}`, (cluster) => this.step(cluster, listener), signal);
        if (this.isCurrent) await sleep(HEARTBEAT_MS, undefined, { signal });
      }
    } finally {
      clearInterval(commits);
    }
  }

  /** Joins if need be, and sends one heartbeat. */
  private async step(cluster: BrokerCluster, listener: AssignmentListener): Promise<void> {
    try {
      if (this.partitionCount > (this.membership.sharedCount ?? Infinity)) this.isCurrent = false;
      if (!this.isCurrent) this.takeEffect(await this.joinAndSync(cluster), listener);
      const { memberId, generation } = this.membership;
      const request = { groupId: this.options.name, memberId, groupGenerationId: generation };
      await this.onCoordinator(cluster, 'group', (broker) => broker.heartbeat(request));
      this.heartbeats.emit('beat');
    } catch (error) {
      if (!MUST_JOIN_AGAIN.includes(errorType(error) ?? '')) throw error;
      if (errorType(error) === 'UNKNOWN_MEMBER_ID') this.memberId = '';
      this.isCurrent = false;
    }
  }

  private async joinAndSync(cluster: BrokerCluster): Promise<Membership> {
    const { name: groupId, topic, sessionTimeout } = this.options;
    const groupProtocols = [joinProtocol(topic, this.membership.partitions)];
    const request = { groupId, sessionTimeout, rebalanceTimeout: REBALANCE_TIMEOUT_MS, groupProtocols };
    const { memberId, leaderId, generationId, members } = await this.onCoordinator(cluster, 'group', (broker) =>
      broker.joinGroup({ ...request, memberId: this.memberId }),
    );
    this.memberId = memberId;
    const sharedCount = memberId === leaderId ? this.partitionCount : undefined;
    const groupAssignment = sharedCount === undefined ? [] : assignPartitions(topic, sharedCount, members);
    const { memberAssignment } = await this.onCoordinator(cluster, 'group', (broker) =>
      broker.syncGroup({ groupId, memberId, generationId, groupAssignment }),
    );
    return { memberId, generation: generationId, partitions: assignedPartitions(topic, memberAssignment), sharedCount };
  }

  private takeEffect(membership: Membership, listener: AssignmentListener): void {
    const { memberId, generation, partitions } = membership;
    const unbroken = memberId === this.membership.memberId && generation <= this.membership.generation + 1;
    this.membership = membership;
    this.isCurrent = true;
    this.client.logger.info({ generation, partitions }, 'joined the group');
    listener(partitions, unbroken);
  }

  private async onCoordinator<T>(
    cluster: BrokerCluster,
    purpose: 'group' | 'data',
    use: (broker: Broker) => Promise<T>,
  ): Promise<T> {
    const find = async (broker: Broker): Promise<string> => {
      const { coordinator } = await broker.findGroupCoordinator({ groupId: this.options.name, coordinatorType: 0 });
      return `${coordinator.host}:${coordinator.port}`;
    };
    const address = (this.coordinator ??= await cluster.onAnyBroker(find));
    try {
      return await cluster.connection(address, purpose).call(use);
    } catch (error) {
      if (!MUST_JOIN_AGAIN.includes(errorType(error) ?? '')) this.coordinator = undefined;
      throw error;
    }
  }

  /** Offsets that are not taken go with the next commit. */
  private async sendCommits(): Promise<void> {
    if (this.committing || !this.isCurrent) return;
    const { name: groupId, topic } = this.options;
    const { memberId, generation, partitions: owned } = this.membership;
    const due = [...this.uncommitted].filter(([partition]) => owned.includes(partition));
    this.uncommitted.clear();
    if (due.length === 0) return;
    const topics = [{ topic, partitions: due.map(([partition, offset]) => ({ partition, offset: String(offset) })) }];
    const request = { groupId, memberId, groupGenerationId: generation, topics };
    this.committing = this.client
      .attempt((cluster) => this.onCoordinator(cluster, 'data', (broker) => broker.offsetCommit(request)))
      .catch((error: unknown) => {
        this.client.logger.debug(`the group's offsets were not committed: ${messageOf(error)}`);
        for (const [partition, offset] of due) if (!this.uncommitted.has(partition)) this.commit(partition, offset);
      });
    await this.committing;
    this.committing = undefined;
  }
}
