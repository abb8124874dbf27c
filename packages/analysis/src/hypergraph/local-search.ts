import type { Hypergraph } from '@cutstream/core/graph';
import { identity, type Random, shuffle } from '@cutstream/core/primitives';
import { MovingCut } from './moving-cut';

/** A climb ends after this many moves without a worse cut, or this many in all. */
const PATIENCE = 60;
const MAX_MOVES = 500;

/** A vertex that has moved stays put for up to this many moves, so that a climb can leave a local peak. */
const MAX_TENURE = 10;

/** The most vertices that one move chooses among. */
const MAX_CANDIDATES = 2048;

/** Annealing starts at this share of a typical move's gain, and cools to 0 in this many sweeps. */
const START_TEMPERATURE = 0.3;
const SWEEPS = 100;

/** A value below this share of the largest one met on the way is rounding error. */
const PRECISION = 1e-9;

/** Looks for the cuts that a sparsifier gets most wrong, by moving one vertex at a time. */
export class LocalSearch {
  private readonly truth: MovingCut;
  private readonly kept: MovingCut;
  private readonly frozenUntil: Int32Array;
  private clock = 0;
  private scanned = 0;
  private floor = 0;
  private worst = 0;
  private readonly vertices: Int32Array;

  /** `offer` gets each cut that seems worse than the error which it last returned. */
  constructor(
    hypergraph: Hypergraph,
    sparsifier: Hypergraph,
    private readonly random: Random,
    private readonly offer: (side: Uint8Array) => number,
  ) {
    this.truth = new MovingCut(hypergraph);
    this.kept = new MovingCut(sparsifier);
    this.frozenUntil = new Int32Array(hypergraph.vertexCount);
    this.vertices = identity(hypergraph.vertexCount).filter((vertex) => this.truth.degrees[vertex] > 0);
  }

  /** Tabu search finds the small cuts and annealing the large ones. `budget` counts the entries visited. */
  run(budget: number): void {
    const { vertices, truth, kept } = this;
    const drift = (vertex: number): number => kept.degrees[vertex] / truth.degrees[vertex];
    const byDrift = vertices.slice().sort((a, b) => drift(a) - drift(b));
    shuffle(vertices, this.random);
    for (let rank = 0; rank < vertices.length && this.work < budget / 2; rank++) {
      for (const sign of [1, -1]) {
        for (const start of [[byDrift.at(sign > 0 ? -1 - rank : rank)!], [vertices[rank]], this.randomSide()]) {
          this.restart(start);
          this.climb(sign);
        }
      }
    }
    for (let round = 0; round < vertices.length && (round === 0 || this.work < budget); round++) {
      for (const sign of [1, -1]) {
        this.restart(this.randomSide(0.5));
        this.anneal(sign, budget / 4);
        this.climb(sign);
      }
    }
  }

  private get work(): number {
    return this.truth.work + this.kept.work + this.scanned;
  }

  /** Its size is spread evenly on a log scale, from `lowest` of the way up to half of the vertices. */
  private randomSide(lowest = 0): Int32Array {
    const { vertices } = this;
    const size = Math.ceil((vertices.length / 2) ** (lowest + (1 - lowest) * this.random()));
    const from = Math.floor(this.random() * (vertices.length - size));
    return vertices.subarray(from, from + size);
  }

  private restart(side: Iterable<number>): void {
    this.truth.reset();
    this.kept.reset();
    this.floor = 0;
    this.clock += MAX_TENURE + 1;
    for (const vertex of side) this.move(vertex);
  }

  /** Makes the best move that is allowed, even a bad one, and offers the peak. `sign` is 1 for too heavy a cut. */
  private climb(sign: number): void {
    let peak = this.errorAt(this.truth.value, this.kept.value, sign);
    const sincePeak: number[] = [];
    for (let moves = 0; sincePeak.length < PATIENCE && moves < MAX_MOVES; moves++) {
      const vertex = this.bestMove(sign);
      if (vertex < 0) break;
      this.move(vertex);
      this.frozenUntil[vertex] = ++this.clock + 1 + Math.floor(this.random() * MAX_TENURE);
      sincePeak.push(vertex);
      const error = this.errorAt(this.truth.value, this.kept.value, sign);
      if (error <= peak + PRECISION) continue;
      peak = error;
      sincePeak.length = 0;
    }
    if (peak <= this.worst + PRECISION) return;
    for (const vertex of sincePeak) this.move(vertex);
    this.worst = this.offer(this.truth.side);
  }

  /** A move raises the ratio of the two values just when it raises kept − ratio × truth, which is its gain. */
  private anneal(sign: number, allowance: number): void {
    const { truth, kept, vertices } = this;
    const gainOf = (vertex: number): number =>
      sign * (kept.changes[vertex] - (kept.value / truth.value) * truth.changes[vertex]);
    const typicalGain = vertices.reduce((sum, vertex) => sum + Math.abs(gainOf(vertex)), 0) / vertices.length;
    const workBefore = this.work;
    for (let sweep = 0, left = 1; left > 0; sweep++) {
      left = 1 - Math.max(sweep / SWEEPS, (this.work - workBefore) / allowance);
      const temperature = START_TEMPERATURE * typicalGain * Math.max(0, left);
      for (const vertex of vertices) {
        const isTaken = gainOf(vertex) > temperature * Math.log(this.random());
        if (isTaken && truth.value + truth.changes[vertex] > this.floor) this.move(vertex);
      }
      this.scanned += vertices.length;
    }
  }

  private bestMove(sign: number): number {
    const { truth, kept } = this;
    const count = Math.min(truth.nearCount, MAX_CANDIDATES);
    let best = -1;
    let bestError = -Infinity;
    for (let step = 0, at = Math.floor(this.random() * truth.nearCount); step < count; step++) {
      const vertex = truth.near[at];
      if (++at === truth.nearCount) at = 0;
      const error = this.errorAt(truth.value + truth.changes[vertex], kept.value + kept.changes[vertex], sign);
      if (error <= bestError || this.frozenUntil[vertex] > this.clock) continue;
      best = vertex;
      bestError = error;
    }
    this.scanned += count;
    return best;
  }

  private errorAt(truth: number, kept: number, sign: number): number {
    return truth > this.floor ? sign * (kept / truth - 1) : -Infinity;
  }

  private move(vertex: number): void {
    this.truth.move(vertex);
    this.kept.move(vertex);
    this.floor = Math.max(this.floor, PRECISION * this.truth.value);
  }
}
