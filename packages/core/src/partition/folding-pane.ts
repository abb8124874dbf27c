import {
  assignRows,
  contractSample,
  type FoldState,
  membersOfAll,
  PrefixPath,
  StreamFold,
  unfoldedState,
  withHeadroom,
} from '../fold';
import { EventBatch } from '../graph';
import type { HyperedgeSampler } from '../hypergraph';
import { ExactSum } from '../primitives';
import type { Density, RateSource } from '../sample';
import { IdTable } from '../vertices';
import { HASHED_CUTS, withoutHashedCuts } from './audit';
import { Pane } from './pane';
import type { Advice, PartitionContext } from './store';
import { getFoldState, type PaneContent, type PaneHeader, putFoldState, putPane, type Sections } from './summary';

/** All panes of a thread share this, since each empties it before it returns. */
const rows = new EventBatch();

/** A pane whose vertices are rolled up: it gives each end a vertex, and leaves the sampling to a plain pane. */
export class FoldingPane {
  /** Counts the weight inside folded vertices too, which the sampler sees as loops. */
  weight = new ExactSum();
  private sampler: Pane;
  /** Present while the pane takes events. It numbers the vertices as the sampler does. */
  private stream?: StreamFold;
  private rested = { state: unfoldedState(new Float64Array(0)), threshold: 0 };
  private whole?: Advice['whole'];

  constructor(
    private readonly context: PartitionContext,
    readonly index: number,
    private readonly foldSize: number,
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

  /** The stream keeps a cache for each table by itself. */
  cacheVerticesOf(): void {}

  add(batch: EventBatch, start: number, end: number): void {
    const stream = this.open();
    for (let row = start; row < end;) {
      const next = assignRows(stream, batch, row, end, rows);
      // The rest cross no cut, and are only counted.
      this.sampler.events += next - row - rows.count;
      this.weight.addAll(rows.weights, rows.count);
      this.sampler.totals.cacheVerticesOf(stream.ids);
      for (let vertex = this.ids.size; vertex < stream.ids.size; vertex++)
        this.sampler.totals.vertexFor(stream.ids, vertex);
      this.sampler.add(rows, 0, rows.count);
      if (stream.isFull) this.fold(stream);
      row = next;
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
    const header = this.sampler.write(sections);
    const audit = header.audit.length > 0 ? header.audit : new Array<null>(HASHED_CUTS).fill(null);
    return { ...header, total, audit, fold: { threshold, unseen, plainAddresses } };
  }

  /** The pane may have been written with another roll-up, or with none. */
  restore(header: PaneHeader, sections: Sections): void {
    this.sampler.restore(header, sections);
    this.weight = new ExactSum(...header.total);
    const { threshold = 0, unseen = 0 } = header.fold ?? {};
    this.rested = {
      state: copyOf(getFoldState(sections, header)),
      threshold: withHeadroom(threshold, unseen),
    };
    const stream = this.open();
    if (stream.isFull) this.fold(stream);
    this.rest();
  }

  private open(): StreamFold {
    const { state, threshold } = this.rested;
    const path = (): PrefixPath =>
      (this.context.prefixPath ??= new PrefixPath(membersOfAll(this.context.settings.watch)));
    return (this.stream ??= new StreamFold(this.foldSize, path(), this.ids.pack(), state, threshold));
  }

  private fold(stream: StreamFold): void {
    const header = this.sampler.write({});
    const { ids, vertexOf, state } = stream.fold();
    const sections: Sections = {};
    putPane(sections, this.index, { ids: ids.pack(), ...contractSample(this.content(), vertexOf, state.inside) });
    // With no cut left to audit, the sampler can share the stream's ids and save the work of renumbering.
    const { context, index } = this;
    const isAudited = context.settings.watch.length > 0;
    this.sampler = isAudited ? new Pane(context, index) : new Pane({ ...context, cuts: undefined }, index, ids);
    this.sampler.restore({ ...header, audit: withoutHashedCuts(header.audit) }, sections);
    if (this.whole) this.sampler.follow(this.whole);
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
