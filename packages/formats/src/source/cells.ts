import { withRoom } from '@cutstream/core/primitives';

export const TAB = 9;
export const LF = 10;
export const CR = 13;
/** As a delimiter, any run of spaces and tabs. */
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const PERCENT = 37;
export const COMMA = 44;
export const SEMICOLON = 59;
const OPEN_PARENTHESIS = 40;
const CLOSE_PARENTHESIS = 41;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

const MAX_TUPLE_BYTES = 256;

/** An id such as `#tag`, as opposed to the `#` or `# ` that starts a comment. */
export const MARKED_ID = /^[#%]+[^\s#%]/;

/** Where the line at `at` ends. */
export function lineEnd(bytes: Buffer, at: number): number {
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** Where the next line starts, given where one ends. */
export function afterLineEnd(bytes: Buffer, end: number): number {
  return bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
}

export function countLineEnds(bytes: Buffer, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++;
  return count;
}

/** Splits one row at a time into trimmed cells, as ranges of its bytes. */
export class Cells {
  count = 0;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  quoted = new Uint8Array(16);
  /** The lines that the row spans. */
  lines = 1;
  /** The row has a quote that the bytes never close. */
  unclosed = false;
  bytes: Buffer = Buffer.alloc(0);
  private readonly stops = new Uint8Array(256);
  private readonly padding = new Uint8Array(256);

  constructor(private readonly delimiter: number) {
    for (const byte of [LF, CR, delimiter, delimiter === SPACE ? TAB : LF]) this.stops[byte] = 1;
    this.padding[SPACE] = 1;
    this.padding[TAB] = delimiter === TAB ? 0 : 1;
  }

  /**
   * Returns where the next row starts. A row that begins like a comment is one line, whatever quotes it has, since
   * nothing obliges a comment to close them.
   */
  split(bytes: Buffer, at: number): number {
    const { stops, padding, delimiter } = this;
    const length = bytes.length;
    this.bytes = bytes;
    this.count = 0;
    this.lines = 1;
    this.unclosed = false;
    for (;;) {
      while (at < length && padding[bytes[at]] === 1) at++;
      const start = at;
      const first = at < length ? bytes[at] : LF;
      if (delimiter === SPACE && (stops[first] === 1 || (first === HASH && this.count >= 2))) {
        return afterLineEnd(bytes, lineEnd(bytes, at));
      }
      if (first === QUOTE) at = this.takeQuoted(start);
      else if (first === OPEN_BRACE && this.count === 2) at = this.takeAttributes(start);
      else if (first === OPEN_PARENTHESIS && this.count < 2) at = this.takeTuple(start);
      if (at === start) {
        while (at < length && stops[bytes[at]] === 0) at++;
        let end = at;
        while (end > start && padding[bytes[end - 1]] === 1) end--;
        this.push(start, end, 0);
      }
      if (at >= length || bytes[at] === LF || bytes[at] === CR) return afterLineEnd(bytes, at);
      at++;
    }
  }

  text(cell: number): string {
    const text = this.bytes.toString('utf8', this.starts[cell], this.ends[cell]);
    return this.quoted[cell] ? text.replaceAll('""', '"') : text.trim();
  }

  texts(limit = Infinity): string[] {
    return Array.from({ length: Math.min(this.count, limit) }, (_, cell) => this.text(cell));
  }

  isEmpty(cell: number): boolean {
    return cell >= this.count || this.starts[cell] === this.ends[cell];
  }

  /** The number of cells up to the last that has something in it. */
  filled(): number {
    let count = this.count;
    while (count > 0 && this.isEmpty(count - 1)) count--;
    return count;
  }

  /** Whether a cell starts with a comment's mark. */
  isMarked(cell: number): boolean {
    if (this.isEmpty(cell) || this.quoted[cell] === 1) return false;
    const first = this.bytes[this.starts[cell]];
    return first === HASH || first === PERCENT;
  }

  /** Returns where the cell ends, or `start` if its quote is only text, as in `"Weird Al" Yankovic`. */
  private takeQuoted(start: number): number {
    const { bytes, padding } = this;
    let close = bytes.indexOf(QUOTE, start + 1);
    while (close >= 0 && bytes[close + 1] === QUOTE) close = bytes.indexOf(QUOTE, close + 2);
    const breaks = close < 0 ? 1 : countLineEnds(bytes, start, close);
    if (breaks > 0 && this.isMarked(0)) return start;
    let end = close + 1;
    if (this.delimiter !== SPACE) while (padding[bytes[end]] === 1) end++;
    if (close < 0 || (end < bytes.length && this.stops[bytes[end]] === 0)) {
      this.unclosed ||= breaks > 0;
      return start;
    }
    this.lines += breaks;
    this.push(start + 1, close, 1);
    return end;
  }

  /** networkx ends a row with a dictionary, which may hold any delimiter. */
  private takeAttributes(start: number): number {
    const end = lineEnd(this.bytes, start);
    if (this.bytes[end - 1] !== CLOSE_BRACE) return start;
    this.push(start, end, 0);
    return end;
  }

  /** networkx writes the vertices of a grid as `(0, 1)`, whatever the delimiter. */
  private takeTuple(start: number): number {
    const { bytes } = this;
    const limit = Math.min(bytes.length, start + MAX_TUPLE_BYTES);
    let isTuple = false;
    for (let at = start, depth = 0; at < limit && bytes[at] >= SPACE; at++) {
      isTuple ||= bytes[at] === COMMA && bytes[at + 1] === SPACE;
      if (bytes[at] === OPEN_PARENTHESIS) depth++;
      if (bytes[at] !== CLOSE_PARENTHESIS || --depth > 0) continue;
      if (!isTuple || (at + 1 < bytes.length && this.stops[bytes[at + 1]] === 0)) break;
      this.push(start, at + 1, 0);
      return at + 1;
    }
    return start;
  }

  private push(start: number, end: number, quoted: number): void {
    const cell = this.count++;
    if (cell === this.starts.length) {
      this.starts = withRoom(this.starts, cell + 1);
      this.ends = withRoom(this.ends, cell + 1);
      this.quoted = withRoom(this.quoted, cell + 1);
    }
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.quoted[cell] = quoted;
  }
}
