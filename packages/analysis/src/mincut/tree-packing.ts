import type { Graph } from '@cutstream/core/graph';
import { identity, type Random, seededRandom, shuffle, UnionFind } from '@cutstream/core/primitives';
import { pickEdges } from '../laplacian';
import { roughMinCutValue, ROUGHNESS } from './contraction';
import { type Cut, lighter, measureCut } from './cut';
import { expanderSeeds } from './expander-seeds';
import { lightestTwoRespectingSide } from './two-respecting';

const TRIALS = 3;

/** The skeleton is sampled so that its minimum cut has at least about this many times ln n edges. */
const SKELETON_CUT = 3;

/** Small graphs get the effort of one with this logarithm. */
const LEAST_LOG = 6;

/**
 * Karger's minimum cut of a connected graph, right with high probability. A cut of c edges leaves room for c/2
 * spanning trees, so in a good packing many trees cross the minimum cut at most twice.
 * See Karger, "Minimum Cuts in Near-Linear Time", 2000.
 */
export function treePackingMinCut(input: Graph, seed: number): Cut {
  const rough = roughMinCutValue(input);
  // A heavier edge crosses no minimum cut, and would drown the light ones in rounding.
  const graph = { ...input, weights: input.weights.map((weight) => Math.min(weight / rough, 2)) };
  const log = Math.ceil(Math.max(LEAST_LOG, Math.log(graph.vertexCount)));
  const roughCut = ROUGHNESS * SKELETON_CUT * log;
  let best: Cut = { value: Infinity, side: new Uint8Array(0) };
  for (const trialSeed of expanderSeeds(TRIALS, { random: seed }).seeds) {
    const random = seededRandom(trialSeed);
    const packing = new GreedyPacking(sampleSkeleton(graph, roughCut, random));
    for (let searched = 0; searched < log; searched++) {
      // Each stretch of the packing offers one of its trees, at random.
      const stretch = Array.from({ length: Math.ceil(roughCut / log) }, () => packing.nextTree());
      const tree = stretch[Math.floor(random() * stretch.length)];
      best = lighter(best, measureCut({ graph: input }, lightestTwoRespectingSide(graph, tree)));
    }
  }
  return best;
}

/**
 * Rounds each weight × `scale` at random to a whole number of parallel edges, and lists the edges in random order.
 * An edge rounded to 0 stays if the skeleton would fall apart without it.
 */
function sampleSkeleton(graph: Graph, scale: number, random: Random): Graph {
  const { sources, targets } = graph;
  const copies = graph.weights.map((weight) => Math.floor(weight * scale + random()));
  const sets = new UnionFind(graph.vertexCount);
  copies.forEach((count, edge) => count > 0 && sets.union(sources[edge], targets[edge]));
  const kept = identity(copies.length).filter((edge) => copies[edge] > 0 || sets.union(sources[edge], targets[edge]));
  shuffle(kept, random);
  return pickEdges({ ...graph, weights: copies.map((count) => Math.max(1, count)) }, kept);
}

/** Each tree is a minimum spanning tree by load: the number of earlier trees that use an edge, for each copy of it. */
class GreedyPacking {
  /** An edge's load, were the next tree to use it. */
  private readonly loads: Float64Array;
  /** The edges, least loaded first. */
  private readonly order: Int32Array;

  constructor(private readonly skeleton: Graph) {
    this.loads = skeleton.weights.map((copies) => 1 / copies);
    this.order = this.sorted(identity(this.loads.length));
  }

  nextTree(): Graph {
    const { skeleton, loads, order } = this;
    const sets = new UnionFind(skeleton.vertexCount);
    const tree = new Int32Array(skeleton.vertexCount - 1);
    let scanned = 0;
    for (let size = 0, passed = 0; size < tree.length; scanned++) {
      const edge = order[scanned];
      if (sets.union(skeleton.sources[edge], skeleton.targets[edge])) tree[size++] = edge;
      else order[passed++] = edge;
    }
    order.copyWithin(tree.length, 0, scanned - tree.length);
    for (const edge of tree) loads[edge] += 1 / skeleton.weights[edge];
    this.mergeBack(this.sorted(tree));
    return pickEdges(skeleton, tree);
  }

  /** Only the tree's edges have changed, so merging them into the room at the front restores the order. */
  private mergeBack(tree: Int32Array): void {
    const { loads, order } = this;
    for (let place = 0, taken = 0, rest = tree.length; taken < tree.length; place++) {
      order[place] = rest < order.length && loads[order[rest]] <= loads[tree[taken]] ? order[rest++] : tree[taken++];
    }
  }

  private sorted(edges: Int32Array): Int32Array {
    return edges.sort((a, b) => this.loads[a] - this.loads[b]);
  }
}
