import avro from 'avsc';
import { type AvroCursor, MalformedAvro } from './avro-cursor';
import { MAX_NESTING } from './limits';
import { isText } from '../mapping';

/** Nulls and empty records take no bytes, so a schema could otherwise make endless values out of none. */
const MAX_VALUES_PER_BYTE = 16;

const FIXED_SIZES: Record<string, number> = { null: 0, boolean: 1, float: 4, double: 8 };

/**
 * Steps over one value, checking what avsc takes on trust: counts against the bytes that remain, lengths, text and
 * depth. What passes is safe to hand to avsc.
 */
export function checkAvroValue(root: avro.Type, cursor: AvroCursor): void {
  const start = cursor.at;
  let values = 0;

  const text = (): void => {
    const from = cursor.skip(cursor.long());
    if (!isText(cursor.bytes, from, cursor.at)) throw new MalformedAvro('a string is not valid UTF-8');
  };

  const items = (type: avro.Type, depth: number, hasKeys: boolean): void => {
    for (let count = cursor.block(); count > 0; count = cursor.block()) {
      while (count-- > 0) {
        if (hasKeys) text();
        value(type, depth + 1);
      }
    }
  };

  const value = (type: avro.Type, depth: number): void => {
    if (depth > MAX_NESTING) throw new MalformedAvro(`it nests deeper than ${MAX_NESTING} levels`);
    if (++values > MAX_VALUES_PER_BYTE * (cursor.at - start + 64)) {
      throw new MalformedAvro('it holds far more values than bytes');
    }
    const { types } = avro;
    if (type instanceof types.RecordType) for (const field of type.fields) value(field.type, depth + 1);
    else if (type instanceof types.StringType) text();
    else if (type instanceof types.LongType || type instanceof types.IntType) cursor.long();
    else if (type instanceof types.UnwrappedUnionType || type instanceof types.WrappedUnionType) {
      value(type.types[cursor.choice(type.types.length)], depth);
    } else if (type instanceof types.LogicalType) value(type.underlyingType, depth);
    else if (type instanceof types.ArrayType) items(type.itemsType, depth, false);
    else if (type instanceof types.MapType) items(type.valuesType as avro.Type, depth, true);
    else if (type instanceof types.EnumType) cursor.choice(type.symbols.length);
    else if (type instanceof types.FixedType) cursor.skip(type.size);
    else if (type.typeName === 'bytes') cursor.skip(cursor.long());
    else cursor.skip(FIXED_SIZES[type.typeName]);
  };

  value(root, 0);
}
