import { InputError, messageOf } from '@cutstream/core/errors';
import avro from 'avsc';

/** avsc's own long throws from 2⁵³, which nanosecond times and 64-bit ids pass. */
const bigLong = avro.types.LongType.__with({
  fromBuffer: (bytes: Buffer) => bytes.readBigInt64LE(),
  toBuffer: (value: bigint | number) => Buffer.from(BigInt64Array.of(BigInt(value)).buffer),
  fromJSON: BigInt,
  toJSON: Number,
  isValid: (value: unknown) => typeof value === 'bigint' || Number.isSafeInteger(value),
  compare: (a: bigint, b: bigint) => Number(a > b) - Number(a < b),
});

/** A logical type that is only ever read. */
function logicalType(convert: (value: never, schema: { scale?: number }) => unknown): typeof avro.types.LogicalType {
  return class extends avro.types.LogicalType {
    private readonly attributes: object;

    constructor(schema: avro.Schema, options?: unknown) {
      super(schema, options);
      this.attributes = schema as object;
    }

    override _fromValue(value: unknown): unknown {
      return convert(value as never, this.attributes);
    }

    override _toValue(value: unknown): unknown {
      return value;
    }
  };
}

const timestamp = (perMillisecond: bigint): typeof avro.types.LogicalType =>
  logicalType((ticks: bigint) => new Date(Number(BigInt(ticks) / perMillisecond)));

function decimalText(bytes: Buffer, { scale = 0 }): string {
  const digits = BigInt.asIntN(8 * bytes.length, BigInt(`0x0${bytes.toString('hex')}`));
  return scale === 0 ? String(digits) : `${digits}e-${scale}`;
}

const LOGICAL_TYPES = {
  'timestamp-millis': timestamp(1n),
  'timestamp-micros': timestamp(1000n),
  'timestamp-nanos': timestamp(1_000_000n),
  'local-timestamp-millis': timestamp(1n),
  'local-timestamp-micros': timestamp(1000n),
  'local-timestamp-nanos': timestamp(1_000_000n),
  decimal: logicalType(decimalText),
};

/** Parses a writer's schema, after the schemas that it refers to. Longs read as BigInts, and timestamps as Dates. */
export function parseAvroSchema(text: string, references: string[] = []): avro.Type {
  const options = {
    registry: {},
    logicalTypes: LOGICAL_TYPES,
    typeHook: (schema: unknown) => {
      const { type = schema, logicalType = '' } = (schema ?? {}) as { type?: unknown; logicalType?: string };
      return type === 'long' && !Object.hasOwn(LOGICAL_TYPES, logicalType) ? bigLong : undefined;
    },
  };
  try {
    return [...references, text].map((part) => avro.Type.forSchema(withoutDefaults(part), options))[references.length];
  } catch (error) {
    throw new InputError(`not a valid Avro schema: ${messageOf(error).slice(0, 200)}`);
  }
}

/** A writer's defaults play no part in reading, and avsc refuses some that Java accepts. */
function withoutDefaults(text: string): avro.Schema {
  return JSON.parse(text, (key, value: unknown) => (key === 'default' ? undefined : value)) as avro.Schema;
}

/** CRC-64-AVRO of the schema's canonical form, as the hex of its little-endian bytes. */
export function fingerprintOf(text: string, references: string[] = []): string {
  const registry = {};
  const types = [...references, text].map((part) => avro.Type.forSchema(withoutDefaults(part), { registry }));
  const polynomial = 0xc15d213aa4d7a795n;
  let hash = polynomial;
  for (const byte of Buffer.from(JSON.stringify(types[references.length].schema()))) {
    hash ^= BigInt(byte);
    for (let bit = 0; bit < 8; bit++) hash = (hash >> 1n) ^ (hash & 1n ? polynomial : 0n);
  }
  return Buffer.from(BigUint64Array.of(hash).buffer).toString('hex');
}
