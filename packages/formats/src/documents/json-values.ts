import { constants } from 'node:buffer';
import { messageOf } from '@cutstream/core/primitives';
import { Byte, MAX_NESTING, parseJson } from '../records';
import { checkUtf8, type Chunks, countLineEnds, LineError, MAX_LINE_BYTES, overLimit, tooLong } from '../source';

const PIECE_BYTES = 1 << 20;
const MAX_OBJECT_BYTES = constants.MAX_STRING_LENGTH - 2 * PIECE_BYTES;
/** Beyond one for every six bytes. A list such as `[{},{}]` takes twenty times its size in memory. */
const MAX_MARKS = 20_000_000;
/** Python writes these words for numbers that JSON lacks. */
const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;

/** Finds where values end, and where a long list of objects or lists may be cut. Only brackets are checked. */
class JsonSplitter {
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private isInList = false;
  /** The bytes since the last bracket or comma. */
  private tokenBytes = 0;
  /** The last mark closed an item of the outermost list. */
  private isAfterItem = false;
  /** The piece in hand continues a list that was cut. */
  private isContinued = false;
  private held: Buffer[] = [];
  private heldBytes = 0;
  /** Its brackets and commas, which tell how much memory it will take once parsed. */
  private heldMarks = 0;
  private line = 1;
  /** The line on which the piece in hand starts. */
  private firstLine = 1;

  /** The values that end in this chunk. */
  split(chunk: Buffer): unknown[] {
    const values: unknown[] = [];
    let start = 0;
    let mark = -this.tokenBytes;
    for (let at = this.isInString ? this.skipString(chunk, 0) + 1 : 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte <= Byte.space) {
        if (byte === Byte.newline) this.line++;
        continue;
      }
      if (byte === Byte.openObject || byte === Byte.openList) {
        this.isAfterItem = false;
        if (this.depth === 0) this.isInList = byte === Byte.openList;
        if (++this.depth > MAX_NESTING) throw overLimit(`the JSON nests deeper than ${MAX_NESTING} levels`, this.line);
      } else if (this.depth === 0) {
        throw new LineError(this.line, 'not a JSON object or list. Mend the JSON');
      } else if (byte === Byte.closeObject || byte === Byte.closeList) {
        this.isAfterItem = --this.depth === 1 && this.isInList;
        if (this.depth === 0) values.push(this.parse(chunk.subarray(start, (start = at + 1)), false));
      } else if (byte === Byte.comma) {
        if (this.isAfterItem && this.heldBytes + at - start >= PIECE_BYTES) {
          values.push(this.parse(chunk.subarray(start, at), true));
          start = at + 1;
        }
        this.isAfterItem = false;
      } else {
        if (byte === Byte.quote) at = this.skipString(chunk, at + 1);
        continue;
      }
      mark = at;
      this.heldMarks++;
    }
    this.tokenBytes = chunk.length - mark;
    if (this.tokenBytes > MAX_LINE_BYTES) throw tooLong('a name or value', this.line);
    this.held.push(chunk.subarray(start));
    this.heldBytes += chunk.length - start;
    if (this.heldBytes > MAX_OBJECT_BYTES || this.heldMarks > MAX_MARKS + this.heldBytes / 6)
      throw overLimit(
        'a JSON object is read whole, and this one is too large for that. Write a list of edges, or one edge a line',
      );
    return values;
  }

  finish(): void {
    if (this.depth === 0) return;
    throw new LineError(this.line, 'not valid JSON: it ends before its brackets close. The file may be truncated');
  }

  /** Returns the place of the closing quote, or the end of the chunk. */
  private skipString(chunk: Buffer, at: number): number {
    for (at += Number(this.isEscaped); at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === Byte.quote) break;
      if (byte === Byte.backslash) at++;
      else if (byte === Byte.newline)
        throw new LineError(this.line, 'not valid JSON: a string is not closed. Mend the JSON');
    }
    this.isEscaped = at > chunk.length;
    this.isInString = at >= chunk.length;
    return at;
  }

  private parse(last: Buffer, isCut: boolean): unknown {
    const bytes = this.heldBytes > 0 ? Buffer.concat([...this.held, last]) : last;
    this.held = [];
    this.heldBytes = this.heldMarks = 0;
    checkUtf8(bytes, this.firstLine);
    const value = parsed(`${this.isContinued ? '[' : ''}${bytes.toString()}${isCut ? ']' : ''}`, this.firstLine);
    this.isContinued = isCut;
    this.firstLine = this.line;
    return value;
  }
}

function parsed(text: string, firstLine: number): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    const finite = text.replace(STRING_OR_NON_FINITE, (token) => (token.startsWith('"') ? token : 'null'));
    if (finite !== text) return parsed(finite, firstLine);
    const message = messageOf(error);
    const before = Buffer.from(text.slice(0, Number(/at position (\d+)/.exec(message)?.[1] ?? 0)));
    const cause = message.replace(/ in JSON at position.*/, '').replace(/\p{Cc}+/gu, ' ');
    throw new LineError(firstLine + countLineEnds(before, 0, before.length), `${cause}. Mend the JSON`);
  }
}

/** The values of a text, some at a time. A long list comes as several short ones, so that it need not fit in memory. */
export async function* jsonValues(text: Chunks): AsyncGenerator<unknown[]> {
  const splitter = new JsonSplitter();
  for await (const chunk of text) {
    const values = chunk.length > 0 ? splitter.split(chunk) : [];
    if (values.length > 0) yield values;
  }
  splitter.finish();
}
