import { InputError } from '@cutstream/core/primitives';
import { numberOfValue, shown } from './values';

/** `auto` goes by size, which is right for any date from 1974 to 5138. */
export const TIME_UNITS = ['auto', 's', 'ms', 'us', 'ns'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The range of a `Date`, either side of 1970. */
export const MAX_TIME = 8.64e15;

const CLOCK =
  /(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([AP])M)? ?(?:Z|UTC|GMT|([+-])(\d\d)(?::?([0-5]\d))?(?: UTC)?)?)?$/;
const YEAR_FIRST = new RegExp(
  /^(\d{4})(?:-(?=\d\d-\d\d)|[/.](?=\d\d?[/.]))(\d\d?)[-/.](\d\d?)/.source + CLOCK.source,
  'i',
);
const YEAR_LAST = new RegExp(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})/.source + CLOCK.source, 'i');

function unitBySize(time: number): TimeUnit {
  const size = Math.abs(time);
  return size < 1e11 ? 's' : size < 1e14 ? 'ms' : size < 1e17 ? 'us' : 'ns';
}

let lastDate = -1;
let lastMidnight = NaN;

/** Unlike `Date.parse`, this refuses 30 February. */
function midnightOf(year: number, month: number, day: number): number {
  const key = (year * 100 + month) * 100 + day;
  if (key === lastDate) return lastMidnight;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(year, month - 1, day);
  lastDate = key;
  return (lastMidnight = date.getUTCMonth() === month - 1 ? midnight : NaN);
}

function sinceMidnight(hour: number, minute: number, second: number): number {
  return hour <= 23 && minute <= 59 && second <= 60 ? 1000 * (60 * (60 * hour + minute) + second) : NaN;
}

/** A time with no zone is UTC on every machine. */
function fromText(text: string, dayFirst: boolean): number {
  const yearFirst = YEAR_FIRST.exec(text);
  const match = yearFirst ?? (dayFirst ? YEAR_LAST.exec(text) : null);
  if (!match) return NaN;
  const part = (group: number): number => Number(match[group] ?? 0);
  const half = match.at(8)?.toUpperCase();
  if (part(10) > 23 || (half && part(4) > 12)) return NaN;
  const hour = half ? (part(4) % 12) + (half === 'P' ? 12 : 0) : part(4);
  const zone = (match[9] === '-' ? -1 : 1) * (60 * part(10) + part(11));
  const milliseconds = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const midnight = midnightOf(part(yearFirst ? 1 : 3), part(2), part(yearFirst ? 3 : 1));
  return midnight + sinceMidnight(hour, part(5), part(6)) - 60_000 * zone + milliseconds;
}

/** Whole epoch milliseconds, or NaN if they are out of range. */
export function fromNumber(time: number, unit: TimeUnit): number {
  if (unit === 'auto') unit = unitBySize(time);
  // Seconds are rounded to microseconds first, since 1.001 × 1000 is just under 1001.
  const exact = unit === 'ms' ? time : unit === 's' ? Math.round(time * 1e6) / 1e3 : time / (unit === 'us' ? 1e3 : 1e6);
  return Math.abs(exact) <= MAX_TIME ? Math.floor(exact) : NaN;
}

/** Whole epoch milliseconds from a number, numeric text, a date with its year first or a `Date`. Throws InputError. */
export function parseTime(value: unknown, unit: TimeUnit, dayFirst = false): number {
  const number = numberOfValue(value);
  let time = NaN;
  if (!Number.isNaN(number)) {
    // A double rounds nanoseconds, which could carry an event into the next pane.
    const digits = (unit === 'auto' ? unitBySize(number) : unit) === 'ns' ? String(value) : '';
    time = /^\d{16,}$/.test(digits) ? fromNumber(Number(digits.slice(0, -6)), 'ms') : fromNumber(number, unit);
    if (Number.isNaN(time))
      throw new InputError(`the time ${shown(value)} is out of range; if it is in another unit, set --time-unit`);
  } else if (typeof value === 'string') time = fromText(value.trim(), dayFirst);
  else if (value instanceof Date) time = value.getTime();
  if (!Number.isNaN(time)) return time;
  if (typeof value === 'string' && !dayFirst && YEAR_LAST.test(value.trim()))
    throw new InputError(`the time ${shown(value)} may have its day or its month first; write the year first`);
  throw new InputError(`the time is neither an epoch number nor ISO 8601: ${shown(value)}`);
}

function digitsAt(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return value;
}

function endOfDigits(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] >= 48 && bytes[at] <= 57) at++;
  return at;
}

/** The milliseconds in the digits of a fraction. */
function thousandths(bytes: Uint8Array, start: number, end: number): number {
  const length = Math.min(3, end - start);
  return digitsAt(bytes, start, start + length) * (length === 3 ? 1 : length === 2 ? 10 : 100);
}

const [PLUS, MINUS, DOT, SLASH, COLON, SPACE, T, Z] = Buffer.from('+-./: TZ');

/** What `parseTime` gives for the usual spellings, without making a string; NaN for any other text. */
export function plainTime(bytes: Uint8Array, start: number, end: number, unit: TimeUnit): number {
  const whole = endOfDigits(bytes, start, end);
  const length = whole - start;
  if (length === 4 && end - start >= 19 && bytes[whole] !== DOT) return plainDate(bytes, start, end);
  if (length === 0) return NaN;
  if (whole === end) {
    if (length <= 15) return fromNumber(digitsAt(bytes, start, end), unit);
    if (length > 21 || bytes[start] === 48) return NaN;
    if (unit === 'ns' || (unit === 'auto' && length >= 18)) return digitsAt(bytes, start, end - 6);
    return NaN;
  }
  const isSeconds = length <= 10 && (unit === 's' || unit === 'auto') && bytes[whole] === DOT;
  if (!isSeconds || end === whole + 1 || end - whole > 7 || endOfDigits(bytes, whole + 1, end) < end) return NaN;
  return 1000 * digitsAt(bytes, start, whole) + thousandths(bytes, whole + 1, end);
}

function plainDate(bytes: Uint8Array, start: number, end: number): number {
  const mark = bytes[start + 4];
  if ((mark !== MINUS && mark !== SLASH) || bytes[start + 7] !== mark) return NaN;
  if (bytes[start + 10] !== T && bytes[start + 10] !== SPACE) return NaN;
  if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return NaN;
  const two = (at: number): number => digitsAt(bytes, at, at + 2);
  let time = midnightOf(digitsAt(bytes, start, start + 4), two(start + 5), two(start + 8));
  time += sinceMidnight(two(start + 11), two(start + 14), two(start + 17));
  let at = start + 19;
  if (at < end && bytes[at] === DOT) {
    const fraction = ++at;
    at = endOfDigits(bytes, at, end);
    time += at > fraction ? thousandths(bytes, fraction, at) : NaN;
  }
  if (at === end || (at + 1 === end && bytes[at] === Z)) return time;
  const isZone = end - at === 5 || (end - at === 6 && bytes[at + 3] === COLON);
  if (!isZone || (bytes[at] !== PLUS && bytes[at] !== MINUS)) return NaN;
  return time - (bytes[at] === PLUS ? 1 : -1) * sinceMidnight(two(at + 1), two(end - 2), 0);
}
