import { createRequire } from 'node:module';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type protobuf from 'protobufjs';
import { type MessageField, type MessageType, SCALARS } from './message-type';

const WRAPPED: Record<string, string | undefined> = {
  ...{ Double: 'double', Float: 'float', Int64: 'int64', UInt64: 'uint64', Int32: 'int32', UInt32: 'uint32' },
  ...{ Bool: 'bool', String: 'string', Bytes: 'bytes' },
};

/** The messages of a .proto file. A field whose type is in neither it nor its references is left unread. */
export class ProtoFile {
  // Most runs read no protobuf schema, and the parser takes a while to load.
  private readonly library = createRequire(import.meta.url)('protobufjs') as typeof protobuf;
  private readonly declared: protobuf.Type[];
  private readonly isProto3: boolean;
  private readonly converted = new Map<protobuf.Type, MessageType>();

  constructor(text: string, references: string[] = []) {
    this.isProto3 = /\bsyntax\s*=\s*["']proto3/.test(text);
    try {
      const { root, package: name } = this.library.parse(text, { keepCase: true });
      this.declared = this.messagesIn(name === undefined ? root : root.define(name));
      for (const reference of references) this.library.parse(reference, root, { keepCase: true });
    } catch (error) {
      throw new InputError(`not a valid protobuf schema: ${messageOf(error).slice(0, 200)}`);
    }
  }

  /** The message that Confluent's indexes lead to. */
  at(indexes: number[]): MessageType {
    let type: protobuf.Type | undefined;
    for (const index of indexes) {
      type = (type ? this.messagesIn(type) : this.declared).at(index);
      if (!type) throw new InputError(`the protobuf schema has no message at ${indexes.join('.').slice(0, 40)}`);
    }
    return this.convert(type!);
  }

  named(name: string): MessageType {
    const all = (types: protobuf.Type[]): protobuf.Type[] =>
      types.flatMap((type) => [type, ...all(this.messagesIn(type))]);
    const type = all(this.declared).find(({ fullName }) => fullName.endsWith(`.${name.replace(/^\./, '')}`));
    if (type) return this.convert(type);
    throw new InputError(
      `the protobuf schema has no message "${name}"; it has ${this.declared.map((each) => each.name).join(', ')}`,
    );
  }

  messages(): MessageType[] {
    return this.declared.map((type) => this.convert(type));
  }

  private messagesIn(namespace: protobuf.NamespaceBase): protobuf.Type[] {
    return namespace.nestedArray.filter((nested) => nested instanceof this.library.Type);
  }

  private convert(type: protobuf.Type): MessageType {
    let message = this.converted.get(type);
    if (message) return message;
    // A message may hold itself, so it is known before its fields are.
    this.converted.set(type, (message = { name: type.name, fields: [] }));
    for (const field of type.fieldsArray) {
      const kind = field.map ? undefined : this.kindOf(field, type);
      // The parser puts an optional field in a oneof of its own.
      const omitsZero = this.isProto3 && !field.partOf && !field.repeated;
      if (kind)
        message.fields.push({ number: field.id, name: field.name, repeated: field.repeated, omitsZero, ...kind });
    }
    return message;
  }

  private kindOf(
    field: protobuf.Field,
    parent: protobuf.Type,
  ): Pick<MessageField, 'type' | 'message' | 'symbols'> | undefined {
    if (SCALARS.includes(field.type)) return { type: field.type };
    const known = /^\.?google\.protobuf\.(\w+?)(Value)?$/.exec(field.type)?.[1] ?? '';
    if (known === 'Timestamp') return { type: 'timestamp' };
    const wrapped = Object.hasOwn(WRAPPED, known) ? WRAPPED[known] : undefined;
    if (wrapped) {
      return {
        type: 'wrapper',
        message: { name: known, fields: [{ name: 'value', number: 1, type: wrapped, omitsZero: true }] },
      };
    }
    const found = parent.lookup(field.type, [this.library.Type, this.library.Enum]);
    if (found instanceof this.library.Enum) return { type: 'enum', symbols: found.valuesById };
    return found instanceof this.library.Type ? { type: 'message', message: this.convert(found) } : undefined;
  }
}
