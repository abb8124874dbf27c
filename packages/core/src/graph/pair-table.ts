import { higherOf, mix, resized } from '../primitives';
import { checkEdgeCount } from './adjacency';
import { BLOCK_ROWS } from './block';
import type { Graph } from './graph';

const MAX_LOAD = 0.7;
const GROWTH = 1.3;

/** A table with fewer slots stays in the processor's cache. */
const CACHED_SLOTS = 1 << 16;
const fetched = new Int32Array(BLOCK_ROWS);

export function hashPair(low: number, high: number): number {
  return mix(Math.imul(low, 0x9e3779b1) + high);
}

/**
 * Weights by unordered pair. Edges lie densely in three columns, with `sources[e] < targets[e]`, and keep their
 * places as others come and go, except that the last edge fills a removed one's place.
 */
export class PairTable {
  count = 0;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
  /** Linear probing, built on first use; a slot holds an edge + 1, or 0 when free. */
  private slots = new Int32Array(0);

  constructor(capacity = 16) {
    this.sources = new Int32Array(capacity);
    this.targets = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  get byteLength(): number {
    return 16 * this.weights.length + this.slots.byteLength;
  }

  /** The pair's edge, or −1. */
  find(u: number, v: number): number {
    const slot = u < v ? this.slotOf(u, v) : this.slotOf(v, u);
    return this.slots[slot] - 1;
  }

  /** The pair's edge, made with weight 0 if it is new. This may replace the columns. */
  edgeOf(u: number, v: number): number {
    const low = u < v ? u : v;
    const high = u < v ? v : u;
    if (this.count === this.weights.length) this.reserve(Math.ceil(this.count * GROWTH) + 16);
    const slot = this.slotOf(low, high);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    const edge = this.count++;
    this.slots[slot] = edge + 1;
    this.sources[edge] = low;
    this.targets[edge] = high;
    this.weights[edge] = 0;
    return edge;
  }

  /** Reads what look-ups of up to a block of pairs will need. No read waits for another, so their cache misses overlap. */
  prefetch(from: Int32Array, to: Int32Array, start: number, end: number): void {
    const { slots, sources, targets, weights } = this;
    if (slots.length < CACHED_SLOTS) return;
    for (let pair = start; pair < end; pair++) {
      const high = higherOf(from[pair], to[pair]);
      fetched[pair - start] = slots[this.home(from[pair] ^ to[pair] ^ high, high)];
    }
    for (let pair = 0; pair < end - start; pair++) {
      const edge = fetched[pair] - Number(fetched[pair] > 0);
      fetched[pair] = sources[edge] + targets[edge] + weights[edge];
    }
  }

  add(u: number, v: number, weight: number): void {
    const edge = this.edgeOf(u, v);
    this.weights[edge] += weight;
  }

  remove(edge: number): void {
    this.free(this.slotOf(this.sources[edge], this.targets[edge]));
    const last = --this.count;
    if (edge === last) return;
    this.slots[this.slotOf(this.sources[last], this.targets[last])] = edge + 1;
    this.move(last, edge);
  }

  /** Sets the room for edges, which must be at least `count`. */
  reserve(capacity: number): void {
    checkEdgeCount(this.count);
    this.sources = resized(this.sources, capacity);
    this.targets = resized(this.targets, capacity);
    this.weights = resized(this.weights, capacity);
    this.dropIndex();
  }

  /** Call after writing to the columns directly, or to free memory while no pair is looked up. */
  dropIndex(): void {
    this.slots = new Int32Array(0);
  }

  /** Views of this table's own memory. */
  graph(vertexCount: number): Graph {
    return {
      vertexCount,
      sources: this.sources.subarray(0, this.count),
      targets: this.targets.subarray(0, this.count),
      weights: this.weights.subarray(0, this.count),
    };
  }

  protected move(from: number, to: number): void {
    this.sources[to] = this.sources[from];
    this.targets[to] = this.targets[from];
    this.weights[to] = this.weights[from];
  }

  private home(low: number, high: number): number {
    // Scaling the hash, in place of masking it, lets the index have any size.
    return ((hashPair(low, high) >>> 1) * (this.slots.length / 2 ** 31)) | 0;
  }

  private slotOf(low: number, high: number): number {
    if (this.slots.length === 0) this.buildIndex();
    const { slots, sources, targets } = this;
    for (let slot = this.home(low, high); ; slot = slot + 1 === slots.length ? 0 : slot + 1) {
      const edge = slots[slot] - 1;
      if (edge < 0 || (sources[edge] === low && targets[edge] === high)) return slot;
    }
  }

  private buildIndex(): void {
    const slots = (this.slots = new Int32Array(Math.ceil(this.weights.length / MAX_LOAD) + 1));
    for (let edge = 0; edge < this.count; edge++) {
      let slot = this.home(this.sources[edge], this.targets[edge]);
      while (slots[slot] !== 0) slot = slot + 1 === slots.length ? 0 : slot + 1;
      slots[slot] = edge + 1;
    }
  }

  /** Shifts later entries back over the hole, so that probes need no tombstones. */
  private free(hole: number): void {
    const { slots } = this;
    const size = slots.length;
    for (let slot = (hole + 1) % size; slots[slot] !== 0; slot = (slot + 1) % size) {
      const home = this.home(this.sources[slots[slot] - 1], this.targets[slots[slot] - 1]);
      if ((slot - home + size) % size >= (slot - hole + size) % size) {
        slots[hole] = slots[slot];
        hole = slot;
      }
    }
    slots[hole] = 0;
  }
}
