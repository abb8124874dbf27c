import { EventBatch, Op, type Reject } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { RecordBatch } from '../record-batch';
import { AddressGrouper, type PrefixLengths } from './address-grouper';
import { BATCH_FINGERPRINT, BATCH_VERSION, EdgeBatchReader } from './avro-batch';
import { AvroCursor, MalformedAvro } from './avro-cursor';
import { EDGE_FINGERPRINT, readEdge } from './avro-edge';
import { AvroEventReader } from './avro-events';
import { CONFLUENT_HEADER_BYTES, schemaIdOf, type WriterSchemas } from './confluent';
import { EventMapper, type FieldMapping } from './event-mapper';
import { JsonEventReader } from './json-events';
import { Byte, isUtf16Json } from './json-text';
import { MAX_RECORD_BYTES } from './limits';
import { parsePairKey } from './pair-key';

export const RECORD_FORMATS = ['auto', 'json', 'avro'] as const;

/** Plain data, so that it can be sent to a worker. */
export interface DecoderOptions extends FieldMapping {
  format?: (typeof RECORD_FORMATS)[number];
  /** The text of the writer's schema, for Avro records that follow neither shipped schema and no registry's. */
  avroSchema?: string;
  /** Replaces each address by its subnet. */
  groupPrefix?: PrefixLengths;
}

/** Adds the good events between two positions of the batch's bytes. Returns or throws the cause if any was bad. */
type Read = (start: number, end: number) => string | undefined | void;

/** Two marker bytes, then the schema's fingerprint. */
const SINGLE_OBJECT_HEADER_BYTES = 10;

/** The hosts behind subnets are forgotten at this count, since nothing else bounds them. */
const MAX_REMEMBERED_HOSTS = 2 ** 18;

/** Its zero bytes make it look like broken Avro. */
const UTF_16 = 'the JSON is in UTF-16; send it as UTF-8';

const littleEndian = (fingerprint: string): bigint => Buffer.from(fingerprint, 'hex').readBigUInt64LE();

/** Turns log records into events. It keeps nothing but caches between batches, so one decoder serves any partition. */
export class RecordDecoder {
  private readonly mapper: EventMapper;
  private readonly json: JsonEventReader;
  private readonly cursor = new AvroCursor();
  private readonly batchReader = new EdgeBatchReader(this.cursor);
  private readonly byFingerprint = new Map<bigint, Read>();
  private readonly registered = new Map<number, AvroEventReader | InputError>();
  private readonly ownSchema?: AvroEventReader;
  private readonly grouper?: AddressGrouper;
  private hosts?: EventBatch;

  // The batch and the record in hand.
  private bytes: Buffer = Buffer.alloc(0);
  private events!: EventBatch;
  private schemas?: WriterSchemas;
  private origin = 0;
  private time = NaN;

  constructor(private readonly options: DecoderOptions = {}) {
    this.mapper = new EventMapper(options);
    this.json = new JsonEventReader(this.mapper);
    this.grouper = options.groupPrefix && new AddressGrouper(options.groupPrefix);
    this.byFingerprint.set(littleEndian(EDGE_FINGERPRINT), (start, end) => this.readEdge(start, end));
    this.byFingerprint.set(littleEndian(BATCH_FINGERPRINT), (start, end) => this.readBatch(start, end));
    if (options.avroSchema === undefined) return;
    const schema = (this.ownSchema = new AvroEventReader(options.avroSchema, this.mapper));
    this.byFingerprint.set(littleEndian(schema.fingerprint), (start, end) => this.readWith(schema, start, end));
  }

  /**
   * Appends the batch's events, each with its record's index as origin. `reject` hears at most once of a record: of
   * one that cannot be read, or that holds bad events beside the good ones that were added. `schemas` holds the
   * registry's answers for this batch; leave it out when there is no registry.
   */
  decode(batch: RecordBatch, events: EventBatch, reject: Reject, schemas?: WriterSchemas): void {
    this.schemas = schemas;
    if (!this.grouper) return this.readRecords(batch, events, reject);
    if (!this.hosts || this.hosts.ids.size > MAX_REMEMBERED_HOSTS) this.hosts = new EventBatch();
    this.hosts.clear();
    this.readRecords(batch, this.hosts, reject);
    this.grouper.regroup(this.hosts, events);
  }

  /** What looks amiss in the field mapping, by the records so far. */
  takeWarnings(): string[] {
    return this.mapper.takeWarnings();
  }

  private readRecords(batch: RecordBatch, events: EventBatch, reject: Reject): void {
    const { spans, timestamps } = batch;
    this.bytes = Buffer.from(batch.bytes.buffer, batch.bytes.byteOffset, batch.bytes.length);
    this.events = events;
    for (let index = 0; index < timestamps.length; index++) {
      const { count, hyperedgeCount } = events;
      this.origin = index;
      this.time = timestamps[index] >= 0 ? timestamps[index] : NaN; // Kafka writes −1 for no timestamp.
      let cause: string | undefined | void;
      try {
        const length = spans[4 * index + 3];
        if (batch.fault) cause = batch.fault;
        else if (length < 0) this.readTombstone(spans[4 * index], spans[4 * index + 1]);
        else cause = this.readValue(spans[4 * index + 2], length);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        Object.assign(events, { count, hyperedgeCount });
        cause = error instanceof MalformedAvro ? `not valid Avro for its schema: ${error.message}` : error.message;
      }
      if (cause) reject(index, isUtf16Json(this.bytes, spans[4 * index + 2], spans[4 * index + 3]) ? UTF_16 : cause);
    }
  }

  /**
   * The encodings cannot be mistaken for one another. An Edge starts with the length of an id, which is never 0, 0xc3
   * or a bracket, and ends with 0. A batch ends with its version. JSON holds neither of those last bytes.
   */
  private readValue(start: number, length: number): string | undefined | void {
    if (length === 0) return 'the record is empty';
    if (length > MAX_RECORD_BYTES) return `the record has ${length} bytes, and the limit is ${MAX_RECORD_BYTES}`;
    const { bytes, ownSchema, schemas } = this;
    const end = start + length;
    const { format } = this.options;
    const schemaId = schemaIdOf(bytes, start, length);
    if (schemaId >= 0 && schemas) return this.readRegistered(schemaId, start + CONFLUENT_HEADER_BYTES, end);
    if (format === 'json') return this.readJson(start, end);
    if (length >= SINGLE_OBJECT_HEADER_BYTES && bytes[start] === 0xc3 && bytes[start + 1] === 1) {
      const read = this.byFingerprint.get(bytes.readBigUInt64LE(start + 2));
      if (read) return read(start + SINGLE_OBJECT_HEADER_BYTES, end);
      if (!ownSchema) return 'single-object Avro with an unknown schema; ingest takes that schema as --avro-schema';
    }
    if (ownSchema) return this.readWith(ownSchema, start, end);
    if (schemaId >= 0) return this.readUnregistered(schemaId, start + CONFLUENT_HEADER_BYTES, end);
    const last = bytes[end - 1];
    if (format === 'avro' || last === 2 * BATCH_VERSION || (last === 0 && bytes[start] !== Byte.openObject)) {
      return this.readShipped(start, end);
    }
    if (bytes[start] !== Byte.openObject && bytes.subarray(start, end).some((byte) => byte < 9)) {
      return 'the record is neither UTF-8 JSON nor Avro of a shipped schema; ingest reads other Avro with --avro-schema';
    }
    return this.readJson(start, end);
  }

  private readJson(start: number, end: number): string | undefined {
    return this.json.read(this.bytes, start, end, this.events, this.origin, this.time);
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

  private readWith(schema: AvroEventReader, start: number, end: number): string | undefined {
    return schema.push(this.decodeWith(schema, start, end), this.events, this.origin, this.time);
  }

  private decodeWith(schema: AvroEventReader, start: number, end: number): unknown {
    const value = schema.decode(this.cursor.reset(this.bytes, start, end));
    this.cursor.expectEnd();
    return value;
  }

  private readRegistered(id: number, start: number, end: number): string | undefined | void {
    const schema = this.registeredSchema(id);
    const { format = 'auto' } = this.options;
    if (format !== 'auto' && format !== (schema ? 'avro' : 'json'))
      return `schema ${id} does not fit --format ${format}`;
    if (!schema) return this.readJson(start, end);
    if (schema.fingerprint === BATCH_FINGERPRINT) return this.readBatch(start, end);
    if (schema.fingerprint === EDGE_FINGERPRINT && this.mapper.isPlain) return this.readEdge(start, end);
    return this.readWith(schema, start, end);
  }

  /** With no registry to ask, a framed record is taken only if it fits a shipped schema to the last byte. */
  private readUnregistered(id: number, start: number, end: number): string | undefined | void {
    try {
      const isJson = this.bytes[start] === Byte.openObject && this.options.format !== 'avro';
      return isJson ? this.readJson(start, end) : this.readShipped(start, end);
    } catch (error) {
      if (!(error instanceof MalformedAvro)) throw error;
      throw new InputError(
        `the record is framed with schema ${id} and fits no shipped schema; ingest needs --schema-registry for it`,
      );
    }
  }

  /** The reader for a registry's Avro schema, or undefined for a JSON one. */
  private registeredSchema(id: number): AvroEventReader | undefined {
    const answer = this.schemas?.get(id);
    if (!answer) throw new Error(`schema ${id} was not fetched before decoding`);
    if (answer.kind === 'json') return undefined;
    if (answer.kind === 'unusable') throw new InputError(answer.cause);
    let reader = this.registered.get(id);
    if (!reader) {
      try {
        reader = new AvroEventReader(answer.schema, this.mapper, answer.references);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        reader = new InputError(`schema ${id} is ${error.message}`);
      }
      this.registered.set(id, reader);
    }
    if (reader instanceof InputError) throw reader;
    return reader;
  }

  private readTombstone(start: number, length: number): void {
    if (this.mapper.preset.ignoresTombstones) return;
    if (length < 0) throw new InputError('the record has neither a key nor a value');
    const end = start + length;
    const id = this.schemas ? schemaIdOf(this.bytes, start, length) : -1;
    const schema = id < 0 ? undefined : this.registeredSchema(id);
    if (id >= 0) start += CONFLUENT_HEADER_BYTES;
    const [source, target] = schema
      ? this.mapper.endsOf(this.decodeWith(schema, start, end))
      : parsePairKey(this.bytes.subarray(start, end), this.mapper);
    const { events } = this;
    events.push(events.ids.intern(source), events.ids.intern(target), 0, this.time, Op.delete, this.origin);
  }
}
