import { resized, withRoom } from '../primitives';
import { IdTable } from '../vertices';

/** `default` is `add` in flow mode and `set` in topology mode. */
export const Op = { default: 0, add: 1, set: 2, delete: 3 } as const;
export type Op = (typeof Op)[keyof typeof Op];

/** Reports an event that cannot be accepted, by its origin. */
export type Reject = (origin: number, cause: string) => void;

/** A hyperedge's row has this in `targets`, and its number for `membersOf` in `sources`. */
export const HYPEREDGE = -1;

/** An end that is this or lower is an IPv4 address that was not interned; see `addressEnd`. */
export const FIRST_ADDRESS_END = -2;

/**
 * Decoded events in columns. Weights are finite and not negative. Loops and zero weights are allowed, and cross no
 * cut. Vertices are numbered by `ids`, which may serve many batches and may hold ids that no event here uses.
 */
export class EventBatch {
  count = 0;
  sources = new Int32Array(1024);
  targets = new Int32Array(1024);
  weights = new Float64Array(1024);
  /** Epoch milliseconds, or NaN for an event with no time. */
  times = new Float64Array(1024);
  ops = new Uint8Array(1024);
  /** Where each event came from, for error messages: a line of a file, or a record's place in its batch. */
  origins = new Float64Array(1024);
  hyperedgeCount = 0;
  /**
   * Set by a consumer that rolls up. Most addresses are then only folded, so a reader may give `addressEnd`s in place
   * of vertices, for both ends of an edge or one, and leave `ids` small.
   */
  takesAddresses = false;
  addresses = new Int32Array(0);
  addressCount = 0;
  private memberOffsets = new Int32Array(16);
  private members = new Int32Array(16);

  constructor(public ids: IdTable = new IdTable()) {}

  push(source: number, target: number, weight: number, time = NaN, op: Op = Op.default, origin = 0): void {
    const row = this.count++;
    if (row === this.weights.length) this.reserve(2 * row);
    this.sources[row] = source;
    this.targets[row] = target;
    this.weights[row] = weight;
    this.times[row] = time;
    this.ops[row] = op;
    this.origins[row] = origin;
  }

  /** Members may repeat, and come in any order. */
  pushHyperedge(members: ArrayLike<number>, weight: number, time = NaN, op: Op = Op.default, origin = 0): void {
    const hyperedge = this.hyperedgeCount++;
    const start = this.memberOffsets[hyperedge];
    this.members = withRoom(this.members, start + members.length);
    this.members.set(members, start);
    this.memberOffsets = withRoom(this.memberOffsets, hyperedge + 2);
    this.memberOffsets[hyperedge + 1] = start + members.length;
    this.push(hyperedge, HYPEREDGE, weight, time, op, origin);
  }

  /** An end for an IPv4 address in its usual spelling. The two ends of a loop are equal, if made one after the other. */
  addressEnd(address: number): number {
    const count = this.addressCount;
    if (count > 0 && this.addresses[count - 1] === (address | 0)) return FIRST_ADDRESS_END - (count - 1);
    if (count === this.addresses.length) this.addresses = withRoom(this.addresses, count + 1024);
    this.addresses[this.addressCount++] = address;
    return FIRST_ADDRESS_END - count;
  }

  membersOf(hyperedge: number): Int32Array {
    return this.members.subarray(this.memberOffsets[hyperedge], this.memberOffsets[hyperedge + 1]);
  }

  /** The members of all hyperedges together. */
  get memberCount(): number {
    return this.memberOffsets[this.hyperedgeCount];
  }

  /** Whether every event has this op or the default one. */
  hasOnly(op: typeof Op.add | typeof Op.set): boolean {
    const { ops, count } = this;
    const words = new Int32Array(ops.buffer, 0, count >> 2);
    let bits = 0;
    for (let word = 0; word < words.length; word++) bits |= words[word];
    for (let row = 4 * words.length; row < count; row++) bits |= ops[row];
    return (bits & ~(0x01010101 * op)) === 0;
  }

  /** Makes room for `capacity` events, for a reader that writes the columns itself. */
  reserve(capacity: number): void {
    if (capacity <= this.weights.length) return;
    this.sources = resized(this.sources, capacity);
    this.targets = resized(this.targets, capacity);
    this.weights = resized(this.weights, capacity);
    this.times = resized(this.times, capacity);
    this.ops = resized(this.ops, capacity);
    this.origins = resized(this.origins, capacity);
  }

  /** Forgets the events and keeps the ids. */
  clear(): void {
    this.count = this.hyperedgeCount = this.addressCount = 0;
  }
}
