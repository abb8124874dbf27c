import { InputError } from '@cutstream/core/primitives';
import type { Groups } from '@cutstream/core/vertices';
import type { PrefixLengths, PresetName, TimeUnit } from '../records';
import type { InputFormat } from './input-formats';

/** Overrides for what the reader finds out by itself. A column is a name, or a position from 1. */
export interface ReadOptions {
  format?: InputFormat;
  source?: string;
  target?: string;
  /** `none` gives every row the default weight. */
  weight?: string;
  time?: string;
  timeUnit?: TimeUnit;
  /** The producer of JSON or Avro records. */
  preset?: PresetName;
  /** The weight of a row that has none. Without it, such a row among weighted ones is an error. */
  defaultWeight?: number;
  /** One character, or `tab` or `space`. */
  delimiter?: string;
  decimal?: 'point' | 'comma';
  /** A WHATWG label, such as `windows-1251` or `shift_jis`. */
  encoding?: string;
  header?: boolean;
  /** How the rows of one pair combine. */
  duplicates?: 'sum' | 'max';
  /** Sources and targets are different things, even where their ids are equal. */
  bipartite?: boolean;
  /** Turns addresses into subnets of these lengths. */
  groupPrefix?: PrefixLengths;
  /** Turns each id that has a group into the group's name. */
  byGroup?: Groups;
  /** Conditions that a row must meet, such as `proto=tcp,udp`. */
  where?: string | string[];
  /** Counts a bad row and reads on. */
  skipBadRows?: boolean;
}

/** How an input was read. The warnings and the count are complete once all of it has been. */
export interface Reading {
  name: string;
  format: string;
  description: string;
  warnings: string[];
  events: number;
  /** The producer whose fields were read. */
  preset?: string;
  /** What that producer's weights measure. */
  unit?: string;
  /** Rows that were left out on purpose, by reason. */
  passedOver?: Partial<Record<string, number>>;
  /** The bad rows that `skipBadRows` left out, with the place and cause of the first few. */
  skipped?: { count: number; first: string[] };
  /** Edges that had no weight, where the file has a field for one. */
  unweighted?: number;
}

/** How many bad rows are shown. */
export const SHOWN_BAD_ROWS = 5;

/** Throws the error again, unless it is about the input and bad rows are to be skipped. It must name its place. */
export function skipBadRow(reading: Reading, { skipBadRows }: ReadOptions, error: unknown): void {
  if (!skipBadRows || !(error instanceof InputError)) throw error;
  const skipped = (reading.skipped ??= { count: 0, first: [] });
  if (skipped.count++ < SHOWN_BAD_ROWS) skipped.first.push(error.message);
}

/** Bad input at a line, raised by code that does not know the file's name. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    readonly reason: string,
    options?: ConstructorParameters<typeof InputError>[1],
  ) {
    super(`line ${line}: ${reason}`, options);
  }
}

/** The same error at a line, if it is about the input. */
export function atLine(line: number, error: unknown): unknown {
  return error instanceof InputError ? new LineError(line, error.message, { cause: error }) : error;
}

/** The same error with the file's name in front, if it is about the input. */
export function inFile(name: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${name}${error instanceof LineError ? ',' : ':'} ${error.message}`, { cause: error });
}

/** A user's text as a message shows it: quoted, short, and with no control character left to act on a terminal. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return JSON.stringify(short).replace(/\p{Cc}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
