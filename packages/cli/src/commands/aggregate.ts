import { Aggregator } from '@cutstream/aggregator';
import type { Unit } from '@cutstream/formats/api';
import { KafkaClient, KafkaHistoryStore, KafkaOutputLog, KafkaSummaryFeed } from '@cutstream/runtime/kafka';
import type { Command } from 'commander';
import {
  addBrokersFlag,
  addNewTopicFlags,
  addQueryFlags,
  addSecurityFlags,
  addServiceFlags,
  connectionSettings,
  integerIn,
  type KafkaFlags,
  parseDuration,
  parseKafkaName,
  type QueryFlags,
  queryOptions,
  type ServiceFlags,
  unitOption,
} from '../flags';
import { runService } from '../lifecycle';

interface Flags extends KafkaFlags, QueryFlags, ServiceFlags {
  name: string;
  maxEdges?: number;
  publishInterval?: number;
  unit?: Unit;
}

const DEFAULT_PORT = 8080;

export function define(command: Command): void {
  addBrokersFlag(command)
    .description("merge a Kafka pipeline's summaries, and publish the sparsifier to a topic and over HTTP")
    .requiredOption('--name <name>', 'the name that ingest was given', parseKafkaName)
    .optionsGroup('Publishing:')
    .option('--max-edges <count>', 'publish the most accurate graph within this size, whatever epsilon', integerIn(1))
    .addOption(unitOption())
    .option('--publish-interval <duration>', 'least time between versions', parseDuration);
  addServiceFlags(addSecurityFlags(addNewTopicFlags(addQueryFlags(command))), DEFAULT_PORT)
    .addHelpText('after', '\nExample:\n  cutstream aggregate --brokers 127.0.0.1:9092 --name net')
    .action(aggregate);
}

function aggregate(flags: Flags): Promise<void> {
  const connection = connectionSettings(flags);
  return runService(flags, async ({ app, logger, registry, listen, onStop, fail }) => {
    const client = new KafkaClient(connection, logger);
    const aggregator = new Aggregator({
      openFeed: () => new KafkaSummaryFeed(client, flags.name),
      output: new KafkaOutputLog(client, flags.name),
      historyStore: new KafkaHistoryStore(client, flags.name),
      registry,
      logger,
      // The last version is still worth serving while the cluster is away, so this is a warning and no unreadiness.
      warnings: () => client.warnings(),
      options: {
        maxEdges: flags.maxEdges,
        publishIntervalMs: flags.publishInterval,
        unit: flags.unit,
        ...queryOptions(flags),
      },
    });
    aggregator.routes(app);
    onStop(() => client.close());
    onStop(() => aggregator.stop());
    await listen();
    await aggregator.start(fail);
  });
}
