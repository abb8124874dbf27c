import { messageOf } from '@cutstream/core/primitives';
import avro from 'avsc';
import { type FieldNode, type FieldValues, isText, Kind } from '../mapping';
import { type AvroCursor, MalformedAvro } from './avro-cursor';
import { checkAvroValue } from './avro-guard';
import { ticksPerMillisecond } from './avro-schema';

/** Reads one value at the cursor. */
type Step = (cursor: AvroCursor) => void;

/** Schemas may refer to themselves, and double at each level, so beyond these the guard steps over a value. */
const MAX_DEPTH = 6;
const MAX_STEPS = 5000;

const A_RECORD = Object.freeze({});

const FIXED_SIZES: Record<string, number | undefined> = { null: 0, boolean: 1, float: 4, double: 8 };

/**
 * The step that fills a mapping's slots straight from the bytes of a record, and passes over the other fields. Only a
 * wanted value that is not a plain one goes through avsc.
 */
export function compileAvroFields(schema: avro.Type, root: FieldNode, values: FieldValues): Step {
  const { types } = avro;
  let steps = 0;

  const compile = (type: avro.Type, node: FieldNode | null, depth: number): Step => {
    const mayNest = ++steps < MAX_STEPS && depth < MAX_DEPTH;
    if (mayNest && type instanceof types.RecordType) {
      const fields = type.fields.map((field, index) =>
        compile(field.type, node?.child(field.name, index) ?? null, depth + 1),
      );
      return (cursor) => {
        if (node !== null && node.slots.length > 0) values.setValue(node, A_RECORD);
        for (let field = 0; field < fields.length; field++) fields[field](cursor);
      };
    }
    if (mayNest && (type instanceof types.UnwrappedUnionType || type instanceof types.WrappedUnionType)) {
      const branches = type.types.map((branch) => compile(branch, node, depth));
      return (cursor) => branches[cursor.choice(branches.length)](cursor);
    }
    const plain = node === null ? skipping(type) : reading(type, node, values);
    return plain ?? general(type, node, values);
  };

  return compile(schema, root, 0);
}

function text(cursor: AvroCursor): number {
  const start = cursor.skip(cursor.long());
  if (!isText(cursor.bytes, start, cursor.at)) throw new MalformedAvro('a string is not valid UTF-8');
  return start;
}

function skipping(type: avro.Type): Step | undefined {
  const { types } = avro;
  if (type instanceof types.StringType) return text;
  if (type instanceof types.LongType || type instanceof types.IntType) return (cursor) => cursor.long();
  if (type instanceof types.EnumType) return (cursor) => cursor.choice(type.symbols.length);
  if (type.typeName === 'bytes') return (cursor) => cursor.skip(cursor.long());
  const size = FIXED_SIZES[type.typeName];
  return size === undefined ? undefined : (cursor) => cursor.skip(size);
}

function reading(type: avro.Type, node: FieldNode, values: FieldValues): Step | undefined {
  const { types } = avro;
  if (type instanceof types.StringType) return (cursor) => values.setText(node, text(cursor), cursor.at);
  if (type instanceof types.NullType) return () => undefined;
  if (type instanceof types.DoubleType) return (cursor) => values.set(node, Kind.number, 0, 0, cursor.double());
  if (type instanceof types.EnumType) {
    const { symbols } = type;
    return (cursor) => values.setValue(node, symbols[cursor.choice(symbols.length)]);
  }
  if (!(type instanceof types.LongType || type instanceof types.IntType)) return undefined;
  const ticks = ticksPerMillisecond(type);
  const slowly = general(type, node, values);
  return (cursor) => {
    const start = cursor.at;
    const value = cursor.long();
    if (Math.abs(value) < 2 ** 52) {
      return values.set(node, ticks ? Kind.time : Kind.number, 0, 0, ticks ? Math.trunc(value / ticks) : value);
    }
    const stop = cursor.at;
    if (value > 0 && !ticks) return largeLong(cursor.bytes, start, stop, node, values);
    cursor.at = start;
    slowly(cursor);
  };
}

/** A positive long of eight bytes or more. After the sign, its first five bytes hold 28 bits and six more. */
function largeLong(bytes: Buffer, start: number, end: number, node: FieldNode, values: FieldValues): void {
  let low = (bytes[start + 4] & 1) << 27;
  for (let i = 0; i < 4; i++) low |= ((bytes[start + i] & 127) << (7 * i)) >>> 1;
  let high = (bytes[start + 4] & 127) >> 1;
  for (let at = start + 5, scale = 64; at < end; at++, scale *= 128) high += (bytes[at] & 127) * scale;
  values.setInteger(node, high, low);
}

const NO_ITEMS: unknown[] = [];

function general(type: avro.Type, node: FieldNode | null, values: FieldValues): Step {
  const isArray = type instanceof avro.types.ArrayType;
  return (cursor) => {
    const start = cursor.at;
    if (isArray && start < cursor.end && cursor.bytes[start] === 0) {
      cursor.at++;
      if (node !== null) values.setValue(node, NO_ITEMS);
      return;
    }
    if (node === null) checkAvroValue(type, cursor);
    else values.load(node, decodeAvroValue(type, cursor), true);
  };
}

/** Decodes the value at the cursor, and moves past it. Throws MalformedAvro. */
export function decodeAvroValue(type: avro.Type, cursor: AvroCursor): unknown {
  const start = cursor.at;
  checkAvroValue(type, cursor);
  try {
    return type.fromBuffer(cursor.bytes.subarray(start, cursor.at)) as unknown;
  } catch (error) {
    throw new MalformedAvro(messageOf(error));
  }
}
