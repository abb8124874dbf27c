import { IngestService } from '@cutstream/ingest';
import {
  type EventLogOptions,
  ConsumerGroup,
  type ConsumerGroupOptions,
  KafkaClient,
  KafkaDeadLetters,
  KafkaEventLog,
  KafkaSummaryStore,
} from '@cutstream/runtime/kafka';
import type { Logger } from '@cutstream/runtime/logging';
import { type Command, Option } from 'commander';
import {
  addBrokersFlag,
  addIngestFlags,
  addNewTopicFlags,
  addSecurityFlags,
  addServiceFlags,
  connectionSettings,
  formatDuration,
  type IngestFlags,
  ingestOptions,
  type KafkaFlags,
  parseDuration,
  parseKafkaName,
  type ServiceFlags,
} from '../flags';
import { runService } from '../lifecycle';

type Flags = KafkaFlags & IngestFlags & ServiceFlags & ConsumerGroupOptions & Omit<EventLogOptions, 'onGrowth'>;

const DEFAULT_PORT = 8081;
const SESSION_TIMEOUT_MS = 10_000;

export function define(command: Command): void {
  addBrokersFlag(command)
    .description("sample a Kafka topic's partitions, as one member of the pipeline's consumer group")
    .requiredOption('--topic <topic>', 'topic of edge events', parseKafkaName)
    .requiredOption('--name <name>', "names the group and the pipeline's own topics", parseKafkaName)
    .addOption(
      new Option('--session-timeout <duration>', 'how long a silent instance keeps its partitions')
        .argParser(parseDuration)
        .default(SESSION_TIMEOUT_MS, formatDuration(SESSION_TIMEOUT_MS)),
    )
    .addOption(
      new Option('--on-bad-checkpoint <action>', 'when one is corrupt, gone, or made with unfit settings')
        .choices(['stop', 'rebuild'])
        .default('stop'),
    )
    .addOption(
      new Option('--on-lost-input <action>', 'when records were deleted before they were read')
        .choices(['stop', 'skip'])
        .default('stop'),
    )
    .addOption(
      new Option(
        '--on-new-topic-id <action>',
        'when the topic was created anew; resume only on a mirror with the same offsets',
      )
        .choices(['stop', 'resume'])
        .default('stop'),
    );
  addServiceFlags(addSecurityFlags(addNewTopicFlags(addIngestFlags(command))), DEFAULT_PORT)
    .addHelpText('after', '\nExample:\n  cutstream ingest --brokers 127.0.0.1:9092 --topic edges --name net')
    .action(ingest);
}

function ingest(flags: Flags): Promise<void> {
  const connection = connectionSettings(flags);
  const options = ingestOptions(flags);
  // Only the aggregator knows whether it keeps a history, and its advice releases these panes.
  options.limits.keepsPastPanes = true;
  return runService(flags, async ({ logger, registry, listen, onStop, unreadyWhile, fail }) => {
    const client = new KafkaClient(connection, logger);
    const group = new ConsumerGroup(client, flags);
    const store = new KafkaSummaryStore(client, group, flags);
    const deadLetters = new KafkaDeadLetters(client, flags);
    const log = new KafkaEventLog(client, group, store, { ...flags, onGrowth: growthNotice(flags, logger) });
    const service = new IngestService({ log, store, deadLetters, registry, logger, options });
    unreadyWhile(() => client.notReadyReason() ?? service.notReadyReason());
    onStop(() => client.close());
    // The last checkpoints come before leaving the group, so the next owner replays nothing.
    onStop(() => group.leave());
    onStop(() => client.windDown(service.stop()));
    await listen();
    await deadLetters.prepare();
    await service.start(fail);
  });
}

function growthNotice({ topic, mode }: Flags, logger: Logger): EventLogOptions['onGrowth'] {
  return (before, now) => {
    const grown = `${topic} grew from ${before} to ${now} partitions`;
    if (mode === 'flow') logger.info(grown);
    else logger.warn(`${grown}; producers must keep each live pair on its old partition, or it will count twice`);
  };
}
