import type { EventBatch } from '@cutstream/core/graph';
import { messageOf } from '@cutstream/core/primitives';
import type avro from 'avsc';
import { type AvroCursor, MalformedAvro } from './avro-cursor';
import { checkAvroValue } from './avro-guard';
import { fingerprintOf, parseAvroSchema } from './avro-schema';
import { EventMapper } from './event-mapper';
import { Faults } from './faults';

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

/** Reads records of any Avro schema through avsc. Fields are found by name, so the schema is free to evolve. */
export class AvroEventReader {
  readonly type: avro.Type;
  readonly fingerprint: string;
  private readonly isBatch: boolean;
  private readonly mapper: EventMapper;
  private readonly faults = new Faults();

  constructor(schema: string, mapper: EventMapper, references: string[] = []) {
    this.type = parseAvroSchema(schema, references);
    this.fingerprint = fingerprintOf(this.type);
    this.isBatch = this.type.name === 'cutstream.EdgeBatch';
    this.mapper = this.isBatch ? new EventMapper() : mapper;
  }

  /** Decodes the record at the cursor, and moves past it. Throws MalformedAvro. */
  decode(cursor: AvroCursor): unknown {
    const start = cursor.at;
    checkAvroValue(this.type, cursor);
    return malformedIfThrows(() => this.type.fromBuffer(cursor.bytes.subarray(start, cursor.at)) as unknown);
  }

  /** Adds the good events of a decoded record. Returns the cause if any was bad. */
  push(value: unknown, events: EventBatch, origin: number, recordTime = NaN): string | undefined {
    const records = this.isBatch ? malformedIfThrows(() => eventsOfBatch(value as BatchValue)) : [value];
    records.forEach((record, index) => {
      try {
        this.mapper.push(record, events, origin, recordTime);
      } catch (error) {
        this.faults.note(index, error);
      }
    });
    return this.faults.take(records.length);
  }
}

function malformedIfThrows<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new MalformedAvro(messageOf(error));
  }
}
