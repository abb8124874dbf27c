import type { EventBatch } from '@cutstream/core/graph';
import { MAX_MEMBERS } from '@cutstream/core/primitives';
import { asRow } from '../documents';
import {
  Cells,
  checkIsolatedCount,
  checkUtf8,
  counted,
  formatCount,
  LineError,
  parseWeight,
  type Reading,
  type ReadOptions,
} from '../source';
import { checkedId, vertexNumber } from '../tables';
import { type IncidenceColumns, Incidences } from './incidence-table';
import type { HyperedgeLayout } from './layout';

/** Adds a hyperedge to a batch for each row of a member list or an hMETIS file, or for each set of memberships. */
export class HyperedgeParser {
  /** The first comment that could as well have been a row. */
  commentedRow?: number;
  private line = 1;
  private rows = 0;
  private readonly cells: Cells;
  private readonly incidences = new Incidences();

  constructor(
    private readonly layout: HyperedgeLayout,
    private readonly options: ReadOptions,
    private readonly batch: EventBatch,
    private readonly reading: Reading,
  ) {
    this.cells = new Cells(layout.delimiter);
  }

  parse(block: Buffer): void {
    const { cells, reading, options } = this;
    checkUtf8(block, this.line);
    for (let at = 0; at < block.length; this.line += cells.lines) {
      at = cells.split(block, at);
      if (cells.filled() === 0 || this.line <= this.layout.lastHeaderLine) continue;
      if (!cells.isMarked(0)) asRow({ reading, options }, () => this.takeRow());
      else if (cells.filled() > 1 && /^#[^\s#]+$/.test(cells.text(0))) this.commentedRow ??= this.line;
    }
  }

  /** Checks the rows against the header, and adds the vertices that only the header has. */
  finish(): void {
    const { hmetis } = this.layout;
    this.incidences.flush(this.batch);
    if (!hmetis) return;
    if (this.rows !== hmetis.rows) {
      const remedy = this.rows < hmetis.rows ? 'The file is truncated; if not, correct' : 'Correct';
      throw new LineError(
        hmetis.line,
        `the hMETIS header calls for ${counted(hmetis.rows, 'row')}, but there are ${formatCount(this.rows)}. ` +
          `${remedy} the header, or pass --input-format edges to read every line as a list of members`,
      );
    }
    checkIsolatedCount(hmetis.vertices, this.batch.ids.size, hmetis.line);
    for (let number = 1; number <= hmetis.vertices; number++) this.batch.ids.intern(String(number));
  }

  private takeRow(): void {
    const { cells, layout, line } = this;
    if (this.rows++ >= (layout.hmetis?.hyperedges ?? Infinity)) return;
    if (cells.unclosed) throw new LineError(line, 'a quote is opened and never closed. Close it, or remove it');
    if (layout.incidence) return this.takeMembership(layout.incidence);
    const weight = this.weight(0);
    const ids: string[] = [];
    for (let cell = Number(layout.hasWeights); cell < cells.count; cell++) {
      if (!cells.isEmpty(cell) && ids.push(this.idOf(cells.text(cell))) > MAX_MEMBERS)
        throw new LineError(line, `a hyperedge may have at most ${formatCount(MAX_MEMBERS)} members`);
    }
    const members = ids.map((id) => this.batch.ids.intern(id));
    this.batch.pushHyperedge(members, weight, NaN, undefined, line);
  }

  private takeMembership({ hyperedge, member, weight }: IncidenceColumns): void {
    const { cells, line } = this;
    if (cells.isEmpty(hyperedge) || cells.isEmpty(member))
      throw new LineError(line, 'the row lacks its hyperedge or its member. Mend or remove it');
    const value = this.weight(weight);
    this.incidences.add(cells.text(hyperedge), this.batch.ids.intern(this.idOf(cells.text(member))), value, line);
  }

  private idOf(text: string): string {
    const { hmetis } = this.layout;
    return hmetis ? String(vertexNumber(text, hmetis.vertices, 'hMETIS', this.line)) : checkedId(text, this.line);
  }

  private weight(cell: number): number {
    const { defaultWeight, weight } = this.options;
    const isGiven =
      this.layout.hasWeights && weight !== 'none' && (defaultWeight === undefined || !this.cells.isEmpty(cell));
    return isGiven
      ? parseWeight(cell < this.cells.count ? this.cells.text(cell) : '', this.line, this.layout)
      : (defaultWeight ?? 1);
  }
}
