import { type EventBatch, Op } from '@cutstream/core/event-batch';
import { CR, LF, SPACE, TAB } from './cells';
import type { RowLayout } from './layout';

const ZERO = 48;

/** Bytes are read through a constant of this module, whose place and length V8 compiles into the loop. */
const WINDOW_BYTES = 1 << 14;
const MASK = WINDOW_BYTES - 1;
const window = new Uint8Array(WINDOW_BYTES);

/** The shortest row has four bytes. */
const sources = new Int32Array(WINDOW_BYTES / 4);
const targets = new Int32Array(WINDOW_BYTES / 4);
const weights = new Float64Array(WINDOW_BYTES / 4);
const rowEnds = new Int32Array(WINDOW_BYTES / 4);

/** A window starts this small and doubles while its rows are plain, so that a file of other rows wastes little. */
const FIRST_WINDOW_BYTES = 256;

/**
 * Takes rows of whole numbers whose ids have been seen before, and returns the start of the first row that is anything
 * else. `direct` has, for each side, the vertex + 1 of each decimal id.
 */
export function parsePlainRows(
  bytes: Buffer,
  start: number,
  layout: RowLayout,
  direct: Int32Array[],
  batch: EventBatch,
  firstLine: number,
): number {
  const firstRow = batch.count;
  for (let size = FIRST_WINDOW_BYTES; start < bytes.length; size = Math.min(2 * size, MASK)) {
    const length = bytes.copy(window, 0, start, Math.min(bytes.length, start + size));
    // No row ends in this byte, so a row that the window cuts short is left for the next.
    window[length] = 0;
    const parsed = readNumbers(layout);
    const count = findVertices(direct[0], direct[1], parsed);
    if (count === 0) break;
    append(batch, count, firstLine + batch.count - firstRow);
    start += rowEnds[count - 1];
    if (count < parsed) break;
  }
  return start;
}

/** Reads the window up to its first row that is not plain, and returns how many it read. */
function readNumbers({ delimiter, width, weight: weightCell, defaultWeight = 1 }: RowLayout): number {
  const gap = delimiter - ZERO;
  const otherGap = (delimiter === SPACE ? TAB : delimiter) - ZERO;
  for (let row = 0, at = 0; ; row++) {
    const first = at;
    let digit = digitAt(at);
    let u = 0;
    for (; isDigit(digit); digit = digitAt((at = (at + 1) | 0))) u = (Math.imul(10, u) + digit) | 0;
    if ((digit !== gap && digit !== otherGap) || !isDirect(first, at)) return row;
    const second = (at = (at + 1) | 0);
    let v = 0;
    for (digit = digitAt(at); isDigit(digit); digit = digitAt((at = (at + 1) | 0))) v = (Math.imul(10, v) + digit) | 0;
    if (!isDirect(second, at)) return row;
    let weight = defaultWeight;
    let cell = 2;
    if (weightCell >= 0) {
      if (digit !== gap && digit !== otherGap) return row;
      const third = (at = (at + 1) | 0);
      let whole = 0;
      for (digit = digitAt(at); isDigit(digit); digit = digitAt((at = (at + 1) | 0))) whole = (Math.imul(10, whole) + digit) | 0;
      if (at === third || at - third > 9) return row;
      weight = whole;
      cell++;
    }
    for (; cell < width && (digit === gap || digit === otherGap); cell++) {
      for (digit = digitAt(++at); isDigit(digit);) digit = digitAt(++at);
    }
    if (digit === CR - ZERO) digit = digitAt(++at);
    if (digit !== LF - ZERO || cell < width) return row;
    sources[row] = u;
    targets[row] = v;
    weights[row] = weight;
    rowEnds[row] = at = (at + 1) | 0;
  }
}

/** Turns ids into vertices up to the first row with a new one, and returns that row. */
function findVertices(left: Int32Array, right: Int32Array, count: number): number {
  for (let row = 0; row < count; row++) {
    if (sources[row] >= left.length || targets[row] >= right.length) return row;
    const u = (left[sources[row]] - 1) | 0;
    const v = (right[targets[row]] - 1) | 0;
    if ((u | v) < 0) return row;
    sources[row] = u;
    targets[row] = v;
  }
  return count;
}

function append(batch: EventBatch, count: number, firstLine: number): void {
  const start = batch.count;
  const end = (batch.count += count);
  if (end > batch.weights.length) batch.reserve(2 * end);
  batch.sources.set(sources.subarray(0, count), start);
  batch.targets.set(targets.subarray(0, count), start);
  batch.weights.set(weights.subarray(0, count), start);
  batch.times.fill(NaN, start, end);
  batch.ops.fill(Op.default, start, end);
  const { origins } = batch;
  for (let row = 0; row < count; row++) origins[start + row] = firstLine + row;
}

/** The mask changes no place that is read, and spares a check of the bounds. */
function digitAt(at: number): number {
  return (window[at & MASK] - ZERO) | 0;
}

function isDigit(digit: number): boolean {
  return digit >>> 0 < 10;
}

/** Whether the digits are an id that the direct table can hold: one to seven of them, with no leading zero. */
function isDirect(start: number, end: number): boolean {
  return end - start === 1 || (end > start && end - start <= 7 && digitAt(start) !== 0);
}
