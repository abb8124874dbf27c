import { type Random, sumOf } from '@cutstream/core/primitives';
import type { MovingCut } from './moving-cut';

/** Whether a search wants the sparsifier's cut too large (1) or too small (−1). */
export type Sign = 1 | -1;

/** A running value below this share of the largest that went into it is mostly rounding. */
const TRUSTED_SHARE = 1e-10;
const MIN_GAIN = 1e-12;
/** A tabu search ends after this many moves without a new best. */
const PATIENCE = 60;
/** A vertex that has moved stays put for 1 to 2 times this many moves. */
const TABU_MOVES = 4;
const MAX_PASSES = 20;
/** Annealing starts by allowing this share of a typical move's loss. */
const START_HEAT = 0.6;
/** A perturbation moves up to about this many vertices. */
const MAX_PERTURBED = 40;

/** Looks for a cut of a graph or hypergraph that its sparsifier gets very wrong, by moving one vertex at a time. */
export class LocalSearch {
  private sign: Sign = 1;
  private noise = 0;
  private scanned = 0;
  /** By vertex, the move from which it may move again. */
  private readonly freeAt: Float64Array;
  private moves = 0;

  /** One move of a tabu search chooses among at most `maxCandidates` vertices. */
  constructor(
    private readonly whole: MovingCut,
    private readonly kept: MovingCut,
    private readonly random: Random,
    private readonly maxCandidates = Infinity,
  ) {
    this.freeAt = new Float64Array(whole.side.length);
  }

  /** The current cut. Each search overwrites it. */
  get side(): Uint8Array {
    return this.whole.side;
  }

  /** The current cut's error in the direction searched, or −∞ if it is lost in rounding. */
  get error(): number {
    return this.errorOf(this.whole.value, this.kept.value);
  }

  get work(): number {
    return this.whole.work + this.kept.work + this.scanned;
  }

  begin(members: ArrayLike<number>, sign: Sign): void {
    this.whole.reset();
    this.kept.reset();
    this.sign = sign;
    this.noise = 0;
    for (let i = 0; i < members.length; i++) this.move(members[i]);
  }

  /**
   * Takes the best move that is allowed, even a bad one, and ends at the best cut that it saw.
   * See Glover, "Tabu Search, Part I", 1989.
   */
  tabuSearch(maxMoves: number): void {
    const sinceBest: number[] = [];
    let best = this.error;
    this.moves += 2 * TABU_MOVES + 1;
    for (const end = this.moves + maxMoves; this.moves < end && sinceBest.length < PATIENCE; this.moves++) {
      const vertex = this.bestMove(best);
      if (vertex < 0) break;
      this.move(vertex);
      this.freeAt[vertex] = this.moves + 1 + Math.floor(TABU_MOVES * (1 + this.random()));
      sinceBest.push(vertex);
      if (this.error > best + MIN_GAIN) [best, sinceBest.length] = [this.error, 0];
    }
    for (const vertex of sinceBest) this.move(vertex);
  }

  /** Takes every move that helps, in passes over the vertices, which suits large sets. */
  climb(): void {
    for (let pass = 0; pass < MAX_PASSES && this.pass(0) > 0; pass++);
  }

  /**
   * Simulated annealing, which leaves a large set's local optimum for a better one. It cools by passes or by work.
   * See Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated Annealing", 1983.
   */
  anneal(passes: number, maxWork = Infinity): void {
    const workBefore = this.work;
    for (let pass = 0; ; pass++) {
      const left = 1 - Math.max(pass / Math.max(1, passes), (this.work - workBefore) / maxWork);
      if (left <= 0 || passes === 0) return this.climb();
      this.pass(START_HEAT * left);
    }
  }

  /**
   * Iterated local search: moves some vertices that are drawn by degree, climbs, and goes back unless that was a gain.
   * Where weights are uneven, annealing is too cool to move the heavy vertices that decide a cut.
   */
  perturb(maxWork: number): void {
    const { side } = this;
    const { degrees } = this.whole;
    const total = sumOf(degrees, degrees.length);
    const best = side.slice();
    for (let end = this.work + maxWork, record = this.error; this.work < end;) {
      const chance = (MAX_PERTURBED * this.random()) / total;
      for (let vertex = 0; vertex < side.length; vertex++) {
        if (this.random() < Math.min(0.5, chance * degrees[vertex])) this.move(vertex);
      }
      this.climb();
      if (this.error > record) best.set(side);
      record = Math.max(record, this.error);
      for (let vertex = 0; vertex < side.length; vertex++) if (side[vertex] !== best[vertex]) this.move(vertex);
    }
  }

  /** Allows each vertex a random loss, of about `heat` times what a typical one stands to lose. Returns the moves. */
  private pass(heat: number): number {
    const count = this.side.length;
    let typical = 0;
    for (let vertex = 0; heat > 0 && vertex < count; vertex++) {
      typical += Math.min(1, Math.abs(this.errorAfter(vertex) - this.error));
    }
    let moves = 0;
    for (let vertex = 0; vertex < count; vertex++) {
      const allowance = heat > 0 ? (heat * typical * Math.log(this.random())) / count : MIN_GAIN;
      if (!(this.errorAfter(vertex) > this.error + allowance)) continue;
      this.move(vertex);
      moves++;
    }
    this.scanned += count;
    return moves;
  }

  private bestMove(record: number): number {
    const { near, nearCount } = this.whole;
    const { freeAt, moves, error: current } = this;
    const count = Math.min(nearCount, this.maxCandidates);
    let [chosen, highest] = [-1, -Infinity];
    for (let step = 0, at = count < nearCount ? Math.floor(this.random() * nearCount) : 0; step < count; step++) {
      const vertex = near[at];
      if (++at === nearCount) at = 0;
      const error = this.errorAfter(vertex);
      if (!(error > highest) || (freeAt[vertex] > moves && error <= record + MIN_GAIN)) continue;
      // Vertices that barely touch the cut would otherwise use up the search on moves that change nothing.
      if (error === current) continue;
      chosen = vertex;
      highest = error;
    }
    this.scanned += count;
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
    this.whole.move(vertex);
    this.kept.move(vertex);
    this.noise = Math.max(this.noise, TRUSTED_SHARE * this.whole.degrees[vertex]);
  }
}
