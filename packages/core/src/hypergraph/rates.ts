import { type Communities, findCommunities, hypergraphHierarchy, type Structure } from '../estimate';
import { type Graph, type Hypergraph, toAdjacency } from '../graph';
import { coin, withRoom } from '../primitives';
import { type Density, Rates } from '../sample';
import { membersOf } from './table';

/** Empirical: a graph's rates hold its spectral error, and cuts alone need only this share of them. */
const PAIR_FACTOR = 0.8;

/** A cut through k members at a time offers about ln k times more choices for each hyperedge that it crosses. */
const SIZE_FACTOR = 0.25;

/** Calibration can fit the degrees only if there are this many sampled hyperedges for each vertex. */
const HYPEREDGES_PER_VERTEX = 3;

/** `degrees` are exact; the hypergraph may be a sample. */
export function hypergraphStructure(
  hypergraph: Hypergraph,
  degrees: Float64Array,
  hierarchy = hypergraphHierarchy(hypergraph),
): Structure {
  const communities = findCommunities(toAdjacency(ringGraph(hypergraph)));
  return {
    degrees: degrees.slice(0, hypergraph.vertexCount),
    hierarchy,
    communities: measured(communities, hypergraph),
  };
}

/** A hyperedge's rate is ρ over the smallest cut that splits it, or more, so its importance is at least ρ sensitivities. */
export class HyperedgeRates {
  private readonly pairRates: Rates;
  private readonly degrees: Float64Array;
  private others = new Int32Array(0);
  private anchors = new Int32Array(0);
  private rates = new Float64Array(0);

  constructor(
    structure: Structure,
    private readonly density: Density,
  ) {
    this.pairRates = new Rates(structure, density);
    this.degrees = structure.degrees;
  }

  /** Every cut that splits the members parts one of them from the lightest, so those pairs cover all its cuts. */
  rate(members: Int32Array): number {
    let lightest = members[0];
    for (const member of members) {
      if (member >= this.degrees.length) return Infinity;
      if (this.degrees[member] < this.degrees[lightest]) lightest = member;
    }
    const rate = this.highestPairRate(members, lightest);
    const needed = Math.min(HYPEREDGES_PER_VERTEX * members.length, this.density.bottleneck);
    return Math.max(rate * (PAIR_FACTOR + SIZE_FACTOR * Math.log(members.length / 2)), needed / this.degrees[lightest]);
  }

  importances(hypergraph: Hypergraph): Float64Array {
    return hypergraph.weights.map((weight, edge) => weight * this.rate(membersOf(hypergraph, edge)));
  }

  private highestPairRate(members: Int32Array, anchor: number): number {
    const others = (this.others = withRoom(this.others, members.length));
    const anchors = (this.anchors = withRoom(this.anchors, members.length));
    const rates = (this.rates = withRoom(this.rates, members.length));
    let count = 0;
    for (const member of members) if (member !== anchor) others[count++] = member;
    this.pairRates.fill(others.subarray(0, count), anchors.fill(anchor, 0, count), rates);
    let highest = 0;
    for (let pair = 0; pair < count; pair++) highest = Math.max(highest, rates[pair]);
    return highest;
  }
}

/** Each hyperedge as a ring through its members in random order. Degrees stay, and communities nearly do. */
export function ringGraph({ vertexCount, offsets, members, weights }: Hypergraph): Graph {
  const sources = members.slice();
  const targets = new Int32Array(members.length);
  const ringWeights = new Float64Array(members.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const start = offsets[edge];
    const end = offsets[edge + 1];
    for (let at = start + 1; at < end; at++) {
      const other = start + Math.floor(coin(0, at) * (at + 1 - start));
      sources[at] = sources[other];
      sources[other] = members[at];
    }
    for (let at = start; at < end; at++) {
      targets[at] = sources[at + 1 < end ? at + 1 : start];
      ringWeights[at] = weights[edge] / 2;
    }
  }
  return { vertexCount, sources, targets, weights: ringWeights };
}

/** The same communities, with the cuts and volumes that they have in the hypergraph. */
function measured({ labels, parents }: Communities, { offsets, members, weights }: Hypergraph): Communities {
  const cuts = new Float64Array(parents.length);
  const volumes = new Float64Array(parents.length);
  const inside = new Int32Array(parents.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const size = offsets[edge + 1] - offsets[edge];
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) {
      for (let node = labels[members[at]]; node >= 0; node = parents[node]) inside[node]++;
    }
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) {
      for (let node = labels[members[at]]; node >= 0 && inside[node] > 0; node = parents[node]) {
        if (inside[node] < size) cuts[node] += weights[edge];
        volumes[node] += inside[node] * weights[edge];
        inside[node] = 0;
      }
    }
  }
  return { labels, parents, cuts, volumes };
}
