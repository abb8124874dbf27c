import { InputError, messageOf } from '@cutstream/core/primitives';
import avro from 'avsc';

function onlyRead(): never {
  throw new Error('this Avro type is only ever read');
}

/** avsc's own long throws from 2⁵³, which nanosecond times and 64-bit ids pass, and flips some signs before that. */
function longType(convert: (value: bigint) => unknown): avro.Type {
  const fromBuffer = (bytes: Buffer): unknown => convert(bytes.readBigInt64LE());
  const unused = { toBuffer: onlyRead, fromJSON: onlyRead, toJSON: onlyRead, isValid: onlyRead, compare: onlyRead };
  return avro.types.LongType.__with({ fromBuffer, ...unused });
}

const TICKS_PER_MILLISECOND: Record<string, bigint> = { millis: 1n, micros: 1000n, nanos: 1_000_000n };

const timestampTicks = new WeakMap<avro.Type, number>();

function replaceLong(schema: unknown): avro.Type | undefined {
  const { type = schema, logicalType = '' } = (schema ?? {}) as { type?: unknown; logicalType?: string };
  if (type !== 'long') return undefined;
  const unit = /timestamp-(millis|micros|nanos)$/.exec(logicalType)?.[1];
  if (!unit) return longType((value) => value);
  const timestamp = longType((value) => new Date(Number(value / TICKS_PER_MILLISECOND[unit])));
  timestampTicks.set(timestamp, Number(TICKS_PER_MILLISECOND[unit]));
  return timestamp;
}

/** Undefined for a type that is no timestamp. */
export function ticksPerMillisecond(type: avro.Type): number | undefined {
  return timestampTicks.get(type);
}

/** Reads as decimal text. */
class DecimalType extends avro.types.LogicalType {
  private readonly scale: number;

  constructor(schema: avro.Schema, options?: unknown) {
    super(schema, options);
    this.scale = (schema as { scale?: number }).scale ?? 0;
  }

  override _fromValue(bytes: Buffer): string {
    const digits = BigInt.asIntN(8 * bytes.length, BigInt(`0x0${bytes.toString('hex')}`));
    return this.scale === 0 ? String(digits) : `${digits}e-${this.scale}`;
  }
}

function validName(name: unknown): unknown {
  return typeof name === 'string' ? name.replace(/[^\w.]/g, '_').replace(/(^|\.)(?=\d)/g, '$1_') : name;
}

/**
 * avsc refuses some defaults that Java accepts, and names such as Debezium's `my-server.public.links`. Defaults play no
 * part in reading, and a field is found whether it has hyphens or underscores.
 */
function acceptable(text: string): avro.Schema {
  return JSON.parse(text, (key, value: unknown) => {
    if (key === 'default') return undefined;
    if (!['', 'name', 'namespace', 'aliases', 'type', 'items', 'values'].includes(key)) return value;
    return Array.isArray(value) ? value.map(validName) : validName(value);
  }) as avro.Schema;
}

/** Parses a writer's schema, after the schemas that it refers to. Longs read as BigInts, and timestamps as Dates. */
export function parseAvroSchema(text: string, references: string[] = []): avro.Type {
  const options = { registry: {}, logicalTypes: { decimal: DecimalType }, typeHook: replaceLong };
  try {
    for (const reference of references) avro.Type.forSchema(acceptable(reference), options);
    return avro.Type.forSchema(acceptable(text), options);
  } catch (error) {
    throw new InputError(`not a valid Avro schema: ${messageOf(error).slice(0, 200)}`);
  }
}

/** CRC-64-AVRO of the schema's canonical form, as the hex of its little-endian bytes. */
export function fingerprintOf(type: avro.Type): string {
  const polynomial = 0xc15d213aa4d7a795n;
  let hash = polynomial;
  for (const byte of Buffer.from(JSON.stringify(type.schema()))) {
    hash ^= BigInt(byte);
    for (let bit = 0; bit < 8; bit++) hash = (hash >> 1n) ^ (hash & 1n ? polynomial : 0n);
  }
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(hash);
  return bytes.toString('hex');
}
