import { type Hypergraph, hypergraphDegrees, type Incidence, toIncidence } from '@cutstream/core/graph';
import type { MovingCut } from './moving-cut';

/** A moving cut of a hypergraph. The near vertices are those that share a hyperedge with one that has moved. */
export class HypergraphCut implements MovingCut {
  value = 0;
  readonly side: Uint8Array;
  readonly changes: Float64Array;
  readonly near: Int32Array;
  nearCount = 0;
  work = 0;
  readonly degrees: Float64Array;
  private readonly incidence: Incidence;
  private readonly isNear: Uint8Array;
  private readonly insideCounts: Int32Array;
  /** The XOR of a hyperedge's members on a side is the member itself when it is alone there. */
  private readonly insideXors: Int32Array;
  private readonly allXors: Int32Array;

  constructor(hypergraph: Hypergraph) {
    const { vertexCount, offsets, members, weights } = hypergraph;
    this.incidence = toIncidence(hypergraph);
    this.degrees = hypergraphDegrees(hypergraph);
    this.changes = this.degrees.slice();
    this.side = new Uint8Array(vertexCount);
    this.near = new Int32Array(vertexCount);
    this.isNear = new Uint8Array(vertexCount);
    this.insideCounts = new Int32Array(weights.length);
    this.insideXors = new Int32Array(weights.length);
    this.allXors = new Int32Array(weights.length);
    for (let edge = 0; edge < weights.length; edge++) {
      for (let at = offsets[edge]; at < offsets[edge + 1]; at++) this.allXors[edge] ^= members[at];
    }
  }

  move(vertex: number): void {
    const { offsets, edges, hypergraph } = this.incidence;
    const { insideCounts, insideXors, allXors, changes } = this;
    const entering = (this.side[vertex] ^= 1) === 1;
    const change = changes[vertex];
    this.value += change;
    this.noteNear(vertex);
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      const edge = edges[entry];
      const weight = hypergraph.weights[edge];
      const size = hypergraph.offsets[edge + 1] - hypergraph.offsets[edge];
      const inside = (insideCounts[edge] += entering ? 1 : -1);
      const insideXor = (insideXors[edge] ^= vertex);
      const joined = entering ? inside : size - inside;
      const joinedXor = entering ? insideXor : insideXor ^ allXors[edge];
      if (joined === 1) this.addToMembers(edge, -weight);
      else if (joined === 2) changes[joinedXor ^ vertex] += weight;
      if (joined === size) this.addToMembers(edge, weight);
      else if (joined === size - 1) changes[joinedXor ^ allXors[edge]] -= weight;
    }
    changes[vertex] = -change;
    this.work += offsets[vertex + 1] - offsets[vertex];
  }

  reset(): void {
    const { offsets, edges } = this.incidence;
    for (const vertex of this.near.subarray(0, this.nearCount)) {
      for (let entry = offsets[vertex]; this.side[vertex] === 1 && entry < offsets[vertex + 1]; entry++) {
        this.insideCounts[edges[entry]] = this.insideXors[edges[entry]] = 0;
      }
      this.side[vertex] = this.isNear[vertex] = 0;
      this.changes[vertex] = this.degrees[vertex];
    }
    this.work += this.nearCount;
    this.value = this.nearCount = 0;
  }

  private addToMembers(edge: number, amount: number): void {
    const { offsets, members } = this.incidence.hypergraph;
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) {
      this.changes[members[at]] += amount;
      this.noteNear(members[at]);
    }
    this.work += offsets[edge + 1] - offsets[edge];
  }

  private noteNear(vertex: number): void {
    if (this.isNear[vertex] === 1) return;
    this.isNear[vertex] = 1;
    this.near[this.nearCount++] = vertex;
  }
}
