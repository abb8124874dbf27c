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

const BUCKETS_PER_VERTEX = 2;

/** Bounds are not stored, so after a restore each starts at the highest. The threshold must then be above that. */
const RESTORE_HEADROOM = 1.1;

/** The hashes of the nodes that an IPv4 address passes. */
const hashes = new Int32Array(16);

/**
 * Assigns the ends of a stream's events to a bounded set of vertices. An end goes to the nearest vertex that encloses
 * it, and raises the bound of each node that it passes. A node whose bound would pass the threshold becomes a vertex,
 * and that bound is what it has missed. When vertices are too many, the threshold rises and the lightest fold.
 */
export class StreamFold {
  /** Has room for more vertices than there are. */
  state: FoldState;
  ids = new IdTable();
  private nodes = new NodeTable();
  private bounds?: WeightBounds;
  private limit = 0;

  /** Until the first fold the threshold is 0, and every id is a vertex. */
  constructor(
    private readonly rollUp: number,
    private readonly path: PrefixPath,
    ids: PackedIds,
    state: FoldState,
    public threshold: number,
  ) {
    this.state = state;
    this.threshold = Math.max(threshold, RESTORE_HEADROOM * state.unseen);
    this.limit = Math.ceil(MOST_PER_VERTEX * rollUp) + 2 * SPARE_VERTICES;
    this.ids.internAll(ids);
    this.indexVertices();
  }

  get isFull(): boolean {
    return this.ids.size >= this.limit;
  }

  /** The vertex that has this id of another table as its own, or −1. */
  find(ids: PackedIds, vertex: number): number {
    const { path } = this;
    if (path.startAtVertex(ids, vertex).isOddAddress) this.state.plainAddresses = false;
    return this.nodes.find(path);
  }

  findIpv4(address: number): number {
    return this.nodes.findNumeric(address, IPV4_HOST);
  }

  /** As `place`, with a short way for the usual case: nothing is watched, and no node on the way is near the threshold. */
  placeIpv4(address: number, weight: number): number {
    const { bounds, nodes } = this;
    if (!bounds || this.path.hasBoundaries) return this.place(undefined, address, weight);
    let steps = 0;
    let vertex = -1;
    for (let length = IPV4_HOST, prefix = address; vertex < 0; steps++) {
      const hash = (hashes[steps] = hashNumeric(prefix, length));
      if (length === 0 || bounds.boundOf(hash) + weight > this.threshold) return this.place(undefined, address, weight);
      length = 28 - 4 * steps;
      prefix &= ~(-1 >>> length);
      vertex = nodes.findNumeric(prefix, length);
    }
    const { state } = this;
    for (let step = 0; step < steps; step++) {
      const place = bounds.placeOf(hashes[step]);
      const bound = bounds.boundAt(place) + weight;
      bounds.raiseAt(place, hashes[step], bound);
      if (bound > state.unseen) state.unseen = bound;
    }
    state.folded[vertex] = 1;
    return vertex;
  }

  /** The vertex for an end of this weight whose id is no vertex. Without `ids`, `id` is an IPv4 address. */
  place(ids: PackedIds | undefined, id: number, weight: number): number {
    const { nodes, threshold, state } = this;
    const path = this.startAt(ids, id);
    if (threshold === 0) return this.addVertex(0, 0);
    const bounds = (this.bounds ??= this.newBounds());
    // A prefix that grows heavy through one node below it lets that node become the vertex.
    let heaviestStep = -1;
    let heaviestBound = 0;
    for (let step = 0; ; step++) {
      const hash = path.hash();
      const place = bounds.placeOf(hash);
      const bound = bounds.boundAt(place);
      if (path.isRoot || path.isBoundary()) return this.addVertex(bound, step);
      if (heaviestStep < 0 && 2 * (bound + weight) > threshold + bounds.floorAt(place)) {
        heaviestStep = step;
        heaviestBound = bound;
      }
      if (bound + weight > threshold) {
        if (heaviestStep < 0) return this.addVertex(bound, step);
        this.startAt(ids, id);
        for (let up = 0; up < heaviestStep; up++) path.up();
        return this.addVertex(heaviestBound, heaviestStep);
      }
      bounds.raiseAt(place, hash, bound + weight);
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
    const size = Math.ceil(KEPT_PER_VERTEX * this.rollUp) + SPARE_VERTICES;
    const plan = planFold(this.ids.pack(), this.currentState(), this.path, { size, stream });
    ({ ids: this.ids, state: this.state, threshold: this.threshold } = plan);
    // The boundaries of watched cuts never fold, however many they are.
    if (plan.ids.size > size) this.limit = Math.max(this.limit, 2 * plan.ids.size);
    this.indexVertices();
    return plan;
  }

  private startAt(ids: PackedIds | undefined, id: number): PrefixPath {
    return ids ? this.path.startAtVertex(ids, id) : this.path.startAtIpv4(id);
  }

  private newBounds(): WeightBounds {
    return new WeightBounds(BUCKETS_PER_VERTEX * (this.rollUp + SPARE_VERTICES), this.state.unseen);
  }

  private indexVertices(): void {
    this.nodes = new NodeTable();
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
