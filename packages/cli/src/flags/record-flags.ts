import { readFileSync } from 'node:fs';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { Mode } from '@cutstream/core/settings';
import {
  type DecoderOptions,
  type FieldMapping,
  type PrefixLengths,
  PRESETS,
  RECORD_FORMATS,
  RecordDecoder,
  TIME_UNITS,
} from '@cutstream/formats/records';
import { conceal, readSecret } from '@cutstream/runtime/logging';
import type { SchemaRegistryOptions } from '@cutstream/runtime/schema-registry';
import { type Command, Option } from 'commander';
import { parseDefaultWeight, parsePrefixLengths } from './values';

export interface RecordFlags extends FieldMapping {
  groupPrefix?: PrefixLengths;
  format?: DecoderOptions['format'];
  avroSchema?: string;
  schemaRegistry?: string;
  schemaRegistryAuthFile?: string;
}

/** The flags that say where a record keeps the parts of an event. */
export function addMappingFlags(command: Command): Command {
  return command
    .optionsGroup('Records:')
    .addOption(new Option('--preset <producer>', "read this producer's records").choices(Object.keys(PRESETS)))
    .option('--source <field>', 'one end: a dotted path or a position from 1; list fallbacks after commas')
    .option('--target <field>', 'the other end')
    .option('--weight <field>', 'the weight')
    .option('--time <field>', 'the event time: an epoch number or ISO 8601')
    .addOption(
      new Option('--time-unit <unit>', 'unit of numeric times (default: auto with --time, else ms)').choices(
        TIME_UNITS,
      ),
    )
    .option('--default-weight <weight>', 'weight of an event that has none (default: 1)', parseDefaultWeight)
    .option(
      '--group-prefix <ipv4[,ipv6]>',
      'turn addresses into subnets of these lengths (IPv6: 64)',
      parsePrefixLengths,
    );
}

/** The flags that say how a topic's records are encoded. */
export function addEncodingFlags(command: Command): Command {
  return command
    .optionsGroup('Records:')
    .addOption(new Option('--format <format>', 'accept only this encoding').choices(RECORD_FORMATS).default('auto'))
    .option('--avro-schema <file>', 'schema of Avro records that follow neither shipped schema nor a registry')
    .option('--schema-registry <url>', 'Confluent-compatible registry that holds the schemas of framed records')
    .option(
      '--schema-registry-auth-file <file>',
      'file with "user:password" or a bearer token; or set CUTSTREAM_SCHEMA_REGISTRY_AUTH',
    );
}

export function decoderOptions(flags: RecordFlags & { mode: Mode }): DecoderOptions {
  const { preset, source, target, weight, time, timeUnit, defaultWeight, groupPrefix, format } = flags;
  if (groupPrefix && flags.mode === 'topology') {
    throw new InputError(
      "--group-prefix needs --mode flow: one host's set or delete would replace its whole subnet's edge",
    );
  }
  if (flags.avroSchema !== undefined && (format === 'json' || flags.schemaRegistry !== undefined)) {
    throw new InputError('--avro-schema goes with neither --format json nor --schema-registry');
  }
  const avroSchema = flags.avroSchema === undefined ? undefined : readSchema(flags.avroSchema);
  const options = { preset, source, target, weight, time, timeUnit, defaultWeight, groupPrefix, format, avroSchema };
  new RecordDecoder(options); // A bad field or schema should stop the command, and not each worker.
  return options;
}

function readSchema(file: string): string {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw new InputError(`cannot read --avro-schema ${file}: ${messageOf(error)}`);
  }
}

export function schemaRegistryOptions(flags: RecordFlags): SchemaRegistryOptions | undefined {
  if (flags.schemaRegistry === undefined) return undefined;
  const url = URL.canParse(flags.schemaRegistry) ? new URL(flags.schemaRegistry) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new InputError('--schema-registry must be an http or https URL');
  if (url.username || url.password) {
    throw new InputError(
      '--schema-registry must hold no credentials; use --schema-registry-auth-file or CUTSTREAM_SCHEMA_REGISTRY_AUTH',
    );
  }
  const secret = readSecret(flags.schemaRegistryAuthFile, 'CUTSTREAM_SCHEMA_REGISTRY_AUTH');
  if (secret === undefined) return { url: url.href };
  const authorization = secret.includes(':') ? `Basic ${Buffer.from(secret).toString('base64')}` : `Bearer ${secret}`;
  conceal(authorization);
  return { url: url.href, authorization };
}
