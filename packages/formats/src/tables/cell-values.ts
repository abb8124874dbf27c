import { type InputError, MAX_ID_BYTES } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import { columnOf, FieldNode, FieldValues, Kind, looseName, type Role, textKind, type TimeUnit } from '../mapping';
import { type Cells, LineError, parseWeight, shortDecimal } from '../source';
import { attributesOf, isDictionary, soleNumber } from './attributes';
import type { RowLayout } from './layout';
import { missingCell } from './row-shape';
import type { VertexCells } from './vertex-cells';

/** The cells of a table's row as a mapping's fields: with the table's decimal mark, numbering and absent values. */
export class CellValues extends FieldValues {
  line = 0;
  endsFile = false;
  private readonly columns: number[];
  /** The value of each slot that is no column, and so may be in the row's dictionary. */
  private readonly attributes: string[] = [];
  /** Where the weight alone is an attribute: its place, and how a dictionary with only that key starts. */
  private readonly sole?: { node: FieldNode; opening: Buffer };

  constructor(
    private readonly fields: readonly string[],
    private readonly layout: RowLayout,
    private readonly cells: Cells,
    private readonly vertices: VertexCells,
  ) {
    super(fields.length);
    this.columns = fields.map((field) => columnOf(field, layout.header ?? [], Infinity));
    this.ranks.fill(0);
    const slot = this.columns.indexOf(-1);
    if (slot < 0 || slot !== this.columns.lastIndexOf(-1) || fields[slot] !== layout.mapping?.weight) return;
    this.sole = { node: new FieldNode([{ path: '', slot, rank: 0 }]), opening: Buffer.from(`{'${fields[slot]}': `) };
  }

  loadRow(): void {
    const { cells, columns, kinds, layout } = this;
    const { bytes, starts, ends, count } = cells;
    this.bytes = bytes;
    for (let slot = 0; slot < columns.length; slot++) {
      const cell = columns[slot];
      if (cell < 0 || cell >= count) {
        kinds[slot] = Kind.absent;
        continue;
      }
      const start = (this.starts[slot] = starts[cell]);
      const end = (this.ends[slot] = ends[cell]);
      kinds[slot] = end - start > 2 ? Kind.text : this.shortKind(cell, textKind(bytes, start, end));
    }
    if (layout.attributes !== undefined) this.loadAttributes(layout.attributes);
  }

  override value(slot: number): unknown {
    if (this.kinds[slot] === Kind.other) return this.attributes[slot];
    return this.kinds[slot] === Kind.text ? this.cells.text(this.columns[slot]) : super.value(slot);
  }

  override number(slot: number): number {
    const short = this.short(slot);
    return Number.isNaN(short) ? super.number(slot) : short;
  }

  override weight(slot: number): number {
    const short = this.short(slot);
    if (!Number.isNaN(short)) return short;
    return parseWeight(
      this.value(slot) as string,
      this.line,
      this.kinds[slot] === Kind.other ? { decimal: 'point' } : this.layout,
    );
  }

  override time(slot: number, unit: TimeUnit, dayFirst: boolean): number {
    try {
      return super.time(slot, unit, dayFirst);
    } catch (error) {
      throw new LineError(this.line, `${(error as Error).message}. Mend it, or pass --time none`);
    }
  }

  override checkId(slot: number): void {
    if (this.ends[slot] - this.starts[slot] > MAX_ID_BYTES)
      this.vertices.vertex(this.cells, this.columns[slot], 1, this.line);
  }

  override vertex(slot: number, side: number, ids: IdTable): number {
    if (this.kinds[slot] === Kind.other) return super.vertex(slot, side, ids);
    return this.vertices.vertex(this.cells, this.columns[slot], side, this.line);
  }

  override missing(role: Role, _name: string, slot: number): InputError {
    const mark = this.kinds[slot] === Kind.dash ? this.cells.text(this.columns[slot]) : undefined;
    return missingCell(this.cells, this.layout, role, this.line, this.endsFile, mark);
  }

  private short(slot: number): number {
    if (this.kinds[slot] === Kind.number) return super.number(slot);
    return this.kinds[slot] === Kind.text
      ? shortDecimal(this.bytes, this.starts[slot], this.ends[slot], this.layout.decimal)
      : NaN;
  }

  /** `-`, and R's `NA`, stand for no value; but either may be an id, and in quotes it is one. */
  private shortKind(cell: number, kind: number): number {
    const { layout, cells } = this;
    const isQuoted = cells.quoted[cell] === 1;
    if (kind === Kind.text) return layout.naIsAbsent && !isQuoted && cells.text(cell) === 'NA' ? Kind.dash : kind;
    const isEnd = cell === layout.source || cell === layout.target;
    return kind === Kind.dash && isEnd && (isQuoted || !layout.dashIsAbsent) ? Kind.text : kind;
  }

  private loadAttributes(cell: number): void {
    const { cells, columns, fields, sole, bytes } = this;
    const number =
      sole && cell < cells.count ? soleNumber(bytes, cells.starts[cell], cells.ends[cell], sole.opening) : NaN;
    if (sole && !Number.isNaN(number)) return this.set(sole.node, Kind.number, 0, 0, number);
    const text = cells.isEmpty(cell) ? '{}' : cells.text(cell);
    // A row may have a bare number where the others have a dictionary.
    const entries = isDictionary(text) ? attributesOf(text) : new Map([[this.layout.mapping?.weight ?? '', text]]);
    for (let slot = 0; slot < columns.length; slot++) {
      if (columns[slot] >= 0 || entries.size === 0) continue;
      const value =
        entries.get(fields[slot]) ?? [...entries].find(([key]) => looseName(key) === looseName(fields[slot]))?.[1];
      if (value === undefined || value === '') continue;
      this.attributes[slot] = value;
      this.kinds[slot] = Kind.other;
    }
  }
}
