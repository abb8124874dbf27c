import { InputError } from '@cutstream/core/primitives';
import { concealLatest, rotatingSecret } from '@cutstream/runtime/logging';
import type { SchemaRegistryOptions } from '@cutstream/runtime/schema-registry';
import { type Command, InvalidArgumentError } from 'commander';

export interface SchemaRegistryFlags {
  schemaRegistry?: string;
  schemaRegistryAuthFile?: string;
  schemaRegistryContext?: string;
}

export function addSchemaRegistryFlags(command: Command): Command {
  return command
    .optionsGroup('Records:')
    .option('--schema-registry <url>', 'Confluent-compatible registry that holds the schemas of framed records')
    .option(
      '--schema-registry-auth-file <file>',
      'file with "user:password" or a bearer token; or set CUTSTREAM_SCHEMA_REGISTRY_AUTH',
    )
    .option(
      '--schema-registry-context <name>',
      "the context that schema ids belong to (default: that of the topic's subject)",
      parseContext,
    );
}

/** A context's name starts with a dot, which is easily left out. */
function parseContext(text: string): string {
  const name = /^:?\.?([\w.-]*):?$/.exec(text)?.[1];
  if (name === undefined) throw new InvalidArgumentError('Expected a name such as .staging.');
  return `.${name}`;
}

export function schemaRegistryOptions(
  flags: SchemaRegistryFlags & { topic?: string },
): SchemaRegistryOptions | undefined {
  const { topic, schemaRegistryContext: context } = flags;
  if (flags.schemaRegistry === undefined) {
    if (context !== undefined) throw new InputError('--schema-registry-context needs --schema-registry');
    return undefined;
  }
  const url = URL.canParse(flags.schemaRegistry) ? new URL(flags.schemaRegistry) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new InputError('--schema-registry must be an http or https URL');
  if (url.username || url.password) {
    throw new InputError(
      '--schema-registry must hold no credentials; use --schema-registry-auth-file or CUTSTREAM_SCHEMA_REGISTRY_AUTH',
    );
  }
  const secret = rotatingSecret(flags.schemaRegistryAuthFile, 'CUTSTREAM_SCHEMA_REGISTRY_AUTH');
  return { url: url.href, topic, context, authorization: secret && (() => authorizationOf(secret())) };
}

function authorizationOf(secret: string): string {
  const header = secret.includes(':') ? `Basic ${Buffer.from(secret).toString('base64')}` : `Bearer ${secret}`;
  concealLatest('registry authorization', header);
  return header;
}
