export { AvroCursor, MalformedAvro } from './avro-cursor';
export { avroEvents } from './avro-events';
export { decodeAvroValue } from './avro-fields';
export { parseAvroSchema } from './avro-schema';
export { type SchemaId, schemaIdsIn, type WriterSchema, type WriterSchemas } from './confluent';
export { type DecoderOptions, RECORD_FORMATS, RecordDecoder } from './decoder';
export { encodeAvroBatch, encodeAvroEdge, encodeJsonEvent } from './encoders';
export { Faults } from './faults';
export { JsonEventReader } from './json-events';
export { Byte, parseJson, skipSpace } from './json-text';
export { MAX_NESTING, MAX_RECORD_BYTES } from './limits';
export {
  checkMemberCount,
  isWeight,
  parseId,
  parseNumber,
  parseTime,
  parseWeight,
  type PrefixLengths,
  shown,
} from './moved';
export { pairKey } from './pair-key';
export { StreamWatch } from './stream-watch';
