import { type Cells, counted, LineError, quote, SPACE } from '../source';
import type { RowLayout } from './layout';

/** Throws unless the row has the cells that the layout needs, and no more than it allows. */
export function checkShape(cells: Cells, layout: RowLayout, line: number, endsFile: boolean): void {
  const { width, header, numbering, delimiter } = layout;
  const filled = cells.filled();
  if (cells.unclosed) {
    throw new LineError(
      line,
      'a quote opens here and is never closed. Close it, or check whether the file is truncated',
    );
  }
  if (filled > width) {
    const remedy = numbering ? 'Mend the row or the header' : extraCellRemedy(layout);
    const usual = header || numbering ? 'the header allows' : 'the usual row has';
    throw new LineError(line, `the row has ${filled} cells, but ${usual} ${width}. ${remedy}`);
  }
  const missing = missingCell(cells, layout);
  if (!missing && !mayBeShifted(filled, layout)) return;
  const remedy = missing === 'weight' ? 'Add one, or pass --default-weight' : 'Mend or remove the row';
  const cause = missing ? `has no ${missing}` : `has ${counted(filled, 'cell')}, but the header names ${width}`;
  const text = quote(cells.texts().join(String.fromCharCode(delimiter)));
  throw new LineError(
    line,
    `the row ${text} ${cause}. ${endsFile ? 'The file ends here, so it may be truncated. ' : ''}${remedy}`,
  );
}

function missingCell(cells: Cells, { source, target, weight, defaultWeight }: RowLayout): string | undefined {
  if (cells.isEmpty(source)) return 'source';
  if (cells.isEmpty(target)) return 'target';
  return weight >= 0 && defaultWeight === undefined && cells.isEmpty(weight) ? 'weight' : undefined;
}

/** With no delimiter to hold its place, a missing weight lets the next cell pass for one. */
function mayBeShifted(filled: number, { delimiter, header, width, weight }: RowLayout): boolean {
  return delimiter === SPACE && header !== undefined && filled < width && weight >= 0 && weight < filled;
}

function extraCellRemedy({ delimiter, header, width }: RowLayout): string {
  const quoting = `Put quotes around a cell that holds ${delimiter === SPACE ? 'a space' : 'the delimiter'}`;
  return header || width > 2 ? quoting : `${quoting}, or pass --default-weight if only some rows have a weight`;
}
