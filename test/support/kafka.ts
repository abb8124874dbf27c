import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import kafkajs, { type Admin } from 'kafkajs';
import { inject } from 'vitest';
import type { LogRecord } from '@cutstream/formats/record-batch';
import { KafkaClient, tail } from '@cutstream/runtime/kafka';
import { createLogger } from '@cutstream/runtime/logging';
import { ROOT, run } from './cli';
import { hasPythonModules, PYTHON } from './judge';

/** The broker that all files in test/kafka share. They start with `describe.skipIf(!hasKafka)`. */
export const BROKERS = inject('brokers');
export const hasKafka = BROKERS !== '';

/** Whether a test can start a `LocalBroker` of its own, to restart or secure it. */
export const canRunLocalBroker = inject('canRunLocalBroker');

/** A name for a topic or a pipeline that no other test uses. */
export const uniqueName = (prefix = 'test') => `${prefix}-${randomUUID().slice(0, 8)}`;

/** A client for a test's own reads and writes. */
export function kafkaClient(brokers = BROKERS) {
  const client = new KafkaClient({ brokers: brokers.split(',') }, createLogger('silent'));
  client.patienceMs = 150_000;
  return client;
}

/** kafkajs's own admin client, which works only while every partition of the cluster has a leader. */
export function withAdmin<T>(client: KafkaClient, use: (admin: Admin) => Promise<T>) {
  const options = { brokers: client.settings.brokers, logLevel: kafkajs.logLevel.NOTHING, connectionTimeout: 10_000 };
  return client.persist('administer', async () => {
    const admin = new kafkajs.Kafka(options).admin();
    await admin.connect();
    return use(admin).finally(() => admin.disconnect());
  });
}

/** All that a partition holds now. */
export async function readPartition(client: KafkaClient, topic: string, partition = 0) {
  const all: LogRecord[] = [];
  for await (const { records, atEnd } of tail(client, topic, partition)) {
    for (const record of records) all.push(record);
    if (atEnd) break;
  }
  return all;
}

export const bytesOf = (records: LogRecord[]) => records.reduce((sum, { value }) => sum + (value?.length ?? 0), 0);

/** CI must have the independent client, so there its tests fail rather than skip. */
export const hasPythonClient = Boolean(process.env.CI) || hasPythonModules('confluent_kafka', 'fastavro');

/** Runs a function of kafka-client.py, which is built on librdkafka and fastavro, and gives its result. */
export async function pythonClient(action: string, request: object) {
  const script = join(ROOT, 'test/support/kafka-client.py');
  const input = JSON.stringify({ brokers: BROKERS, ...request });
  const { code, stdout, stderr } = await run(PYTHON, [script, action], { input });
  if (code !== 0) throw new Error(`the Python client failed: ${stderr}`);
  return JSON.parse(stdout);
}
