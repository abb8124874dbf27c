import pino from 'pino';
import { withoutSecrets } from './secrets';

export type Logger = pino.Logger;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const SECRET_FIELDS = ['authorization', 'password', 'passphrase', 'token'];

/** Each text is cleaned by itself, so that a short secret such as "1" cannot break the line's JSON. */
function cleanLine(line: string): string {
  if (withoutSecrets(line) === line) return line;
  const clean = (_key: string, value: unknown): unknown => (typeof value === 'string' ? withoutSecrets(value) : value);
  return `${JSON.stringify(JSON.parse(line), clean)}\n`;
}

function standardError(): pino.DestinationStream {
  // A log that cannot be written, on a full disk say, must neither end the service nor pile up in memory.
  return pino.destination({ fd: 2, sync: true, maxLength: 1 << 20 }).on('error', () => undefined);
}

/** One JSON object a line, with every known secret removed. */
export function createLogger(level: LogLevel, destination = standardError()): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      redact: { paths: SECRET_FIELDS.flatMap((field) => [field, `*.${field}`]), censor: '[redacted]' },
      hooks: { streamWrite: cleanLine },
    },
    destination,
  );
}
