import { type Block, BLOCK_ROWS, copyToBlock, crossedCuts, type EventBatch, newBlock } from '../graph';
import { ExactSum, withRoom } from '../primitives';
import { IdTable } from '../vertices';
import { type AuditCuts, CutTally } from './audit';
import type { PaneContent, PaneHeader } from './summary';

const block = newBlock();
const { sources, targets, weights } = block;
const crossed = new Int32Array(BLOCK_ROWS);

/** What is known exactly about a set of edges, in memory that follows the vertices: ids, degrees and audit cuts. */
export class Totals {
  degrees: Float64Array = new Float64Array(16);
  /** Each vertex's side of every audit cut. */
  sides: Int32Array = new Int32Array(16);
  weight = new ExactSum();
  tally: CutTally;
  private restoredAudit: (number | null)[] = [];
  /** Vertices here, plus 1, by their number in `cachedIds`. */
  private cache = new Int32Array(0);
  private cachedIds?: IdTable;

  /** Without `cuts` nothing is audited, and `ids` may then be a table that others add to. */
  constructor(
    private readonly cuts?: AuditCuts,
    readonly ids = new IdTable(),
  ) {
    this.tally = new CutTally(cuts?.count ?? 0);
  }

  restore({ total, audit }: PaneHeader, { ids, degrees }: PaneContent): void {
    this.ids.internAll(ids);
    this.degrees = degrees.slice();
    if (this.cuts) this.sides = this.cuts.allSides(this.ids);
    this.weight = new ExactSum(...total);
    this.restoredAudit = audit;
  }

  /** The vertex here for a vertex of another table, made if it is new. */
  vertexFor(ids: IdTable, vertex: number): number {
    if (ids === this.ids) return vertex;
    return ids === this.cachedIds && this.cache[vertex] > 0 ? this.cache[vertex] - 1 : this.intern(ids, vertex);
  }

  /** Makes `vertexFor` fast for the vertices that this table has now, at four bytes each; undefined frees that. */
  cacheVerticesOf(ids: IdTable | undefined): void {
    if (ids !== this.cachedIds) this.cache = new Int32Array(0);
    this.cachedIds = ids;
    this.cache = withRoom(this.cache, ids?.size ?? 0);
  }

  countEdges(edges: Block, count: number): void {
    for (let start = 0; start < count; start += BLOCK_ROWS) {
      const end = Math.min(count, start + BLOCK_ROWS);
      copyToBlock(edges, start, end, block);
      this.countBlock(end - start);
    }
  }

  /** Counts up to a block of a batch's rows, copies those that cross a cut to `edges` in this numbering, and returns how many. */
  countRows(batch: EventBatch, start: number, end: number, edges: Block): number {
    const { ids } = batch;
    const count = end - start;
    copyToBlock(batch, start, end, block);
    if (ids === this.ids) this.degrees = withRoom(this.degrees, ids.size);
    else this.renumberBlock(ids, count);
    const size = keepCrossing(count);
    this.countBlock(size);
    copyToBlock(block, 0, size, edges);
    return size;
  }

  /** Its degrees are kept apart from those of edges, since each kind is calibrated alone. */
  countHyperedge(members: Int32Array, weight: number): void {
    this.weight.add(weight);
    if (this.cuts) this.tally.add(crossedCuts(members, this.sides), weight);
  }

  /** Forgets the weights and keeps the vertices. */
  clear(): void {
    this.degrees.fill(0);
    this.weight = new ExactSum();
    this.tally = new CutTally(this.cuts?.count ?? 0);
    this.restoredAudit = [];
  }

  header(index: number, events: number): PaneHeader {
    const audit = this.tally.values().map((value, cut) => {
      const before = this.restoredAudit[cut];
      return before === null ? null : value + (before ?? 0);
    });
    return { index, events, total: [this.weight.high, this.weight.low], audit };
  }

  exactDegrees(): Float64Array {
    this.degrees = withRoom(this.degrees, this.ids.size);
    return this.degrees.subarray(0, this.ids.size);
  }

  private renumberBlock(ids: IdTable, count: number): void {
    const isCached = ids === this.cachedIds && this.cache.length >= ids.size;
    for (let row = isCached ? renumberKnown(this.cache, count) : 0; row < count; row++) {
      sources[row] = this.vertexFor(ids, sources[row]);
      targets[row] = this.vertexFor(ids, targets[row]);
    }
  }

  private countBlock(size: number): void {
    addDegrees(this.degrees, size);
    if (this.cuts) findCrossed(this.sides, size);
    for (let table = 0; table < this.tally.tables.length; table++)
      addPatterns(this.tally.tables[table], 8 * table, size);
    this.weight.addAll(weights, size);
  }

  private intern(ids: IdTable, vertex: number): number {
    const known = this.ids.size;
    const own = this.ids.internFrom(ids, vertex);
    if (own === known) {
      this.degrees = withRoom(this.degrees, own + 1);
      this.sides = withRoom(this.sides, own + 1);
      this.sides[own] = this.cuts?.sidesOf(this.ids, own) ?? 0;
    }
    if (ids === this.cachedIds) this.cache[vertex] = own + 1;
    return own;
  }
}

/** Renumbers the block up to its first row with an end that is not cached, and returns that row. */
function renumberKnown(cache: Int32Array, count: number): number {
  for (let row = 0; row < count; row++) {
    const u = (cache[sources[row]] - 1) | 0;
    const v = (cache[targets[row]] - 1) | 0;
    if ((u | v) < 0) return row;
    sources[row] = u;
    targets[row] = v;
  }
  return count;
}

/** Drops the block's loops and rows of weight 0, and returns how many are left. */
function keepCrossing(count: number): number {
  let size = 0;
  while (size < count && sources[size] !== targets[size] && weights[size] > 0) size++;
  for (let row = size + 1; row < count; row++) {
    const u = sources[row];
    const v = targets[row];
    const weight = weights[row];
    if (u === v || !(weight > 0)) continue;
    sources[size] = u;
    targets[size] = v;
    weights[size++] = weight;
  }
  return size;
}

function addDegrees(degrees: Float64Array, size: number): void {
  for (let edge = 0; edge < size; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    const weight = weights[edge];
    degrees[u] += weight;
    degrees[v] += weight;
  }
}

function findCrossed(sides: Int32Array, size: number): void {
  for (let edge = 0; edge < size; edge++) crossed[edge] = sides[sources[edge]] ^ sides[targets[edge]];
}

function addPatterns(byPattern: Float64Array, shift: number, size: number): void {
  for (let edge = 0; edge < size; edge++) byPattern[(crossed[edge] >>> shift) & 255] += weights[edge];
}
