import { InputError } from '@cutstream/core/primitives';
import { parseNumber, shown } from './values';

/** `auto` goes by size, which is right for any date from 1974 to 5138. */
export const TIME_UNITS = ['auto', 's', 'ms', 'us', 'ns'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The range of a `Date`, either side of 1970. */
export const MAX_TIME = 8.64e15;

const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|([+-])(\d\d)(?::?([0-5]\d))?)?)?$/i;

function guessTimeUnit(time: number): Exclude<TimeUnit, 'auto'> {
  const size = Math.abs(time);
  return size < 1e11 ? 's' : size < 1e14 ? 'ms' : size < 1e17 ? 'us' : 'ns';
}

/** Unlike `Date.parse`, this refuses 30 February, and reads a time with no zone as UTC on every machine. */
function fromIso(text: string): number {
  const match = ISO_8601.exec(text);
  if (!match) return NaN;
  const part = (group: number): number => Number(match[group] ?? 0);
  const date = new Date(0);
  const midnight = date.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1 || part(4) > 23 || part(5) > 59 || part(6) > 60 || part(9) > 23) return NaN;
  const zone = (match[8] === '-' ? -1 : 1) * (60 * part(9) + part(10));
  const milliseconds = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  return midnight + 1000 * (60 * (60 * part(4) + part(5) - zone) + part(6)) + milliseconds;
}

function fromNumber(value: unknown, time: number, unit: TimeUnit): number {
  switch (unit) {
    case 'auto':
      return fromNumber(value, time, guessTimeUnit(time));
    case 's':
      // Rounded to microseconds first, since 1.001 × 1000 is just under 1001.
      return Math.floor(Math.round(time * 1e6) / 1e3);
    case 'ms':
      return Math.floor(time);
    case 'us':
      return Math.floor(time / 1e3);
    case 'ns': {
      // A double rounds nanoseconds, which could carry an event into the next pane.
      const digits = String(value);
      return /^\d{16,}$/.test(digits) ? Number(digits.slice(0, -6)) : Math.floor(time / 1e6);
    }
  }
}

/** Whole epoch milliseconds from a number, numeric text, ISO 8601 text or a `Date`. Throws InputError. */
export function parseTime(value: unknown, unit: TimeUnit): number {
  const number = parseNumber(value);
  let time = NaN;
  if (!Number.isNaN(number)) time = fromNumber(value, number, unit);
  else if (typeof value === 'string') time = fromIso(value.trim());
  else if (value instanceof Date) time = value.getTime();
  if (Math.abs(time) <= MAX_TIME) return time;
  throw new InputError(
    Number.isNaN(time)
      ? `the time is neither an epoch number nor ISO 8601: ${shown(value)}`
      : `the time ${shown(value)} is out of range; if it is in another unit, set --time-unit`,
  );
}
