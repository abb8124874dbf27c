import { coin, deriveSeed, resized, withRoom } from '../primitives';
import { type Density, densityFor, OVERSAMPLING, type SamplingContext, timeRebuild } from '../sample';
import { HyperedgeRates, hypergraphStructure } from './rates';
import { resampleHyperedges } from './resample';
import { HyperedgeTable, type SampledHypergraph } from './table';

/** Nothing is dropped from a hypergraph whose distinct hyperedges have fewer members than this in all. */
const EXACT_MEMBERS = 262_144;

/** A rebuild comes when the sample's members have grown by this factor since the last. */
const GROWTH = 2;

/** The one-pass sampler of a pane's hyperedges. It works beside that of its edges, on the same vertices. */
export class HyperedgeSampler {
  private table = new HyperedgeTable();
  private degrees: Float64Array = new Float64Array(0);
  private rates?: HyperedgeRates;
  private limit = EXACT_MEMBERS;

  constructor(
    private readonly context: SamplingContext,
    private readonly vertices: { readonly size: number },
  ) {}

  get count(): number {
    return this.table.count;
  }

  /** Takes two or more distinct members in ascending order, and returns whether their weight went into the sample. */
  add(members: Int32Array, weight: number, seed: number): boolean {
    this.degrees = withRoom(this.degrees, this.vertices.size);
    for (const member of members) this.degrees[member] += weight;
    // A hyperedge that is held already costs no more room, so it takes its later events without a coin.
    const isCertain = this.rates === undefined || this.table.find(members) >= 0;
    const probability = isCertain ? 1 : Math.min(1, weight * this.rates!.rate(members));
    if (coin(seed, 0) >= probability) return false;
    this.table.add(members, weight / probability, probability);
    if (this.table.memberCount >= this.limit) this.rebuild(deriveSeed(seed, this.count));
    return true;
  }

  /** Resamples by importances that hold for as long as this pane is in the graph. */
  thin(importance: Float64Array, seed: number): void {
    const coins = importance.map((_, edge) => coin(seed, edge));
    this.table = HyperedgeTable.from(resampleHyperedges(this.table.sample(this.vertices.size), importance, coins));
    this.limit = Math.max(EXACT_MEMBERS, GROWTH * this.table.memberCount);
  }

  /** Frees the rates, which only serve to take events. */
  rest(): void {
    this.rates = undefined;
  }

  density(vertexCount: number): Density {
    return densityFor(this.context.settings.epsilon, vertexCount, OVERSAMPLING);
  }

  /** Views of this sampler's own memory, or nothing if it has never had a hyperedge. */
  content(): SampledHypergraph | undefined {
    if (this.degrees.length === 0) return undefined;
    const { size } = this.vertices;
    if (this.degrees.length < size) this.degrees = resized(this.degrees, size);
    return { sample: this.table.sample(size), degrees: this.degrees.subarray(0, size) };
  }

  restore({ sample, degrees }: SampledHypergraph): void {
    this.table = HyperedgeTable.from(sample);
    this.degrees = degrees.slice();
  }

  private rebuild(seed: number): void {
    timeRebuild(this.context.effort, () => {
      const { sample, degrees } = this.content()!;
      this.rates = new HyperedgeRates(hypergraphStructure(sample, degrees), this.density(sample.vertexCount));
      this.thin(this.rates.importances(sample), seed);
    });
  }
}
