import { type Adjacency, type Graph, toAdjacency } from '@cutstream/core/graph';
import { sideWhere } from './cut';
import { RangeMinimum } from './range-minimum';
import { commonAncestor, type RootedTree, rootTree } from './rooted-tree';

/**
 * The side of the lightest cut that at most two edges of the spanning tree cross.
 *
 * Name a tree edge by its lower end. Cutting at `u` and `v` costs cut(u) + cut(v) − 2 × the weight of the edges whose
 * tree paths hold both. The sweep takes each `u` in preorder and keeps the last two terms for every later `v`. An
 * edge starts or stops crossing the subtree of `u` only O(log n) times.
 * See Karger, "Minimum Cuts in Near-Linear Time", 2000.
 */
export function lightestTwoRespectingSide(graph: Graph, spanningTree: Graph): Uint8Array {
  const tree = rootTree(spanningTree);
  const { positions, ends } = tree;
  const placed = {
    ...graph,
    sources: graph.sources.map((vertex) => positions[vertex]),
    targets: graph.targets.map((vertex) => positions[vertex]),
  };
  const cuts = subtreeCuts(placed, tree);
  const sweep = new Sweep(toAdjacency(placed), tree, cuts);
  let best = { value: Infinity, first: 0, second: 0 };
  for (let first = 1; first < ends.length; first++) {
    if (cuts[first] < best.value) best = { value: cuts[first], first, second: 0 };
    sweep.moveTo(first);
    const value = cuts[first] + sweep.partners.least();
    if (value < best.value) best = { value, first, second: sweep.partners.indexOfLeast() };
  }
  // The root's subtree is everything, so a second edge of 0 leaves the first one's cut.
  const isBelow = (top: number, position: number): boolean => position >= top && position < ends[top];
  return sideWhere(positions, (position) => isBelow(best.first, position) !== isBelow(best.second, position));
}

function subtreeCuts({ sources, targets, weights, vertexCount }: Graph, tree: RootedTree): Float64Array {
  const cuts = new Float64Array(vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    cuts[sources[edge]] += weights[edge];
    cuts[targets[edge]] += weights[edge];
    cuts[commonAncestor(tree, sources[edge], targets[edge])] -= 2 * weights[edge];
  }
  for (let position = vertexCount - 1; position > 0; position--) cuts[tree.parents[position]] += cuts[position];
  return cuts;
}

class Sweep {
  /** For each later tree edge, what cutting it too adds to the current subtree's cut. */
  readonly partners: RangeMinimum;
  /** Lifts a position out of the running. Infinity would not survive being stored as a difference. */
  private readonly barred: number;

  constructor(
    private readonly graph: Adjacency,
    private readonly tree: RootedTree,
    cuts: Float64Array,
  ) {
    this.partners = new RangeMinimum(cuts);
    this.barred = 2 * cuts.reduce((most, cut) => Math.max(most, cut), 0);
    this.partners.addFrom(cuts.length, this.barred);
    this.add(0, 0, this.barred);
  }

  /** Moves on from the subtree of the position before. */
  moveTo(top: number): void {
    const { ends } = this.tree;
    this.add(top, top, this.barred);
    this.flip(top, top - 1, top);
    this.flip(top, Math.min(ends[top - 1], ends[top]), Math.max(ends[top - 1], ends[top]));
  }

  /** Accounts for the edges at positions `start` to `end` − 1, which have all entered or left the subtree. */
  private flip(top: number, start: number, end: number): void {
    const { offsets, neighbours, weights } = this.graph;
    const endNow = this.tree.ends[top];
    const endBefore = this.tree.ends[top - 1];
    for (let position = start; position < end; position++) {
      const isInside = position >= top && position < endNow;
      for (let entry = offsets[position]; entry < offsets[position + 1]; entry++) {
        const other = neighbours[entry];
        const otherIsInside = other >= top && other < endNow;
        if (otherIsInside !== (other >= top - 1 && other < endBefore)) continue;
        this.addAlongPath(position, other, top, (isInside === otherIsInside ? 2 : -2) * weights[entry]);
      }
    }
  }

  /** Adds to the tree edges between `a` and `b` that come after `top`. */
  private addAlongPath(a: number, b: number, top: number, amount: number): void {
    const { parents, chainTops } = this.tree;
    while (a !== b) {
      const late = Math.max(a, b);
      if (late <= top) return;
      b = Math.min(a, b);
      const start = Math.max(chainTops[late], b + 1);
      this.add(Math.max(start, top + 1), late, amount);
      a = parents[start];
    }
  }

  private add(first: number, last: number, amount: number): void {
    this.partners.addFrom(first, amount);
    this.partners.addFrom(last + 1, -amount);
  }
}
