import { InputError } from '@cutstream/core/primitives';
import type { Chunks } from './byte-source';
import { CR, HASH, LF, PERCENT, SPACE } from './cells';
import { formatCount, LineError } from './reading';

/** The longest line of a table, and the longest single name, value or comment of a document. */
export const MAX_LINE_BYTES = 1 << 25;

/** The longest run of blank lines and comments. A few megabytes of compressed data can hold gigabytes of them. */
const MAX_EMPTY_LINES = 8_000_000;
const MAX_EMPTY_BYTES = 1 << 27;

/** The most vertices that a header alone may add to a small file. Each costs time and memory, and no byte of input. */
const MAX_ISOLATED_VERTICES = 5_000_000;

export function mebibytes(bytes: number): string {
  return `${formatCount(Math.round(bytes / 2 ** 20))} MiB`;
}

export function overLimit(reason: string, line?: number): InputError {
  const options = { code: 'LIMIT_EXCEEDED' } as const;
  return line === undefined ? new InputError(reason, options) : new LineError(line, reason, options);
}

export function tooLong(what: string, line?: number, limit = MAX_LINE_BYTES): InputError {
  return overLimit(`${what} is longer than the limit of ${mebibytes(limit)}. Check that this is the right file`, line);
}

/** Refuses a long run of blanks and comments. Of a chunk with rows, only the first and last lines are looked at. */
export async function* withEmptyRunLimit(text: Chunks): Chunks {
  let lines = 0;
  let bytes = 0;
  let line: 'blank' | 'comment' | 'row' = 'blank';
  for await (const chunk of text) {
    bytes += chunk.length;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (line === 'blank' && byte > SPACE) line = byte === HASH || byte === PERCENT ? 'comment' : 'row';
      if (line === 'row') {
        lines = bytes = 0;
        const feed = chunk.lastIndexOf(LF);
        const lastBreak = feed >= 0 ? feed : chunk.lastIndexOf(CR);
        if (lastBreak < at) break;
        at = lastBreak;
        line = 'blank';
      } else if (byte === LF || byte === CR) {
        lines++;
        line = 'blank';
      }
    }
    if (lines > MAX_EMPTY_LINES || bytes > MAX_EMPTY_BYTES) throw tooManyEmptyLines();
    yield chunk;
  }
}

export function tooManyEmptyLines(): InputError {
  return overLimit('there are too many blank lines or comments in a row. Check that this is the right file');
}

/** Refuses a header that declares far more vertices than the `used` ones that the rest of the file names. */
export function checkIsolatedCount(declared: number, used: number, line: number): void {
  if (declared - used <= Math.max(MAX_ISOLATED_VERTICES, 4 * used)) return;
  throw overLimit(
    `the header declares ${formatCount(declared)} vertices, but the file uses only ${formatCount(used)}, and the limit ` +
      `is ${formatCount(MAX_ISOLATED_VERTICES)} isolated ones. Correct the header, or write the edges as a plain list`,
    line,
  );
}
