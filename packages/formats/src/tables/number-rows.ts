import { type EventBatch, Op } from '@cutstream/core/graph';
import { CR, LF, SPACE, TAB } from '../source';
import type { RowLayout } from './layout';
import type { VertexCells } from './vertex-cells';

const ZERO = 48;

/** Bytes are read through a constant of this module, whose place and length V8 compiles into the loop. */
const WINDOW_BYTES = 1 << 13;
const MASK = WINDOW_BYTES - 1;
const window = new Uint8Array(WINDOW_BYTES);

/** The shortest row has four bytes. */
const sources = new Int32Array(WINDOW_BYTES / 4);
const targets = new Int32Array(WINDOW_BYTES / 4);
const weights = new Float64Array(WINDOW_BYTES / 4);
const rowEnds = new Int32Array(WINDOW_BYTES / 4);

/** The fast way through rows of whole numbers that start with the two ends and the weight. */
export class NumberRows {
  constructor(
    private readonly layout: RowLayout,
    private readonly batch: EventBatch,
    private readonly vertices: VertexCells,
  ) {}

  static suits({ source, target, weight, time, op, mapping }: RowLayout): boolean {
    return !mapping && source === 0 && target === 1 && (weight === 2 || weight < 0) && time < 0 && op < 0;
  }

  /** Returns the start of the first row that it cannot take. Each row that it takes is one line and one event. */
  parse(bytes: Buffer, start: number, line: number): number {
    const { vertices } = this;
    while (start < bytes.length) {
      // No row ends in a zero, so one that the window cuts short is left for the next.
      window[bytes.copy(window, 0, start, Math.min(bytes.length, start + MASK))] = 0;
      const count = readNumbers(this.layout);
      if (count === 0) break;
      for (let row = 0; (row = findKnown(vertices.direct[0], vertices.direct[1], row, count)) < count; row++) {
        sources[row] = vertices.ofValue(sources[row], 0, line + row);
        targets[row] = vertices.ofValue(targets[row], 1, line + row);
      }
      append(this.batch, count, line);
      line += count;
      start += rowEnds[count - 1];
    }
    return start;
  }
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
      for (digit = digitAt(at); isDigit(digit); digit = digitAt((at = (at + 1) | 0)))
        whole = (Math.imul(10, whole) + digit) | 0;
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
function findKnown(left: Int32Array, right: Int32Array, start: number, count: number): number {
  for (let row = start; row < count; row++) {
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
