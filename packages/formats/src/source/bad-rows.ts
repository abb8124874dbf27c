import { LineError, type Reading, SHOWN_BAD_ROWS } from './reading';

/** The bad rows of one block, with lines that count from its first. Plain data, for a worker. */
export interface SkippedRows {
  count: number;
  first: { line: number; reason: string }[];
}

/** Stops at a bad row, or counts it. */
export class BadRows {
  private skipped?: SkippedRows;

  constructor(readonly areSkipped: boolean) {}

  add(line: number, reason: string): void {
    if (!this.areSkipped) throw new LineError(line, reason);
    this.skipped ??= { count: 0, first: [] };
    if (this.skipped.count++ < SHOWN_BAD_ROWS) this.skipped.first.push({ line, reason });
  }

  /** Those since the last call. */
  take(firstLine: number): SkippedRows | undefined {
    const { skipped } = this;
    this.skipped = undefined;
    for (const row of skipped?.first ?? []) row.line -= firstLine;
    return skipped;
  }
}

export function addSkippedRows(reading: Reading, { count, first }: SkippedRows, firstLine: number): void {
  const skipped = (reading.skipped ??= { count: 0, first: [] });
  skipped.count += count;
  skipped.first.push(...first.map(({ line, reason }) => `line ${firstLine + line}: ${reason}`));
  skipped.first.splice(SHOWN_BAD_ROWS);
}
