import { type EventBatch, Op } from '@cutstream/core/graph';
import { repeatedHeader, type RowLayout } from './layout';
import { type RowScanner, rowScanner } from './row-scanner';
import type { VertexCells } from './vertex-cells';

/** The fastest way, through rows whose weight is a whole number and whose ends are too, or are both IPv4 addresses. */
export class NumericRows {
  private endsAreAddresses = false;

  constructor(
    private readonly layout: RowLayout,
    private readonly batch: EventBatch,
    private readonly vertices: VertexCells,
  ) {}

  static suits(layout: RowLayout): boolean {
    const { source, target, weight, time, op, width, mapping, tagged } = layout;
    const hasOwnCells = new Set([source, target, weight]).size === 3 && Math.max(source, target, weight) < width;
    const mayTakeHeader = /^[\d.]+$/.test(repeatedHeader(layout)?.[source] ?? '');
    return !mapping && !tagged && time < 0 && op < 0 && hasOwnCells && !mayTakeHeader && rowScanner() !== null;
  }

  /** Returns the start of the first row that it cannot take. Each row that it takes is one line and one event. */
  parse(bytes: Buffer, start: number, line: number): number {
    const { batch, layout } = this;
    const next = this.parseAlike(bytes, start, line);
    if (next > start || !batch.takesAddresses || layout.numbering || layout.bipartite) return next;
    this.endsAreAddresses = !this.endsAreAddresses;
    return this.parseAlike(bytes, start, line);
  }

  private parseAlike(bytes: Buffer, start: number, line: number): number {
    const scanner = rowScanner()!;
    while (start < bytes.length) {
      const count = scanner.scan(bytes, start, this.layout, this.endsAreAddresses);
      if (count === 0) break;
      if (this.endsAreAddresses) addAddresses(scanner, count, this.batch);
      else findVertices(scanner, count, this.vertices, line);
      append(scanner, count, this.batch, line);
      line += count;
      start += scanner.rowEnds[count - 1];
    }
    return start;
  }
}

function addAddresses({ sources, targets }: RowScanner, count: number, batch: EventBatch): void {
  for (let row = 0; row < count; row++) {
    sources[row] = batch.addressEnd(sources[row]);
    targets[row] = batch.addressEnd(targets[row]);
  }
}

function findVertices(scanner: RowScanner, count: number, vertices: VertexCells, line: number): void {
  const { sources, targets } = scanner;
  for (let row = 0; (row = findKnown(scanner, vertices.direct, row, count)) < count; row++) {
    sources[row] = vertices.ofValue(sources[row], 0, line + row);
    targets[row] = vertices.ofValue(targets[row], 1, line + row);
  }
}

/** Turns ids into vertices up to the first row with a new one, and returns that row. */
function findKnown({ sources, targets }: RowScanner, direct: Int32Array[], start: number, count: number): number {
  const left = direct[0];
  const right = direct[1];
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

function append({ sources, targets, weights }: RowScanner, count: number, batch: EventBatch, firstLine: number): void {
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
