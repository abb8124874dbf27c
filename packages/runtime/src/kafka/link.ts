import { connect, isIP, type Socket } from 'node:net';
import { type ConnectionOptions, connect as connectTls } from 'node:tls';
import kafkajs, { type Admin, type Broker, type Cluster, type Kafka, type SASLOptions } from 'kafkajs';
import type { Logger } from '../logging';
import { Fetcher } from './fetcher';
import { clusterOf } from './internals';

export interface ConnectionSettings {
  brokers: string[];
  tls?: ConnectionOptions;
  sasl?: SASLOptions;
}

/** How soon new partitions and leaders are noticed. */
export const METADATA_MAX_AGE_MS = 2000;
const KEEP_ALIVE_MS = 60_000;

/**
 * One set of connections to a cluster. kafkajs does not always recover from a broken connection, so a link is never
 * repaired: it is destroyed, which fails all that waits on it, and a new one takes its place.
 */
export class Link {
  readonly kafka: Kafka;
  readonly cluster: Cluster;
  readonly fetcher = new Fetcher((topic, partition) => this.leader(topic, partition));
  private readonly sockets = new Set<Socket>();
  private connectedAdmin?: Promise<Admin>;
  private destroyed = false;

  constructor({ brokers, tls, sasl }: ConnectionSettings, logger: Logger) {
    this.kafka = new kafkajs.Kafka({
      clientId: 'cutstream',
      brokers,
      sasl,
      connectionTimeout: 10_000,
      // Spelled out, since NODE_ENV changes the defaults. One round of the seeds is enough: callers try again.
      retry: { retries: brokers.length, initialRetryTime: 50, maxRetryTime: 1000, factor: 0.2, multiplier: 2 },
      socketFactory: ({ host, port, onConnect }) => this.open(host, port, tls, onConnect),
      // Its lower levels print requests, credentials included. What matters of the rest also comes as an error.
      logLevel: kafkajs.logLevel.WARN,
      logCreator: () => (entry) => logger.debug({ kafkajs: entry.namespace }, String(entry.log.message)),
    });
    this.cluster = clusterOf(this.kafka, METADATA_MAX_AGE_MS);
  }

  admin(): Promise<Admin> {
    const connected = (admin: Admin): Promise<Admin> => admin.connect().then(() => admin);
    return (this.connectedAdmin ??= connected(this.kafka.admin()));
  }

  /** Throws UNKNOWN_TOPIC_OR_PARTITION if there is no such topic. */
  async partitionCount(topic: string): Promise<number> {
    await this.cluster.connect();
    await this.cluster.addTargetTopic(topic);
    await this.cluster.refreshMetadataIfNecessary();
    return this.cluster.findTopicPartitionMetadata(topic).length;
  }

  async leader(topic: string, partition: number): Promise<Broker> {
    await this.cluster.connect();
    await this.cluster.addTargetTopic(topic);
    const found = this.cluster.findTopicPartitionMetadata(topic).find(({ partitionId }) => partitionId === partition);
    if (!found || found.leader < 0) throw new NoLeader(`partition ${partition} of ${topic} has no leader`);
    return this.cluster.findBroker({ nodeId: String(found.leader) });
  }

  destroy(): void {
    this.destroyed = true;
    for (const socket of this.sockets) socket.destroy(new Error('the connection was given up'));
  }

  private open(host: string, port: number, tls: ConnectionOptions | undefined, onConnect: () => void): Socket {
    if (this.destroyed) throw new Error('the connection was given up');
    const servername = isIP(host) ? undefined : host;
    const socket = tls ? connectTls({ host, port, servername, ...tls }, onConnect) : connect({ host, port }, onConnect);
    this.sockets.add(socket);
    socket.once('close', () => this.sockets.delete(socket));
    return socket.setKeepAlive(true, KEEP_ALIVE_MS).setNoDelay();
  }
}

class NoLeader extends Error {
  readonly type = 'LEADER_NOT_AVAILABLE';
}
