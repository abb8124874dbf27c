import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@cutstream/core/primitives';
import type { Consumer, ConsumerHeartbeatEvent } from 'kafkajs';
import type { KafkaClient } from './client';
import { errorType, innermostMessage, isFinal } from './errors';
import { METADATA_MAX_AGE_MS } from './link';
import { stickyAssigner } from './sticky-assigner';

export interface GroupOptions {
  name: string;
  topic: string;
  sessionTimeout: number;
}

/** `unbroken` says that nobody else can have owned, in the meantime, a partition that this member keeps. */
export type AssignmentListener = (partitions: number[], unbroken: boolean) => void;

const HEARTBEAT_MS = 250;
const REBALANCE_TIMEOUT_MS = 30_000;
const REJOIN_PAUSE_MS = 500;
const COMMIT_EVERY_MS = 1000;
const LEAVE_LIMIT_MS = 3000;

/**
 * Membership of the pipeline's consumer group. The kafkajs consumer stays paused and only joins, beats and commits.
 * Its heartbeats thus never wait for a busy worker, a restore or a schema registry.
 */
export class Group {
  private readonly heartbeats = new EventEmitter().setMaxListeners(0);
  private readonly left = new AbortController();
  private readonly uncommitted = new Map<number, number>();
  private committing?: Promise<unknown>;
  private consumer?: Consumer;
  private running?: Promise<void>;
  private member = { id: '', generation: NaN };
  private partitions: number[] = [];

  constructor(
    private readonly client: KafkaClient,
    private readonly options: GroupOptions,
  ) {}

  /** Stays in the group until `leave`, joining again after any fault that may pass. */
  join(listener: AssignmentListener, fail: (error: Error) => void): void {
    this.running = this.stayJoined(listener).catch(fail);
  }

  /** The group's generation, once the coordinator has accepted a heartbeat that was sent after this call. */
  async confirmedGeneration(signal: AbortSignal): Promise<number> {
    // The first may have been on its way already.
    await once(this.heartbeats, 'beat', { signal });
    await once(this.heartbeats, 'beat', { signal });
    signal.throwIfAborted();
    return this.member.generation;
  }

  /** Committed offsets serve lag monitors, and show that a checkpoint once existed. Recovery never reads from them. */
  commit(partition: number, offset: number): void {
    this.uncommitted.set(partition, offset);
  }

  /** Gives −1 if the group never committed one. */
  committedOffset(partition: number, signal: AbortSignal): Promise<number> {
    const { name: groupId, topic } = this.options;
    const topics = [{ topic, partitions: [{ partition, offset: '' }] }];
    return this.client.persist(
      `read the offsets of group ${groupId}`,
      async ({ cluster }) => {
        await cluster.connect();
        await cluster.refreshMetadataIfNecessary();
        const { responses } = await (await cluster.findGroupCoordinator({ groupId })).offsetFetch({ groupId, topics });
        return Number(responses[0].partitions[0].offset);
      },
      signal,
    );
  }

  async leave(): Promise<void> {
    const politely = async (): Promise<void> => {
      await this.committing;
      await this.sendCommits();
      await this.consumer?.disconnect();
    };
    await Promise.race([politely().catch(() => undefined), sleep(LEAVE_LIMIT_MS, undefined, { ref: false })]);
    this.left.abort();
    await this.running;
  }

  private async stayJoined(listener: AssignmentListener): Promise<void> {
    const { name } = this.options;
    const commits = setInterval(() => void this.sendCommits(), COMMIT_EVERY_MS).unref();
    try {
      while (!this.left.signal.aborted) {
        const error = await this.session(listener);
        if (this.left.signal.aborted) return;
        const cause = innermostMessage(error);
        if (errorType(error) === 'INVALID_SESSION_TIMEOUT') {
          throw new InputError(
            "--session-timeout must lie between the broker's group.min.session.timeout.ms and group.max.session.timeout.ms",
          );
        }
        if (isFinal(error)) throw new Error(`cannot join group ${name}: ${cause}`, { cause: error });
        this.client.logger.warn(`not in group ${name}: ${cause} (joining again)`);
        await sleep(REJOIN_PAUSE_MS);
      }
    } finally {
      clearInterval(commits);
    }
  }

  /** Runs one consumer, and gives what ended it. kafkajs's own restart is off, since it skips some errors that pass. */
  private async session(listener: AssignmentListener): Promise<unknown> {
    const { name, topic, sessionTimeout } = this.options;
    const link = this.client.newLink();
    const consumer = (this.consumer = link.kafka.consumer({
      groupId: name,
      partitionAssigners: [stickyAssigner(topic, () => this.partitions)],
      sessionTimeout,
      rebalanceTimeout: REBALANCE_TIMEOUT_MS,
      heartbeatInterval: HEARTBEAT_MS / 2,
      maxWaitTimeInMs: HEARTBEAT_MS,
      metadataMaxAge: METADATA_MAX_AGE_MS,
      allowAutoTopicCreation: false,
      retry: { retries: 8, initialRetryTime: 100, restartOnFailure: () => Promise.resolve(false) },
    }));
    const { promise: ended, end } = ending();
    const silence = setTimeout(end, 2 * REBALANCE_TIMEOUT_MS + sessionTimeout, new Error('the consumer went silent'));
    let assigned: number[] | undefined;
    const subscriptions = [
      consumer.on(consumer.events.CRASH, ({ payload }) => end(payload.error)),
      consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => (assigned = payload.memberAssignment[topic] ?? [])),
      consumer.on(consumer.events.HEARTBEAT, ({ payload }) => {
        silence.refresh();
        if (assigned) this.takeEffect(payload, assigned, listener);
        assigned = undefined;
        if (payload.groupGenerationId === this.member.generation) this.heartbeats.emit('beat');
      }),
    ];
    this.left.signal.onabort = end;
    startPaused(consumer, topic).catch(end);

    const error = await ended;
    clearTimeout(silence);
    for (const unsubscribe of subscriptions) unsubscribe();
    link.destroy();
    consumer.stop().catch(() => undefined);
    return error;
  }

  /** An assignment takes effect with its first heartbeat, the only event that names the generation. */
  private takeEffect(
    beat: ConsumerHeartbeatEvent['payload'],
    partitions: number[],
    listener: AssignmentListener,
  ): void {
    const { memberId: id, groupGenerationId: generation } = beat;
    const unbroken = id === this.member.id && generation <= this.member.generation + 1;
    this.member = { id, generation };
    this.partitions = partitions;
    this.client.logger.info({ generation, partitions }, 'joined the group');
    listener(partitions, unbroken);
  }

  private async sendCommits(): Promise<void> {
    if (this.committing) return;
    const { topic } = this.options;
    const due = [...this.uncommitted].filter(([partition]) => this.partitions.includes(partition));
    this.uncommitted.clear();
    if (due.length === 0) return;
    this.committing = this.consumer
      ?.commitOffsets(due.map(([partition, offset]) => ({ topic, partition, offset: String(offset) })))
      .catch(() =>
        due.forEach(([partition, offset]) => this.uncommitted.has(partition) || this.commit(partition, offset)),
      );
    await this.committing;
    this.committing = undefined;
  }
}

async function startPaused(consumer: Consumer, topic: string): Promise<void> {
  await consumer.connect();
  await consumer.subscribe({ topics: [topic] });
  // `pause` is refused before `run` has been called, and is too late once it has resolved.
  const running = consumer.run({ autoCommit: false });
  consumer.pause([{ topic }]);
  await running;
}

function ending(): { promise: Promise<unknown>; end: (reason: unknown) => void } {
  let end!: (reason: unknown) => void;
  return { promise: new Promise((resolve) => (end = resolve)), end };
}
