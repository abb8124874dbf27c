import { EventBatch, HYPEREDGE, Op, type Reject } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import {
  EventMapper,
  type FieldMapping,
  Grouper,
  type Grouping,
  groupingOf,
  mappingOf,
  MAX_REMEMBERED_HOSTS,
  type PresetName,
  presetNameOf,
} from '../mapping';
import { BUILT_IN_MESSAGES } from '../protobuf';
import type { RecordBatch } from '../record-batch';
import { BATCH_FINGERPRINT, BATCH_VERSION, EdgeBatchReader } from './avro-batch';
import { AvroCursor, MalformedAvro } from './avro-cursor';
import { EDGE_FINGERPRINT, readEdge } from './avro-edge';
import { AvroEventReader } from './avro-events';
import {
  CONFLUENT_HEADER_BYTES,
  messageIndexes,
  schemaHeaderOf,
  type SchemaId,
  schemaIdOf,
  type WriterSchemas,
} from './confluent';
import { JsonEventReader } from './json-events';
import { Byte, isUtf16Json, opensJson } from './json-text';
import { MAX_RECORD_BYTES } from './limits';
import { LineEventReader } from './line-events';
import { parsePairKey } from './pair-key';
import { chooseMessage, ProtobufEventReader, type ProtoSchema } from './protobuf-events';
import { ProtobufReaders, SchemaReaders } from './schema-readers';
import { adviceOn, presetAdvice } from './stream-advice';
import { StreamWatch } from './stream-watch';
import type { ValueReader } from './value-reader';

export const RECORD_FORMATS = ['auto', 'json', 'avro', 'protobuf'] as const;

/** Plain data, so that it can be sent to a worker. */
export interface DecoderOptions extends FieldMapping, Grouping {
  format?: (typeof RECORD_FORMATS)[number];
  /** The text of the writer's schema, for Avro records that follow neither shipped schema and no registry's. */
  avroSchema?: string;
  /** For protobuf records that follow neither a preset's schema nor a registry's. */
  protoSchema?: ProtoSchema;
}

/** Adds the good events between two positions of the batch's bytes. Returns or throws the cause if any was bad. */
type Read = (start: number, end: number) => string | undefined | void;

/** Two marker bytes, then the schema's fingerprint. */
const SINGLE_OBJECT_HEADER_BYTES = 10;

/** Advice comes from the first record of a batch and this many rejected ones, unless they are larger than this. */
const EXAMINED_REJECTIONS = 8;
const MAX_EXAMINED_BYTES = 1 << 20;

/** A binary record has a control character among its first bytes. */
const BINARY_SIGN_BYTES = 32;

/** Its zero bytes make it look like broken Avro. */
const UTF_16 = 'the JSON is in UTF-16; send it as UTF-8';

const littleEndian = (fingerprint: string): bigint => Buffer.from(fingerprint, 'hex').readBigUInt64LE();

/** Turns log records into events. It keeps nothing but caches between batches, so one decoder serves any partition. */
export class RecordDecoder {
  private readonly mapper: EventMapper;
  private readonly json: JsonEventReader;
  private readonly lines: LineEventReader;
  private readonly takesLines: boolean;
  private readonly cursor = new AvroCursor();
  private readonly batchReader = new EdgeBatchReader(this.cursor);
  private readonly byFingerprint = new Map<bigint, Read>();
  private readonly registered: SchemaReaders;
  private readonly ownSchema?: AvroEventReader;
  private readonly protobuf?: ProtobufEventReader;
  private readonly grouper?: Grouper;
  private hosts?: EventBatch;
  private builtIn?: [PresetName, ProtobufEventReader][];

  // The batch and the record in hand.
  private batch!: RecordBatch;
  private bytes: Buffer = Buffer.alloc(0);
  private events!: EventBatch;
  private firstRow = 0;
  private watch: StreamWatch;
  private schemas?: WriterSchemas;
  private origin = 0;
  private time = NaN;
  /** The reader that the record went to, if it went through the mapping, and where its value starts. */
  private reader?: ValueReader;
  private valueStart = 0;

  constructor(readonly options: DecoderOptions = {}) {
    const mapper = (this.mapper = new EventMapper(mappingOf(options)));
    this.json = new JsonEventReader(mapper);
    this.lines = new LineEventReader(mapper);
    this.takesLines = mapper.preset !== undefined || options.columns !== undefined;
    this.registered = new SchemaReaders(mapper);
    this.watch = new StreamWatch(options);
    this.grouper = groupingOf(options) && new Grouper(options);
    const preset = presetNameOf(options);
    const message = options.protoSchema
      ? chooseMessage(options.protoSchema, mapper)
      : preset && BUILT_IN_MESSAGES[preset];
    this.protobuf = message && new ProtobufEventReader(message, mapper);
    this.byFingerprint.set(littleEndian(EDGE_FINGERPRINT), (start, end) => this.readEdge(start, end));
    this.byFingerprint.set(littleEndian(BATCH_FINGERPRINT), (start, end) => this.readBatch(start, end));
    if (options.avroSchema === undefined) return;
    const schema = (this.ownSchema = new AvroEventReader(options.avroSchema, mapper));
    this.byFingerprint.set(littleEndian(schema.fingerprint), (start, end) => this.readWith(schema, start, end));
  }

  /**
   * Appends the batch's events, each with its record's index as origin. `reject` hears at most once of a record: of
   * one that cannot be read, or that holds bad events beside the good ones that were added. `schemas` holds the
   * registry's answers for this batch; leave it out when there is no registry. `watch` is that of the batch's partition.
   */
  decode(batch: RecordBatch, events: EventBatch, reject: Reject, schemas?: WriterSchemas, watch = this.watch): void {
    [this.schemas, this.watch] = [schemas, watch];
    if (!this.grouper) return this.readRecords(batch, events, reject);
    if (!this.hosts || this.hosts.ids.size > MAX_REMEMBERED_HOSTS) this.hosts = new EventBatch();
    this.hosts.clear();
    this.readRecords(batch, this.hosts, reject);
    this.grouper.regroup(this.hosts, events);
  }

  private readRecords(batch: RecordBatch, events: EventBatch, reject: Reject): void {
    const { spans, timestamps } = batch;
    const { mapper, watch } = this;
    this.batch = batch;
    this.bytes = Buffer.from(batch.bytes.buffer, batch.bytes.byteOffset, batch.bytes.length);
    this.events = events;
    this.firstRow = events.count;
    mapper.lines.header = watch.memory.header;
    const advice: string[] = [];
    for (let index = 0, rejections = 0; index < timestamps.length; index++) {
      this.origin = index;
      this.time = timestamps[index] >= 0 ? timestamps[index] : NaN; // Kafka writes −1 for no timestamp.
      const start = spans[4 * index + 2];
      const length = spans[4 * index + 3];
      const cause = batch.fault ?? this.readRecord(start, length);
      if (cause) reject(index, isUtf16Json(this.bytes, start, length) ? UTF_16 : cause);
      const isExamined = cause ? rejections++ < EXAMINED_REJECTIONS : index === 0;
      if (isExamined && !batch.fault && length > 0 && length <= MAX_EXAMINED_BYTES) {
        const sentence = this.advise(start, start + length, Boolean(cause));
        if (sentence) advice.push(sentence);
      }
    }
    watch.memory.header = mapper.lines.header;
    if (mapper.preset?.changes) watch.memory.deleted = this.lastDeleted();
    watch.note(mapper.takeCounts(), events.count - this.firstRow, advice);
  }

  private readRecord(start: number, length: number): string | undefined | void {
    const { events } = this;
    const { count, hyperedgeCount } = events;
    this.reader = undefined;
    try {
      return length < 0 ? this.readTombstone() : this.readValue(start, length);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      Object.assign(events, { count, hyperedgeCount });
      return error instanceof MalformedAvro ? `not valid Avro for its schema: ${error.message}` : error.message;
    }
  }

  /**
   * The shipped encodings cannot be mistaken for one another. An Edge starts with the length of an id, which is never
   * 0, 0xc3 or a bracket, and ends with 0. A batch ends with its version. Text holds neither of those last bytes.
   * Protobuf may, so there it goes by whether the record is a well-formed message with an end of an edge.
   */
  private readValue(start: number, length: number): string | undefined | void {
    if (length === 0) return 'the record is empty';
    if (length > MAX_RECORD_BYTES) return `the record has ${length} bytes, and the limit is ${MAX_RECORD_BYTES}`;
    const { bytes, ownSchema, schemas, protobuf } = this;
    const end = start + length;
    const { format } = this.options;
    const header = schemas && schemaHeaderOf(this.batch, this.origin);
    if (header) return this.readRegistered(header.id, start, end, header);
    const schemaId = schemaIdOf(bytes, start, length);
    if (schemaId >= 0 && schemas) return this.readRegistered(schemaId, start + CONFLUENT_HEADER_BYTES, end);
    if (format === 'json') return this.readWith(this.json, start, end);
    const last = bytes[end - 1];
    const mayBeShipped = last === 2 * BATCH_VERSION || (last === 0 && bytes[start] !== Byte.openObject);
    if (protobuf && format !== 'avro' && !ownSchema && (format === 'protobuf' || !opensJson(bytes, start, end))) {
      const from = schemaId >= 0 ? this.afterIndexes(start + CONFLUENT_HEADER_BYTES, end) : start;
      const isAnother = format !== 'protobuf' && mayBeShipped && !protobuf.fits(bytes, from, end);
      return isAnother ? this.readShippedOr(protobuf, start, from, end) : this.readWith(protobuf, from, end);
    }
    if (format === 'protobuf') return 'the record has no schema id, so its protobuf needs --proto-schema or --preset';
    return this.readAvroOrText(start, end, schemaId, mayBeShipped);
  }

  private readAvroOrText(
    start: number,
    end: number,
    schemaId: number,
    mayBeShipped: boolean,
  ): string | undefined | void {
    const { bytes, ownSchema } = this;
    if (end - start >= SINGLE_OBJECT_HEADER_BYTES && bytes[start] === 0xc3 && bytes[start + 1] === 1) {
      const read = this.byFingerprint.get(bytes.readBigUInt64LE(start + 2));
      if (read) return read(start + SINGLE_OBJECT_HEADER_BYTES, end);
      if (!ownSchema) return 'single-object Avro with an unknown schema; ingest takes that schema as --avro-schema';
    }
    if (ownSchema) return this.readWith(ownSchema, start, end);
    if (schemaId >= 0) return this.readUnregistered(schemaId, start + CONFLUENT_HEADER_BYTES, end);
    if (this.options.format === 'avro' || mayBeShipped) return this.readShipped(start, end);
    if (bytes[start] === Byte.openObject) return this.readWith(this.json, start, end);
    for (let at = start; at < Math.min(end, start + BINARY_SIGN_BYTES); at++) {
      if (bytes[at] >= 9) continue;
      return (
        'the record is neither UTF-8 JSON nor Avro of a shipped schema; ingest reads other Avro with --avro-schema ' +
        'and protobuf with --proto-schema'
      );
    }
    return this.readWith(this.takesLines && !opensJson(bytes, start, end) ? this.lines : this.json, start, end);
  }

  /** With no registry, the indexes of a framed message tell nothing. */
  private afterIndexes(start: number, end: number): number {
    try {
      return messageIndexes(this.bytes, start, end)[1];
    } catch {
      return start;
    }
  }

  private readShippedOr(protobuf: ValueReader, start: number, from: number, end: number): string | undefined | void {
    const { count, hyperedgeCount } = this.events;
    try {
      return this.readAvroOrText(start, end, schemaIdOf(this.bytes, start, end - start), true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      Object.assign(this.events, { count, hyperedgeCount });
      return this.readWith(protobuf, from, end);
    }
  }

  private readShipped(start: number, end: number): string | undefined | void {
    return this.bytes[end - 1] === 2 * BATCH_VERSION ? this.readBatch(start, end) : this.readEdge(start, end);
  }

  private readEdge(start: number, end: number): void {
    readEdge(this.cursor.reset(this.bytes, start, end), this.events, this.origin, this.time);
  }

  private readBatch(start: number, end: number): string | undefined {
    this.cursor.reset(this.bytes, start, end);
    return this.batchReader.read(this.events, this.origin, this.time);
  }

  private readWith(reader: ValueReader, start: number, end: number): string | undefined {
    this.reader = reader;
    this.valueStart = start;
    return reader.read(this.bytes, start, end, this.events, this.origin, this.time);
  }

  /** A protobuf message's indexes are in the rest of the header that named its schema, or else before it. */
  private readRegistered(
    id: SchemaId,
    start: number,
    end: number,
    header?: { start: number; end: number },
  ): string | undefined | void {
    const schema = this.registered.get(id, this.schemas);
    const { format = 'auto' } = this.options;
    const kind = schema instanceof ProtobufReaders ? 'protobuf' : schema ? 'avro' : 'json';
    if (format !== 'auto' && format !== kind) return `schema ${id} does not fit --format ${format}`;
    if (!schema) return this.readWith(this.json, start, end);
    if (schema instanceof ProtobufReaders) return this.readWith(...this.messageOf(schema, start, end, header), end);
    if (schema.fingerprint === BATCH_FINGERPRINT) return this.readBatch(start, end);
    if (schema.fingerprint === EDGE_FINGERPRINT && this.mapper.isPlain) return this.readEdge(start, end);
    return this.readWith(schema, start, end);
  }

  private messageOf(
    schema: ProtobufReaders,
    start: number,
    end: number,
    header?: { start: number; end: number },
  ): [ProtobufEventReader, start: number] {
    if (header)
      return [
        schema.at(header.start < header.end ? messageIndexes(this.bytes, header.start, header.end)[0] : [0]),
        start,
      ];
    const [indexes, next] = messageIndexes(this.bytes, start, end);
    return [schema.at(indexes), next];
  }

  /** With no registry to ask, a framed record is taken only if it fits a shipped schema to the last byte. */
  private readUnregistered(id: number, start: number, end: number): string | undefined | void {
    try {
      const isJson = this.bytes[start] === Byte.openObject && this.options.format !== 'avro';
      return isJson ? this.readWith(this.json, start, end) : this.readShipped(start, end);
    } catch (error) {
      if (!(error instanceof MalformedAvro)) throw error;
      throw new InputError(
        `the record is framed with schema ${id} and fits no shipped schema; ingest needs --schema-registry for it`,
      );
    }
  }

  /**
   * Debezium follows each delete with a tombstone, which then says nothing new. Compaction may leave only the
   * tombstone, which deletes the pair if its key has the two ends.
   */
  private readTombstone(): void {
    const { events, mapper } = this;
    let pair: [string, string];
    try {
      pair = this.pairOfKey();
    } catch (error) {
      if (error instanceof InputError && mapper.preset?.changes) return;
      throw error;
    }
    if (mapper.preset?.changes && this.lastDeleted()?.every((id, end) => id === pair[end])) return;
    events.push(events.ids.intern(pair[0]), events.ids.intern(pair[1]), 0, this.time, Op.delete, this.origin);
  }

  private pairOfKey(): [string, string] {
    const { bytes, mapper, schemas, batch, origin } = this;
    let start = batch.spans[4 * origin];
    const length = batch.spans[4 * origin + 1];
    if (length < 0) throw new InputError('the record has neither a key nor a value');
    const end = start + length;
    const header = schemas && schemaHeaderOf(batch, origin);
    const id = header?.id ?? (schemas ? schemaIdOf(bytes, start, length) : -1);
    const schema = id === -1 ? undefined : this.registered.get(id, schemas);
    if (id !== -1 && !header) start += CONFLUENT_HEADER_BYTES;
    if (!schema) return parsePairKey(bytes.subarray(start, end), mapper);
    if (schema instanceof ProtobufReaders) {
      const [reader, from] = this.messageOf(schema, start, end, header);
      if (!reader.fits(bytes, from, end)) throw new InputError('the key of a tombstone must name a pair');
    } else mapper.load(schema.sample(bytes, start, end));
    return mapper.keyEnds();
  }

  /** The pair of the partition's last event, if that deleted one. */
  private lastDeleted(): [string, string] | undefined {
    const { count, ops, sources, targets, ids } = this.events;
    if (count === this.firstRow) return this.watch.memory.deleted;
    const isDelete = ops[count - 1] === Op.delete && targets[count - 1] !== HYPEREDGE;
    return isDelete ? [ids.name(sources[count - 1]), ids.name(targets[count - 1])] : undefined;
  }

  private advise(start: number, end: number, wasRejected: boolean): string | undefined {
    const { bytes, reader, options } = this;
    if (wasRejected && !opensJson(bytes, start, end)) {
      this.builtIn ??= Object.entries(BUILT_IN_MESSAGES).map(([name, type]) => {
        const preset = name as PresetName;
        return [preset, new ProtobufEventReader(type, new EventMapper({ preset }))];
      });
      const fitting = this.builtIn.find(([, each]) => each.fits(bytes, start, end))?.[0];
      if (fitting && fitting !== options.preset) return presetAdvice(fitting);
    }
    try {
      return reader && adviceOn(reader.sample(bytes, this.valueStart, end), wasRejected, options);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
