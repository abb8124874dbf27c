import { withRoom } from '../primitives';
import { IdTable } from '../vertices';

const MIN_UNUSED_IDS = 4096;

/** Counts the ids of several growing tables, each id once. */
export class DistinctVertices {
  count = 0;
  private ids = new IdTable();
  /** How many tables have each id. */
  private uses = new Int32Array(0);
  /** How many of each table's ids are counted. */
  private counted = new Map<IdTable, number>();

  /** Counts these tables and no others. The work follows what has changed since the last call. */
  update(tables: IdTable[]): void {
    const current = new Set(tables);
    for (const [table, size] of this.counted) {
      if (current.has(table)) continue;
      for (let vertex = 0; vertex < size; vertex++)
        if (--this.uses[this.ids.findFrom(table, vertex)] === 0) this.count--;
      this.counted.delete(table);
    }
    if (this.ids.size - this.count > Math.max(MIN_UNUSED_IDS, this.count)) Object.assign(this, new DistinctVertices());
    for (const table of tables) {
      const known = this.counted.get(table) ?? 0;
      this.uses = withRoom(this.uses, this.ids.size + table.size - known);
      for (let vertex = known; vertex < table.size; vertex++)
        if (this.uses[this.ids.internFrom(table, vertex)]++ === 0) this.count++;
      this.counted.set(table, table.size);
    }
  }

  /** Whether a counted table has the id of this vertex of another table. */
  has(ids: IdTable, vertex: number): boolean {
    return this.uses[this.ids.findFrom(ids, vertex)] > 0;
  }
}
