import { Connection, type ConnectionSettings } from './connection';
import { BrokerError, isAnswer, isHandshakeFailure } from './errors';
import { type Broker, errorOfCode, sendUnchecked } from './internals';
import { askTopicId } from './topic-id';

export interface TopicMetadata {
  /** Undefined before Kafka 2.8. */
  id?: string;
  /** By partition number. A leader of −1 means that there is none. */
  partitions: { leader: number; replicas: number[]; isr: number[] }[];
}

/** A broker answers a socket's requests in order, so those that may wait long get sockets of their own. */
type Purpose = 'metadata' | 'data' | 'group';

/** How soon new partitions are noticed. */
const METADATA_MAX_AGE_MS = 2000;
const METADATA_LIMIT_MS = 10_000;
/** While requests fail, another broker is asked this often, in case the present one is cut off from the controller. */
const CHANGE_SOURCE_MS = 5000;

/** Knows a cluster's brokers and leaders, and routes each request. A fault on one broker or topic disturbs no other. */
export class BrokerCluster {
  private readonly connections = new Map<string, Connection>();
  /** Every broker ever listed, by node id. One that is away may be the first to come back. */
  private readonly addresses = new Map<number, string>();
  private liveBrokers: number[] = [];
  private controller = -1;
  private clusterId?: string | null;
  /** The broker to ask for metadata first. */
  private source = { address: '', since: 0 };
  private readonly topics = new Map<string, { metadata: TopicMetadata; at: number }>();
  private readonly refreshes = new Map<string, Promise<TopicMetadata>>();
  private closedBy?: Error;

  constructor(private readonly settings: ConnectionSettings) {}

  /** How many brokers the cluster has been seen to have. */
  get brokerCount(): number {
    return this.addresses.size;
  }

  /** Throws UNKNOWN_TOPIC_OR_PARTITION if there is no such topic. */
  async topic(name: string, maxAgeMs = METADATA_MAX_AGE_MS): Promise<TopicMetadata> {
    const known = this.topics.get(name);
    if (known && performance.now() - known.at < maxAgeMs) return known.metadata;
    const refresh = this.refreshes.get(name) ?? this.refresh(name).finally(() => this.refreshes.delete(name));
    this.refreshes.set(name, refresh);
    return refresh;
  }

  /** Only a call that fails waits for new metadata, so the other partitions go on meanwhile. */
  async onLeader<T>(topic: string, partition: number, use: (leader: Connection) => Promise<T>): Promise<T> {
    const { partitions } = await this.topic(topic, Infinity);
    try {
      const address = this.addresses.get(partitions[partition]?.leader);
      if (!address) throw new BrokerError('LEADER_NOT_AVAILABLE', `partition ${partition} has no leader`);
      return await use(this.connection(address, 'data'));
    } catch (error) {
      if (performance.now() - this.source.since > CHANGE_SOURCE_MS) this.changeSource();
      await this.topic(topic, 0).catch(() => undefined);
      throw error;
    }
  }

  /** Call `topic` first, which learns where the controller is. */
  async onController<T>(use: (broker: Broker) => Promise<T>): Promise<T> {
    const address = this.addresses.get(this.controller);
    if (!address) throw new BrokerError('NOT_CONTROLLER', 'the cluster has no controller');
    return this.connection(address, 'data').call(use);
  }

  /** Tries the brokers that it has learned of and the given ones, until one answers. */
  async onAnyBroker<T>(use: (broker: Broker, address: string) => Promise<T>): Promise<T> {
    const live = this.liveBrokers.map((nodeId) => this.addresses.get(nodeId)!);
    const failures: unknown[] = [];
    for (const address of new Set([
      this.source.address,
      ...live,
      ...this.settings.brokers,
      ...this.addresses.values(),
    ])) {
      if (!address) continue;
      try {
        const answer = await this.connection(address, 'metadata').call(
          (broker) => use(broker, address),
          METADATA_LIMIT_MS,
        );
        if (address !== this.source.address) this.source = { address, since: performance.now() };
        return answer;
      } catch (error) {
        if (isAnswer(error)) throw error;
        failures.push(error);
      }
    }
    throw failures.find(isHandshakeFailure) ?? failures[0];
  }

  connection(address: string, purpose: Purpose): Connection {
    if (this.closedBy) throw this.closedBy;
    const key = `${purpose} ${address}`;
    if (this.connections.get(key)?.isClosed ?? true) this.connections.set(key, new Connection(address, this.settings));
    return this.connections.get(key)!;
  }

  close(reason: Error): void {
    this.closedBy = reason;
    for (const connection of this.connections.values()) connection.close(reason);
  }

  private changeSource(): void {
    const live = this.liveBrokers.map((nodeId) => this.addresses.get(nodeId)!);
    this.source = {
      address: live[(live.indexOf(this.source.address) + 1) % live.length] ?? '',
      since: performance.now(),
    };
  }

  private async refresh(name: string): Promise<TopicMetadata> {
    const [answer, id] = await this.onAnyBroker(async (broker, address) => {
      const answer = await sendUnchecked(broker, 'Metadata', { topics: [name], allowAutoTopicCreation: false });
      // The address of a broker that is gone may have been given to another cluster's.
      if (answer.clusterId !== this.clusterId && !this.settings.brokers.includes(address)) {
        throw new Error(`${address} now belongs to another cluster`);
      }
      return [answer, await askTopicId(broker, name)] as const;
    });
    if (answer.clusterId !== this.clusterId) this.addresses.clear();
    this.clusterId = answer.clusterId;
    this.controller = answer.controllerId;
    this.noteBrokers(answer.brokers);

    const [{ topicErrorCode, partitionMetadata }] = answer.topicMetadata;
    if (topicErrorCode !== 0) {
      this.topics.delete(name);
      throw errorOfCode(topicErrorCode);
    }
    const metadata = { id, partitions: partitionMetadata.sort((a, b) => a.partitionId - b.partitionId) };
    this.topics.set(name, { metadata, at: performance.now() });
    return metadata;
  }

  /** A broker that hangs closes no socket, so requests to it are given up once the cluster no longer lists it. */
  private noteBrokers(brokers: { nodeId: number; host: string; port: number }[]): void {
    const listed = brokers.map(({ nodeId }) => nodeId).sort((a, b) => a - b);
    const left = this.liveBrokers
      .filter((nodeId) => !listed.includes(nodeId))
      .map((nodeId) => this.addresses.get(nodeId));
    for (const { nodeId, host, port } of brokers) this.addresses.set(nodeId, `${host}:${port}`);
    this.liveBrokers = listed;
    for (const connection of this.connections.values()) {
      if (left.includes(connection.address)) connection.close(new Error(`${connection.address} left the cluster`));
    }
  }
}
