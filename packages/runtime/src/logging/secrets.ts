import { readFileSync } from 'node:fs';
import { InputError, messageOf } from '@cutstream/core/primitives';

const REMEMBERED = 8;

const known = new Set<string>();
const latest = new Map<string, string[]>();

/** Keeps `secret` out of every later log line, as it stands and as JSON would spell it. */
export function conceal(secret: string): void {
  if (secret !== '') for (const spelling of spellingsOf(secret)) known.add(spelling);
}

/** Like `conceal`, for a kind of secret that is replaced again and again. Only the last few are remembered. */
export function concealLatest(kind: string, secret: string): void {
  const secrets = latest.get(kind) ?? [];
  if (!secrets.includes(secret)) latest.set(kind, [...secrets, secret].slice(-REMEMBERED));
}

function spellingsOf(secret: string): string[] {
  return [secret, JSON.stringify(secret).slice(1, -1)];
}

export function withoutSecrets(text: string): string {
  for (const secret of [...known, ...[...latest.values()].flat().flatMap(spellingsOf)])
    text = text.replaceAll(secret, '[redacted]');
  return text;
}

/** The secret in `file` if one is named, else in the environment variable. Flags never hold one: `ps` shows them. */
export function readSecret(file: string | undefined, variable: string): string | undefined {
  const secret = file === undefined ? process.env[variable] : readSecretFile(file);
  if (!secret) return undefined;
  conceal(secret);
  return secret;
}

/** Like `readSecret`, but each call of the result reads the file again, so a rotated secret needs no restart. */
export function rotatingSecret(file: string | undefined, variable: string): (() => string) | undefined {
  const first = readSecret(file, variable);
  if (first === undefined) return undefined;
  return () => {
    const secret = file === undefined ? first : readSecretFile(file);
    concealLatest(variable, secret);
    return secret;
  };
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
