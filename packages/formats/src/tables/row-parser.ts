import { type EventBatch, Op } from '@cutstream/core/graph';
import { messageOf } from '@cutstream/core/primitives';
import { parseTime } from '../records';
import { Cells, checkUtf8, isNumber, LineError, MARKED_ID, parseWeight, quote, shortDecimal } from '../source';
import type { BlockNotes, BlockParser, RowLayout } from './layout';
import { NumberRows } from './number-rows';
import { checkShape } from './row-shape';
import { VertexCells } from './vertex-cells';
import { WordRows } from './word-rows';

const OPS: Record<string, Op | undefined> = { '': Op.default, add: Op.add, set: Op.set, delete: Op.delete };

/** A try for plain rows costs about as much as this many rows, so after a shorter run the next try waits. */
const WORTHWHILE_ROWS = 4;
const MAX_PAUSE = 255;

export class RowParser implements BlockParser {
  private readonly cells: Cells;
  private readonly vertices: VertexCells;
  private readonly fastWays: (NumberRows | WordRows)[] = [];
  private readonly headerSource: Buffer;
  /** Rows to go until the next try for plain ones. */
  private pause = 0;
  private lastPause = 0;
  private line = 0;
  private commentedRow?: number;

  constructor(
    private readonly layout: RowLayout,
    private readonly batch: EventBatch,
  ) {
    this.cells = new Cells(layout.delimiter);
    this.vertices = new VertexCells(layout, batch.ids);
    if (NumberRows.suits(layout)) this.fastWays.push(new NumberRows(layout, batch, this.vertices));
    if (WordRows.suits(layout)) this.fastWays.push(new WordRows(layout, batch));
    this.headerSource = Buffer.from(layout.header?.[layout.source].toLowerCase() ?? '');
  }

  parse(block: Buffer, firstLine: number): BlockNotes {
    checkUtf8(block, firstLine);
    this.line = firstLine;
    this.commentedRow = undefined;
    for (let at = 0; at < block.length;) {
      if (this.pause-- === 0) at = this.parsePlainRows(block, at);
      if (at < block.length) at = this.parseRow(block, at);
    }
    return { lines: this.line - firstLine, commentedRow: this.commentedRow };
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
    const { cells, layout, vertices, line } = this;
    const next = cells.split(bytes, at);
    const filled = cells.filled();
    if (filled > 0 && !this.isComment(filled) && !this.repeatsHeader()) {
      checkShape(cells, layout, line, next > bytes.length);
      const weight = this.weight();
      const source = vertices.vertex(cells, layout.source, 0, line);
      this.batch.push(source, vertices.vertex(cells, layout.target, 1, line), weight, this.time(), this.op(), line);
    }
    this.line += cells.lines;
    return next;
  }

  private isComment(filled: number): boolean {
    const { cells, layout } = this;
    if (layout.tagged && !cells.isMarked(0)) return this.isOtherTag();
    if (!cells.isMarked(0)) return false;
    const wholeRow =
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
    const { cells, headerSource } = this;
    const { header, source } = this.layout;
    if (!header || cells.count < header.length) return false;
    const first = cells.bytes[cells.starts[source]];
    // 0xef starts the byte-order mark of a file that was joined on.
    if (
      first !== 0xef &&
      ((first | 32) !== (headerSource[0] | 32) || cells.ends[source] - cells.starts[source] !== headerSource.length)
    ) {
      return false;
    }
    return header.every((name, cell) => name.toLowerCase() === cells.text(cell).toLowerCase());
  }

  private weight(): number {
    const { cells, layout } = this;
    const cell = layout.weight;
    if (cell < 0 || cells.isEmpty(cell)) return layout.defaultWeight ?? 1;
    const short = shortDecimal(cells.bytes, cells.starts[cell], cells.ends[cell], layout.decimal);
    return Number.isNaN(short) ? parseWeight(cells.text(cell), this.line, layout) : short;
  }

  private time(): number {
    const { cells, layout } = this;
    if (layout.time < 0 || cells.isEmpty(layout.time)) return NaN;
    try {
      return parseTime(cells.text(layout.time), layout.timeUnit ?? 'auto');
    } catch (error) {
      throw new LineError(this.line, `${messageOf(error)}. Mend it, or pass --time none`);
    }
  }

  private op(): Op {
    const { cells, layout } = this;
    if (layout.op < 0 || cells.isEmpty(layout.op)) return Op.default;
    const text = cells.text(layout.op).toLowerCase();
    if (Object.hasOwn(OPS, text)) return OPS[text]!;
    throw new LineError(
      this.line,
      `the op ${quote(text)} is not add, set or delete. Mend the row, or rename the column`,
    );
  }
}
