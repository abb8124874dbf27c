import { totalWeight } from '../graph';
import { resized, withRoom } from '../primitives';
import { HyperedgeRates, hypergraphStructure } from './rates';
import type { HyperedgeSampler } from './sampler';
import { HyperedgeTable, type SampledHypergraph } from './table';

/** While thinning, the rates are estimated again when the newer panes' weight has grown by this factor. */
const REFRESH = 1.5;

/** The hyperedges of several panes under one numbering of their vertices. Equal ones add up. */
export class HyperedgeUnion {
  private readonly table = new HyperedgeTable();
  private degrees: Float64Array = new Float64Array(0);
  private weight = 0;
  private known?: { rates: HyperedgeRates; weight: number };

  /** `vertexOf` gives the number here of each of the pane's vertices. */
  add(pane: SampledHypergraph | undefined, vertexOf: Int32Array): void {
    if (!pane) return;
    this.table.addAll(pane.sample, vertexOf);
    this.weight += totalWeight(pane.sample);
    pane.degrees.forEach((degree, vertex) => {
      this.degrees = withRoom(this.degrees, vertexOf[vertex] + 1);
      this.degrees[vertexOf[vertex]] += degree;
    });
  }

  /** Adds a pane that is older than all before it, and resamples it by what they and it hold together. */
  addAndThin(sampler: HyperedgeSampler, vertexOf: Int32Array, vertexCount: number, seed: number): void {
    const pane = sampler.content();
    if (!pane) return;
    this.add(pane, vertexOf);
    if (!this.known || this.weight > REFRESH * this.known.weight) {
      const { sample, degrees } = this.merged(vertexCount)!;
      const rates = new HyperedgeRates(hypergraphStructure(sample, degrees), sampler.density(vertexCount));
      this.known = { rates, weight: this.weight };
    }
    const members = pane.sample.members.map((vertex) => vertexOf[vertex]);
    sampler.thin(this.known.rates.importances({ ...pane.sample, members }), seed);
  }

  merged(vertexCount: number): SampledHypergraph | undefined {
    if (this.degrees.length === 0) return undefined;
    return { sample: this.table.sample(vertexCount), degrees: resized(this.degrees, vertexCount) };
  }
}
