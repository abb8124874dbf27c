import { sumOfStates } from '@cutstream/core/fold';
import { type ErrorBound, EventBatch, originOf, summedBound } from '@cutstream/core/graph';
import { mergeSummaries } from '@cutstream/core/merge';
import {
  getFoldState,
  getPane,
  type PaneHeader,
  PartitionState,
  putFoldState,
  putPane,
  type Summary,
  type SummaryHeader,
} from '@cutstream/core/partition';
import {
  badOption,
  checkedOptions,
  InputError,
  MAX_TOTAL_WEIGHT,
  messageOf,
  warnOnce,
} from '@cutstream/core/primitives';
import { decodeSummary, encodeSummary } from '@cutstream/formats/summary';
import { fromSummaries, planFor, sparsifyCollected } from './engine';
import { type EdgeInput, type Id, type Sparsifier, toSparsifier } from './graph';
import { pushEdge } from './input';
import { isNonNullObject } from './shapes';
import { type SparsifyOptions, STREAMING_OPTIONS } from './sparsify';

const BATCH_EVENTS = 4096;

/** Under a roll-up the table of ids starts afresh at this size, so that memory does not follow the ids. */
const MAX_PENDING_IDS = 1 << 16;

export type StreamingOptions = Pick<SparsifyOptions, 'epsilon' | 'maxEdges' | 'rollUp' | 'seed'>;

/** `inherited` is present once edges of another sparsifier were added. */
type StoredHeader = SummaryHeader & { inherited?: ErrorBound };

/** A one-pass sparsifier, whose memory follows the vertices, or the roll-up, and not the stream. Small graphs stay exact. */
export class StreamingSparsifier {
  #state: PartitionState;
  #pending = new EventBatch();
  #inherited?: ErrorBound;

  constructor(options?: StreamingOptions) {
    const { settings } = planFor(checkedOptions('StreamingSparsifier', options, STREAMING_OPTIONS));
    this.#state = new PartitionState(settings, 0);
  }

  /** Goes on from the bytes that `serialize` gave. */
  static deserialize(bytes: Uint8Array): StreamingSparsifier {
    if (!ArrayBuffer.isView(bytes)) throw badOption('deserialize takes the Uint8Array that serialize gave');
    const sparsifier = new StreamingSparsifier();
    try {
      const summary = decodeSummary(bytes);
      sparsifier.#state = PartitionState.restore(summary, summary.header.settings);
      sparsifier.#inherited = (summary.header as StoredHeader).inherited;
    } catch (error) {
      throw new InputError(`cannot deserialize these bytes: ${messageOf(error)}`, { code: 'BAD_STATE', cause: error });
    }
    return sparsifier;
  }

  /** The edges taken so far, with those of merged sparsifiers. */
  get events(): number {
    return this.#state.stats().events + this.#pending.count;
  }

  /** Adds weight to a pair. A bad edge throws, and changes nothing. */
  add(source: Id, target: Id, weight?: number): this;
  add(edge: EdgeInput): this;
  add(first: Id | EdgeInput, target?: Id, weight?: number): this {
    const pending = this.#pending;
    pushEdge(pending, typeof first === 'object' ? first : [first, target!, weight], 0);
    // A weight that could overflow the total is judged at once, so that its own call throws.
    if (pending.count >= BATCH_EVENTS || pending.weights[pending.count - 1] > MAX_TOTAL_WEIGHT / 1e20) this.#flush();
    const origin = typeof first === 'object' ? originOf(first) : undefined;
    if (origin?.folding)
      warnOnce('a StreamingSparsifier takes folded vertices as plain ids. Use merge to keep their bounds.');
    // Nothing shows that all of that sparsifier's edges will come.
    if (origin) this.#inherit({ error: origin.error, guarantee: 'estimated' });
    return this;
  }

  /** Takes in the edges of another sparsifier with the same epsilon and roll-up, which is left as it is. */
  merge(other: StreamingSparsifier): this {
    if (!isNonNullObject(other) || !(#state in other)) throw badOption('merge takes another StreamingSparsifier');
    const { settings } = this.#state;
    for (const name of ['epsilon', 'rollUp'] as const) {
      const [own, others] = [settings[name] ?? 'none', other.#state.settings[name] ?? 'none'];
      if (own !== others) throw badOption(`cannot merge a sparsifier with ${name} ${others} into one with ${own}`);
    }
    this.#state = PartitionState.restore(sumOf([this.#summary(), other.#summary()]), settings);
    if (other.#inherited) this.#inherit(other.#inherited);
    return this;
  }

  /** The whole state as versioned, checksummed bytes. */
  serialize(): Uint8Array {
    const { header, sections } = this.#summary();
    const stored: StoredHeader = { ...header, inherited: this.#inherited };
    return encodeSummary({ header: stored, sections });
  }

  /** The sparsifier of all edges so far. More may be added afterwards. */
  result(): Sparsifier {
    const sampled = fromSummaries([this.#summary()], this.#state.settings);
    return toSparsifier(sparsifyCollected(sampled, {}, { bound: this.#inherited }));
  }

  #inherit(bound: ErrorBound): void {
    this.#inherited = summedBound(this.#inherited ?? bound, bound);
  }

  #summary(): Summary {
    this.#flush();
    return this.#state.summary();
  }

  #flush(): void {
    let refusal: string | undefined;
    this.#state.apply(this.#pending, 0, (_, cause) => (refusal ??= cause));
    this.#pending.clear();
    if (this.#state.settings.rollUp !== undefined && this.#pending.ids.size > MAX_PENDING_IDS)
      this.#pending = new EventBatch();
    if (refusal !== undefined) throw new InputError(refusal, { code: 'LIMIT_EXCEEDED' });
  }
}

/** One summary of the events of several. It is not folded to the output's size, which would lose what a stream keeps. */
function sumOf(summaries: Summary[]): Summary {
  const [{ header }] = summaries;
  const merged = mergeSummaries(
    summaries.map((each) => ({
      ...each,
      header: { ...each.header, settings: { ...each.header.settings, rollUp: undefined } },
    })),
  );
  const { events, totalWeight, audit, ids } = merged;
  const pane: PaneHeader = { index: 0, events, total: [totalWeight, 0], audit };
  const sum: Summary = { header: { ...header, events, panes: [pane] }, sections: {} };
  putPane(sum.sections, 0, { ...merged, ids: ids.pack() });
  if (header.settings.rollUp === undefined) return sum;
  const used = summaries.filter((each) => each.header.events > 0);
  const parts = used.map(({ header: { panes }, sections }) => ({
    state: getFoldState(sections, panes[0]),
    vertices: ids.internAll(getPane(sections, 0).ids),
  }));
  const state = sumOfStates(parts, ids.size);
  const threshold = Math.max(0, ...used.map((each) => each.header.panes[0].fold?.threshold ?? 0));
  pane.fold = { threshold, unseen: state.unseen, plainAddresses: state.plainAddresses };
  putFoldState(sum.sections, 0, state);
  return sum;
}
