import { withRoom } from '../primitives';
import { IdTable, type PackedIds } from '../vertices';
import { type FoldState, unfoldedState } from './fold-state';
import { NodeTable } from './node-table';
import type { PrefixPath } from './prefix-path';
import type { WeightBounds } from './weight-bounds';

/** A vertex of the previous version gives way only to one that is this many times as heavy. */
const INCUMBENT_ADVANTAGE = 1.5;

/** The search for the threshold ends when it is known to within this share. */
const THRESHOLD_PRECISION = 1e-6;

/** A stream gains vertices again at once, so it may keep this share fewer than asked. */
const STREAM_SHORTFALL = 0.1;

export interface FoldOptions {
  /** The most vertices to keep. */
  size: number;
  /** Vertices to prefer, so that the set is steady from one version to the next. */
  previous?: PackedIds;
  /**
   * In a stream, bounds on the weight of the nodes that are no vertex, by their hashes. A node is then judged by all
   * the weight that it may have, as in Space-Saving, and the bounds of those that fold are raised.
   */
  stream?: { threshold: number; bounds: WeightBounds };
}

export interface FoldPlan {
  ids: IdTable;
  /** The new vertex of each old one; −1 for one without weight that nothing encloses. */
  vertexOf: Int32Array;
  /** `inside` lacks the edges that this fold turns into loops. */
  state: FoldState;
  threshold: number;
}

/** The vertices as its first nodes, and all their ancestors. */
class PrefixTree {
  readonly nodes = new NodeTable();
  parents: Int32Array;
  hashes: Int32Array;
  /** 1 for the root and for the boundaries of watched cuts. */
  isPinned: Uint8Array;
  /** For each node, a vertex at or below it, from which its name can be found. */
  private descendants: Int32Array;

  constructor(
    private readonly ids: PackedIds,
    private readonly path: PrefixPath,
  ) {
    const count = ids.offsets.length - 1;
    this.parents = new Int32Array(2 * count);
    this.hashes = new Int32Array(2 * count);
    this.isPinned = new Uint8Array(2 * count);
    this.descendants = new Int32Array(2 * count);
    for (let vertex = 0; vertex < count; vertex++) this.nodes.intern(path.startAtVertex(ids, vertex));
    for (let vertex = 0; vertex < count; vertex++) this.addPath(vertex);
  }

  /** The nodes, each before its parent. */
  bottomUp(): Int32Array {
    const { parents } = this;
    const { size } = this.nodes;
    const waiting = new Int32Array(size);
    for (let node = 0; node < size; node++) if (parents[node] >= 0) waiting[parents[node]]++;
    const order = new Int32Array(size);
    let count = 0;
    for (let node = 0; node < size; node++) if (waiting[node] === 0) order[count++] = node;
    for (let at = 0; at < count; at++) {
      const parent = parents[order[at]];
      if (parent >= 0 && --waiting[parent] === 0) order[count++] = parent;
    }
    return order;
  }

  nameBytes(node: number): Uint8Array {
    const path = this.path.startAtVertex(this.ids, this.descendants[node]);
    for (let below = this.descendants[node]; below !== node; below = this.parents[below]) path.up();
    return path.nameBytes();
  }

  private addPath(vertex: number): void {
    const { nodes } = this;
    const path = this.path.startAtVertex(this.ids, vertex);
    for (let node = vertex, isNew = true; isNew; node = this.parents[node]) {
      if (node >= this.parents.length) this.grow(node + 1);
      this.descendants[node] = vertex;
      this.hashes[node] = path.hash();
      const known = nodes.size;
      const isBoundary = path.isBoundary();
      this.parents[node] = path.up() ? nodes.intern(path) : -1;
      this.isPinned[node] = Number(isBoundary || this.parents[node] < 0);
      isNew = nodes.size > known;
    }
  }

  private grow(size: number): void {
    this.parents = withRoom(this.parents, size);
    this.hashes = withRoom(this.hashes, size);
    this.isPinned = withRoom(this.isPinned, size);
    this.descendants = withRoom(this.descendants, size);
  }
}

/** Goes up the tree, and lets each node whose remaining weight is under a threshold join its parent. */
class ThresholdFold {
  readonly remaining: Float64Array;
  readonly isKept: Uint8Array;
  readonly isIncumbent: Uint8Array;
  readonly order: Int32Array;

  /** `credit` is added to a node's weight when it is judged. */
  constructor(
    private readonly tree: PrefixTree,
    private readonly volumes: Float64Array,
    private readonly credit?: Float64Array,
  ) {
    this.order = tree.bottomUp();
    this.remaining = new Float64Array(this.order.length);
    this.isKept = new Uint8Array(this.order.length);
    this.isIncumbent = new Uint8Array(this.order.length);
  }

  /** Folds at a threshold from `least` up that keeps `size` nodes, or `shortfall` fewer, as nearly as any does. */
  fit(size: number, least: number, shortfall: number): number {
    if (this.foldAt(least) <= size) return least;
    let [low, high] = [Infinity, 0];
    for (const volume of this.volumes) {
      if (volume > 0 && volume < low) low = volume;
      high += 2 * INCUMBENT_ADVANTAGE * volume;
    }
    low = Math.max(low, least);
    high += 2 * (this.credit?.reduce((most, credit) => Math.max(most, credit), least) ?? 0);
    while (high > low * (1 + THRESHOLD_PRECISION)) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (!(middle > low && middle < high)) break;
      const count = this.foldAt(middle);
      if (count <= size && count >= size - shortfall) return middle;
      if (count > size) low = middle;
      else high = middle;
    }
    this.foldAt(high);
    return high;
  }

  private foldAt(threshold: number): number {
    const { order, remaining, isKept, isIncumbent, credit } = this;
    const { parents, isPinned } = this.tree;
    remaining.fill(0, this.volumes.length).set(this.volumes);
    let count = 0;
    for (let at = 0; at < order.length; at++) {
      const node = order[at];
      const weight = remaining[node];
      const score = (isIncumbent[node] ? INCUMBENT_ADVANTAGE * weight : weight) + (credit ? credit[node] : 0);
      const keeps = weight > 0 && (score >= threshold || isPinned[node] === 1);
      isKept[node] = Number(keeps);
      if (keeps) count++;
      else if (weight > 0) remaining[parents[node]] += weight;
    }
    return count;
  }
}

/**
 * Chooses the vertices to keep, which are the hierarchical heavy hitters among the ids.
 * See Cormode, Korn, Muthukrishnan and Srivastava, "Finding Hierarchical Heavy Hitters in Data Streams", 2003.
 */
export function planFold(ids: PackedIds, state: FoldState, path: PrefixPath, options: FoldOptions): FoldPlan {
  const { size, previous, stream } = options;
  const vertexCount = state.volumes.length;
  const tree = new PrefixTree(ids, path);
  const missed = new Float64Array(tree.nodes.size).fill(state.unseen);
  missed.set(state.missed);
  for (let node = vertexCount; stream && node < missed.length; node++)
    missed[node] = stream.bounds.boundOf(tree.hashes[node]);

  const fold = new ThresholdFold(tree, state.volumes, stream && missed);
  for (let vertex = 0; previous && vertex + 1 < previous.offsets.length; vertex++) {
    const node = tree.nodes.find(path.startAtVertex(previous, vertex));
    if (node >= 0) fold.isIncumbent[node] = 1;
  }
  const threshold = fold.fit(size, stream?.threshold ?? 0, stream ? STREAM_SHORTFALL * size : 0);

  const kept = new IdTable();
  const { order, isKept, remaining } = fold;
  const vertexOf = new Int32Array(order.length).fill(-1);
  for (let node = 0; node < order.length; node++) {
    if (isKept[node] === 0) continue;
    const name = node < vertexCount ? undefined : tree.nameBytes(node);
    vertexOf[node] = name ? kept.internBytes(name, 0, name.length) : kept.internFrom(ids, node);
  }
  const next = unfoldedState(new Float64Array(kept.size));
  next.unseen = state.unseen;
  next.plainAddresses = state.plainAddresses;
  for (let at = order.length - 1; at >= 0; at--) {
    const node = order[at];
    if (isKept[node] === 1) {
      next.volumes[vertexOf[node]] = remaining[node];
      next.missed[vertexOf[node]] = missed[node];
    } else {
      if (tree.parents[node] >= 0) vertexOf[node] = vertexOf[tree.parents[node]];
      next.unseen = Math.max(next.unseen, missed[node] + remaining[node]);
      stream?.bounds.raise(tree.hashes[node], missed[node] + remaining[node]);
    }
    if (node >= vertexCount || state.volumes[node] === 0) continue;
    next.inside[vertexOf[node]] += state.inside[node];
    next.folded[vertexOf[node]] |= state.folded[node] | (1 - isKept[node]);
  }
  return { ids: kept, vertexOf: vertexOf.slice(0, vertexCount), state: next, threshold };
}
