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
      const u = sources[edge];
      const v = targets[edge];
      const weight = weights[edge];
      degrees[u] += weight;
      degrees[v] += weight;
      tally.add(sides[u] ^ sides[v], weight);
    }
    this.weight.addAll(weights, count);
  }

  /** Counts a batch's rows, copies those that cross a cut to `edges` in this numbering, and returns how many. */
  countRows(batch: EventBatch, start: number, end: number, edges: Omit<Graph, 'vertexCount'>): number {
    const { ids, sources, targets, weights } = batch;
    let size = ids === this.cachedIds ? renumberKnown(batch, start, end, this.cache, edges) : -1;
    if (size < 0) {
      size = 0;
      for (let row = start; row < end; row++) {
        const u = (edges.sources[size] = this.vertexFor(ids, sources[row]));
        const v = (edges.targets[size] = this.vertexFor(ids, targets[row]));
        if (u !== v && weights[row] > 0) edges.weights[size++] = weights[row];
      }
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

/** Copies the rows that cross a cut and returns how many, or −1 at an end that is not cached. It calls nothing, for speed. */
function renumberKnown(
  batch: EventBatch,
  start: number,
  end: number,
  cache: Int32Array,
  edges: Omit<Graph, 'vertexCount'>,
): number {
  if (cache.length < batch.ids.size) return -1;
  const { sources, targets, weights } = batch;
  const { sources: ownSources, targets: ownTargets, weights: ownWeights } = edges;
  let size = 0;
  for (let row = start; row < end; row++) {
    const u = (ownSources[size] = (cache[sources[row]] - 1) | 0);
    const v = (ownTargets[size] = (cache[targets[row]] - 1) | 0);
    if ((u | v) < 0) return -1;
    if ((ownWeights[size] = weights[row]) > 0 && u !== v) size++;
  }
  return size;
}
