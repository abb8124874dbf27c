import { distinct, HyperedgeTable, membersOf, type SampledHypergraph } from '../hypergraph';
import { firstEdges, type Sample, sumByPair } from '../sample';

/** A degree that is this much above its sample's shows that edges may have been dropped. */
const DOUBT = 1e-6;

/** A graph as samples of its edges and hyperedges, each with its degrees. */
export interface SampleWithDegrees {
  sample: Sample;
  degrees: Float64Array;
  hyperedges?: SampledHypergraph;
}

/**
 * The degrees after a contraction. The old degrees of a new vertex add up to the weight that leaves it plus the
 * weight that stays within. A sample estimates both, and the gap to the known sum is shared by their variances.
 */
class ContractedDegrees {
  private readonly sums: Float64Array;
  private readonly leaving: Float64Array;
  private readonly within: Float64Array;
  /** In units of the squared sum, so that no weight's square can overflow. */
  private readonly leavingVariances: Float64Array;
  private readonly withinVariances: Float64Array;

  constructor(degrees: Float64Array, vertexOf: Int32Array, count: number) {
    const zeros = (): Float64Array => new Float64Array(count);
    [this.sums, this.leaving, this.within] = [zeros(), zeros(), zeros()];
    [this.leavingVariances, this.withinVariances] = [zeros(), zeros()];
    degrees.forEach((degree, vertex) => {
      if (degree > 0) this.sums[vertexOf[vertex]] += degree;
    });
  }

  addLeaving(vertex: number, weight: number, certainty: number): void {
    this.leaving[vertex] += weight;
    if (certainty < 1) this.leavingVariances[vertex] += (1 - certainty) * (weight / this.sums[vertex]) ** 2;
  }

  addWithin(vertex: number, weight: number, certainty: number): void {
    this.within[vertex] += weight;
    if (certainty < 1) this.withinVariances[vertex] += (1 - certainty) * (weight / this.sums[vertex]) ** 2;
  }

  values(): Float64Array {
    return this.sums.map((sum, vertex) => {
      const leaving = this.leaving[vertex];
      const gap = sum - leaving - this.within[vertex];
      const [own, other] = [this.leavingVariances[vertex], this.withinVariances[vertex]];
      if (this.within[vertex] === 0) return sum;
      // Subtracting a large weight within leaves rounding errors that are not small beside the rest.
      if (own + other === 0) return gap > 1e-9 * sum ? leaving + gap : leaving;
      if (own === 0) return leaving * (1 + DOUBT);
      return Math.max(leaving / 2, leaving + (gap * own) / (own + other));
    });
  }
}

/**
 * Gives each vertex its new number and adds up what becomes equal. What then lies within one vertex is added to
 * `inside`. Every cut of the result is a cut of the input, so the sample stays as accurate as it was. The edges are
 * written over those of `graph`.
 */
export function contractSample(
  graph: SampleWithDegrees,
  vertexOf: Int32Array,
  inside: Float64Array,
): SampleWithDegrees {
  const { sources, targets, weights, certainties } = graph.sample;
  const count = inside.length;
  const degrees = new ContractedDegrees(graph.degrees, vertexOf, count);
  let size = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = vertexOf[sources[edge]];
    const v = vertexOf[targets[edge]];
    if (u === v) {
      inside[u] += weights[edge];
      degrees.addWithin(u, 2 * weights[edge], certainties[edge]);
      continue;
    }
    degrees.addLeaving(u, weights[edge], certainties[edge]);
    degrees.addLeaving(v, weights[edge], certainties[edge]);
    sources[size] = sources[edge];
    targets[size] = targets[edge];
    weights[size] = weights[edge];
    certainties[size++] = certainties[edge];
  }
  const crossing = { ...firstEdges(graph.sample, size), vertexCount: count };
  return {
    sample: sumByPair([{ sample: crossing, vertices: vertexOf }], crossing),
    degrees: degrees.values(),
    hyperedges: graph.hyperedges && contractHyperedges(graph.hyperedges, vertexOf, inside),
  };
}

function contractHyperedges(old: SampledHypergraph, vertexOf: Int32Array, inside: Float64Array): SampledHypergraph {
  const degrees = new ContractedDegrees(old.degrees, vertexOf, inside.length);
  const table = new HyperedgeTable();
  old.sample.weights.forEach((weight, edge) => {
    const certainty = old.sample.certainties[edge];
    const members = membersOf(old.sample, edge)
      .map((member) => vertexOf[member])
      .sort();
    const isInside = members[0] === members[members.length - 1];
    if (isInside) inside[members[0]] += weight;
    members.forEach((vertex, at) => {
      if (isInside || vertex === members[at - 1]) degrees.addWithin(vertex, weight, certainty);
      else degrees.addLeaving(vertex, weight, certainty);
    });
    table.add(distinct(members), weight, certainty);
  });
  return { sample: table.sample(inside.length), degrees: degrees.values() };
}
