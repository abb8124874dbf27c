import { type Adjacency, rowSums, totalWeight } from '@cutstream/core/graph';
import { sideOf } from '../mincut';
import { indicesWhere } from './found-cut';

const MAX_ROUNDS = 8;

/** A cut of a connected graph, by its side with fewer vertices. */
export interface Cluster {
  members: Int32Array;
  volume: number;
  conductance: number;
  /** The cut over what it would be were all edges wired at random. Unlike conductance, it does not favour halves. */
  sparsity: number;
}

/** Measures vertex sets of one connected graph, each at the cost of its own edges. */
export class ClusterRefiner {
  readonly degrees: Float64Array;
  private readonly wholeVolume: number;
  private readonly isInside: Uint8Array;
  /** Each vertex's weight to the set. */
  private readonly weightsToSet: Float64Array;
  private readonly isTouched: Uint8Array;
  /** The members, past and present, and their neighbours. */
  private touched: number[] = [];
  /** The call to `refine` that last put each vertex in a part. */
  private readonly measuredIn: Int32Array;
  private calls = 0;
  private size = 0;
  private volume = 0;
  private cut = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly minSize: number,
  ) {
    this.degrees = rowSums(graph);
    this.wholeVolume = totalWeight({ weights: this.degrees });
    this.isInside = new Uint8Array(graph.vertexCount);
    this.isTouched = new Uint8Array(graph.vertexCount);
    this.measuredIn = new Int32Array(graph.vertexCount);
    this.weightsToSet = new Float64Array(graph.vertexCount);
  }

  /**
   * Moves stray vertices, such as a cluster's leaves, to where most of their weight is, and gives the sizeable
   * connected parts of the smaller side. Scraps from here and there do not add up to a cluster.
   */
  refine(start: Int32Array): Cluster[] {
    const members = this.smallerSide(start);
    if (members.length < this.minSize) return [];
    for (const vertex of members) this.flip(vertex);
    for (let round = 0, moved = true; round < MAX_ROUNDS && moved; round++) {
      moved = false;
      for (const vertex of this.touched) {
        if (!this.gainsByFlipping(vertex)) continue;
        this.flip(vertex);
        moved = true;
      }
    }
    const parts: Cluster[] = [];
    this.calls++;
    for (const vertex of this.smallerSide(Int32Array.from(this.touched.filter((each) => this.isInside[each])))) {
      if (this.measuredIn[vertex] !== this.calls) parts.push(this.partAround(vertex));
    }
    this.clear();
    return parts.filter((part) => part.members.length >= this.minSize);
  }

  private gainsByFlipping(vertex: number): boolean {
    const sign = this.isInside[vertex] ? -1 : 1;
    const change = sign * (this.degrees[vertex] - 2 * this.weightsToSet[vertex]);
    const size = this.size + sign;
    if (change >= 0 || Math.min(size, this.graph.vertexCount - size) < this.minSize) return false;
    const after = this.conductance(this.cut + change, this.volume + sign * this.degrees[vertex]);
    return after < this.conductance(this.cut, this.volume);
  }

  private flip(vertex: number): void {
    const { offsets, neighbours, weights } = this.graph;
    const sign = this.isInside[vertex] ? -1 : 1;
    this.isInside[vertex] ^= 1;
    this.size += sign;
    this.volume += sign * this.degrees[vertex];
    this.cut += sign * (this.degrees[vertex] - 2 * this.weightsToSet[vertex]);
    this.touch(vertex);
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      this.weightsToSet[neighbours[entry]] += sign * weights[entry];
      this.touch(neighbours[entry]);
    }
  }

  private touch(vertex: number): void {
    if (this.isTouched[vertex]) return;
    this.isTouched[vertex] = 1;
    this.touched.push(vertex);
  }

  /**
   * The connected part of the set, or of its complement, that holds `start`. It is summed afresh, since the running
   * cut loses light edges among heavy ones.
   */
  private partAround(start: number): Cluster {
    const { offsets, neighbours, weights } = this.graph;
    const { isInside, measuredIn, calls } = this;
    const members = [start];
    measuredIn[start] = calls;
    let cut = 0;
    let volume = 0;
    for (const vertex of members) {
      volume += this.degrees[vertex];
      for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
        const other = neighbours[entry];
        if (isInside[other] !== isInside[start]) cut += weights[entry];
        else if (measuredIn[other] !== calls) {
          measuredIn[other] = calls;
          members.push(other);
        }
      }
    }
    const conductance = this.conductance(cut, volume);
    const sparsity = cut / volume + cut / Math.max(cut, this.wholeVolume - volume);
    return { members: Int32Array.from(members), volume, conductance, sparsity };
  }

  private conductance(cut: number, volume: number): number {
    return cut / Math.min(volume, Math.max(cut, this.wholeVolume - volume));
  }

  private smallerSide(members: Int32Array): Int32Array {
    const { vertexCount } = this.graph;
    if (2 * members.length <= vertexCount) return members;
    const side = sideOf(vertexCount, members);
    return indicesWhere(vertexCount, (vertex) => side[vertex] === 0);
  }

  private clear(): void {
    for (const vertex of this.touched) this.isInside[vertex] = this.isTouched[vertex] = this.weightsToSet[vertex] = 0;
    this.touched = [];
    this.size = this.volume = this.cut = 0;
  }
}
