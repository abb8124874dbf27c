import { isUtf8 } from 'node:buffer';
import { InputError, MAX_ID_BYTES, MAX_MEMBERS } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** A short form of a value, for a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Uint8Array) return 'bytes';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The value of a number or of decimal text, else NaN. `Number` alone would take "", "0x10" and `true`. */
export function numberOfValue(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : NaN;
}

export function isWeight(weight: number): boolean {
  return weight >= 0 && weight < Infinity;
}

/** Why a value cannot be a weight. */
export function weightFault(value: unknown): string {
  const weight = numberOfValue(value);
  return `the weight is ${weight < 0 ? 'negative' : weight > 0 ? 'infinite' : 'not a number'}: ${shown(value)}`;
}

export function weightOfValue(value: unknown): number {
  const weight = numberOfValue(value);
  if (!isWeight(weight)) throw new InputError(weightFault(value));
  return weight;
}

function lengthFault(bytes: number): string | undefined {
  if (bytes === 0) return 'an id is empty';
  return bytes > MAX_ID_BYTES ? `an id has ${bytes} bytes, and the limit is ${MAX_ID_BYTES}` : undefined;
}

/** The text of an id that came as a string or a number. */
export function parseId(value: unknown): string {
  if (typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'string') throw new InputError(`an id must be text or a number, not ${shown(value)}`);
  const fault = lengthFault(3 * value.length > MAX_ID_BYTES ? Buffer.byteLength(value) : value.length);
  if (fault) throw new InputError(fault);
  // Every lone surrogate becomes U+FFFD in UTF-8, which would merge distinct vertices.
  if (LONE_SURROGATE.test(value)) throw new InputError(`an id is not valid Unicode: ${shown(value)}`);
  return value;
}

export function isText(bytes: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let i = start; i < end; i++) bits |= bytes[i];
  return bits < 128 || isUtf8(bytes.subarray(start, end));
}

/** Why these bytes cannot be an id, if they cannot. */
export function idFault(bytes: Uint8Array, start: number, end: number): string | undefined {
  return lengthFault(end - start) ?? (isText(bytes, start, end) ? undefined : 'an id is not valid UTF-8');
}

export function internId(ids: IdTable, bytes: Uint8Array, start: number, end: number): number {
  const fault = idFault(bytes, start, end);
  if (fault) throw new InputError(fault);
  return ids.internBytes(bytes, start, end);
}

export function checkMemberCount(count: number): void {
  if (count === 0) throw new InputError('a hyperedge has no members');
  if (count > MAX_MEMBERS) throw new InputError(`a hyperedge has more than ${MAX_MEMBERS} members`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof Date) && !ArrayBuffer.isView(value);
}
