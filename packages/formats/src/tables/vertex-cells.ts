import { MAX_ID_BYTES, withRoom } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import { SIDE_PREFIXES } from '../mapping';
import { type Cells, formatCount, LineError, quote, QUOTE } from '../source';
import type { RowLayout } from './layout';

const APOSTROPHE = 39;

export function checkedId(name: string, line: number): string {
  if (3 * name.length <= MAX_ID_BYTES || Buffer.byteLength(name) <= MAX_ID_BYTES) return name;
  throw new LineError(line, `the id ${quote(name)} is longer than the limit of ${formatCount(MAX_ID_BYTES)} bytes`);
}

/** The id of the vertex that a format with numbered vertices gives this number, on side 0 or 1. */
export function numberedId({ numbering, bipartite }: RowLayout, side: number, number: number): string {
  return (bipartite ? SIDE_PREFIXES[side] : '') + (numbering?.names?.[number - 1] ?? number);
}

export function vertexNumber(text: string, count: number, format: string, line: number): number {
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number >= 1 && number <= count) return number;
  if (number === 0)
    throw new LineError(line, `there is a vertex 0, but ${format} numbers them from 1. Add 1 to every id`);
  if (Number.isNaN(number)) throw new LineError(line, `${quote(text)} is not the number of a vertex. Mend the line`);
  throw new LineError(line, `there is a vertex ${text}, but the header declares only ${count}. Correct the header`);
}

/** Turns the cells at an edge's ends into vertices. */
export class VertexCells {
  /** For each side, the vertex + 1 of each decimal id seen so far. */
  readonly direct: Int32Array[] = [new Int32Array(0), new Int32Array(0)];

  constructor(
    private readonly layout: RowLayout,
    private readonly ids: IdTable,
  ) {}

  vertex(cells: Cells, cell: number, side: number, line: number): number {
    const { bytes } = cells;
    const start = cells.starts[cell];
    const end = cells.ends[cell];
    const value = directValue(bytes, start, end);
    if (value >= 0) return this.ofValue(value, side, line);
    return this.isLiteral(cells, cell)
      ? this.ids.internBytes(bytes, start, end)
      : this.ids.intern(this.name(cells.text(cell), side, line));
  }

  /** The vertex of a decimal id that has a place in the direct table. */
  ofValue(value: number, side: number, line: number): number {
    const known = this.direct[side];
    if (value < known.length && known[value] !== 0) return known[value] - 1;
    const vertex = this.ids.intern(this.name(String(value), side, line));
    this.direct[side] = withRoom(known, value + 1);
    this.direct[side][value] = vertex + 1;
    if (!this.layout.bipartite) this.direct[1 - side] = this.direct[side];
    return vertex;
  }

  /** Whether the cell's bytes are the id just as they stand. */
  private isLiteral({ bytes, starts, ends, quoted }: Cells, cell: number): boolean {
    const start = starts[cell];
    const end = ends[cell];
    if (this.layout.numbering || this.layout.bipartite || end - start > MAX_ID_BYTES) return false;
    const first = bytes[start];
    if (first === APOSTROPHE) return false;
    if (quoted[cell] === 1) return bytes.indexOf(QUOTE, start) === end;
    // A byte-order mark where files were joined, or a no-break space as padding, starts with one of these.
    return first !== 0xef && first !== 0xc2 && bytes[end - 1] !== 0xa0;
  }

  private name(text: string, side: number, line: number): string {
    const { numbering, bipartite, guardedFormulas } = this.layout;
    if (numbering) {
      const count = side === 0 ? numbering.sources : numbering.targets;
      return numberedId(this.layout, side, vertexNumber(text, count, numbering.format, line));
    }
    if (text === '')
      throw new LineError(line, `the ${side === 0 ? 'source' : 'target'} is blank. Mend or remove the row`);
    if (guardedFormulas && /^'+[=+\-@\t\r]/.test(text)) text = text.slice(1);
    return checkedId(bipartite ? SIDE_PREFIXES[side] + text : text, line);
  }
}

/** The value of a decimal id that has a place in the direct table, or −1. `007` is not `7`, so it has none. */
function directValue(bytes: Buffer, start: number, end: number): number {
  if (end === start || end - start > 7 || (bytes[start] === 48 && end - start > 1)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}
