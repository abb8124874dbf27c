import { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { readEvents } from '@cutstream/formats/read';
import { counted } from '@cutstream/formats/source';
import { ensureTopic, EventProducer, KafkaClient, PRODUCE_FORMATS, type ProduceFormat } from '@cutstream/runtime/kafka';
import { createLogger } from '@cutstream/runtime/logging';
import { type Command, Option } from 'commander';
import { demoStream } from '../demo';
import {
  addBrokersFlag,
  addInputFlags,
  addNewTopicFlags,
  addSecurityFlags,
  bindEnvironment,
  connectionSettings,
  type InputFlags,
  inputOptions,
  type KafkaFlags,
  parseKafkaName,
  parsePartitionCount,
  printReading,
} from '../flags';

interface Flags extends KafkaFlags, InputFlags {
  topic: string;
  partitions?: number;
  recordFormat: ProduceFormat;
  demo?: boolean;
}

const DEFAULT_PARTITIONS = 4;
const CONNECT_PATIENCE_MS = 15_000;
/** Giving up halfway leaves part of a file in the topic, so a broker's restart is waited out. */
const SEND_PATIENCE_MS = 120_000;
const DEMO_SEED = 1;

export function define(command: Command): void {
  addBrokersFlag(command)
    .description('send the events of a file to a Kafka topic, creating the topic if need be')
    .argument('[file]', 'graph or event file, or - for standard input')
    .requiredOption('--topic <topic>', 'topic to write to', parseKafkaName)
    .option(
      '--partitions <count>',
      `partitions to spread pairs over (default: all of the topic's; ${DEFAULT_PARTITIONS} for a new one)`,
      parsePartitionCount,
    )
    .addOption(
      new Option('--record-format <format>', 'one keyed event a record, or with avro-batch many, which is far faster')
        .choices(PRODUCE_FORMATS)
        .default('avro'),
    )
    .option('--demo', 'send the generated demo network until stopped, instead of a file');
  // The input flags get no variables: those of the same names tell `ingest` how to read records.
  addInputFlags(bindEnvironment(addSecurityFlags(addNewTopicFlags(command))))
    .addHelpText('after', '\nExample:\n  cutstream produce flows.csv --brokers 127.0.0.1:9092 --topic edges')
    .action(produce);
}

async function produce(file: string | undefined, flags: Flags): Promise<void> {
  if ((file === undefined) !== Boolean(flags.demo)) throw new InputError('give either a file or --demo');
  const connection = connectionSettings(flags);
  const input = file === undefined ? undefined : await readEvents(file, inputOptions(flags));
  const client = new KafkaClient(connection, createLogger('warn'));
  try {
    if (input) client.patienceMs = CONNECT_PATIENCE_MS;
    const partitions = await partitionsToUse(client, flags);
    const producer = await EventProducer.open(client, { topic: flags.topic, partitions, format: flags.recordFormat });
    if (input) client.patienceMs = SEND_PATIENCE_MS;
    try {
      for await (const events of input?.batches ?? demoBatches()) await producer.send(events);
      if (input) printReading(input.reading);
    } finally {
      // After a bad row too, the user must know how much is in the topic.
      await producer.flush().finally(() => {
        const { events, records } = producer.sent;
        const place = `${counted(partitions, 'partition')} of ${flags.topic}`;
        process.stderr.write(`Sent ${counted(events, 'event')} in ${counted(records, 'record')} to ${place}\n`);
      });
    }
  } finally {
    client.close();
  }
}

async function partitionsToUse(client: KafkaClient, { topic, partitions }: Flags): Promise<number> {
  const existing = await ensureTopic(client, { name: topic }, partitions ?? DEFAULT_PARTITIONS);
  if (partitions !== undefined && partitions > existing) {
    process.stderr.write(`Warning: ${topic} exists with only ${counted(existing, 'partition')}, and is left so\n`);
  }
  return Math.min(partitions ?? existing, existing);
}

async function* demoBatches(): AsyncGenerator<EventBatch> {
  const stop = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => stop.abort());
  for await (const demoEvents of demoStream(DEMO_SEED, stop.signal)) {
    const events = new EventBatch();
    for (const { source, target, weight, time } of demoEvents) {
      events.push(events.ids.intern(source), events.ids.intern(target), weight, time);
    }
    yield events;
  }
}
