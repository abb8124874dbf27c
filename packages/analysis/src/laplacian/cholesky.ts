import { components, type Graph, groupByLabel, weightedDegrees } from '@cutstream/core/graph';
import { identity, type Random, shuffle, withRoom } from '@cutstream/core/primitives';

/**
 * A Laplacian in factored form. Step `s` removes vertex `order[s]`, whose degree by then is 1 / `inversePivots[s]`,
 * and hands its demand to its neighbours (entries `offsets[s]` to `offsets[s + 1] − 1`) in `shares` that sum to 1.
 * The last vertex of a component has no neighbours and an inverse pivot of 0: it is the ground.
 */
export interface Factor {
  order: Int32Array;
  inversePivots: Float64Array;
  offsets: Int32Array;
  neighbours: Int32Array;
  shares: Float64Array;
}

/**
 * Approximate Gaussian elimination: the clique that replaces a vertex is sampled as a tree on
 * its neighbours, so the graph never grows and never falls apart. Nothing is subtracted, so any range of weights
 * is safe. Forests are factored exactly.
 * See Kyng and Sachdeva, "Approximate Gaussian Elimination for Laplacians: Fast, Sparse, and Simple", 2016.
 */
export function approximateCholesky(graph: Graph, random: Random): Factor {
  const { vertexCount } = graph;
  const order = eliminationOrder(graph, random);
  const remaining = new RemainingGraph(graph, order);
  const inversePivots = new Float64Array(vertexCount);
  const offsets = new Int32Array(vertexCount + 1);
  let neighbours = new Int32Array(graph.weights.length);
  let shares = new Float64Array(graph.weights.length);
  let used = 0;
  for (let step = 0; step < vertexCount; step++) {
    const star = remaining.takeStar(step);
    const degree = star.reduce((sum, other) => sum + remaining.starWeights[other], 0);
    neighbours = withRoom(neighbours, used + star.length);
    shares = withRoom(shares, used + star.length);
    for (let i = 0; i < star.length; i++) {
      neighbours[used] = order[star[i]];
      shares[used++] = remaining.starWeights[star[i]] / degree;
    }
    offsets[step + 1] = used;
    if (degree > 0) inversePivots[step] = 1 / degree;
    remaining.joinByTree(star, degree, random);
  }
  return { order, inversePivots, offsets, neighbours, shares };
}

/** Replaces the demands in `x` by the potentials that meet them in the factored graph. */
export function solveFactored({ order, inversePivots, offsets, neighbours, shares }: Factor, x: Float64Array): void {
  for (let step = 0; step < order.length; step++) {
    const demand = x[order[step]];
    for (let entry = offsets[step], end = offsets[step + 1]; entry < end; entry++) {
      x[neighbours[entry]] += shares[entry] * demand;
    }
  }
  for (let step = order.length - 1; step >= 0; step--) {
    const start = offsets[step];
    const end = offsets[step + 1];
    // Averaging differences from one neighbour keeps a heavy cluster's common potential out of the rounding.
    const base = start < end ? x[neighbours[end - 1]] : 0;
    let rise = x[order[step]] * inversePivots[step];
    for (let entry = start; entry < end; entry++) rise += shares[entry] * (x[neighbours[entry]] - base);
    x[order[step]] = base + rise;
  }
}

/** Trees that hang off the graph go first, from their leaves; then the rest by degree, with ties at random. */
function eliminationOrder(graph: Graph, random: Random): Int32Array {
  const { vertexCount, sources, targets } = graph;
  const isGround = markGrounds(graph);
  const degrees = new Int32Array(vertexCount);
  // The exclusive or of a vertex's neighbours names the last one left.
  const lastNeighbour = new Int32Array(vertexCount);
  for (let edge = 0; edge < sources.length; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
    lastNeighbour[sources[edge]] ^= targets[edge];
    lastNeighbour[targets[edge]] ^= sources[edge];
  }
  const order = new Int32Array(vertexCount);
  const peeled = new Uint8Array(vertexCount);
  let placed = 0;
  for (let start = 0; start < vertexCount; start++) {
    for (let leaf = start; degrees[leaf] === 1 && !isGround[leaf]; leaf = lastNeighbour[leaf]) {
      order[placed++] = leaf;
      peeled[leaf] = 1;
      degrees[leaf] = 0;
      degrees[lastNeighbour[leaf]]--;
      lastNeighbour[lastNeighbour[leaf]] ^= leaf;
    }
  }
  const rest = identity(vertexCount).filter((vertex) => peeled[vertex] === 0);
  shuffle(rest, random);
  const labels = rest.map((vertex) => (isGround[vertex] ? vertexCount : Math.min(degrees[vertex], vertexCount - 1)));
  for (const place of groupByLabel({ labels, count: vertexCount + 1 }).items) order[placed++] = rest[place];
  return order;
}

/** Each component's heaviest vertex. A ground's own demand is inferred from the others', which would drown a light one. */
function markGrounds(graph: Graph): Uint8Array {
  const { labels, count } = components(graph);
  const degrees = weightedDegrees(graph);
  const grounds = new Int32Array(count).fill(-1);
  labels.forEach((label, vertex) => {
    if (grounds[label] < 0 || degrees[vertex] > degrees[grounds[label]]) grounds[label] = vertex;
  });
  const isGround = new Uint8Array(graph.vertexCount);
  for (const vertex of grounds) isGround[vertex] = 1;
  return isGround;
}

const WEIGHT_CLASSES = 33;

/** The graph during elimination. Vertices are numbered by step, and an edge is listed at its earlier end. */
class RemainingGraph {
  /** By vertex, the weight of its edge in the star that was last taken. */
  readonly starWeights: Float64Array;
  private readonly firstEdge: Int32Array;
  /** Two numbers an edge: its later end, and the next edge of its list or −1. */
  private readonly links: Int32Array;
  private readonly weights: Float64Array;
  private firstFree: number;
  private readonly unsorted: Int32Array;
  private readonly sorted: Int32Array;
  private readonly tailSums: Float64Array;
  private readonly classStarts = new Int32Array(WEIGHT_CLASSES + 1);

  constructor({ vertexCount, sources, targets, weights }: Graph, order: Int32Array) {
    this.starWeights = new Float64Array(vertexCount);
    this.firstEdge = new Int32Array(vertexCount).fill(-1);
    this.links = new Int32Array(2 * weights.length);
    this.weights = new Float64Array(weights.length);
    this.unsorted = new Int32Array(vertexCount);
    this.sorted = new Int32Array(vertexCount);
    this.tailSums = new Float64Array(vertexCount + 1);
    this.firstFree = 0;
    for (let edge = 0; edge < weights.length; edge++) this.links[2 * edge + 1] = edge + 1;
    const stepOf = new Int32Array(vertexCount);
    order.forEach((vertex, step) => (stepOf[vertex] = step));
    for (let edge = 0; edge < weights.length; edge++) {
      this.link(stepOf[sources[edge]], stepOf[targets[edge]], weights[edge]);
    }
  }

  /** Removes a vertex's edges, and returns its neighbours from the lightest to the heaviest, roughly. */
  takeStar(vertex: number): Int32Array {
    const { links, weights, starWeights, unsorted } = this;
    let size = 0;
    let heaviest = 0;
    for (let edge = this.firstEdge[vertex]; edge >= 0;) {
      const other = links[2 * edge];
      const next = links[2 * edge + 1];
      if (starWeights[other] === 0) unsorted[size++] = other;
      heaviest = Math.max(heaviest, (starWeights[other] += weights[edge]));
      links[2 * edge + 1] = this.firstFree;
      this.firstFree = edge;
      edge = next;
    }
    return this.sortByWeightClass(size, heaviest);
  }

  /** Joins each neighbour to one later neighbour, drawn by weight, so that the mean is the exact clique. */
  joinByTree(star: Int32Array, degree: number, random: Random): void {
    const { starWeights, tailSums } = this;
    tailSums[star.length] = 0;
    for (let i = star.length - 1; i >= 0; i--) tailSums[i] = tailSums[i + 1] + starWeights[star[i]];
    for (let i = 0; i + 1 < star.length; i++) {
      const drawn = random() * tailSums[i + 1];
      let low = i + 1;
      for (let high = star.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (tailSums[middle] > drawn) low = middle;
        else high = middle - 1;
      }
      const weight = starWeights[star[i]] * (tailSums[i + 1] / degree);
      this.link(star[i], star[low], Math.max(weight, Number.MIN_VALUE));
    }
    for (let i = 0; i < star.length; i++) starWeights[star[i]] = 0;
  }

  /** A counting sort by powers of two, which is all the order that the sampling needs. */
  private sortByWeightClass(size: number, heaviest: number): Int32Array {
    const { starWeights, unsorted, sorted, classStarts } = this;
    classStarts.fill(0);
    for (let i = 0; i < size; i++) classStarts[weightClass(starWeights[unsorted[i]] / heaviest) + 1]++;
    for (let i = 0; i < WEIGHT_CLASSES; i++) classStarts[i + 1] += classStarts[i];
    for (let i = 0; i < size; i++)
      sorted[classStarts[weightClass(starWeights[unsorted[i]] / heaviest)]++] = unsorted[i];
    return sorted.subarray(0, size);
  }

  private link(a: number, b: number, weight: number): void {
    const edge = this.firstFree;
    const earlier = Math.min(a, b);
    this.firstFree = this.links[2 * edge + 1];
    this.links[2 * edge] = Math.max(a, b);
    this.links[2 * edge + 1] = this.firstEdge[earlier];
    this.weights[edge] = weight;
    this.firstEdge[earlier] = edge;
  }
}

/** The binary logarithm of a ratio in (0, 1], shifted into 0 to 32. */
function weightClass(ratio: number): number {
  return 32 - Math.clz32(ratio * 2 ** 31);
}
