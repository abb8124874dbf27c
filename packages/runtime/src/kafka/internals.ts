/*
 * All that Cutstream needs of kafkajs beyond its documented API. kafkajs is pinned to one exact version, and these
 * are applied at run time, so they also reach a package that npm installed.
 */
import { createRequire } from 'node:module';
import type { Broker, Cluster, Kafka } from 'kafkajs';

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

interface BrokerInternals {
  connectionPool: { send: (exchange: object) => Promise<Buffer> };
  initProducerId: (request: { transactionTimeout: number }) => Promise<ProducerIdentity>;
}

export interface ProducerIdentity {
  producerId: number;
  producerEpoch: number;
}

export type FetchRequest = Parameters<Broker['fetch']>[0];

const require = createRequire(import.meta.url);
const queue = (require('kafkajs/src/network/requestQueue') as { prototype: RequestQueue }).prototype;
const fetchVersions = require('kafkajs/src/protocol/requests/fetch') as {
  protocol: (choice: { version: number }) => (request: FetchRequest) => object;
};

export const { createErrorFromCode: errorOfCode } = require('kafkajs/src/protocol/error') as {
  createErrorFromCode: (code: number) => Error;
};

// Left alone, every connection wakes a timer each millisecond for ever.
const scheduleCheck = queue.scheduleCheckPendingRequests;
queue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) scheduleCheck.call(this);
};

/** kafkajs shows its cluster, which can address single partitions, only to a partition assigner. */
export function clusterOf(kafka: Kafka, metadataMaxAge: number): Cluster {
  let shown!: Cluster;
  kafka.consumer({
    groupId: 'never-joined',
    allowAutoTopicCreation: false,
    metadataMaxAge,
    partitionAssigners: [({ cluster }) => ((shown = cluster), undefined as never)],
  });
  return shown;
}

/** Sends a Fetch request of version 11 (Kafka 2.3 and later), and gives the response undecoded. */
export function fetchBytes(broker: Broker, request: FetchRequest): Promise<Buffer> {
  const same = (bytes: Buffer): Buffer => bytes;
  const exchange = { ...fetchVersions.protocol({ version: 11 })(request), response: { decode: same, parse: same } };
  return (broker as unknown as BrokerInternals).connectionPool.send(exchange);
}

export function newProducerIdentity(broker: Broker): Promise<ProducerIdentity> {
  return (broker as unknown as BrokerInternals).initProducerId({ transactionTimeout: 60_000 });
}
