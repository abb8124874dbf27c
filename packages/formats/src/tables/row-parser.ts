import { isUtf8 } from 'node:buffer';
import type { EventBatch } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { EventMapper, type FileMapping } from '../mapping';
import { BadRows, Cells, checkUtf8, isNumber, LineError, MARKED_ID, quote } from '../source';
import { CellValues } from './cell-values';
import { type BlockNotes, type BlockParser, repeatedHeader, type RowLayout } from './layout';
import { NumericRows } from './numeric-rows';
import { checkShape } from './row-shape';
import { VertexCells } from './vertex-cells';
import { WordRows } from './word-rows';

/** A try for plain rows costs about as much as this many rows, so after a shorter run the next try waits. */
const WORTHWHILE_ROWS = 4;
const MAX_PAUSE = 255;

/** No footer has more cells. */
const MAX_FOOTER_CELLS = 6;

/** A table's columns as the mapping that its rows go through. */
function mappingOfLayout(layout: RowLayout): FileMapping {
  const { mapping, defaultWeight, timeUnit, zeroIsTime = false, attributes } = layout;
  if (mapping?.preset) return mapping;
  const [source, target, weight, time, op] = [layout.source, layout.target, layout.weight, layout.time, layout.op].map(
    (column) => (column < 0 ? 'none' : String(column + 1)),
  );
  const needsWeight = defaultWeight === undefined && attributes === undefined;
  return { source, target, weight, time, op, defaultWeight, timeUnit, zeroIsTime, needsWeight, ...mapping };
}

export class RowParser implements BlockParser {
  private readonly mapper: EventMapper;
  private readonly values?: CellValues;
  private readonly badRows: BadRows;
  private readonly cells: Cells;
  private readonly fastWays: (NumericRows | WordRows)[] = [];
  /** A cell of the header, by which a row is told from a repeat of it. */
  private readonly headerCell: number;
  private readonly headerName: Buffer;
  private isText = true;
  /** Rows to go until the next try for plain ones. */
  private pause = 0;
  private lastPause = 0;
  private line = 0;
  private commentedRow?: number;

  constructor(
    private readonly layout: RowLayout,
    private readonly batch: EventBatch,
    skipBadRows = false,
  ) {
    const cells = (this.cells = new Cells(layout.delimiter));
    const vertices = new VertexCells(layout, batch.ids);
    const hasCells = layout.lineCell === undefined;
    this.mapper = new EventMapper(
      mappingOfLayout(layout),
      hasCells ? (fields) => new CellValues(fields, layout, cells, vertices) : undefined,
    );
    if (this.mapper.values instanceof CellValues) this.values = this.mapper.values;
    this.badRows = new BadRows(skipBadRows);
    if (NumericRows.suits(layout)) this.fastWays.push(new NumericRows(layout, batch, vertices));
    if (WordRows.suits(layout)) this.fastWays.push(new WordRows(layout, batch));
    this.headerCell = Math.max(0, layout.source);
    this.headerName = Buffer.from(layout.header?.[this.headerCell]?.toLowerCase() ?? '');
  }

  parse(block: Buffer, firstLine: number): BlockNotes {
    if (this.badRows.areSkipped) this.isText = isUtf8(block);
    else checkUtf8(block, firstLine);
    this.line = firstLine;
    this.commentedRow = undefined;
    for (let at = 0; at < block.length;) {
      if (this.pause-- === 0) at = this.parsePlainRows(block, at);
      if (at < block.length) at = this.parseRow(block, at);
    }
    const { commentedRow, mapper, badRows } = this;
    return {
      lines: this.line - firstLine,
      commentedRow,
      counts: mapper.takeCounts(),
      skipped: badRows.take(firstLine),
    };
  }

  private parsePlainRows(block: Buffer, at: number): number {
    const { batch } = this;
    const before = batch.count;
    for (const way of this.fastWays) {
      if (batch.count - before < WORTHWHILE_ROWS) at = way.parse(block, at, this.line + batch.count - before);
    }
    const taken = batch.count - before;
    this.line += taken;
    this.pause = this.lastPause = taken < WORTHWHILE_ROWS ? Math.min(2 * this.lastPause + 1, MAX_PAUSE) : 0;
    return at;
  }

  private parseRow(bytes: Buffer, at: number): number {
    const { cells, line } = this;
    const next = cells.split(bytes, at);
    const filled = cells.filled();
    if (filled > 0 && cells.isMarked(0)) this.checkFieldsLine();
    try {
      if (!this.isText) checkUtf8(bytes.subarray(at, next), line);
      if (filled > 0 && !this.isComment(filled) && !this.repeatsHeader() && !this.isFooter(filled))
        this.addRow(filled, next > bytes.length);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.badRows.add(line, error instanceof LineError ? error.reason : error.message);
    }
    this.line += cells.lines;
    return next;
  }

  private addRow(filled: number, endsFile: boolean): void {
    const { cells, layout, values, mapper, batch, line } = this;
    checkShape(cells, filled, layout, line, endsFile);
    if (!values) return mapper.push(cells.text(layout.lineCell!), batch, line);
    values.line = line;
    values.endsFile = endsFile;
    values.loadRow();
    mapper.add(batch, line);
  }

  /** Zeek's logs may have been joined, and no later row could be read right if their columns differ. */
  private checkFieldsLine(): void {
    const { cells, layout } = this;
    if (!layout.header || cells.text(0) !== '#fields') return;
    if (
      cells
        .texts(layout.width + 2)
        .slice(1)
        .join() === layout.header.join()
    )
      return;
    throw new LineError(this.line, 'a log with other columns starts here. Read each kind of log by itself');
  }

  private isFooter(filled: number): boolean {
    const footer = this.mapper.preset?.footer;
    return footer !== undefined && filled <= MAX_FOOTER_CELLS && footer.test(this.cells.texts(filled).join());
  }

  private isComment(filled: number): boolean {
    const { cells, layout } = this;
    if (layout.tagged && !cells.isMarked(0)) return this.isOtherTag();
    if (!cells.isMarked(0)) return false;
    const wholeRow =
      layout.markedRows !== 'comments' &&
      filled === layout.width &&
      !layout.numbering &&
      MARKED_ID.test(cells.text(0)) &&
      (layout.weight < 0 || isNumber(cells.text(layout.weight)));
    if (!wholeRow) return true;
    if (layout.markedRows === 'edges' || cells.isMarked(1)) return false;
    this.commentedRow ??= this.line;
    return layout.markedRows !== 'likely edges';
  }

  /** DIMACS has comments (c) and notes on vertices (n) among its edges (e) and arcs (a). */
  private isOtherTag(): boolean {
    const { bytes, starts, ends } = this.cells;
    const tag = ends[0] - starts[0] === 1 ? String.fromCharCode(bytes[starts[0]] | 32) : '';
    if (tag === 'a' || tag === 'e') return false;
    if (tag === 'c' || tag === 'n') return true;
    throw new LineError(
      this.line,
      `a DIMACS line starts with a, c, e or n, not ${quote(this.cells.text(0))}. Mend the line`,
    );
  }

  private repeatsHeader(): boolean {
    const { cells, headerName, headerCell } = this;
    const header = repeatedHeader(this.layout);
    if (!header || cells.count < header.length) return false;
    const first = cells.bytes[cells.starts[headerCell]];
    // 0xef starts the byte-order mark of a file that was joined on.
    if (
      first !== 0xef &&
      ((first | 32) !== (headerName[0] | 32) || cells.ends[headerCell] - cells.starts[headerCell] !== headerName.length)
    ) {
      return false;
    }
    return header.every((name, cell) => name.toLowerCase() === cells.text(cell).toLowerCase());
  }
}
