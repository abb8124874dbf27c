import { InputError } from '@cutstream/core/primitives';
import type { Chunks } from './byte-source';
import { formatCount, LineError } from './reading';

/** The longest line of a table, and the longest single name, value or comment of a document. */
export const MAX_LINE_BYTES = 1 << 25;

/** The longest run of spaces and line breaks. A few megabytes of compressed data can hold gigabytes of them. */
const MAX_BLANK_BYTES = 1 << 23;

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

export async function* withBlankLimit(text: Chunks): Chunks {
  let blanks = 0;
  for await (const chunk of text) {
    let end = chunk.length;
    while (end > 0 && chunk[end - 1] <= 32) end--;
    blanks = chunk.length - end + (end === 0 ? blanks : 0);
    if (blanks > MAX_BLANK_BYTES) throw tooLong('a run of blank lines or spaces', undefined, MAX_BLANK_BYTES);
    yield chunk;
  }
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
