import type { Graph } from './graph';
import type { IdTable } from './id-table';
import { type Density, Rates, type RateSource } from './rates';
import type { Structure } from './structure';

/** How far a rate may lie from its fresh estimate. Estimates jump by √2 from noise alone. */
const SLACK = 1.5;

/** How far a rate may lie below what the exact degrees ask for. */
const MIN_SHARE = 0.95;

/** The anchor is given up when it keeps this many times the edges that fresh rates would. */
const MAX_WASTE = 1.1;

/** It is also given up when it no longer decides this share of the sampled edges. */
const MIN_ANCHORED = 0.7;

const PROBES = 20_000;

/** Hysteresis for rates: each stays at an earlier value, its anchor, for as long as that is near the fresh one. */
export class SteadyRates {
  private anchor?: { ids: IdTable; structure: Structure; density: Density };

  /** The rates to use for `graph`, whose fresh estimate is `structure`. `ids` must not be renumbered later. */
  update(ids: IdTable, graph: Graph, structure: Structure, density: Density): RateSource {
    const fresh = new Rates(structure, density);
    if (this.anchor?.density.base === density.base) {
      const known = this.anchor.structure.degrees.length;
      const vertexOf = this.anchor.ids.findAll(ids).map((vertex) => (vertex < known ? vertex : -1));
      const held = new ClampedRates(new Rates(this.anchor.structure, this.anchor.density, vertexOf), fresh);
      if (held.suits(graph)) return held;
    }
    this.anchor = { ids, structure, density };
    return fresh;
  }
}

class ClampedRates implements RateSource {
  constructor(
    private readonly anchor: Rates,
    private readonly fresh: Rates,
  ) {}

  rate(u: number, v: number): number {
    const wanted = this.fresh.rate(u, v);
    const held = this.anchor.rate(u, v);
    if (held === Infinity) return wanted;
    return Math.max(Math.min(held, wanted * SLACK), wanted / SLACK, MIN_SHARE * this.fresh.endsRate(u, v));
  }

  suits({ sources, targets, weights }: Graph): boolean {
    let size = 0;
    let freshSize = 0;
    let anchoredSize = 0;
    for (let edge = 0, step = Math.ceil(weights.length / PROBES); edge < weights.length; edge += step) {
      const probabilityBy = (rates: RateSource): number =>
        Math.min(1, weights[edge] * rates.rate(sources[edge], targets[edge]));
      const probability = probabilityBy(this);
      size += probability;
      freshSize += probabilityBy(this.fresh);
      if (probability === probabilityBy(this.anchor)) anchoredSize += probability;
    }
    return size <= MAX_WASTE * freshSize && anchoredSize >= MIN_ANCHORED * size;
  }
}
