import type { Structure } from '../estimate';
import type { Graph } from '../graph';
import type { IdTable } from '../vertices';
import { probesOf } from './probes';
import { type Density, expectedSize, importances, type PairRates, Rates, type RateSource } from './rates';
import { dividedRates } from './spare-variance';

/** How far a rate may lie from its fresh estimate. Estimates jump by √2 from noise alone. */
const SLACK = 1.5;

/** How far a rate may lie below what the exact degrees ask for. */
const MIN_SHARE = 0.95;

/** The anchor is given up when it keeps this many times the edges that fresh rates would. */
const MAX_WASTE = 1.1;

/** It is also given up when it no longer decides this share of the sampled edges. */
const MIN_ANCHORED = 0.7;

/** Lowers rates by the variance that exact edges leave spare. */
export interface Loosening {
  allowance: number;
  divisorsFor(rates: PairRates): Float64Array;
}

/** Hysteresis for rates: each stays at an earlier value, its anchor, for as long as that is near the fresh one. */
export class SteadyRates {
  private anchor?: {
    ids: IdTable;
    structure: Structure;
    density: Density;
    allowance?: number;
    divisors?: Float64Array;
  };

  /** The rates to use for `graph`, whose fresh estimate is `structure`. `ids` must not be renumbered later. */
  update(ids: IdTable, graph: Graph, structure: Structure, density: Density, loosening?: Loosening): RateSource {
    const plain = new Rates(structure, density);
    const divisors = loosening?.divisorsFor(plain);
    const fresh = divisors ? dividedRates(plain, divisors) : plain;
    const { anchor } = this;
    if (anchor?.density.base === density.base && anchor.allowance === loosening?.allowance) {
      const known = anchor.structure.degrees.length;
      const vertexOf = anchor.ids.findAll(ids).map((vertex) => (vertex < known ? vertex : -1));
      let anchored: PairRates = new Rates(anchor.structure, anchor.density, vertexOf);
      if (anchor.divisors)
        anchored = dividedRates(
          anchored,
          Float64Array.from(vertexOf, (vertex) => anchor.divisors?.[vertex] ?? 1),
        );
      const held = new ClampedRates(anchored, fresh);
      if (held.suits(graph)) return held;
    }
    this.anchor = { ids, structure, density, allowance: loosening?.allowance, divisors };
    return fresh;
  }
}

class ClampedRates implements RateSource {
  constructor(
    private readonly anchor: PairRates,
    private readonly fresh: PairRates,
  ) {}

  fill(sources: Int32Array, targets: Int32Array, rates: Float64Array): void {
    const { anchor, fresh } = this;
    const held = new Float64Array(sources.length);
    anchor.fill(sources, targets, held);
    fresh.fill(sources, targets, rates);
    for (let pair = 0; pair < held.length; pair++) {
      if (held[pair] === Infinity) continue;
      const floor = Math.max(rates[pair] / SLACK, MIN_SHARE * fresh.endsRate(sources[pair], targets[pair]));
      rates[pair] = Math.max(floor, Math.min(held[pair], rates[pair] * SLACK));
    }
  }

  suits(graph: Graph): boolean {
    const probes = probesOf(graph);
    const [clamped, anchored, fresh] = [this, this.anchor, this.fresh].map((rates) =>
      importances(probes, rates).map((importance) => Math.min(1, importance)),
    );
    const size = expectedSize(clamped);
    const freshSize = expectedSize(fresh);
    const anchoredSize = expectedSize(clamped.filter((probability, probe) => probability === anchored[probe]));
    return size <= MAX_WASTE * freshSize && anchoredSize >= MIN_ANCHORED * size;
  }
}
