import { InputError, withRoom } from '@cutstream/core/primitives';
import { columnOf } from './field-paths';
import { type FieldValues, Kind, textKind } from './field-values';
import type { Preset } from './presets';
import { hasSigns, lineFormatOf } from './recognise';
import { isText, shown } from './values';

const [TAB, SPACE, QUOTE, HASH, COMMA] = Buffer.from('\t "#,');

/** The most cells of a row. */
export const MAX_COLUMNS = 4096;

/** The names in a header line, such as Zeek's `#fields`. */
export function headerNames(line: string): string[] {
  const names = line.split(line.includes('\t') ? '\t' : line.includes(',') ? ',' : / +/, MAX_COLUMNS);
  return names.slice(names[0] === '#fields' ? 1 : 0).map((name) => name.trim().replace(/^"(.*)"$/, '$1'));
}

/**
 * Fills a mapping's slots from lines that come one at a time: in a topic's records, or inside another record. Their
 * columns are the user's, those of the last header, or those that the producer writes by default.
 */
export class LineCells {
  /** The names in the last header. Whoever reads several streams keeps it for each. */
  header?: string[];
  private names?: string[];
  private columnOfSlot: number[] = [];
  private delimiter = TAB;
  private count = 0;
  /** The cells of the last line that had a format of the preset; lines with as many are not matched again. */
  private matchedCount = -1;
  private starts = new Int32Array(64);
  private ends = new Int32Array(64);

  constructor(
    private readonly fields: readonly string[],
    private readonly preset: Preset | undefined,
    private readonly columns: string[] | undefined,
  ) {}

  /** False for a header, a comment or a footer. */
  load(bytes: Buffer, start: number, end: number, values: FieldValues): boolean {
    const known = this.columns ?? this.header;
    this.split(bytes, start, end);
    const fits = known ? known === this.names && this.count === known.length : this.count === this.matchedCount;
    if (!(fits && this.looksLikeRow(bytes, start)) && !this.examine(bytes, start, end)) return false;
    const { columnOfSlot, starts, ends, count } = this;
    values.bytes = bytes;
    values.clear();
    for (let slot = 0; slot < columnOfSlot.length; slot++) {
      const cell = columnOfSlot[slot];
      if (cell < 0 || cell >= count) continue;
      values.starts[slot] = starts[cell];
      values.ends[slot] = ends[cell];
      values.kinds[slot] = textKind(bytes, starts[cell], ends[cell]);
      if (values.kinds[slot] === Kind.text && !isText(bytes, starts[cell], ends[cell]))
        throw new InputError('the line is not UTF-8');
    }
    return true;
  }

  /** A cheap test that no header or footer passes: some cell after the first is a number with a digit first. */
  private looksLikeRow(bytes: Buffer, start: number): boolean {
    if (bytes[start] === HASH || (this.preset?.footer && this.count <= 6)) return false;
    for (let cell = 1; cell < this.count; cell++) {
      if (this.ends[cell] > this.starts[cell] && bytes[this.starts[cell]] - 48 < 10 && bytes[this.starts[cell]] >= 48)
        return true;
    }
    return false;
  }

  /** Finds out what an unfamiliar line is, and takes on its columns. */
  private examine(bytes: Buffer, start: number, end: number): boolean {
    const { preset, columns } = this;
    const line = bytes.toString('utf8', start, Math.min(end, start + 65_536)).replace(/^\ufeff/, '');
    const names = headerNames(line);
    if (line.startsWith('#fields\t') || (preset && hasSigns(preset, names))) {
      this.header = names;
      return false;
    }
    if (line.startsWith('#') || preset?.footer?.test(line) || names.join() === columns?.join()) return false;
    this.delimiter = line.includes('\t') ? TAB : line.includes(',') ? COMMA : SPACE;
    this.split(bytes, start, end);
    const known = columns ?? this.header;
    if (known && this.count !== known.length) {
      const which = columns ? '--columns names' : 'the last header had';
      throw new InputError(`the line has ${this.count} cells, but ${which} ${known.length}`);
    }
    const chosen = known ?? (preset && lineFormatOf(preset, line)?.columns);
    if (!chosen) {
      throw new InputError(
        `the line ${shown(line)} is not JSON, and its columns are unknown; name them with --columns`,
      );
    }
    this.matchedCount = known ? -1 : this.count;
    if (chosen !== this.names) this.columnOfSlot = this.fields.map((field) => columnOf(field, chosen));
    this.names = chosen;
    return true;
  }

  private split(bytes: Buffer, at: number, end: number): void {
    const { delimiter } = this;
    let count = 0;
    for (; at <= end && count <= MAX_COLUMNS; at++) {
      while (at < end && bytes[at] === SPACE) at++;
      if (at === end && delimiter === SPACE) break;
      let start = at;
      if (bytes[at] === QUOTE && delimiter === COMMA) for (at++; at < end && bytes[at] !== QUOTE;) at++;
      while (at < end && bytes[at] !== delimiter) at++;
      let stop = Math.min(at, end);
      while (stop > start && bytes[stop - 1] === SPACE) stop--;
      if (stop - start >= 2 && bytes[start] === QUOTE && bytes[stop - 1] === QUOTE)
        [start, stop] = [start + 1, stop - 1];
      if (count === this.starts.length) {
        this.starts = withRoom(this.starts, count + 1);
        this.ends = withRoom(this.ends, count + 1);
      }
      this.starts[count] = start;
      this.ends[count++] = stop;
    }
    this.count = count;
  }
}
