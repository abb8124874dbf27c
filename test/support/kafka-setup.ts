import type { TestProject } from 'vitest/node';
import { asEnvironment, brokerSettings } from '../../scripts/kafka/broker-settings';
import { kafkaClasspath } from '../../scripts/kafka/classpath';
import { LocalBroker } from '../../scripts/kafka/local-broker';

declare module 'vitest' {
  interface ProvidedContext {
    /** The broker that the Kafka tests share, or '' when none can be had. */
    brokers: string;
    canRunLocalBroker: boolean;
  }
}

/** Confluent Platform 8.1 is Apache Kafka 4.1. */
const IMAGE = 'confluentinc/cp-kafka:8.1.0';

async function startContainer() {
  const { getContainerRuntimeClient } = await import('testcontainers');
  if (!(await getContainerRuntimeClient().catch(() => undefined))) return undefined;
  const { KafkaContainer } = await import('@testcontainers/kafka');
  const container = await new KafkaContainer(IMAGE)
    .withKraft()
    .withEnvironment(asEnvironment(brokerSettings(1)))
    .start();
  return { brokers: `${container.getHost()}:${container.getMappedPort(9093)}`, stop: () => container.stop() };
}

async function startLocally() {
  const broker = await LocalBroker.start();
  return { brokers: broker.address(), stop: () => broker.remove() };
}

/** Starts the shared broker: in Docker where an engine runs, else from Maven's artifacts. */
export default async function setup(project: TestProject) {
  const notReadyReason = await kafkaClasspath().then(
    () => undefined,
    (error: Error) => error.message,
  );
  if (notReadyReason && process.env.CI) throw new Error(`CI must run the Kafka tests, but ${notReadyReason}`);
  const given = process.env.CUTSTREAM_TEST_BROKERS;
  const broker = given ? undefined : ((await startContainer()) ?? (notReadyReason ? undefined : await startLocally()));
  const brokers = given || (broker?.brokers ?? '');
  if (!brokers) console.warn(`Skipping the Kafka tests: no Docker engine runs, and ${notReadyReason}.`);
  else if (notReadyReason) console.warn(`Skipping the Kafka tests that restart or secure a broker: ${notReadyReason}.`);
  project.provide('brokers', brokers);
  project.provide('canRunLocalBroker', !notReadyReason);
  return async () => void (await broker?.stop());
}
