import { type DecimalMark, decimalMarkOf, isAmbiguous, LineError, quote, SEMICOLON } from '../source';
import { samplesOf, type TableSample } from './sample-rows';

/** The mark of the numbers in the columns `weights`. */
export function decimalMark(table: TableSample, weights: number[], delimiter: number): DecimalMark {
  const cells = weights.flatMap(samplesOf(table).cellsOf);
  const mark = decimalMarkOf(cells);
  if (mark !== 'unknown' || delimiter !== SEMICOLON) return mark;
  // Semicolons are what spreadsheets use where the comma is the decimal mark, and there 1.234 is over a thousand.
  const doubtful = cells.find((cell) => isAmbiguous(cell) && cell.includes('.'));
  if (doubtful !== undefined) {
    const reason = `the weight ${quote(doubtful)} can be read in two ways. Pass --decimal point or --decimal comma`;
    throw new LineError(table.rows.find((row) => row.cells.includes(doubtful))!.line, reason);
  }
  return cells.some(isAmbiguous) ? 'comma' : 'unknown';
}
