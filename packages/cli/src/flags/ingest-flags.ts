import { availableParallelism } from 'node:os';
import { DEFAULT_MAX_VERTICES } from '@cutstream/core/primitives';
import type { IngestOptions } from '@cutstream/ingest';
import { type Command, Option } from 'commander';
import { addMappingFlags } from './mapping-flags';
import { addEncodingFlags, decoderOptions, type RecordFlags } from './record-flags';
import { addSamplerFlags, type SamplerFlags, settingsFromFlags } from './sampler-flags';
import { addSchemaRegistryFlags, type SchemaRegistryFlags, schemaRegistryOptions } from './schema-registry-flags';
import { formatDuration, integerIn, parseDuration } from './values';

export interface IngestFlags extends SamplerFlags, RecordFlags, SchemaRegistryFlags {
  workers?: number;
  maxVertices: number;
  checkpointInterval: number;
}

/** A checkpoint costs traffic on a topic, and next to nothing in one process. */
const CHECKPOINT_INTERVAL_MS = { embedded: 250, kafka: 500 };
const MAX_WORKERS = 256;

/** What both `serve` and `ingest` need to know about a partition. */
export function addPartitionFlags(command: Command, intervalMs = CHECKPOINT_INTERVAL_MS.embedded): Command {
  return addMappingFlags(addSamplerFlags(command))
    .optionsGroup('Workers:')
    .option(
      '--max-vertices <count>',
      'reject events that would give a partition more',
      integerIn(2),
      DEFAULT_MAX_VERTICES,
    )
    .addOption(
      new Option('--checkpoint-interval <duration>', "least time between a partition's checkpoints")
        .argParser(parseDuration)
        .default(intervalMs, formatDuration(intervalMs)),
    );
}

/** The same, and what only a topic needs. */
export function addIngestFlags(command: Command): Command {
  return addSchemaRegistryFlags(addEncodingFlags(addPartitionFlags(command, CHECKPOINT_INTERVAL_MS.kafka)))
    .optionsGroup('Workers:')
    .option('--workers <count>', 'most threads; a partition uses one (default: one a core)', integerIn(1, MAX_WORKERS));
}

export function ingestOptions(flags: IngestFlags): IngestOptions {
  return {
    settings: settingsFromFlags(flags),
    decoder: decoderOptions(flags),
    schemaRegistry: schemaRegistryOptions(flags),
    limits: { maxVertices: flags.maxVertices },
    workers: flags.workers ?? availableParallelism(),
    checkpointInterval: flags.checkpointInterval,
  };
}
