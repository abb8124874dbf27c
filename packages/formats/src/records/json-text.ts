import { isUtf8 } from 'node:buffer';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { MAX_NESTING } from './limits';

export const Byte = {
  newline: 0x0a,
  return: 0x0d,
  space: 0x20,
  quote: 0x22,
  comma: 0x2c,
  minus: 0x2d,
  dot: 0x2e,
  zero: 0x30,
  nine: 0x39,
  colon: 0x3a,
  openList: 0x5b,
  backslash: 0x5c,
  closeList: 0x5d,
  openObject: 0x7b,
  closeObject: 0x7d,
} as const;

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const INEXACT_NUMBER = /([:,[]\s*)(?=-?(?:\d{16}|\d+[.eE]))(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=\s*[,}\]])/g;
const SHORT_INTEGER = /^-?\d{1,15}$/;

export function skipSpace(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && (bytes[at] === Byte.space || bytes[at] === 10 || bytes[at] === 13 || bytes[at] === 9)) at++;
  return at;
}

/** Whether the bytes start as a JSON object or list does. A length before protobuf may be a bracket, but no more. */
export function opensJson(bytes: Uint8Array, start: number, end: number): boolean {
  const at = skipSpace(bytes, bytes[start] === 0xef ? start + 3 : start, end);
  if (at >= end || (bytes[at] !== Byte.openObject && bytes[at] !== Byte.openList)) return false;
  const second = skipSpace(bytes, at + 1, end);
  // A line feed and a bracket are also a protobuf string of 91 or 123 bytes, which no bracket need close.
  if (at > start && bytes[end - 1] > Byte.space && (bytes[end - 1] | 32) !== Byte.closeObject) return false;
  return second === end || (bytes[second] > Byte.space && bytes[second] < 127);
}

export function isUtf16Json(bytes: Buffer, start: number, length: number): boolean {
  return /^(fffe|feff)?(00)?7b0022/.test(bytes.toString('hex', start, start + Math.min(length, 6)));
}

/** False when stray text follows a value on its line, as in `{"source": "a", "target": "b"}, "weight": 5}`. */
export function endsCleanly(bytes: Uint8Array, at: number, end: number): boolean {
  const next = skipSpace(bytes, at, end);
  return next === end || bytes[next] === Byte.openObject || bytes.subarray(at, next).includes(Byte.newline);
}

/** Where the object or list that opens at `start` ends. Only brackets are checked, and how deep they go. */
export function endOfValue(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] !== Byte.openObject && bytes[start] !== Byte.openList) {
    throw new InputError('not a JSON object');
  }
  let depth = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === Byte.quote) {
      for (at++; at < end && bytes[at] !== Byte.quote; at++) {
        if (bytes[at] === Byte.newline) throw new InputError('not valid JSON: a string is not closed');
        if (bytes[at] === Byte.backslash) at++;
      }
    } else if (byte === Byte.openObject || byte === Byte.openList) {
      if (++depth > MAX_NESTING) throw new InputError(`the JSON nests deeper than ${MAX_NESTING} levels`);
    } else if ((byte === Byte.closeObject || byte === Byte.closeList) && --depth === 0) {
      if (endsCleanly(bytes, at + 1, end)) return at + 1;
      throw new InputError('not valid JSON: stray text follows the closing bracket');
    }
  }
  throw new InputError('not valid JSON: it ends before its brackets close');
}

/** `JSON.parse`, but a number other than a short integer comes back as its text, so that no id loses a digit. */
export function parseJson(text: string): unknown {
  try {
    // A match inside a string leaves a digit after a closing quote, which never parses.
    return JSON.parse(text.replace(INEXACT_NUMBER, '$1"$2"'));
  } catch {
    return parseTokenByToken(text);
  }
}

function parseTokenByToken(text: string): unknown {
  const quoted = (token: string): string => (token[0] === '"' || SHORT_INTEGER.test(token) ? token : `"${token}"`);
  try {
    JSON.parse(text); // An error must speak of the text as it came.
    return JSON.parse(text.replace(STRING_OR_NUMBER, quoted));
  } catch (error) {
    throw new InputError(`not valid JSON: ${messageOf(error)}`);
  }
}

export function parseJsonBytes(bytes: Buffer, start: number, end: number): unknown {
  const text = bytes.toString('utf8', start, end);
  if (text.includes('\ufffd') && !isUtf8(bytes.subarray(start, end))) throw new InputError('the JSON is not UTF-8');
  return parseJson(text);
}
