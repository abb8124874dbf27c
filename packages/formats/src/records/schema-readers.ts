import { InputError } from '@cutstream/core/primitives';
import type { EventMapper } from '../mapping';
import { ProtoFile } from '../protobuf';
import { AvroEventReader } from './avro-events';
import type { SchemaId, WriterSchemas } from './confluent';
import { ProtobufEventReader } from './protobuf-events';

/** A reader for each message of a registry's protobuf schema. */
export class ProtobufReaders {
  private readonly readers = new Map<string, ProtobufEventReader>();

  constructor(
    private readonly file: ProtoFile,
    private readonly mapper: EventMapper,
  ) {}

  at(indexes: number[]): ProtobufEventReader {
    const key = indexes.length === 1 ? String(indexes[0]) : indexes.join();
    let reader = this.readers.get(key);
    if (!reader) this.readers.set(key, (reader = new ProtobufEventReader(this.file.at(indexes), this.mapper)));
    return reader;
  }
}

/** Parses each of a registry's schemas once. */
export class SchemaReaders {
  private readonly parsed = new Map<SchemaId, AvroEventReader | ProtobufReaders | InputError>();

  constructor(private readonly mapper: EventMapper) {}

  /** Undefined for a JSON schema. */
  get(id: SchemaId, schemas?: WriterSchemas): AvroEventReader | ProtobufReaders | undefined {
    const answer = schemas?.get(id);
    if (!answer) throw new Error(`schema ${id} was not fetched before decoding`);
    if (answer.kind === 'json') return undefined;
    if (answer.kind === 'unusable') throw new InputError(answer.cause);
    let reader = this.parsed.get(id);
    if (!reader) {
      try {
        reader =
          answer.kind === 'avro'
            ? new AvroEventReader(answer.schema, this.mapper, answer.references)
            : new ProtobufReaders(new ProtoFile(answer.schema, answer.references), this.mapper);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        reader = new InputError(`schema ${id} is ${error.message}`);
      }
      this.parsed.set(id, reader);
    }
    if (reader instanceof InputError) throw reader;
    return reader;
  }
}
