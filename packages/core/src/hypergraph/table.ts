import { type EventBatch, HYPEREDGE, type Hypergraph, type NamedGraph } from '../graph';
import { mix, withRoom } from '../primitives';
import { jointCertainty } from '../sample';

/** Hyperedges whose weights are unbiased estimates, with certainties as in a sample of edges. */
export interface Hypersample extends Hypergraph {
  certainties: Float32Array;
}

/** A sample of hyperedges, with the exact degrees of the hypergraph that it stands for. */
export interface SampledHypergraph {
  sample: Hypersample;
  degrees: Float64Array;
}

export function exactHypersample(hypergraph: Hypergraph): Hypersample {
  return { ...hypergraph, certainties: new Float32Array(hypergraph.weights.length).fill(1) };
}

export function membersOf({ offsets, members }: Hypergraph, edge: number): Int32Array {
  return members.subarray(offsets[edge], offsets[edge + 1]);
}

/** Sorts in place, and returns a view of the distinct vertices. */
export function distinct(vertices: Int32Array): Int32Array {
  vertices.sort();
  let size = 0;
  for (let i = 0; i < vertices.length; i++)
    if (i === 0 || vertices[i] !== vertices[i - 1]) vertices[size++] = vertices[i];
  return vertices.subarray(0, size);
}

/** Weights by set of members. Every `members` given to a method here is ascending and distinct. */
export class HyperedgeTable {
  count = 0;
  private offsets = new Int32Array(17);
  private members = new Int32Array(64);
  private weights = new Float64Array(16);
  private certainties = new Float32Array(16);
  /** Linear probing; a slot holds a hyperedge + 1, or 0 when free. */
  private slots = new Int32Array(32);

  static from(sample: Hypersample): HyperedgeTable {
    const table = new HyperedgeTable();
    table.addAll(sample);
    return table;
  }

  /** All of a graph's hyperedges, and its edges as hyperedges of two. */
  static of({ graph, hypergraph }: Omit<NamedGraph, 'ids'>, vertexOf?: Int32Array): HyperedgeTable {
    const table = new HyperedgeTable();
    const offsets = new Int32Array(graph.weights.length + 1).map((_, edge) => 2 * edge);
    const members = new Int32Array(2 * graph.weights.length).map(
      (_, at) => (at % 2 ? graph.targets : graph.sources)[at >> 1],
    );
    table.addAll({ vertexCount: graph.vertexCount, offsets, members, weights: graph.weights }, vertexOf);
    if (hypergraph) table.addAll(hypergraph, vertexOf);
    return table;
  }

  get memberCount(): number {
    return this.offsets[this.count];
  }

  /** The hyperedge with these members, or −1. */
  find(members: Int32Array): number {
    return this.slots[this.slotOf(members)] - 1;
  }

  /** What crosses no cut is left out: a single member, or no weight. */
  add(members: Int32Array, weight: number, certainty = 1): void {
    if (members.length < 2 || weight === 0) return;
    const slot = this.slotOf(members);
    const edge = this.slots[slot] === 0 ? this.append(slot, members) : this.slots[slot] - 1;
    const held = this.weights[edge];
    this.certainties[edge] = held === 0 ? certainty : jointCertainty(held, this.certainties[edge], weight, certainty);
    this.weights[edge] = held + weight;
  }

  /** `vertexOf` gives the number here of each of the hypergraph's vertices. */
  addAll(hypergraph: Hypergraph & Partial<Hypersample>, vertexOf?: Int32Array): void {
    const members = hypergraph.members.map((vertex) => (vertexOf ? vertexOf[vertex] : vertex));
    const renumbered = { ...hypergraph, members };
    hypergraph.weights.forEach((weight, edge) => {
      this.add(distinct(membersOf(renumbered, edge)), weight, hypergraph.certainties?.[edge]);
    });
  }

  /** Takes the hyperedges among a batch's events, and sorts their members in place. */
  addBatch(batch: EventBatch): void {
    for (let row = 0; batch.hyperedgeCount > 0 && row < batch.count; row++) {
      if (batch.targets[row] === HYPEREDGE) this.add(distinct(batch.membersOf(batch.sources[row])), batch.weights[row]);
    }
  }

  /** Views of this table's own memory. */
  sample(vertexCount: number): Hypersample {
    return {
      vertexCount,
      offsets: this.offsets.subarray(0, this.count + 1),
      members: this.members.subarray(0, this.memberCount),
      weights: this.weights.subarray(0, this.count),
      certainties: this.certainties.subarray(0, this.count),
    };
  }

  private home(members: Int32Array, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = mix(hash + members[at] + 1);
    return hash & (this.slots.length - 1);
  }

  private slotOf(members: Int32Array): number {
    const { slots, offsets, members: held } = this;
    for (let slot = this.home(members, 0, members.length); ; slot = (slot + 1) & (slots.length - 1)) {
      const edge = slots[slot] - 1;
      if (edge < 0) return slot;
      if (offsets[edge + 1] - offsets[edge] !== members.length) continue;
      let same = 0;
      while (same < members.length && held[offsets[edge] + same] === members[same]) same++;
      if (same === members.length) return slot;
    }
  }

  private append(slot: number, members: Int32Array): number {
    const start = this.memberCount;
    const edge = this.count++;
    this.members = withRoom(this.members, start + members.length);
    this.members.set(members, start);
    this.offsets = withRoom(this.offsets, edge + 2);
    this.offsets[edge + 1] = start + members.length;
    this.weights = withRoom(this.weights, edge + 1);
    this.certainties = withRoom(this.certainties, edge + 1);
    this.slots[slot] = edge + 1;
    if (2 * this.count > this.slots.length) this.rehash();
    return edge;
  }

  private rehash(): void {
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    for (let edge = 0; edge < this.count; edge++) {
      let slot = this.home(this.members, this.offsets[edge], this.offsets[edge + 1]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = edge + 1;
    }
  }
}
