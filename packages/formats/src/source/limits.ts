import { formatCount, LineError } from './reading';

/** The most vertices that a header alone may add to a small file. Each costs time and memory, and no byte of input. */
const MAX_ISOLATED_VERTICES = 5_000_000;

/** Refuses a header that declares far more vertices than the `used` ones that the rest of the file names. */
export function checkIsolatedCount(declared: number, used: number, line: number): void {
  if (declared - used <= Math.max(MAX_ISOLATED_VERTICES, 4 * used)) return;
  throw new LineError(
    line,
    `the header declares ${formatCount(declared)} vertices, but the file uses only ${formatCount(used)}, and the limit ` +
      `is ${formatCount(MAX_ISOLATED_VERTICES)} isolated ones. Correct the header, or write the edges as a plain list`,
  );
}
