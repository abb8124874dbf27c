import type { IdTable } from '@cutstream/core/vertices';
import { groupingOf } from '../mapping';
import { planMapping, SAMPLE_RECORDS, sampleJsonLines, withoutTimes } from '../record-files';
import {
  addCounts,
  addSkippedRows,
  type Chunks,
  checkIsolatedCount,
  counted,
  formatCount,
  LineError,
  notePreset,
  type Reading,
  type ReadOptions,
  rowBlocks,
  skip,
} from '../source';
import { type BlockNotes, numberedId, planDimacs, planEdgeList, planMatrixMarket, type TablePlan } from '../tables';
import type { Syntax } from './block-parser';

export type TableFormat = 'edges' | 'mtx' | 'dimacs' | 'ndjson';

/** A text with a row or a record on each line, so that its blocks parse apart from each other. */
export class TableBody {
  readonly syntax: Syntax;
  readonly blocks: Chunks;
  /** The line at which the next block starts. */
  line = 1;
  private readonly plan?: TablePlan;
  private commentedRow?: number;

  constructor(
    format: TableFormat,
    head: Buffer,
    text: Chunks,
    private readonly options: ReadOptions,
    private readonly reading: Reading,
    skipTimes: boolean,
  ) {
    const common = { grouping: groupingOf(options), skipBadRows: options.skipBadRows };
    if (format === 'ndjson') {
      reading.format = 'NDJSON';
      // A line may hold a list of records.
      const lines = sampleJsonLines(head, SAMPLE_RECORDS);
      const records = lines.flatMap((line) =>
        Array.isArray(line) && typeof line[0] === 'object' ? (line.slice(0, SAMPLE_RECORDS) as unknown[]) : [line],
      );
      const mapping = planMapping(records.slice(0, SAMPLE_RECORDS), options, reading);
      this.syntax = { records: skipTimes ? withoutTimes(mapping) : mapping, ...common };
      this.blocks = rowBlocks(text);
      return;
    }
    const planner = format === 'mtx' ? planMatrixMarket : format === 'dimacs' ? planDimacs : planEdgeList;
    const { layout, body, ...plan } = (this.plan = planner(head, options, reading.warnings));
    Object.assign(reading, { format: plan.format, description: plan.description });
    this.line = body.line;
    if (layout.mapping?.preset) notePreset(reading, layout.mapping);
    const untimed = { ...layout, time: -1, mapping: layout.mapping && { ...layout.mapping, time: 'none' } };
    this.syntax = { rows: skipTimes ? untimed : layout, ...common };
    this.blocks = rowBlocks(skip(text, body.offset), layout.delimiter);
  }

  note(block: BlockNotes): void {
    if (block.counts) addCounts(this.reading, block.counts, this.options);
    if (block.skipped) addSkippedRows(this.reading, block.skipped, this.line);
    this.line += block.lines;
    this.commentedRow ??= block.commentedRow;
  }

  /** Checks the body against the header, and adds to `ids` the vertices that only the header has. */
  finish(ids: IdTable): void {
    if (!this.plan) return;
    this.checkRowCount(this.plan);
    this.addDeclaredVertices(this.plan, ids);
    if (this.commentedRow === undefined) return;
    const outcome = this.plan.layout.markedRows === 'likely edges' ? 'read as an edge' : 'skipped as a comment';
    this.reading.warnings.push(
      `Line ${this.commentedRow} starts like a comment but has the cells of a row, and was ${outcome}. ` +
        'Put a space after the mark to make it a comment, or quotes around the id to make it an edge.',
    );
  }

  private checkRowCount({ declared, possibleCounts }: TablePlan): void {
    const { warnings, skipped, passedOver } = this.reading;
    const events = this.reading.events + (skipped?.count ?? 0) + (passedOver?.filtered ?? 0);
    if (!declared && possibleCounts?.rows === events - 1) {
      warnings.push(
        `Line ${possibleCounts.line} was read as an edge, but it may be the numbers of vertices and edges. If so, pass --header.`,
      );
    }
    if (!declared || declared.rows === events) return;
    const mismatch = `the header declares ${counted(declared.rows, 'row')} of edges, but there are ${formatCount(events)}`;
    const ignore = declared.surplusAllowed ? ', or pass --input-format edges to ignore it' : '';
    if (events < declared.rows) {
      throw new LineError(
        declared.line,
        `${mismatch}, up to line ${this.line - 1}. The file is truncated; if not, correct the header${ignore}`,
      );
    }
    if (!declared.surplusAllowed) throw new LineError(declared.line, `${mismatch}. Correct the header`);
    warnings.push(`On line ${declared.line} ${mismatch}. All were read; correct the header${ignore}.`);
  }

  private addDeclaredVertices({ layout, declared }: TablePlan, ids: IdTable): void {
    const { numbering, bipartite } = layout;
    if (numbering && declared) {
      const counts = bipartite ? [numbering.sources, numbering.targets] : [numbering.sources];
      checkIsolatedCount(counts[0] + (counts.at(1) ?? 0), ids.size, declared.line);
      for (const [side, count] of counts.entries()) {
        for (let number = 1; number <= count; number++) ids.intern(numberedId(layout, side, number));
      }
    }
    const seen = ids.size;
    if (declared?.vertices === undefined || declared.vertices === seen || bipartite) return;
    checkIsolatedCount(declared.vertices, seen, declared.line);
    // SNAP does not say which ids its isolated vertices have.
    for (let number = ids.find('0') < 0 ? 1 : 0; ids.size < declared.vertices; number++) ids.intern(String(number));
    const outcome = ids.size > seen ? 'The rest count as isolated, under the lowest unused numbers' : 'All were read';
    const mismatch = `declares ${counted(declared.vertices, 'vertex', 'vertices')}, but the rows have ${formatCount(seen)}`;
    this.reading.warnings.push(
      `On line ${declared.line} the header ${mismatch}. ${outcome}; pass --input-format edges to ignore the header.`,
    );
  }
}
