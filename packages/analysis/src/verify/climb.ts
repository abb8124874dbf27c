import { type Adjacency, rowSums } from '@cutstream/core/graph';
import type { Random } from '@cutstream/core/primitives';
import type { GraphAndSparsifier, Sign, Start } from './cuts';

/** A running value below this share of the largest that went into it is mostly rounding. */
const TRUSTED_SHARE = 1e-10;
const MIN_GAIN = 1e-12;
/** The walk ends after this many moves without a new best. */
const PATIENCE = 60;
/** A vertex that has moved stays put for 1 to 2 times this many moves. */
const TABU_MOVES = 4;
const MAX_PASSES = 20;

/** One graph's cut as vertices change sides. */
class RunningCut {
  value = 0;
  /** By vertex, the change in `value` if it moved. */
  readonly changes: Float64Array;
  private readonly degrees: Float64Array;

  constructor(private readonly graph: Adjacency) {
    this.degrees = rowSums(graph);
    this.changes = this.degrees.slice();
  }

  reset(): void {
    this.value = 0;
    this.changes.set(this.degrees);
  }

  /** `side` is as it was before the move. Returns the vertex's degree. */
  move(vertex: number, side: Uint8Array): number {
    const { offsets, neighbours, weights } = this.graph;
    const { changes } = this;
    const own = side[vertex];
    this.value += changes[vertex];
    changes[vertex] = -changes[vertex];
    for (let entry = offsets[vertex], end = offsets[vertex + 1]; entry < end; entry++) {
      const other = neighbours[entry];
      changes[other] += (4 * (side[other] ^ own) - 2) * weights[entry];
    }
    return this.degrees[vertex];
  }
}

/** Local search for a cut with a large error, by moving one vertex at a time. */
export class Climber {
  /** The current cut. Each search overwrites it. */
  readonly side: Uint8Array;
  private readonly whole: RunningCut;
  private readonly kept: RunningCut;
  private sign: Sign = 1;
  private noise = 0;

  constructor(
    graphs: GraphAndSparsifier,
    private readonly random: Random,
  ) {
    this.side = new Uint8Array(graphs.whole.vertexCount);
    this.whole = new RunningCut(graphs.whole);
    this.kept = new RunningCut(graphs.kept);
  }

  /** The current cut's error in the direction searched, or −∞ if rounding has swamped it. */
  get error(): number {
    return this.errorOf(this.whole.value, this.kept.value);
  }

  begin({ members, sign }: Start): void {
    this.side.fill(0);
    this.whole.reset();
    this.kept.reset();
    this.sign = sign;
    this.noise = 0;
    for (let i = 0; i < members.length; i++) this.move(members[i]);
  }

  /** Tabu search: takes the best move even when it is downhill, and ends at the best cut that it saw. */
  walk(maxMoves: number): void {
    const freeAt = new Int32Array(this.side.length);
    const sinceBest: number[] = [];
    let best = this.error;
    for (let moves = 0; moves < maxMoves && sinceBest.length < PATIENCE; moves++) {
      const vertex = this.bestMove(freeAt, moves, best);
      if (vertex < 0) break;
      this.move(vertex);
      freeAt[vertex] = moves + 1 + TABU_MOVES * (1 + this.random());
      sinceBest.push(vertex);
      if (this.error > best + MIN_GAIN) [best, sinceBest.length] = [this.error, 0];
    }
    for (const vertex of sinceBest) this.move(vertex);
  }

  /** Takes every move that helps, in passes over the vertices, which suits large sets. */
  settle(): void {
    for (let pass = 0; pass < MAX_PASSES && this.pass(0) > 0; pass++);
  }

  /** Simulated annealing, which leaves a large set's local optimum for a better one. */
  anneal(passes: number): void {
    for (let pass = passes; pass > 0; pass--) this.pass((0.6 * pass) / passes);
    this.settle();
  }

  /** Allows each vertex a random loss, of about `heat` times what a typical one stands to lose. Returns the moves. */
  private pass(heat: number): number {
    const count = this.side.length;
    let typical = 0;
    if (heat > 0) {
      for (let vertex = 0; vertex < count; vertex++)
        typical += Math.min(1, Math.abs(this.errorAfter(vertex) - this.error));
    }
    let moves = 0;
    for (let vertex = 0; vertex < count; vertex++) {
      const allowance = heat > 0 ? (heat * typical * Math.log(this.random())) / count : MIN_GAIN;
      if (!(this.errorAfter(vertex) > this.error + allowance)) continue;
      this.move(vertex);
      moves++;
    }
    return moves;
  }

  private bestMove(freeAt: Int32Array, now: number, record: number): number {
    let [chosen, highest] = [-1, -Infinity];
    for (let vertex = 0; vertex < freeAt.length; vertex++) {
      const error = this.errorAfter(vertex);
      if (!(error > highest) || (freeAt[vertex] > now && error <= record + MIN_GAIN)) continue;
      // Vertices that barely touch the cut would otherwise use up the walk on moves that change nothing.
      if (error === this.error) continue;
      chosen = vertex;
      highest = error;
    }
    return chosen;
  }

  private errorAfter(vertex: number): number {
    const { whole, kept } = this;
    return this.errorOf(whole.value + whole.changes[vertex], kept.value + kept.changes[vertex]);
  }

  private errorOf(whole: number, kept: number): number {
    return whole > this.noise ? this.sign * (kept / whole - 1) : -Infinity;
  }

  private move(vertex: number): void {
    const degree = this.whole.move(vertex, this.side);
    this.kept.move(vertex, this.side);
    this.side[vertex] ^= 1;
    this.noise = Math.max(this.noise, TRUSTED_SHARE * degree);
  }
}
