import type { Graph } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/vertices';
import { overLimit, POWERS_OF_TEN } from '../source';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** Node's buffers take no larger offset. */
const MAX_TEXT_BYTES = 2 ** 31 - 1;
const CHUNK_BYTES = 1 << 18;
/** Room for a weight and a template's fixed text. */
const SLACK_BYTES = 256;

/** The bytes that need no quotes in any table. */
const IS_PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\w.:/*-]/.test(String.fromCharCode(byte))));

/** The text that stands for each vertex, encoded once however many edges it has. */
export class VertexTexts {
  longest = 0;
  private bytes: Buffer;
  private readonly offsets: Uint32Array;

  private constructor(count: number, capacity: number) {
    this.offsets = new Uint32Array(count + 1);
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  static of(texts: string[]): VertexTexts {
    const result = new VertexTexts(texts.length, 1024);
    for (const [vertex, text] of texts.entries()) result.setText(vertex, text);
    return result;
  }

  /** Copies plain ids as they are stored, with no string for each, and asks `cellOf` only about the others. */
  static ofIds(ids: IdTable, count: number, cellOf: (name: string) => string): VertexTexts {
    const { bytes, offsets } = ids;
    const result = new VertexTexts(count, offsets[count]);
    for (let vertex = 0; vertex < count; vertex++) {
      const start = offsets[vertex];
      const end = offsets[vertex + 1];
      let at = start;
      while (at < end && IS_PLAIN[bytes[at]] === 1) at++;
      if (at < end || bytes[start] === MINUS) {
        result.setText(vertex, cellOf(ids.name(vertex)));
        continue;
      }
      let to = result.reserve(vertex, end - start);
      for (at = start; at < end; at++) result.bytes[to++] = bytes[at];
    }
    return result;
  }

  copy(vertex: number, into: Buffer, at: number): number {
    const { bytes, offsets } = this;
    for (let from = offsets[vertex], end = offsets[vertex + 1]; from < end; from++) into[at++] = bytes[from];
    return at;
  }

  private setText(vertex: number, text: string): void {
    const start = this.reserve(vertex, Buffer.byteLength(text));
    this.bytes.write(text, start);
  }

  /** Makes room for the next vertex's text, and returns where that starts. This may replace the bytes. */
  private reserve(vertex: number, length: number): number {
    const start = this.offsets[vertex];
    const end = start + length;
    if (end > MAX_TEXT_BYTES) throw overLimit('the ids are over 2 GiB in all, which is too much to write');
    if (end > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], Math.min(Math.ceil(1.5 * end), MAX_TEXT_BYTES));
    this.offsets[vertex + 1] = end;
    this.longest = Math.max(this.longest, length);
    return start;
  }
}

/** The ASCII text around the two ends and the weight of each edge. */
export interface EdgeTemplate {
  parts: [before: string, betweenEnds: string, beforeWeight: string, after: string];
  /** Goes between one edge and the next. */
  separator?: string;
  /** Whether to write the two ends the other way round. */
  swap?: (source: number, target: number) => boolean;
  /** Text that follows the first part, as formats that number their edges need. */
  edgeKey?: (edge: number) => string;
}

function writeAscii(text: string, into: Buffer, at: number): number {
  for (let i = 0; i < text.length; i++) into[at++] = text.charCodeAt(i);
  return at;
}

/** The shortest text that reads back as the same number. Most have few digits, and those are written without a string. */
function writeWeight(weight: number, into: Buffer, at: number): number {
  if (!(weight >= 1 && weight < 1e9)) return writeAscii(String(weight), into, at);
  let whole = 1;
  while (weight >= POWERS_OF_TEN[whole]) whole++;
  const scale = POWERS_OF_TEN[9 - whole];
  let digits = Math.round(weight * scale) | 0;
  if (digits / scale !== weight) return writeAscii(String(weight), into, at);
  let decimals = 9 - whole;
  for (; decimals > 0 && digits % 10 === 0; decimals--) digits = (digits / 10) | 0;
  const end = at + whole + (decimals > 0 ? decimals + 1 : 0);
  for (let place = end - 1; place >= at; place--) {
    if (place === at + whole) {
      into[place] = POINT;
    } else {
      into[place] = ZERO + (digits % 10);
      digits = (digits / 10) | 0;
    }
  }
  return end;
}

export function* edgeChunks(
  { sources, targets, weights }: Graph,
  texts: VertexTexts,
  template: EdgeTemplate,
): Generator<Buffer> {
  const { parts, separator = '', swap, edgeKey } = template;
  for (let edge = 0; edge < weights.length;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES + 2 * texts.longest + SLACK_BYTES);
    let at = 0;
    for (; edge < weights.length && at < CHUNK_BYTES; edge++) {
      const swapped = swap?.(sources[edge], targets[edge]) ?? false;
      if (edge > 0) at = writeAscii(separator, chunk, at);
      at = writeAscii(parts[0], chunk, at);
      if (edgeKey) at = writeAscii(edgeKey(edge), chunk, at);
      at = writeAscii(parts[1], chunk, texts.copy(swapped ? targets[edge] : sources[edge], chunk, at));
      at = writeAscii(parts[2], chunk, texts.copy(swapped ? sources[edge] : targets[edge], chunk, at));
      at = writeAscii(parts[3], chunk, writeWeight(weights[edge], chunk, at));
    }
    yield chunk.subarray(0, at);
  }
}

/** A line for each item, in chunks. */
export function* lineChunks<Item>(items: Item[], line: (item: Item, index: number) => string): Generator<Buffer> {
  const step = 4096;
  for (let start = 0; start < items.length; start += step) {
    yield Buffer.from(
      items
        .slice(start, start + step)
        .map((item, index) => line(item, start + index))
        .join(''),
    );
  }
}
