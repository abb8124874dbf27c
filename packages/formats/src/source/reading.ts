import { InputError } from '@cutstream/core/primitives';
import type { FieldMapping, Grouping, PassOverReason } from '../mapping';
import type { InputFormat } from './input-formats';

/**
 * Overrides for what the reader finds out by itself. In a table, a row with no weight among weighted ones is an error
 * unless there is a `defaultWeight`.
 */
export interface ReadOptions extends FieldMapping, Grouping {
  format?: InputFormat;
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
  passedOver?: Partial<Record<PassOverReason, number>>;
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

/** The flags name a field or a preset that the input does not have. */
export class UnfitMappingError extends InputError {
  constructor(message: string) {
    super(message, { code: 'BAD_OPTION' });
  }
}

/** The same error at a line, if it is about the input. */
export function atLine(line: number, error: unknown): unknown {
  return error instanceof InputError ? new LineError(line, error.message, { cause: error }) : error;
}

/** The same error with the file's name in front, if it is about the input. */
export function inFile(name: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${name}${error.message.startsWith('line ') ? ',' : ':'} ${error.message}`, { cause: error });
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
