import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { kafkaClasspath } from '../../scripts/kafka/classpath';

const QUICK_START = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xmx256m'];

const sourceOf = (name: string) => fileURLToPath(new URL(`kafka-java/${name}.java`, import.meta.url));

/** Compiles a class of kafka-java/ into `folder`, for a broker's `plugins`. */
export async function compilePlugin(name: string, folder: string) {
  const flags = [...QUICK_START.map((flag) => `-J${flag}`), '-proc:none', '-d', folder];
  await promisify(execFile)('javac', [...flags, '-cp', await kafkaClasspath(), sourceOf(name)]);
}

/** Each run is a topic and a codec, for Kafka's own producer. With a `batchBytes` of 1, each event is a batch. */
export async function produceWithJava(
  brokers: string,
  runs: string[][],
  { events, batchBytes }: { events: number; batchBytes: number },
) {
  const topics = runs.map((run) => run.join('='));
  const program = [sourceOf('SmallBatches'), brokers, String(events), String(batchBytes), ...topics];
  await promisify(execFile)('java', [...QUICK_START, '-cp', await kafkaClasspath(), ...program]);
}
