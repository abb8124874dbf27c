import { withRoom } from '../primitives';
import type { IdTable } from './id-table';

/** Turns the vertices of a table that only grows into those of another, which gains its ids in their order. */
export class Renumbering {
  private vertices: Int32Array = new Int32Array(0);
  private known = 0;

  constructor(
    private readonly from: IdTable,
    private readonly to: IdTable,
  ) {}

  /** Renumbers the first `count` ends in place. */
  apply(ends: Int32Array, count: number): void {
    const { from, known } = this;
    const vertices = (this.vertices = withRoom(this.vertices, from.size));
    if (known < from.size) vertices.set(this.to.internHashed(from.packFrom(known)), known);
    this.known = from.size;
    for (let row = 0; row < count; row++) ends[row] = vertices[ends[row]];
  }
}
