import { ExactSum, withRoom } from './arrays';
import { type AuditCuts, CutTally } from './audit';
import type { EventBatch } from './event-batch';
import type { Graph } from './graph';
import { crossedCuts } from './hypergraph/cuts';
import { IdTable } from './id-table';
import type { PaneContent, PaneHeader } from './summary';

/** What is known exactly about a set of edges, in memory that follows the vertices: ids, degrees and audit cuts. */
export class Totals {
  readonly ids = new IdTable();
  degrees: Float64Array = new Float64Array(16);
  /** Each vertex's side of every audit cut. */
  sides: Int32Array = new Int32Array(16);
  weight = new ExactSum();
  tally: CutTally;
  private restoredAudit: (number | null)[] = [];
  /** Vertices here, plus 1, by their number in `cachedIds`. */
  private cache = new Int32Array(0);
  private cachedIds?: IdTable;

  constructor(private readonly cuts: AuditCuts) {
    this.tally = new CutTally(cuts.count);
  }

  restore({ total, audit }: PaneHeader, { ids, degrees }: PaneContent): void {
    this.ids.internAll(ids);
    this.degrees = degrees.slice();
    this.sides = this.cuts.allSides(this.ids);
    this.weight = new ExactSum(...total);
    this.restoredAudit = audit;
  }

  /** The vertex here for a vertex of another table, made if it is new. */
  vertexFor(ids: IdTable, vertex: number): number {
    return ids === this.cachedIds && this.cache[vertex] > 0 ? this.cache[vertex] - 1 : this.intern(ids, vertex);
  }

  /** Makes `vertexFor` fast for the vertices that this table has now, at four bytes each; undefined frees that. */
  cacheVerticesOf(ids: IdTable | undefined): void {
    if (ids !== this.cachedIds) this.cache = new Int32Array(0);
    this.cachedIds = ids;
    this.cache = withRoom(this.cache, ids?.size ?? 0);
  }

  countEdges({ sources, targets, weights }: Omit<Graph, 'vertexCount'>, count: number): void {
    const { degrees, sides, tally } = this;
    for (let edge = 0; edge < count; edge++) {
      degrees[sources[edge]] += weights[edge];
      degrees[targets[edge]] += weights[edge];
      tally.add(sides[sources[edge]] ^ sides[targets[edge]], weights[edge]);
    }
    this.weight.addAll(weights, count);
  }

  /** Counts a batch's rows, copies those that cross a cut to `edges` in this numbering, and returns how many. */
  countRows(batch: EventBatch, start: number, end: number, edges: Omit<Graph, 'vertexCount'>): number {
    const { ids, sources, targets, weights } = batch;
    let size = 0;
    for (let row = start; row < end; row++) {
      const u = (edges.sources[size] = this.vertexFor(ids, sources[row]));
      const v = (edges.targets[size] = this.vertexFor(ids, targets[row]));
      if (u !== v && weights[row] > 0) edges.weights[size++] = weights[row];
    }
    this.countEdges(edges, size);
    return size;
  }

  /** Its degrees are kept apart from those of edges, since each kind is calibrated alone. */
  countHyperedge(members: Int32Array, weight: number): void {
    this.weight.add(weight);
    this.tally.add(crossedCuts(members, this.sides), weight);
  }

  /** Forgets the weights and keeps the vertices. */
  clear(): void {
    this.degrees.fill(0);
    this.weight = new ExactSum();
    this.tally = new CutTally(this.cuts.count);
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
    return this.degrees.subarray(0, this.ids.size);
  }

  private intern(ids: IdTable, vertex: number): number {
    const known = this.ids.size;
    const own = this.ids.internFrom(ids, vertex);
    if (own === known) {
      this.degrees = withRoom(this.degrees, own + 1);
      this.sides = withRoom(this.sides, own + 1);
      this.sides[own] = this.cuts.sidesOf(this.ids, own);
    }
    if (ids === this.cachedIds) this.cache[vertex] = own + 1;
    return own;
  }
}
