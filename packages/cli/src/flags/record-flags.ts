import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { Mode } from '@cutstream/core/settings';
import { type DecoderOptions, RECORD_FORMATS, RecordDecoder } from '@cutstream/formats/records';
import { type Command, Option } from 'commander';
import { type MappingFlags, mappingOptions } from './mapping-flags';

export interface RecordFlags extends MappingFlags {
  format?: DecoderOptions['format'];
  avroSchema?: string;
  protoSchema?: string;
  protoMessage?: string;
  schemaRegistry?: string;
}

/** The flags that say how a topic's records are encoded. */
export function addEncodingFlags(command: Command): Command {
  return command
    .optionsGroup('Records:')
    .addOption(new Option('--format <format>', 'accept only this encoding').choices(RECORD_FORMATS).default('auto'))
    .option('--avro-schema <file>', 'schema of Avro records that follow neither shipped schema nor a registry')
    .option(
      '--proto-schema <file>',
      ".proto file of protobuf records that follow neither a preset's schema nor a registry",
    )
    .option('--proto-message <name>', 'the message of that file that a record holds, if it is in doubt');
}

export function decoderOptions(flags: RecordFlags & { mode: Mode }): DecoderOptions {
  const { format } = flags;
  if ((flags.groupPrefix ?? flags.byGroup) && flags.mode === 'topology') {
    throw new InputError(
      `${flags.byGroup ? '--by-group' : '--group-prefix'} needs --mode flow: one host's set or delete would replace its whole group's edge`,
    );
  }
  if (
    flags.avroSchema !== undefined &&
    (format === 'json' || format === 'protobuf' || flags.schemaRegistry !== undefined)
  ) {
    throw new InputError('--avro-schema goes with neither another --format nor --schema-registry');
  }
  if (flags.protoSchema !== undefined && (format === 'json' || format === 'avro' || flags.avroSchema !== undefined)) {
    throw new InputError('--proto-schema goes with neither another --format nor --avro-schema');
  }
  if (flags.protoMessage !== undefined && flags.protoSchema === undefined)
    throw new InputError('--proto-message needs --proto-schema');
  const avroSchema = flags.avroSchema === undefined ? undefined : readSchema('--avro-schema', flags.avroSchema);
  const protoSchema =
    flags.protoSchema === undefined ? undefined : readProtoSchema(flags.protoSchema, flags.protoMessage);
  const options = { ...mappingOptions(flags), format, avroSchema, protoSchema };
  new RecordDecoder(options); // A bad field or schema should stop the command, and not each worker.
  return options;
}

function readSchema(flag: string, file: string): string {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw new InputError(`cannot read ${flag} ${file}: ${messageOf(error)}`, { code: 'BAD_FILE' });
  }
}

/** An import's path starts at the root of its project, which is the file's folder or one above it. */
function readProtoSchema(file: string, message?: string): DecoderOptions['protoSchema'] {
  const texts = new Map([[resolve(file), readSchema('--proto-schema', file)]]);
  for (const [path, text] of texts) {
    for (const [, name] of text.matchAll(/^\s*import\s+(?:public\s+|weak\s+)?["'](.+?\.proto)["']/gm)) {
      if (name.startsWith('google/protobuf/')) continue;
      let folder = dirname(path);
      while (!existsSync(resolve(folder, name)) && folder !== dirname(folder)) folder = dirname(folder);
      const found = resolve(folder, name);
      if (existsSync(found) && !texts.has(found)) texts.set(found, readSchema('an import of --proto-schema,', found));
    }
  }
  const [schema, ...references] = texts.values();
  return { schema, references, message };
}
