import { withRoom } from '../primitives';
import { IdTable, type PackedIds } from '../vertices';
import type { FoldState } from './fold-state';
import { hashNumeric, NodeTable } from './node-table';
import { type FoldPlan, planFold } from './plan-fold';
import { IPV4_HOST, type PrefixPath } from './prefix-path';
import { WeightBounds } from './weight-bounds';

/** For each vertex of the output, a stream holds from the first of these to the second. */
const KEPT_PER_VERTEX = 1.5;
const MOST_PER_VERTEX = 2.5;

/** Room for the prefixes on the way to a vertex, which matters when the output is tiny. */
const SPARE_VERTICES = 16;

/**
 * As in Lossy Counting, the threshold grows with the weight of the light ends: by this share of it for each vertex of
 * the output. So few nodes pass it by chance, and folds, which cost a pass over the sample, are rare.
 * See Manku and Motwani, "Approximate Frequency Counts over Data Streams", 2002.
 */
const THRESHOLD_GROWTH = 1 / 2;

/**
 * An end raises a bound for each node that it passes. With this many counters a vertex for each of those steps, the
 * bounds of nodes with no weight average under half the threshold.
 */
const COUNTERS_PER_STEP = 4;

/** The number of steps that a stream starts with. */
const USUAL_STEPS = 2;

/**
 * A fold or a restore may leave the bound of every light id at the threshold. Each would then become a vertex with its
 * next event and cause the next fold, so the threshold is raised above those bounds.
 */
export function withHeadroom(threshold: number, unseen: number): number {
  return Math.max(threshold, 1.15 * unseen);
}

/**
 * Assigns the ends of a stream's events to a bounded set of vertices. An end goes to the nearest vertex that encloses
 * it, and raises the bound of each node that it passes. A node whose bound would pass the threshold becomes a vertex,
 * and that bound is what it has missed. When vertices are too many, the threshold rises and the lightest fold.
 */
export class StreamFold {
  /** Has room for more vertices than there are. */
  state: FoldState;
  ids = new IdTable();
  nodes = new NodeTable();
  private caches = new WeakMap<IdTable, Int32Array>();
  private bounds?: WeightBounds;
  private limit = 0;
  /** Since the last fold: the weight of the light ends, and the same counted once for each step. */
  private lightWeight = 0;
  private stepWeight = 0;

  /** Until the first fold the threshold is 0, and every id is a vertex. */
  constructor(
    private readonly rollUp: number,
    private readonly path: PrefixPath,
    ids: PackedIds,
    state: FoldState,
    public threshold: number,
  ) {
    this.state = state;
    // Bounds are not stored, so each starts at the highest.
    this.threshold = Math.max(threshold, state.unseen);
    this.limit = Math.ceil(MOST_PER_VERTEX * rollUp) + 2 * SPARE_VERTICES;
    this.ids.internAll(ids);
    this.indexVertices();
  }

  get isFull(): boolean {
    return this.ids.size >= this.limit;
  }

  /** For a table of ids, the vertices + 1 of those that were found to be their own. It lasts until the next fold. */
  cacheFor(ids: IdTable): Int32Array {
    const cache = withRoom(this.caches.get(ids) ?? new Int32Array(0), ids.size);
    this.caches.set(ids, cache);
    return cache;
  }

  /** The vertex for an end of this weight. */
  vertexFor(ids: PackedIds, id: number, weight: number, cache: Int32Array): number {
    const path = this.path.startAtVertex(ids, id);
    if (path.isOddAddress) this.state.plainAddresses = false;
    const own = this.nodes.find(path);
    if (own >= 0) return (cache[id] = own + 1) - 1;
    this.noteLight(weight);
    return path.isNumeric && !path.isPrefix ? this.placeIpv4(path.address, weight) : this.place(ids, id, weight);
  }

  vertexForIpv4(address: number, weight: number): number {
    const own = this.nodes.findNumeric(address, IPV4_HOST);
    if (own >= 0) return own;
    this.noteLight(weight);
    return this.placeIpv4(address, weight);
  }

  /**
   * Reads the memory that these addresses are likely to need, and returns a number of no meaning. The reads do not
   * depend on each other, so the processor waits for them together and not one by one.
   */
  prefetch(addresses: Int32Array, count: number): number {
    const { bounds, nodes } = this;
    let sum = 0;
    for (let at = 0; bounds && at < count; at++) {
      const hash = hashNumeric(addresses[at] & -16, 28);
      const wider = hashNumeric(addresses[at] & -256, 24);
      sum += bounds.boundOf(hashNumeric(addresses[at], IPV4_HOST)) + bounds.boundOf(hash) + bounds.boundOf(wider);
      sum += nodes.touch(hash) ^ nodes.touch(wider);
    }
    return Number(sum > 0);
  }

  /** As `place`, with a short way for the usual case: nothing is watched, and no node on the way passes the threshold. */
  private placeIpv4(address: number, weight: number): number {
    const { bounds, nodes, state, threshold } = this;
    if (!bounds || this.path.hasBoundaries) return this.place(undefined, address, weight);
    for (let step = 0, hash = hashNumeric(address, IPV4_HOST); ; step++) {
      const bound = bounds.boundOf(hash) + weight;
      // The long way counts the steps so far again, which only loosens their bounds by this one end.
      if (step === 8 || bound > threshold) return this.place(undefined, address, weight);
      bounds.raise(hash, bound);
      this.stepWeight += weight;
      if (bound > state.unseen) state.unseen = bound;
      const length = 28 - 4 * step;
      const prefix = address & ~(-1 >>> length);
      const vertex = nodes.findNumeric(prefix, length, (hash = hashNumeric(prefix, length)));
      if (vertex < 0) continue;
      state.folded[vertex] = 1;
      return vertex;
    }
  }

  /** The vertex for an end of this weight whose id is no vertex. Without `ids`, `id` is an IPv4 address. */
  private place(ids: PackedIds | undefined, id: number, weight: number): number {
    const { nodes, threshold, state } = this;
    const path = this.startAt(ids, id);
    if (threshold === 0) return this.addVertex(0, 0);
    const bounds = (this.bounds ??= this.newBounds());
    // A prefix that grows heavy through one node below it lets that node become the vertex.
    let heaviestStep = -1;
    let heaviestBound = 0;
    for (let step = 0; ; step++) {
      const hash = path.hash();
      const bound = bounds.boundOf(hash);
      if (path.isRoot || path.isBoundary()) return this.addVertex(bound, step);
      if (heaviestStep < 0 && 2 * (bound + weight) > threshold + bounds.floorOf(hash)) {
        heaviestStep = step;
        heaviestBound = bound;
      }
      if (bound + weight > threshold) {
        if (heaviestStep < 0) return this.addVertex(bound, step);
        this.startAt(ids, id);
        for (let up = 0; up < heaviestStep; up++) path.up();
        return this.addVertex(heaviestBound, heaviestStep);
      }
      bounds.raise(hash, bound + weight);
      this.stepWeight += weight;
      if (bound + weight > state.unseen) state.unseen = bound + weight;
      path.up();
      const vertex = nodes.find(path);
      if (vertex < 0) continue;
      state.folded[vertex] = 1;
      return vertex;
    }
  }

  /** Views of the state of the vertices that there are. */
  currentState(): FoldState {
    const { volumes, inside, missed, folded } = this.state;
    const { size } = this.ids;
    return {
      ...this.state,
      volumes: volumes.subarray(0, size),
      inside: inside.subarray(0, size),
      missed: missed.subarray(0, size),
      folded: folded.subarray(0, size),
    };
  }

  /** Folds the lightest vertices and renumbers the rest. The caller must contract its edges by the plan. */
  fold(): FoldPlan {
    const stream = { threshold: this.threshold, bounds: (this.bounds ??= this.newBounds()) };
    if (this.lightWeight > 0) stream.bounds.grow(this.countersFor(this.stepWeight / this.lightWeight));
    this.lightWeight = this.stepWeight = 0;
    const size = Math.ceil(KEPT_PER_VERTEX * this.rollUp) + SPARE_VERTICES;
    const plan = planFold(this.ids.pack(), this.currentState(), this.path, { size, stream });
    ({ ids: this.ids, state: this.state } = plan);
    this.threshold = withHeadroom(plan.threshold, plan.state.unseen);
    // The boundaries of watched cuts never fold, however many they are.
    if (plan.ids.size > size) this.limit = Math.max(this.limit, 2 * plan.ids.size);
    this.indexVertices();
    return plan;
  }

  private noteLight(weight: number): void {
    if (this.threshold === 0) return;
    this.threshold += (THRESHOLD_GROWTH * weight) / this.rollUp;
    this.lightWeight += weight;
  }

  private startAt(ids: PackedIds | undefined, id: number): PrefixPath {
    return ids ? this.path.startAtVertex(ids, id) : this.path.startAtIpv4(id);
  }

  private newBounds(): WeightBounds {
    return new WeightBounds(this.countersFor(USUAL_STEPS), this.state.unseen);
  }

  private countersFor(steps: number): number {
    return COUNTERS_PER_STEP * steps * (this.rollUp + SPARE_VERTICES);
  }

  private indexVertices(): void {
    this.nodes = new NodeTable();
    this.caches = new WeakMap();
    for (let vertex = 0; vertex < this.ids.size; vertex++) this.nodes.intern(this.path.startAtVertex(this.ids, vertex));
  }

  /** Makes a vertex of the node that the path stands on, `step` nodes above the id that led there. */
  private addVertex(missed: number, step: number): number {
    const { state, path } = this;
    const vertex = this.nodes.intern(path);
    const name = path.nameBytes();
    this.ids.internBytes(name, 0, name.length);
    state.volumes = withRoom(state.volumes, vertex + 1);
    state.inside = withRoom(state.inside, vertex + 1);
    state.missed = withRoom(state.missed, vertex + 1);
    state.folded = withRoom(state.folded, vertex + 1);
    state.missed[vertex] = missed;
    state.folded[vertex] = Number(step > 0);
    return vertex;
  }
}
