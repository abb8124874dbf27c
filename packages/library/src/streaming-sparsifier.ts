import { EventBatch } from '@cutstream/core/graph';
import { mergeSummaries } from '@cutstream/core/merge';
import { PartitionState, putPane, type Summary } from '@cutstream/core/partition';
import { InputError, MAX_TOTAL_WEIGHT } from '@cutstream/core/primitives';
import { decodeSummary, encodeSummary } from '@cutstream/formats/summary';
import { fromSummaries, samplerSettings, type SparsifyOptions } from './engine';
import { type EdgeInput, type Id, pushEdge, type Sparsifier, toSparsifier } from './graph';

const BATCH_EVENTS = 4096;

export type StreamingOptions = Pick<SparsifyOptions, 'epsilon' | 'maxEdges' | 'seed'>;

/** A one-pass sparsifier, whose memory follows the vertices and not the stream. Small graphs stay exact. */
export class StreamingSparsifier {
  #state: PartitionState;
  readonly #pending = new EventBatch();

  constructor({ epsilon, maxEdges, seed }: StreamingOptions = {}) {
    this.#state = new PartitionState(samplerSettings({ epsilon, maxEdges, seed }), 0);
  }

  /** Goes on from the bytes that `serialize` gave. */
  static deserialize(bytes: Uint8Array): StreamingSparsifier {
    const summary = decodeSummary(bytes);
    const sparsifier = new StreamingSparsifier();
    sparsifier.#state = PartitionState.restore(summary, summary.header.settings);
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
    return this;
  }

  /** Takes in the edges of another sparsifier with the same epsilon, which is left as it is. */
  merge(other: StreamingSparsifier): this {
    const { settings } = this.#state;
    const { epsilon } = other.#state.settings;
    if (epsilon !== settings.epsilon) {
      throw new InputError(`cannot merge a sparsifier with epsilon ${epsilon} into one with ${settings.epsilon}`);
    }
    const own = this.#summary();
    const merged = mergeSummaries([own, other.#summary()]);
    const { events, totalWeight, audit } = merged;
    const summary: Summary = {
      header: { ...own.header, events, panes: [{ index: 0, events, total: [totalWeight, 0], audit }] },
      sections: {},
    };
    putPane(summary.sections, 0, { ...merged, ids: merged.ids.pack() });
    this.#state = PartitionState.restore(summary, settings);
    return this;
  }

  /** The whole state as versioned, checksummed bytes. */
  serialize(): Uint8Array {
    return encodeSummary(this.#summary());
  }

  /** The sparsifier of all edges so far. More may be added afterwards. */
  result(): Sparsifier {
    return toSparsifier(fromSummaries([this.#summary()], this.#state.settings));
  }

  #summary(): Summary {
    this.#flush();
    return this.#state.summary();
  }

  #flush(): void {
    let refusal: string | undefined;
    this.#state.apply(this.#pending, 0, (_, cause) => (refusal ??= cause));
    this.#pending.clear();
    if (refusal !== undefined) throw new InputError(refusal);
  }
}
