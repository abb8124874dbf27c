import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { messageOf } from '@cutstream/core/primitives';
import { KAFKA_VERSION } from './kafka/classpath';
import { LocalBroker } from './kafka/local-broker';

async function main(): Promise<void> {
  const { port } = parseArgs({ options: { port: { type: 'string', default: '9092' } } }).values;
  const interrupted = Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => once(process, signal)));
  console.error(`Starting Apache Kafka ${KAFKA_VERSION}. The first run fetches it with Maven.`);
  const broker = await LocalBroker.start({ port: Number(port) });
  console.error(`Kafka is ready on ${broker.address()}. Ctrl-C stops it and removes its data (${broker.folder}).`);
  const lastWords = await Promise.race([broker.ended, interrupted.then(() => undefined)]);
  await broker.remove();
  if (lastWords !== undefined) throw new Error(`Kafka ended:\n${lastWords}`);
}

await main().catch((error: unknown) => {
  console.error(`kafka: ${messageOf(error)}`);
  process.exitCode = 1;
});
