import { isUtf8 } from 'node:buffer';
import { type Chunks, releaseChunk } from './byte-source';
import { afterLineEnd, Cells, countLineEnds, CR, LF, lineEnd, QUOTE } from './cells';
import { MAX_LINE_BYTES, tooLong } from './limits';
import { LineError } from './reading';

const BLOCK_BYTES = 1 << 20;

/**
 * Cuts text into blocks of whole rows, each good until the next is asked for. The cuts depend on the text alone, and
 * not on how it arrived. With a delimiter, a line break inside a quoted cell does not end a row.
 */
export async function* rowBlocks(text: Chunks, delimiter?: number): Chunks {
  let block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
  let size = 0;
  for await (const chunk of text) {
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(block, size, at);
      at += copied;
      size += copied;
      if (size < block.length) continue;
      const cut = wholeRows(block, delimiter);
      if (size - cut >= MAX_LINE_BYTES) throw tooLong('a line');
      if (cut > 0) yield block.subarray(0, cut);
      const full = block;
      const length = Math.max(BLOCK_BYTES, 2 * (size - cut));
      if (length !== full.length) block = Buffer.allocUnsafeSlow(length);
      size = full.copy(block, 0, cut);
    }
    releaseChunk(chunk);
  }
  if (size > 0) yield block.subarray(0, size);
}

/** The length of the part of `bytes` that is certain to be whole rows. */
export function wholeRows(bytes: Buffer, delimiter?: number): number {
  // A last CR may be half of a CRLF.
  const end = 1 + (bytes.includes(LF) ? bytes.lastIndexOf(LF) : bytes.subarray(0, -1).lastIndexOf(CR));
  if (delimiter === undefined || !bytes.includes(QUOTE)) return end;
  const lines = bytes.subarray(0, end);
  const cells = new Cells(delimiter);
  for (let at = 0; at < end;) {
    const next = cells.split(lines, at);
    // No cell is a block long, so a quote that stays open so far is left for the parser to report.
    if (cells.unclosed) return end - at > BLOCK_BYTES ? end : at;
    at = next;
  }
  return end;
}

export function checkUtf8(block: Buffer, firstLine: number): void {
  if (isUtf8(block)) return;
  for (let at = 0, line = firstLine; ; line++) {
    const end = lineEnd(block, at);
    if (!isUtf8(block.subarray(at, end))) {
      throw new LineError(line, 'the text is not UTF-8. Name its encoding, as in --encoding windows-1251');
    }
    at = afterLineEnd(block, end);
  }
}

export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** A text in blocks of whole lines. */
export async function* textBlocks(text: Chunks): AsyncGenerator<string> {
  let line = 1;
  for await (const block of rowBlocks(text)) {
    checkUtf8(block, line);
    line += countLineEnds(block, 0, block.length);
    yield block.toString();
  }
}

/** A text in pieces that may end inside a line, for formats in which a line means nothing. Each line ends in LF. */
export async function* textPieces(text: Chunks): AsyncGenerator<string> {
  let line = 1;
  let held: Buffer = Buffer.alloc(0);
  const decode = (bytes: Buffer): string => {
    checkUtf8(bytes, line);
    const piece = bytes.includes(CR) ? bytes.toString().replace(/\r\n?/g, '\n') : bytes.toString();
    for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) line++;
    return piece;
  };
  for await (const chunk of text) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    // The last character may be half of a CRLF, or lack some of its bytes.
    let cut = Math.max(0, bytes.length - 1);
    while (cut > Math.max(0, bytes.length - 4) && (bytes[cut] & 0xc0) === 0x80) cut--;
    if (bytes[cut] === LF && bytes[cut - 1] === CR) cut--;
    held = bytes.subarray(cut);
    yield decode(bytes.subarray(0, cut));
  }
  yield decode(held);
}
