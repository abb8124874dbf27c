import { availableParallelism } from 'node:os';
import { DEFAULT_MAX_VERTICES } from '@cutstream/core/limits';
import type { IngestOptions } from '@cutstream/ingest/ingest-service';
import { type Command, Option } from 'commander';
import {
  addEncodingFlags,
  addMappingFlags,
  decoderOptions,
  type RecordFlags,
  schemaRegistryOptions,
} from './record-flags';
import { addSamplerFlags, type SamplerFlags, samplerSettings } from './sampler-flags';
import { formatDuration, integerIn, parseDuration } from './values';

export interface IngestFlags extends SamplerFlags, RecordFlags {
  workers?: number;
  maxVertices: number;
  checkpointInterval: number;
}

const CHECKPOINT_INTERVAL_MS = 500;
const MAX_WORKERS = 256;

/** What both `serve` and `ingest` need to know about a partition. */
export function addPartitionFlags(command: Command): Command {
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
        .default(CHECKPOINT_INTERVAL_MS, formatDuration(CHECKPOINT_INTERVAL_MS)),
    );
}

/** The same, and what only a topic needs. */
export function addIngestFlags(command: Command): Command {
  return addEncodingFlags(addPartitionFlags(command))
    .optionsGroup('Workers:')
    .option('--workers <count>', 'most threads; a partition uses one (default: one a core)', integerIn(1, MAX_WORKERS));
}

export function ingestOptions(flags: IngestFlags): IngestOptions {
  return {
    settings: samplerSettings(flags),
    decoder: decoderOptions(flags),
    schemaRegistry: schemaRegistryOptions(flags),
    limits: { maxVertices: flags.maxVertices },
    workers: flags.workers ?? availableParallelism(),
    checkpointInterval: flags.checkpointInterval,
  };
}
