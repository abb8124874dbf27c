import type { EventBatch } from '@cutstream/core/graph';
import { messageOf } from '@cutstream/core/primitives';
import type avro from 'avsc';
import { AvroCursor, MalformedAvro } from './avro-cursor';
import { compileAvroFields, decodeAvroValue } from './avro-fields';
import { fingerprintOf, parseAvroSchema } from './avro-schema';
import { EventMapper } from '../mapping';
import { Faults } from './faults';
import type { ValueReader } from './value-reader';

const BATCH_NAME = 'cutstream.EdgeBatch';

interface BatchValue {
  ids: string[];
  sources: number[];
  targets: number[];
  weights?: unknown[];
  times?: unknown[];
  ops?: unknown[];
  hyperedges?: { members: number[] }[];
}

/** The events of an EdgeBatch, or of a schema that evolved from it. */
function eventsOfBatch({ ids, sources, targets, weights, times, ops, hyperedges }: BatchValue): unknown[] {
  const fits = (column?: unknown[]): boolean => !column?.length || column.length === sources.length;
  if (targets.length !== sources.length || ![weights, times, ops].every(fits)) {
    throw new MalformedAvro('its columns differ in length');
  }
  const edges = sources.map((source, i) => {
    return { source: ids[source], target: ids[targets[i]], weight: weights?.[i], time: times?.[i], op: ops?.[i] };
  });
  return [...edges, ...(hyperedges ?? []).map((event) => ({ ...event, members: event.members.map((i) => ids[i]) }))];
}

/** The events that a record of this type holds, if it is a batch. Throws MalformedAvro. */
export function avroEvents(type: avro.Type, value: unknown): unknown[] {
  try {
    return type.name === BATCH_NAME ? eventsOfBatch(value as BatchValue) : [value];
  } catch (error) {
    throw new MalformedAvro(messageOf(error));
  }
}

/** Reads records of any Avro schema. Fields are found by name, so the schema is free to evolve. */
export class AvroEventReader implements ValueReader {
  readonly fingerprint: string;
  private readonly type: avro.Type;
  private readonly mapper: EventMapper;
  private readonly loadFields?: (cursor: AvroCursor) => void;
  private readonly cursor = new AvroCursor();
  private readonly faults = new Faults();

  constructor(schema: string, mapper: EventMapper, references: string[] = []) {
    const type = (this.type = parseAvroSchema(schema, references));
    this.fingerprint = fingerprintOf(type);
    this.mapper = type.name === BATCH_NAME ? new EventMapper() : mapper;
    const isRecord = type.typeName === 'record' && type.name !== BATCH_NAME;
    if (isRecord) this.loadFields = compileAvroFields(type, mapper.root, mapper.values);
  }

  read(
    bytes: Buffer,
    start: number,
    end: number,
    events: EventBatch,
    origin: number,
    time: number,
  ): string | undefined {
    const { mapper, cursor, loadFields } = this;
    if (loadFields) {
      mapper.values.bytes = bytes;
      mapper.values.clear();
      loadFields(cursor.reset(bytes, start, end));
      cursor.expectEnd();
      if (!mapper.preset?.unpack || mapper.hasAnEnd()) {
        mapper.add(events, origin, time);
        return undefined;
      }
    }
    const rows = avroEvents(this.type, this.sample(bytes, start, end)).flatMap((message) => mapper.unpack(message));
    rows.forEach((row, index) => {
      try {
        mapper.push(row, events, origin, time, true);
      } catch (error) {
        this.faults.note(index, error);
      }
    });
    return this.faults.take(rows.length);
  }

  sample(bytes: Buffer, start: number, end: number): unknown {
    const value = decodeAvroValue(this.type, this.cursor.reset(bytes, start, end));
    this.cursor.expectEnd();
    return value;
  }
}
