import type { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { EventMapper, PRESETS } from '../mapping';
import { MessageFields, type MessageType, ProtoFile } from '../protobuf';
import { Faults } from './faults';
import { Byte } from './json-text';
import type { ValueReader } from './value-reader';

/** No flow is shorter, and a message with no length before it starts with a smaller byte. */
const MIN_FLOW_BYTES = 12;

/** The texts of a .proto file and of those that it imports. Plain data, for a worker. */
export interface ProtoSchema {
  schema: string;
  references: string[];
  message?: string;
}

/** The message that the user named, the only one, or else the only one with the fields of the mapping's ends. */
export function chooseMessage({ schema, references, message }: ProtoSchema, mapper: EventMapper): MessageType {
  const file = new ProtoFile(schema, references);
  if (message !== undefined) return file.named(message);
  const all = file.messages();
  const fitting = all.filter((type) => {
    mapper.load(exampleOf(type));
    return mapper.hasAnEnd();
  });
  if (all.length === 1 || fitting.length === 1) return fitting.at(0) ?? all[0];
  throw new InputError(
    `which message do the records hold? Pass --proto-message with one of ${all.map(({ name }) => name).join(', ')}`,
  );
}

/** A record with the fields of a type. */
function exampleOf({ fields }: MessageType, depth = 0): Record<string, unknown> {
  const valueOf = ({ type, message }: MessageType['fields'][number]): unknown =>
    type === 'message' && message && depth < 2
      ? exampleOf(message, depth + 1)
      : /int|fixed|double|float/.test(type)
        ? 1
        : type;
  return Object.fromEntries(fields.slice(0, 200).map((field) => [field.name, valueOf(field)]));
}

/** Reads protobuf records: a message, one that is only a list of messages, or goflow2's, each after its length. */
export class ProtobufEventReader implements ValueReader {
  private readonly type: MessageType;
  private readonly fields: MessageFields;
  /** The byte before the length of each message of a list. */
  private readonly listTag?: number;
  private readonly mayBeDelimited: boolean;
  private readonly faults = new Faults();
  /** The start and end of each message of the record. */
  private readonly spans: number[] = [];

  constructor(
    type: MessageType,
    private readonly mapper: EventMapper,
  ) {
    const only = type.fields.length === 1 ? type.fields[0] : undefined;
    const item = only?.repeated && only.number < 16 ? only.message : undefined;
    this.type = item ?? type;
    this.listTag = only && item && 8 * only.number + 2;
    this.fields = new MessageFields(this.type, mapper.root, mapper.values);
    this.mayBeDelimited = mapper.preset === PRESETS.goflow2;
  }

  /** Whether the record starts with a well-formed message that has an end of an edge. */
  fits(bytes: Buffer, start: number, end: number): boolean {
    const { spans } = this;
    return this.split(bytes, start, end) > 0 && this.fields.load(bytes, spans[0], spans[1]) && this.mapper.hasAnEnd();
  }

  read(
    bytes: Buffer,
    start: number,
    end: number,
    events: EventBatch,
    origin: number,
    time: number,
  ): string | undefined {
    const { spans, fields } = this;
    const count = this.split(bytes, start, end);
    if (count < 0) throw new InputError('not valid protobuf for its schema: it is no list of messages');
    for (let message = 0; message < count; message++) {
      if (!fields.load(bytes, spans[2 * message], spans[2 * message + 1])) {
        this.faults.take(0);
        throw new InputError(`not valid protobuf for the message ${this.type.name}: ${fields.fault}`);
      }
      try {
        this.mapper.add(events, origin, time);
      } catch (error) {
        this.faults.note(message, error);
      }
    }
    return this.faults.take(count);
  }

  sample(): unknown {
    return exampleOf(this.type);
  }

  /** Finds the record's messages, and returns how many there are; −1 if it is malformed. */
  private split(bytes: Buffer, start: number, end: number): number {
    if (this.listTag !== undefined) return this.delimited(bytes, start, end, this.listTag);
    const count = this.mayBeDelimited ? this.delimited(bytes, start, end) : -1;
    if (count > 0) return count;
    this.spans[0] = start;
    this.spans[1] = end;
    return 1;
  }

  private delimited(bytes: Buffer, at: number, end: number, tag?: number): number {
    let count = 0;
    for (; at < end; count++) {
      if (tag !== undefined && bytes[at++] !== tag) return -1;
      let length = 0;
      let byte = 128;
      for (let shift = 0; byte >= 128 && shift < 28 && at < end; shift += 7)
        length |= ((byte = bytes[at++]) & 127) << shift;
      if (byte >= 128 || length > end - at) return -1;
      if (tag === undefined && length < MIN_FLOW_BYTES) return -1;
      this.spans[2 * count] = at;
      this.spans[2 * count + 1] = at += length;
      if (tag === undefined && at < end && bytes[at] === Byte.newline) at++;
    }
    return count;
  }
}
