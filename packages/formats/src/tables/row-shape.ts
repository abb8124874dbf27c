import type { Role } from '../mapping';
import { type Cells, counted, LineError, quote, SPACE } from '../source';
import type { RowLayout } from './layout';

/** Throws if the row has more cells than the layout allows, or too few to tell which is which. */
export function checkShape(cells: Cells, filled: number, layout: RowLayout, line: number, endsFile: boolean): void {
  const { width, header, numbering } = layout;
  if (cells.unclosed) {
    throw new LineError(
      line,
      'a quote opens here and is never closed. Close it, or check whether the file is truncated',
    );
  }
  if (filled > width) {
    const remedy = numbering ? 'Mend the row or the header' : extraCellRemedy(cells, layout);
    const usual = header || numbering ? 'the header allows' : 'the usual row has';
    throw new LineError(line, `the row has ${filled} cells, but ${usual} ${width}. ${remedy}`);
  }
  if (cells.count >= width || !mayBeShifted(filled, layout)) return;
  throw badRow(cells, layout, `has ${counted(filled, 'cell')}, but the header names ${width}`, line, endsFile, SKIP);
}

const SKIP = 'Mend the row, or pass --skip-bad-rows';

/** The error for a row with nothing in a cell that it needs, or with a `mark` for nothing. */
export function missingCell(
  cells: Cells,
  layout: RowLayout,
  role: Role,
  line: number,
  endsFile: boolean,
  mark?: string,
): LineError {
  const cause = `has no ${role}${mark ? `, since ${mark} stands for a missing value` : ''}`;
  const remedy =
    role === 'weight'
      ? 'Add one, or pass --default-weight'
      : mark
        ? `Pass --skip-bad-rows, or put quotes around ${mark} if it is an id`
        : SKIP;
  return badRow(cells, layout, cause, line, endsFile, remedy);
}

function badRow(
  cells: Cells,
  { delimiter }: RowLayout,
  cause: string,
  line: number,
  endsFile: boolean,
  remedy: string,
): LineError {
  const text = quote(cells.texts(40).join(String.fromCharCode(delimiter)));
  return new LineError(
    line,
    `the row ${text} ${cause}. ${endsFile ? 'The file ends here, so it may be truncated. ' : ''}${remedy}`,
  );
}

/**
 * With no delimiter to hold its place, a missing weight lets the next cell pass for one. And where absent cells count
 * as 0, a row that was cut short would weigh too little.
 */
function mayBeShifted(
  filled: number,
  { delimiter, header, weight, mapping, attributes, isWidthFixed }: RowLayout,
): boolean {
  if (isWidthFixed) return true;
  const isSpelledOut = mapping?.weight !== undefined && attributes === undefined;
  return delimiter === SPACE && header !== undefined && (isSpelledOut || (weight >= 0 && weight < filled));
}

function extraCellRemedy(cells: Cells, { delimiter, header, width, attributes }: RowLayout): string {
  if (attributes !== undefined && cells.bytes[cells.ends[cells.count - 1] - 1] === '}'.charCodeAt(0))
    return `A${SPLIT_IDS.slice(1)}`;
  const quoting = `Put quotes around a cell that holds ${delimiter === SPACE ? 'a space' : 'the delimiter'}`;
  return header || width > 2 ? quoting : `${quoting}, or pass --default-weight if only some rows have a weight`;
}

export const SPLIT_IDS =
  'an id seems to hold the separator, so the two ends cannot be told apart. Put quotes around such ids, or write the ' +
  'list with another separator, as networkx does with delimiter="\\t"';
