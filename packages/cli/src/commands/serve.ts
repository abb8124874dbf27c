import { Aggregator } from '@cutstream/aggregator';
import type { Status, Unit } from '@cutstream/formats/api';
import type { IngestOptions } from '@cutstream/ingest';
import { FolderHistoryStore, MemoryHistoryStore, PARTITION } from '@cutstream/runtime/embedded';
import type { Service } from '@cutstream/runtime/ports';
import { EdgesRoute, EmbeddedPipeline } from '@cutstream/serve';
import { type Command, Option } from 'commander';
import { feedDemo, withDemoDefaults } from '../demo';
import {
  addPartitionFlags,
  addQueryFlags,
  addServiceFlags,
  type IngestFlags,
  ingestOptions,
  integerIn,
  parseDuration,
  type QueryFlags,
  queryOptions,
  type ServiceFlags,
  unitOption,
} from '../flags';
import { runService } from '../lifecycle';

interface ServeFlags extends IngestFlags, QueryFlags, ServiceFlags {
  dataDir?: string;
  maxBodyMib: number;
  demo?: boolean;
  publishInterval?: number;
  unit?: Unit;
}

const DEFAULT_PORT = 8080;

const EXAMPLE = `
Example:
  cutstream serve --data-dir ./state --window 24h --slide 1h &
  curl -H 'Content-Type: application/x-ndjson' -d '{"source":"a","target":"b","weight":3}' \\
    'http://127.0.0.1:8080/v1/edges?wait=true'
  curl 'http://127.0.0.1:8080/v1/sparsifier?format=tsv'`;

export function define(command: Command): void {
  command
    .description('run the whole pipeline in one process, fed over HTTP')
    .option('--data-dir <folder>', 'keep the state here, so that it survives a restart (default: in memory)')
    .option('--max-body-mib <size>', 'largest POST body, as sent and unzipped', integerIn(1, 1000), 128)
    .addOption(new Option('--demo', 'feed in a made-up network, to try the dashboard').conflicts('dataDir'))
    .addOption(unitOption())
    .option('--publish-interval <duration>', 'least time between versions (default: 250ms)', parseDuration);
  addServiceFlags(addPartitionFlags(addQueryFlags(command)), DEFAULT_PORT)
    .addHelpText('after', EXAMPLE)
    .action((given: ServeFlags) => {
      const flags = given.demo ? withDemoDefaults(given) : given;
      const options = ingestOptions(flags);
      return runService(flags, (service) => serve(service, flags, options));
    });
}

async function serve(service: Service, flags: ServeFlags, options: IngestOptions): Promise<void> {
  const { app, registry, logger, listen, onStop, fail } = service;
  const limits = { ...options.limits, keepsPastPanes: flags.history !== undefined };
  const pipeline = await EmbeddedPipeline.open(service, { ...options, limits }, flags.dataDir);
  onStop(() => pipeline.stop());

  const aggregator = new Aggregator({
    openFeed: () => pipeline.store,
    numbering: pipeline.versions,
    historyStore: flags.dataDir === undefined ? new MemoryHistoryStore() : new FolderHistoryStore(flags.dataDir),
    registry,
    logger,
    display: () => pipeline.display,
    warnings: () => pipeline.warnings(),
    options: {
      acceptsEdges: true,
      demo: flags.demo,
      publishIntervalMs: flags.publishInterval,
      unit: flags.unit,
      ...queryOptions(flags),
    },
  });
  aggregator.routes(app);
  onStop(() => aggregator.stop());

  const covering = (nextOffset: number): Promise<Status> => aggregator.covering(PARTITION, nextOffset);
  const edges = new EdgesRoute(service, pipeline, covering, flags.maxBodyMib);
  onStop(() => edges.stop());

  const url = await listen();
  await pipeline.start();
  if (flags.demo) await feedDemo(service, pipeline, flags.seed);
  await aggregator.start(fail);
  await covering(pipeline.nextOffset);
  logger.info(`the dashboard is at ${url}/`);
}
