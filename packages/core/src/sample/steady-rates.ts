import type { Structure } from '../estimate';
import type { Graph } from '../graph';
import { identity } from '../primitives';
import type { IdTable } from '../vertices';
import { type Density, expectedSize, importances, Rates, type RateSource } from './rates';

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
    const step = Math.max(1, Math.ceil(graph.weights.length / PROBES));
    const picks = identity(Math.floor(graph.weights.length / step)).map((probe) => probe * step);
    const probes = {
      vertexCount: graph.vertexCount,
      sources: picks.map((edge) => graph.sources[edge]),
      targets: picks.map((edge) => graph.targets[edge]),
      weights: Float64Array.from(picks, (edge) => graph.weights[edge]),
    };
    const [clamped, anchored, fresh] = [this, this.anchor, this.fresh].map((rates) =>
      importances(probes, rates).map((importance) => Math.min(1, importance)),
    );
    const size = expectedSize(clamped);
    const freshSize = expectedSize(fresh);
    const anchoredSize = expectedSize(clamped.filter((probability, probe) => probability === anchored[probe]));
    return size <= MAX_WASTE * freshSize && anchoredSize >= MIN_ANCHORED * size;
  }
}
