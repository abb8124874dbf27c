export { bindEnvironment } from './environment';
export { addGroupFlags, type GroupFlags } from './group-flags';
export { addIngestFlags, addPartitionFlags, type IngestFlags, ingestOptions } from './ingest-flags';
export { addInputFlags, type InputFlags, inputOptions, printReading } from './input-flags';
export {
  addBrokersFlag,
  addNewTopicFlags,
  connectionSettings,
  type KafkaFlags,
  parseKafkaName,
  parsePartitionCount,
} from './kafka-flags';
export { addSecurityFlags } from './kafka-security-flags';
export { addQueryFlags, type QueryFlags, queryOptions } from './query-flags';
export type { SamplerFlags } from './sampler-flags';
export { accessRules, addServiceFlags, type ServiceFlags } from './service-flags';
export { unitOption } from './unit-flag';
export { formatDuration, integerIn, parseDuration, parseEpsilon } from './values';
