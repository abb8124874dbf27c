/*
 * All that Cutstream needs of kafkajs beyond its documented API. kafkajs is pinned to one exact version, and these
 * are applied at run time, so they also reach a package that npm installed.
 *
 * Cutstream uses the layer that talks to one broker: framing, handshakes, and the encoding of requests. The layers
 * above it fail a whole client when any partition has no leader, and drop the reasons that brokers give.
 */
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import type { Broker as DocumentedBroker, GroupMember, Mechanism } from 'kafkajs';

export interface ProducerIdentity {
  producerId: number;
  producerEpoch: number;
}

interface Member {
  groupId: string;
  memberId: string;
}

interface JoinAnswer {
  generationId: number;
  leaderId: string;
  memberId: string;
  members: GroupMember[];
}

/** The requests that throw a broker's error code, as kafkajs sends them. */
export interface Broker extends Pick<DocumentedBroker, 'connect' | 'produce' | 'offsetCommit' | 'offsetFetch'> {
  initProducerId(request: { transactionTimeout: number }): Promise<ProducerIdentity>;
  listOffsets(request: {
    isolationLevel: number;
    topics: { topic: string; partitions: { partition: number; timestamp: number }[] }[];
  }): Promise<{ responses: { partitions: { offset: string }[] }[] }>;
  describeConfigs(request: {
    resources: { type: number; name: string; configNames: string[] }[];
  }): Promise<{ resources: { configEntries: { configName: string; configValue: string }[] }[] }>;
  createPartitions(request: { topicPartitions: { topic: string; count: number }[] }): Promise<unknown>;
  findGroupCoordinator(request: {
    groupId: string;
    coordinatorType: 0;
  }): Promise<{ coordinator: { host: string; port: number } }>;
  joinGroup(
    request: Member & {
      sessionTimeout: number;
      rebalanceTimeout: number;
      groupProtocols: { name: string; metadata: Buffer }[];
    },
  ): Promise<JoinAnswer>;
  syncGroup(
    request: Member & { generationId: number; groupAssignment: { memberId: string; memberAssignment: Buffer }[] },
  ): Promise<{ memberAssignment: Buffer }>;
  heartbeat(request: Member & { groupGenerationId: number }): Promise<unknown>;
  leaveGroup(request: Member): Promise<unknown>;
}

/** The requests whose answers are taken with their error codes in place. */
interface UncheckedRequests {
  Metadata(request: { topics: string[]; allowAutoTopicCreation: false }): {
    brokers: { nodeId: number; host: string; port: number }[];
    clusterId: string | null;
    controllerId: number;
    topicMetadata: {
      topicErrorCode: number;
      partitionMetadata: { partitionId: number; leader: number; replicas: number[]; isr: number[] }[];
    }[];
  };
  CreateTopics(request: {
    topics: {
      topic: string;
      numPartitions: number;
      replicationFactor: number;
      configEntries: { name: string; value: string }[];
    }[];
    timeout: number;
  }): { topicErrors: { errorCode: number; errorMessage: string | null }[] };
  DeleteRecords(request: {
    topics: { topic: string; partitions: { partition: number; offset: string }[] }[];
    timeout: number;
  }): { topics: { partitions: { errorCode: number }[] }[] };
}

/** kafkajs reads `password` anew at each login, so a getter can follow a rotated secret. */
export type Sasl =
  Mechanism | { mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512'; username: string; password: string };

interface BrokerOptions {
  host: string;
  port: number;
  sasl?: Sasl;
  openSocket: (onConnect: () => void) => Socket;
}

export type FetchRequest = Parameters<DocumentedBroker['fetch']>[0];

interface Exchange {
  request: object;
  response: object;
}

interface Api {
  protocol: (choice: { version: number }) => (request: object) => Exchange;
}

interface SocketState {
  sessionLifetime: { toNumber: () => number };
}

interface BrokerInternals {
  connectionPool: { pool: SocketState[]; send: (exchange: Exchange) => Promise<unknown> };
  versions: Record<number, { minVersion: number; maxVersion: number } | undefined>;
  lookupRequest: (apiKey: number, api: Api) => (request: object) => Exchange;
}

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

const require = createRequire(import.meta.url);
const BrokerClass = require('kafkajs/src/broker') as new (options: object) => Broker & BrokerInternals;
const ConnectionPool = require('kafkajs/src/network/connectionPool') as new (options: object) => unknown;
const queue = (require('kafkajs/src/network/requestQueue') as { prototype: RequestQueue }).prototype;
const Encoder = require('kafkajs/src/protocol/encoder') as new () => { writeBuffer: (bytes: Buffer) => unknown };
const apiKeys = require('kafkajs/src/protocol/requests/apiKeys') as Record<string, number>;
const { requests } = require('kafkajs/src/protocol/requests') as { requests: Record<string, Api> };

export const { createErrorFromCode: errorOfCode } = require('kafkajs/src/protocol/error') as {
  createErrorFromCode: (code: number) => Error & { type: string };
};

const CONNECT_LIMIT_MS = 10_000;
const REQUEST_LIMIT_MS = 30_000;
/** A SASL session is renewed when this share of it is left. */
const SESSION_MARGIN = 0.15;

const ignore = (): void => undefined;
const same = <T>(value: T): T => value;
/** kafkajs logs whole requests, credentials included. What matters of the rest also comes as an error. */
const SILENT: object = { namespace: () => SILENT, debug: ignore, info: ignore, warn: ignore, error: ignore };

// Left alone, every connection wakes a timer each millisecond for ever.
const scheduleCheck = queue.scheduleCheckPendingRequests;
queue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) scheduleCheck.call(this);
};

/** A broker that is not yet connected. It opens one socket for fetches, and one for all else. */
export function newBroker({ host, port, sasl, openSocket }: BrokerOptions): Broker {
  const connectionPool = new ConnectionPool({
    host,
    port,
    sasl,
    clientId: 'cutstream',
    logger: SILENT,
    connectionTimeout: CONNECT_LIMIT_MS,
    requestTimeout: REQUEST_LIMIT_MS,
    socketFactory: ({ onConnect }: { onConnect: () => void }) => openSocket(onConnect),
  });
  const broker = new BrokerClass({ connectionPool, logger: SILENT });
  // The fixed margin of 10 s would renew a short session before every request, which brokers refuse.
  for (const socket of broker.connectionPool.pool) {
    const get = (): number => Math.floor(SESSION_MARGIN * socket.sessionLifetime.toNumber());
    Object.defineProperty(socket, 'reauthenticationThreshold', { get });
  }
  return broker;
}

const internalsOf = (broker: Broker): BrokerInternals => broker as unknown as BrokerInternals;

export function sendUnchecked<Name extends keyof UncheckedRequests>(
  broker: Broker,
  name: Name,
  request: Parameters<UncheckedRequests[Name]>[0],
): Promise<ReturnType<UncheckedRequests[Name]>> {
  const { connectionPool, lookupRequest } = internalsOf(broker);
  const exchange = lookupRequest(apiKeys[name], requests[name])(request);
  const answer = connectionPool.send({ ...exchange, response: { ...exchange.response, parse: same } });
  return answer as Promise<ReturnType<UncheckedRequests[Name]>>;
}

function sendForBytes(broker: Broker, exchange: { request: object }): Promise<Buffer> {
  const response = { decode: same, parse: same };
  return internalsOf(broker).connectionPool.send({ ...exchange, response }) as Promise<Buffer>;
}

/** Sends a Fetch request of version 11 (Kafka 2.3 and later), and gives the response undecoded. */
export function fetchBytes(broker: Broker, request: FetchRequest): Promise<Buffer> {
  return sendForBytes(broker, requests.Fetch.protocol({ version: 11 })(request));
}

/** Sends a Metadata request of a version that kafkajs does not know. Undefined if the broker does not either. */
export async function metadataBytes(broker: Broker, apiVersion: number, body: Buffer): Promise<Buffer | undefined> {
  const apiKey = apiKeys.Metadata;
  const range = internalsOf(broker).versions[apiKey];
  if (!range || apiVersion < range.minVersion || apiVersion > range.maxVersion) return undefined;
  const encode = (): unknown => new Encoder().writeBuffer(body);
  return sendForBytes(broker, { request: { apiKey, apiVersion, apiName: 'Metadata', encode } });
}
