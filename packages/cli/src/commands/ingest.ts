import { IngestService } from '@cutstream/ingest/ingest-service';
import { KafkaClient } from '@cutstream/runtime/kafka/client';
import { KafkaDeadLetters } from '@cutstream/runtime/kafka/dead-letters';
import { type EventLogOptions, KafkaEventLog } from '@cutstream/runtime/kafka/event-log';
import { Group, type GroupOptions } from '@cutstream/runtime/kafka/group';
import { KafkaSummaryStore } from '@cutstream/runtime/kafka/summary-store';
import type { Logger } from '@cutstream/runtime/logger';
import { type Command, Option } from 'commander';
import { addIngestFlags, type IngestFlags, ingestOptions } from '../service/ingest-flags';
import {
  addBrokersFlag,
  addSecurityFlags,
  connectionSettings,
  type KafkaFlags,
  parseKafkaName,
} from '../service/kafka-flags';
import { runService } from '../service/run-service';
import { addServiceFlags, type ServiceFlags } from '../service/service-flags';
import { formatDuration, parseDuration } from '../service/values';

type Flags = KafkaFlags & IngestFlags & ServiceFlags & GroupOptions & Omit<EventLogOptions, 'onGrowth'>;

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
    );
  addServiceFlags(addSecurityFlags(addIngestFlags(command)), DEFAULT_PORT)
    .addHelpText('after', '\nExample:\n  cutstream ingest --brokers 127.0.0.1:9092 --topic edges --name net')
    .action(ingest);
}

function ingest(flags: Flags): Promise<void> {
  const connection = connectionSettings(flags);
  const options = ingestOptions(flags);
  return runService(flags, async ({ logger, registry, listen, onStop, unreadyWhile, fail }) => {
    const client = new KafkaClient(connection, logger);
    const group = new Group(client, flags);
    const store = new KafkaSummaryStore(client, group, flags);
    const deadLetters = new KafkaDeadLetters(client, flags);
    const log = new KafkaEventLog(client, group, store, { ...flags, onGrowth: growthNotice(flags, logger) });
    const service = new IngestService({ log, store, deadLetters, registry, logger, options });
    unreadyWhile(() => client.obstacle() ?? service.obstacle());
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
