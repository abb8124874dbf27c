import {
  afterLineEnd,
  type Chunks,
  HASH,
  lineEnd,
  MAX_LINE_BYTES,
  tooManyEmptyLines,
  peek,
  PERCENT,
  tooLong,
  wholeRows,
} from '../source';

const HEAD_BYTES = 1 << 17;
/** A document may be one long line, and this much of it is enough to tell. */
const DOCUMENT_HEAD_BYTES = 1 << 21;
/** Room for a Matrix Market file that names millions of rows in comments. */
const MAX_HEAD_BYTES = 1 << 27;
/** The planners go over the head many times. */
const MAX_COMMENTS = 100_000;
const MAX_BLANK_LINES = 2_000_000;
const OWN_COMMENT = Buffer.from('%cutstream-');

export interface Head {
  /** Whole lines, except where a document has none so soon. */
  bytes: Buffer;
  /** Nothing follows them. */
  isWhole: boolean;
  /** All of the text again. */
  text: Chunks;
}

/** The start of a text: a fixed amount, or more if it takes more to get past the comments. */
export async function headOf(text: Chunks, startsDocument?: (start: Buffer) => boolean): Promise<Head> {
  for (let length = HEAD_BYTES; ; length *= 4) {
    const [start, again] = await peek(text, length);
    const isWhole = start.length < length;
    text = again;
    if (start.length >= DOCUMENT_HEAD_BYTES && startsDocument?.(start)) return { bytes: start, isWhole, text };
    const end = thirdRowEnd(start);
    if (isWhole) return { bytes: start, isWhole, text };
    const bytes = start.subarray(0, wholeRows(start));
    if (end < bytes.length) return { bytes, isWhole, text };
    if (length >= MAX_HEAD_BYTES) throw tooManyEmptyLines();
  }
}

/** Where the third line that is no comment ends, or infinity. Refuses what would take the planners too long. */
function thirdRowEnd(start: Buffer): number {
  let [rows, comments, blanks] = [0, 0, 0];
  for (let at = 0, line = 1; at < start.length; line++) {
    const end = lineEnd(start, at);
    if (end - at >= MAX_LINE_BYTES) throw tooLong('the line', line);
    let first = at;
    while (first < end && start[first] <= 32) first++;
    if (first === end) blanks++;
    else if (start[first] !== HASH && start[first] !== PERCENT) rows++;
    else if (!start.subarray(at, at + OWN_COMMENT.length).equals(OWN_COMMENT)) comments++;
    if (rows === 3) return end;
    if (comments > MAX_COMMENTS || blanks > MAX_BLANK_LINES) throw tooManyEmptyLines();
    at = afterLineEnd(start, end);
  }
  return Infinity;
}
