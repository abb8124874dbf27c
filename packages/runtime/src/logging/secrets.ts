import { readFileSync } from 'node:fs';
import { InputError, messageOf } from '@cutstream/core/primitives';

const known = new Set<string>();

/** Keeps `secret` out of every later log line, as it stands and as JSON would spell it. */
export function conceal(secret: string): void {
  if (secret !== '') known.add(secret).add(JSON.stringify(secret).slice(1, -1));
}

export function withoutSecrets(text: string): string {
  for (const secret of known) text = text.replaceAll(secret, '[redacted]');
  return text;
}

/** The secret in `file` if one is named, else in the environment variable. Flags never hold one: `ps` shows them. */
export function readSecret(file: string | undefined, variable: string): string | undefined {
  const secret = file === undefined ? process.env[variable] : readSecretFile(file);
  if (!secret) return undefined;
  conceal(secret);
  return secret;
}

function readSecretFile(file: string): string {
  let secret: string;
  try {
    secret = readFileSync(file, 'utf8').replace(/[\r\n]+$/, '');
  } catch (error) {
    throw new InputError(`cannot read the secret in ${file}: ${messageOf(error)}`);
  }
  if (secret === '') throw new InputError(`${file} is empty, but should hold a secret`);
  return secret;
}
