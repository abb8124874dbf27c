import { InputError } from '@cutstream/core/primitives';
import { isNumber } from '../source';
import { endsAmong } from './document';

/** More columns of nothing but numbers than any list of edges has. */
const WIDE = 64;

/** What pandas, R and spreadsheets put where a matrix has no entry. */
export function isNoEntry(cell: string | undefined): boolean {
  return cell === undefined || /^(|NA|NaN|nan|null|-|false|False|FALSE)$/.test(cell);
}

export function isTrue(cell: string): boolean {
  return /^true$/i.test(cell);
}

export function isEntry(cell: string): boolean {
  return isNumber(cell) || isNoEntry(cell) || isTrue(cell);
}

/**
 * Whether rows of cells with no names are an adjacency matrix, or its first rows if they are not `isWhole`. A few
 * edges with a few columns may be square too, so the smaller the table, the more of a matrix's pattern it must have.
 */
export function isSquareMatrix(rows: string[][], size: number, isWhole: boolean): boolean {
  if (size < 3 || rows.length > size || (isWhole && rows.length < size) || rows.length === 0) return false;
  if (!rows.every((cells) => cells.length <= size && cells.every(isEntry))) return false;
  const at = (row: number, column: number): string => {
    const cell = rows[row][column];
    return isNoEntry(cell) || Number(cell) === 0 ? '0' : cell;
  };
  const hasNoLoops = rows.every((_, row) => at(row, row) === '0');
  const isSymmetric = rows.every((_, row) => rows.every((__, column) => at(row, column) === at(column, row)));
  if (size === 3) return hasNoLoops && isSymmetric;
  return hasNoLoops || (isSymmetric && rows.length > 3) || size > (isWhole ? 4 : WIDE);
}

/** Refuses a list of edges that has a column for each edge, which would read as two or three edges. */
export function checkNotTransposed(rows: string[][], otherwise: string): void {
  if (!isTransposed(rows)) return;
  throw new InputError(
    'this looks like a transposed list of edges, with the sources in one row and the targets in the next. ' +
      `Transpose it, so that each edge has a row. If it has, pass ${otherwise}`,
  );
}

function isTransposed(rows: string[][]): boolean {
  if (rows.length < 2 || rows.length > 8 || (endsAmong(rows[0]) && !rows[0].some(isNumber))) return false;
  const width = rows[1].length;
  if (width >= 3 && endsAmong(rows.map((cells) => cells[0]))?.kind === 'standard') {
    // Those words could be ids, but then they would recur as targets, or the other rows would not be numbered.
    if (rows.length <= 4 && !rows.some((cells) => /^(source|target|from|to|src|dst)$/i.test(cells[1] ?? ''))) {
      if (width > 3 || rows.slice(0, 2).some((cells) => !isNumber(cells[2] ?? ''))) return true;
    }
  }
  if (rows.length > 3 || width < 4 || rows.some((cells) => cells.length !== width)) return false;
  const [sources, targets] = rows;
  if (
    width > 6 &&
    [sources, targets].every((cells) => cells.every((cell) => isNumber(cell) && Number.isInteger(Number(cell))))
  )
    return true;
  // The same ids recur all along the two rows, where two edges would share their ends at most.
  const ids = new Set(sources);
  const shared = targets.filter((id, column) => ids.has(id) && id !== sources[column]);
  return shared.length >= Math.max(3, width / 2);
}
