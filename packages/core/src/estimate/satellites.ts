import { type Graph, groupByLabel, PairTable } from '../graph';
import type { Communities } from './communities';
import { levelAt, stepBelow } from './connectivity';
import { type Hierarchy, HierarchyBuilder } from './hierarchy';

/** A satellite has at most this many edges, and each of its neighbours has this many times as many. */
const MAX_EDGES = 48;
const NEIGHBOUR_FACTOR = 4;

/** They are set aside only where they are most of a large graph, since that lowers the others' connectivity. */
const MIN_VERTICES = 30_000;

/** Keeps a level that is already on the grid of steps from being rounded to the step below. */
const ABOVE_ROUNDING = 1 + 1e-12;

/**
 * Small vertices that touch only far larger ones, as clients touch servers. Each is taken into its heaviest neighbour,
 * its host, so that the costly estimates run on the few vertices that are left.
 */
export class Satellites {
  /**
   * The graph without them. A satellite's other edges start from its host, scaled down until its edge to the host can
   * carry them all. No cut is then larger than in the whole graph.
   */
  readonly inner: Graph;
  /** The whole graph's vertex for each inner one. */
  readonly innerVertices: Int32Array;
  /** For each vertex, its number in `inner`, or its host's. */
  private readonly labels: Int32Array;
  private readonly hostWeights: Float64Array;
  private readonly heldDegrees: Float64Array;

  static of(graph: Graph): Satellites | undefined {
    if (graph.vertexCount < MIN_VERTICES) return undefined;
    const isSatellite = markSatellites(graph);
    const count = isSatellite.reduce((sum, mark) => sum + mark, 0);
    return 2 * count > graph.vertexCount ? new Satellites(graph, isSatellite) : undefined;
  }

  private constructor(
    private readonly graph: Graph,
    private readonly isSatellite: Uint8Array,
  ) {
    const { vertexCount } = graph;
    this.labels = new Int32Array(vertexCount);
    const innerVertices: number[] = [];
    for (let vertex = 0; vertex < vertexCount; vertex++)
      if (!isSatellite[vertex]) this.labels[vertex] = innerVertices.push(vertex) - 1;
    this.innerVertices = Int32Array.from(innerVertices);
    this.hostWeights = new Float64Array(vertexCount);
    this.heldDegrees = new Float64Array(vertexCount);
    this.findHosts();
    this.inner = this.innerGraph();
  }

  /** The whole graph's hierarchy. No cut below a satellite's level parts its host from the neighbours counted for it. */
  hierarchyFrom(inner: Hierarchy): Hierarchy {
    const { labels, innerVertices, isSatellite } = this;
    const { vertexCount } = this.graph;
    const atPosition = new Int32Array(innerVertices.length);
    innerVertices.forEach((vertex, label) => (atPosition[inner.positions[label]] = vertex));
    // Each vertex makes one join: a satellite with its host, and any other with the next in the inner row.
    const levels = this.satelliteLevels(inner);
    inner.gaps.forEach((rank, position) => (levels[atPosition[position]] = inner.levels[rank] * ABOVE_ROUNDING));
    const steps = levels.map((level) => (level > 0 ? stepBelow(level) : NaN));
    const top = steps.reduce((highest, step) => (step > highest ? step : highest), -Infinity);
    const drops = new Int32Array(steps.map((step) => top - step));
    const count = drops.reduce((most, drop) => Math.max(most, drop), 0) + 1;
    const builder = new HierarchyBuilder(vertexCount);
    for (const vertex of groupByLabel({ labels: drops, count }).items) {
      if (levels[vertex] === 0) continue;
      const label = labels[vertex];
      const other = isSatellite[vertex] ? innerVertices[label] : atPosition[inner.positions[label] + 1];
      builder.join(vertex, other, levelAt(steps[vertex]));
    }
    return builder.build();
  }

  /** Each host with its satellites, summed. */
  innerSums(values: Float64Array): Float64Array {
    const sums = new Float64Array(this.innerVertices.length);
    for (let vertex = 0; vertex < this.labels.length; vertex++) sums[this.labels[vertex]] += values[vertex];
    return sums;
  }

  /** The whole graph's communities, with a new finest layer of each host and its satellites. */
  communitiesFrom(inner: Communities, hostCuts: Float64Array, hostVolumes: Float64Array): Communities {
    const hosts = this.innerVertices.length;
    const shifted = (nodes: Int32Array): Int32Array => nodes.map((node) => (node < 0 ? -1 : node + hosts));
    return {
      labels: this.labels,
      parents: Int32Array.from([...shifted(inner.labels), ...shifted(inner.parents)]),
      cuts: Float64Array.from([...hostCuts, ...inner.cuts]),
      volumes: Float64Array.from([...hostVolumes, ...inner.volumes]),
    };
  }

  private findHosts(): void {
    const { isSatellite, labels, hostWeights, heldDegrees } = this;
    const { sources, targets, weights } = this.graph;
    for (let edge = 0; edge < weights.length; edge++) {
      const satellite = isSatellite[sources[edge]] ? sources[edge] : targets[edge];
      if (!isSatellite[satellite]) continue;
      heldDegrees[satellite] += weights[edge];
      if (weights[edge] <= hostWeights[satellite]) continue;
      hostWeights[satellite] = weights[edge];
      labels[satellite] = labels[sources[edge] ^ targets[edge] ^ satellite];
    }
  }

  private innerGraph(): Graph {
    const { isSatellite, labels, hostWeights, heldDegrees } = this;
    const { sources, targets, weights } = this.graph;
    const hosted = new PairTable();
    const direct = new PairTable(weights.length);
    for (let edge = 0; edge < weights.length; edge++) {
      const u = labels[sources[edge]];
      const v = labels[targets[edge]];
      if (u === v) continue;
      const satellite = isSatellite[sources[edge]] ? sources[edge] : targets[edge];
      if (isSatellite[satellite]) {
        const hostWeight = hostWeights[satellite];
        hosted.add(u, v, weights[edge] * Math.min(1, hostWeight / (heldDegrees[satellite] - hostWeight)));
      } else {
        direct.sources[direct.count] = u;
        direct.targets[direct.count] = v;
        direct.weights[direct.count++] = weights[edge];
      }
    }
    for (const column of ['sources', 'targets', 'weights'] as const)
      direct[column].set(hosted[column].subarray(0, hosted.count), direct.count);
    direct.count += hosted.count;
    return direct.graph(this.innerVertices.length);
  }

  private satelliteLevels(inner: Hierarchy): Float64Array {
    const { isSatellite, labels, heldDegrees } = this;
    const { sources, targets, weights, vertexCount } = this.graph;
    const levels = new Float64Array(vertexCount);
    for (let edge = 0; edge < weights.length; edge++) {
      const satellite = isSatellite[sources[edge]] ? sources[edge] : targets[edge];
      if (!isSatellite[satellite]) continue;
      const u = labels[sources[edge]];
      const v = labels[targets[edge]];
      if (u === v || inner.level(u, v) >= heldDegrees[satellite]) levels[satellite] += weights[edge];
    }
    return levels;
  }
}

function markSatellites({ vertexCount, sources, targets }: Graph): Uint8Array {
  const counts = new Int32Array(vertexCount);
  for (let edge = 0; edge < sources.length; edge++) {
    counts[sources[edge]]++;
    counts[targets[edge]]++;
  }
  const marks = new Uint8Array(vertexCount).map((_, vertex) =>
    Number(counts[vertex] > 0 && counts[vertex] <= MAX_EDGES),
  );
  for (let edge = 0; edge < sources.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    if (counts[v] < NEIGHBOUR_FACTOR * counts[u]) marks[u] = 0;
    if (counts[u] < NEIGHBOUR_FACTOR * counts[v]) marks[v] = 0;
  }
  return marks;
}
