import type { Hierarchy, Structure } from '../estimate';
import { BLOCK_ROWS, type Graph, PairTable } from '../graph';
import { higherOf } from '../primitives';

/** An edge of weight w is kept with probability min(1, w × rate); a sampled one then weighs 1 / rate. */
export interface RateSource {
  /** Writes the rate of each pair into `rates`. Whole arrays at a time keep the hot loop in one compiled function. */
  fill(sources: Int32Array, targets: Int32Array, rates: Float64Array): void;
}

export interface PairRates extends RateSource {
  /** The part of the rate that comes from exact degrees, and so never jumps. */
  endsRate(u: number, v: number): number;
}

/** How many sampled edges should cross a cut. */
export interface Density {
  /** For a cut that calibration repairs: the ρ of the literature. */
  base: number;
  /** For a cluster's cut, which rests on sampling alone. */
  bottleneck: number;
}

/** Empirical: a regular graph keeps 2 × base edges a vertex, and its spectral error is about 2 / √(2 × base). */
const BASE_CONSTANT = 2.2;

/** Few samples have heavier tails than a normal curve, which costs this much divided by epsilon. */
const TAIL_CONSTANT = 1.5;

/** A normal tail bound over n clusters holds with probability about 1 − e^−5. */
const BOTTLENECK_CONFIDENCE = 5;

/** Partitions sample this much more than the output needs, so that the aggregator can check and tighten. */
export const OVERSAMPLING = 2;

/** Degrees say little about a community whose cut is below this share of its volume. */
const MAX_CONDUCTANCE = 0.25;

const blockSources = new Int32Array(BLOCK_ROWS);
const blockTargets = new Int32Array(BLOCK_ROWS);
const blockRates = new Float64Array(BLOCK_ROWS);

/** The pairs of the block whose ends lie in different cells. */
const apart = new Int32Array(BLOCK_ROWS);

export function densityFor(epsilon: number, vertexCount: number, scale = 1): Density {
  return {
    base: scale * (BASE_CONSTANT / epsilon ** 2 + TAIL_CONSTANT / epsilon),
    bottleneck: (scale * 2 * (Math.log(Math.max(2, vertexCount)) + BOTTLENECK_CONFIDENCE)) / epsilon ** 2,
  };
}

/**
 * The sampling rate of any pair, in constant time. It is the largest of three needs: each end's own cut, the pair's
 * connectivity (raised when that is far below both ends' own levels), and the cut of each community between them.
 */
export class Rates implements PairRates {
  private readonly hierarchy: Hierarchy;
  private readonly maxBoost: number;
  private readonly base: number;
  private readonly inverseLevels: Float64Array;
  private readonly parents: Int32Array;
  private readonly communityRates: Float64Array;
  private readonly positions: Int32Array;
  private readonly labels: Int32Array;
  private readonly ownRanks: Uint16Array;
  private readonly degreeRates: Float64Array;
  private readonly cells: Int32Array;

  /** `vertexOf` maps the caller's vertices to the structure's, with −1 for those it does not know. */
  constructor({ degrees, hierarchy, communities }: Structure, density: Density, vertexOf?: Int32Array) {
    this.hierarchy = hierarchy;
    this.base = density.base;
    this.maxBoost = density.bottleneck / density.base;
    this.inverseLevels = hierarchy.levels.map((level) => 1 / level);
    this.parents = communities.parents;
    this.communityRates = communities.cuts.map((cut, node) =>
      cut < MAX_CONDUCTANCE * communities.volumes[node] ? density.bottleneck / cut : 0,
    );
    const count = vertexOf?.length ?? degrees.length;
    this.positions = new Int32Array(count);
    this.labels = new Int32Array(count);
    this.ownRanks = new Uint16Array(count);
    this.degreeRates = new Float64Array(count).fill(Infinity);
    this.cells = new Int32Array(count);
    const [clusters, cells] = [new PairTable(), new PairTable()];
    for (let vertex = 0; vertex < count; vertex++) {
      const known = vertexOf ? vertexOf[vertex] : vertex;
      if (known < 0 || hierarchy.ownLevel(known) === 0) continue;
      this.positions[vertex] = hierarchy.positions[known];
      this.labels[vertex] = communities.labels[known];
      this.ownRanks[vertex] = hierarchy.ownRank(known);
      this.degreeRates[vertex] = density.base / degrees[known];
      this.cells[vertex] = this.cellOf(vertex, known, clusters, cells);
    }
  }

  /** The rate is infinite for a pair not known to be connected, so that its edge is kept as it is. */
  fill(sources: Int32Array, targets: Int32Array, rates: Float64Array): void {
    for (let start = 0; start < sources.length; start += BLOCK_ROWS) {
      const end = Math.min(sources.length, start + BLOCK_ROWS);
      blockSources.set(sources.subarray(start, end));
      blockTargets.set(targets.subarray(start, end));
      this.fillByEnds(end - start);
      this.raiseByConnectivity(listApart(end - start));
      rates.set(blockRates.subarray(0, end - start), start);
    }
  }

  endsRate(u: number, v: number): number {
    return this.degreeRates[u] + this.degreeRates[v];
  }

  /** Writes each pair's need for its two ends, and marks in `apart` the pairs that may need more. */
  private fillByEnds(size: number): void {
    const { cells, degreeRates } = this;
    for (let pair = 0; pair < size; pair++) {
      const u = blockSources[pair];
      const v = blockTargets[pair];
      if (u >= cells.length || v >= cells.length) {
        blockRates[pair] = Infinity;
        apart[pair] = 0;
        continue;
      }
      const isApart = +(cells[u] !== cells[v]);
      blockRates[pair] = degreeRates[u] + degreeRates[v];
      apart[pair] = isApart;
    }
  }

  private raiseByConnectivity(count: number): void {
    const { hierarchy, positions, labels, ownRanks, communityRates, parents } = this;
    for (let item = 0; item < count; item++) {
      const pair = apart[item];
      const u = blockSources[pair];
      const v = blockTargets[pair];
      if (blockRates[pair] === Infinity) continue;
      const rank = hierarchy.rankBetween(positions[u], positions[v]);
      let rate = Math.max(blockRates[pair], this.connectivityRate(higherOf(ownRanks[u], ownRanks[v]), rank));
      for (let a = labels[u], b = labels[v]; a !== b; a = parents[a], b = parents[b]) {
        rate = Math.max(rate, communityRates[a], communityRates[b]);
      }
      blockRates[pair] = rate;
    }
  }

  /** For a pair joined at `rank`, whose weaker end first joins any other vertex at `ownRank`. */
  private connectivityRate(ownRank: number, rank: number): number {
    const inverseLevel = this.inverseLevels[rank];
    const depth = this.hierarchy.levels[ownRank] * inverseLevel;
    return this.base * (depth < 1.5 ? 1 : Math.min(this.maxBoost, 0.5 * depth * depth)) * inverseLevel;
  }

  /**
   * A vertex's cell is its largest cluster in which connectivity asks for at most twice its own degree's rate, cut
   * down to its innermost community that asks for anything. So two vertices of one cell need only what their ends do.
   */
  private cellOf(vertex: number, known: number, clusters: PairTable, cells: PairTable): number {
    const ownRank = this.ownRanks[vertex];
    let rank = ownRank;
    while (this.connectivityRate(ownRank, rank) <= 2 * this.degreeRates[vertex]) rank++;
    if (rank === ownRank) return ~vertex;
    let node = this.labels[vertex];
    while (node >= 0 && this.communityRates[node] === 0) node = this.parents[node];
    return cells.edgeOf(~clusters.edgeOf(...this.hierarchy.clusterAround(known, rank - 1)), node + 1);
  }
}

/** Turns the marks in `apart` into a list, and returns its length. */
function listApart(size: number): number {
  let count = 0;
  for (let pair = 0; pair < size; pair++) {
    const mark = apart[pair];
    apart[count] = pair;
    count += mark;
  }
  return count;
}

/** The lower of two rates, each of which would be safe alone. */
export function lowerOf(first: RateSource, second: RateSource): RateSource {
  return {
    fill(sources, targets, rates): void {
      const others = new Float64Array(sources.length);
      first.fill(sources, targets, rates);
      second.fill(sources, targets, others);
      for (let pair = 0; pair < others.length; pair++) rates[pair] = Math.min(rates[pair], others[pair]);
    },
  };
}

/** Each edge's weight times its rate: its probability of being kept, before that is capped at 1. */
export function importances(
  { sources, targets, weights }: Graph,
  rates: RateSource,
  buffer?: ArrayBuffer,
): Float64Array {
  const result = buffer ? new Float64Array(buffer, 0, weights.length) : new Float64Array(weights.length);
  rates.fill(sources, targets, result);
  for (let edge = 0; edge < weights.length; edge++) result[edge] *= weights[edge];
  return result;
}

/** How many edges sampling by `scale` times these importances keeps, on average. */
export function expectedSize(importance: Float64Array, scale = 1): number {
  let size = 0;
  for (let edge = 0; edge < importance.length; edge++) size += Math.min(1, scale * importance[edge]);
  return size;
}
