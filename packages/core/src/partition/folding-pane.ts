import { contractSample, type FoldState, membersOfAll, PrefixPath, StreamFold, unfoldedState } from '../fold';
import { EventBatch, FIRST_ADDRESS_END, HYPEREDGE } from '../graph';
import type { HyperedgeSampler } from '../hypergraph';
import { ExactSum, withRoom } from '../primitives';
import type { Density, RateSource } from '../sample';
import { IdTable } from '../vertices';
import { withoutHashedCuts } from './audit';
import { Pane } from './pane';
import type { Advice, PartitionContext } from './store';
import { getFoldState, type PaneContent, type PaneHeader, putFoldState, putPane, type Sections } from './summary';

/** Rows go to the sampler in lots that stay in the processor's cache. */
const LOT_ROWS = 4096;

/** All panes of a thread share this, since each empties it before it returns. */
const rows = new EventBatch();
rows.reserve(LOT_ROWS);

/** A pane whose vertices are rolled up: it gives each end a vertex, and leaves the sampling to a plain pane. */
export class FoldingPane {
  /** Counts the weight inside folded vertices too, which the sampler sees as loops. */
  weight = new ExactSum();
  private sampler: Pane;
  /** Present while the pane takes events. It numbers the vertices as the sampler does. */
  private stream?: StreamFold;
  private rested = { state: unfoldedState(new Float64Array(0)), threshold: 0 };
  private whole?: Advice['whole'];
  /** Vertices here, plus 1, by their number in `cachedIds`. Only an id that is its own vertex has an entry. */
  private cache = new Int32Array(0);
  private cachedIds?: IdTable;

  constructor(
    private readonly context: PartitionContext,
    readonly index: number,
    private readonly rollUp: number,
  ) {
    this.sampler = new Pane(context, index);
  }

  get ids(): IdTable {
    return this.sampler.totals.ids;
  }

  get events(): number {
    return this.sampler.events;
  }

  get size(): number {
    return this.sampler.size;
  }

  get hyperedges(): HyperedgeSampler {
    return this.sampler.hyperedges;
  }

  /** Makes the vertices of this table fast to find, at four bytes each; undefined frees that. */
  cacheVerticesOf(ids: IdTable | undefined): void {
    if (ids !== this.cachedIds) this.cache = new Int32Array(0);
    this.cachedIds = ids;
    this.cache = withRoom(this.cache, ids?.size ?? 0);
  }

  add(batch: EventBatch, start: number, end: number): void {
    const stream = this.open();
    for (let row = start; row < end;) {
      rows.clear();
      rows.ids = stream.ids;
      row = this.assign(stream, batch, row, Math.min(end, row + LOT_ROWS));
      this.sampler.totals.cacheVerticesOf(stream.ids);
      for (let vertex = this.ids.size; vertex < stream.ids.size; vertex++)
        this.sampler.totals.vertexFor(stream.ids, vertex);
      this.sampler.add(rows, 0, rows.count);
      if (stream.isFull) this.fold(stream);
    }
  }

  /**
   * A prefix in the whole graph holds vertices that are still apart here, and may be parted from them again. So only
   * what is known of single ids is followed.
   */
  follow(whole: Advice['whole']): void {
    this.whole = whole && { ...whole, ids: withoutPrefixes(whole.ids) };
    this.sampler.follow(this.whole);
  }

  thin(rates: RateSource, salt: number): void {
    this.sampler.thin(rates, salt);
  }

  rest(): void {
    if (this.stream) this.rested = { state: copyOf(this.stream.currentState()), threshold: this.stream.threshold };
    this.stream = undefined;
    this.cacheVerticesOf(undefined);
    this.sampler.rest();
  }

  density(vertexCount: number): Density {
    return this.sampler.density(vertexCount);
  }

  content(): PaneContent {
    return this.sampler.content();
  }

  write(sections: Sections): PaneHeader {
    const state = this.stream?.currentState() ?? this.rested.state;
    const { threshold } = this.stream ?? this.rested;
    const { unseen, plainAddresses } = state;
    putFoldState(sections, this.index, state);
    const total: PaneHeader['total'] = [this.weight.high, this.weight.low];
    return { ...this.sampler.write(sections), total, fold: { threshold, unseen, plainAddresses } };
  }

  /** The pane may have been written with another roll-up, or with none. */
  restore(header: PaneHeader, sections: Sections): void {
    this.sampler.restore(header, sections);
    this.weight = new ExactSum(...header.total);
    this.rested = { state: copyOf(getFoldState(sections, header)), threshold: header.fold?.threshold ?? 0 };
    const stream = this.open();
    if (stream.isFull) this.fold(stream);
    this.rest();
  }

  private open(): StreamFold {
    const { state, threshold } = this.rested;
    const path = (): PrefixPath =>
      (this.context.prefixPath ??= new PrefixPath(membersOfAll(this.context.settings.watch)));
    return (this.stream ??= new StreamFold(this.rollUp, path(), this.ids.pack(), state, threshold));
  }

  /** Fills `rows` with the batch's rows in this pane's numbering, until vertices are too many. Returns where it stopped. */
  private assign(stream: StreamFold, batch: EventBatch, start: number, end: number): number {
    const { sources, targets, weights } = batch;
    const { state } = stream;
    let row = start;
    for (; row < end && !stream.isFull; row++) {
      const weight = weights[row];
      if (targets[row] === HYPEREDGE) {
        this.assignHyperedge(stream, batch, row);
      } else if (sources[row] === targets[row] || weight === 0) {
        this.passOver(stream, batch, [sources[row], targets[row]]);
      } else {
        const u = this.vertexFor(stream, batch, sources[row], weight);
        const v = this.vertexFor(stream, batch, targets[row], weight);
        state.volumes[u] += weight;
        state.volumes[v] += weight;
        if (u === v) state.inside[u] += weight;
        this.weight.add(weight);
        const at = rows.count++;
        rows.sources[at] = u;
        rows.targets[at] = v;
        rows.weights[at] = weight;
      }
    }
    return row;
  }

  private assignHyperedge(stream: StreamFold, batch: EventBatch, row: number): void {
    const weight = batch.weights[row];
    const members = [...new Set(batch.membersOf(batch.sources[row]))];
    if (members.length < 2 || weight === 0) return this.passOver(stream, batch, members);
    const vertices = members.map((member) => this.vertexFor(stream, batch, member, weight));
    for (const vertex of vertices) stream.state.volumes[vertex] += weight;
    if (vertices.every((vertex) => vertex === vertices[0])) stream.state.inside[vertices[0]] += weight;
    this.weight.add(weight);
    rows.pushHyperedge(vertices, weight);
  }

  /** Counts an event that crosses no cut. Its ids become vertices only while every id does. */
  private passOver(stream: StreamFold, batch: EventBatch, ends: number[]): void {
    if (stream.threshold === 0) for (const end of ends) this.vertexFor(stream, batch, end, 0);
    this.sampler.events++;
  }

  private vertexFor(stream: StreamFold, { ids, addresses }: EventBatch, id: number, weight: number): number {
    if (id <= FIRST_ADDRESS_END) {
      const address = addresses[FIRST_ADDRESS_END - id];
      const vertex = stream.findIpv4(address);
      return vertex >= 0 ? vertex : stream.placeIpv4(address, weight);
    }
    const isCached = ids === this.cachedIds && id < this.cache.length;
    if (isCached && this.cache[id] > 0) return this.cache[id] - 1;
    const own = stream.find(ids, id);
    if (own < 0) return stream.place(ids, id, weight);
    if (isCached) this.cache[id] = own + 1;
    return own;
  }

  private fold(stream: StreamFold): void {
    const header = this.sampler.write({});
    const { ids, vertexOf, state } = stream.fold();
    const sections: Sections = {};
    putPane(sections, this.index, { ids: ids.pack(), ...contractSample(this.content(), vertexOf, state.inside) });
    this.sampler = new Pane(this.context, this.index);
    this.sampler.restore({ ...header, audit: withoutHashedCuts(header.audit) }, sections);
    if (this.whole) this.sampler.follow(this.whole);
    this.cache.fill(0);
  }
}

function copyOf(state: FoldState): FoldState {
  const { volumes, inside, missed, folded } = state;
  return { ...state, volumes: volumes.slice(), inside: inside.slice(), missed: missed.slice(), folded: folded.slice() };
}

/** The same numbering, with each prefix under an id that no vertex can have. */
function withoutPrefixes(ids: IdTable): IdTable {
  const path = new PrefixPath();
  const masked = new IdTable();
  for (let vertex = 0; vertex < ids.size; vertex++) {
    // No UTF-8 text has the byte 255.
    if (!path.startAtVertex(ids, vertex).isPrefix) masked.internFrom(ids, vertex);
    else masked.internBytes(Uint8Array.of(255, vertex, vertex >> 8, vertex >> 16, vertex >> 24), 0, 5);
  }
  return masked;
}
