import { SIDE_PREFIXES } from '../mapping';
import {
  Cells,
  checkUtf8,
  type Chunks,
  counted,
  formatCount,
  LineError,
  parseWeight,
  quote,
  rowBlocks,
} from '../source';
import { checkedId } from '../tables';
import { asRow, type Document } from './document';
import { MatrixEntries } from './matrix-entries';
import { type MatrixLayout, OTHERWISE } from './matrix-layout';
import { isNoEntry, isTrue } from './matrix-shape';

/** What pandas and spreadsheets call the sums at the edge of a table. */
const TOTAL = /^(all|sum|(grand )?total)$/i;

class MatrixParser {
  readonly entries: MatrixEntries;
  rows = 0;
  line = 1;
  private readonly cells: Cells;
  private readonly columns: number[];
  private readonly rowPrefix: string;

  constructor(
    private readonly layout: MatrixLayout,
    private readonly document: Document,
  ) {
    const [left, right] = document.options.bipartite ? SIDE_PREFIXES : ['', ''];
    this.entries = new MatrixEntries(document);
    this.cells = new Cells(layout.delimiter);
    this.rowPrefix = left;
    this.columns = layout.columns.map((id) => document.batch.ids.intern(checkedId(right + id, layout.headerLine)));
  }

  parse(block: Buffer): void {
    const { cells } = this;
    checkUtf8(block, this.line);
    for (let at = 0; at < block.length; this.line += cells.lines) {
      at = cells.split(block, at);
      const isBlank = cells.filled() === 0 && (cells.count < this.columns.length || this.rows >= this.columns.length);
      if (this.line > this.layout.headerLine && !isBlank && !cells.isMarked(0))
        asRow(this.document, () => this.takeRow());
    }
  }

  private takeRow(): void {
    const { cells, layout, columns, line } = this;
    const { options, batch } = this.document;
    const row = this.rows++;
    const first = layout.rowNames ? 1 : 0;
    if (cells.filled() - first > columns.length || cells.count - first < columns.length) {
      const found = `the row has ${counted(cells.count - first, 'value')}, and the matrix ${counted(columns.length, 'column')}`;
      throw new LineError(line, `${found}. Mend the row, or check whether the file is truncated. ${OTHERWISE}`);
    }
    const id = layout.rowNames === 'ids' ? cells.text(0) : (layout.columns.at(row) ?? String(row));
    if (id === '') throw new LineError(line, 'the row has no name. Mend or remove it');
    if (options.format === undefined && TOTAL.test(id) && !layout.columns.includes(id)) throw totalsError(id, line);
    const weights = columns.map((_, column) => this.weightOf(cells.text(first + column), row));
    const source = batch.ids.intern(checkedId(this.rowPrefix + id, line));
    for (const [column, weight] of weights.entries())
      this.entries.add(source, columns[column], options.weight === 'none' ? Math.sign(weight) : weight, line);
  }

  private weightOf(text: string, row: number): number {
    if (text === '0' || isNoEntry(text)) return 0;
    if (isTrue(text)) return 1;
    const { cells, layout, line } = this;
    if (this.document.options.weight === 'none') text = text.replace(/^-/, '');
    const diagonal = row + (layout.rowNames ? 1 : 0);
    const laplacian = text.startsWith('-') && diagonal < cells.count && parseFloat(cells.text(diagonal)) > 0;
    return parseWeight(text, line, { decimal: layout.decimal, laplacian });
  }
}

function totalsError(name: string, line: number): LineError {
  const remedy = 'Remove them, or if it is a vertex, pass --input-format matrix';
  return new LineError(line, `${quote(name)} looks like the totals of a matrix. ${remedy}`);
}

/** An adjacency matrix as pandas, NumPy, R and igraph write one. */
export async function* readMatrixTable(text: Chunks, document: Document, layout: MatrixLayout): AsyncGenerator<void> {
  const last = layout.columns.at(-1)!;
  if (document.options.format === undefined && TOTAL.test(last)) throw totalsError(last, layout.headerLine);
  const parser = new MatrixParser(layout, document);
  for await (const block of rowBlocks(text, layout.delimiter)) parser.parse(block);
  const size = `${formatCount(parser.rows)} × ${formatCount(layout.columns.length)}`;
  if (parser.rows !== layout.columns.length && !layout.isCrossTable && !document.options.bipartite) {
    throw new LineError(
      parser.line - 1,
      `the matrix is ${size}, so it is truncated or no adjacency matrix. If its rows and columns are different ` +
        `things, pass --input-format matrix --bipartite. ${OTHERWISE}`,
    );
  }
  const ids = layout.headerLine === 0 ? ', with ids from 0' : '';
  const { reading, options } = document;
  Object.assign(reading, {
    format: 'adjacency matrix',
    description: `${size}${ids}; ${yield* parser.entries.flush()}`,
  });
  if (options.format === undefined && layout.headerLine === 0 && parser.rows <= 6)
    reading.warnings.push(`The ${size} numbers were read as an adjacency matrix. ${OTHERWISE}.`);
}
