import { type Graph, toAdjacency } from '@cutstream/core/graph';

/**
 * A spanning tree in preorder, largest subtree first. All arrays but `positions` are indexed by position, so the
 * subtree of `p` is the range from `p` to `ends[p] − 1`, and a path meets O(log n) chains of consecutive positions.
 */
export interface RootedTree {
  /** By vertex. */
  positions: Int32Array;
  vertices: Int32Array;
  parents: Int32Array;
  ends: Int32Array;
  chainTops: Int32Array;
}

export function rootTree(tree: Graph): RootedTree {
  const { vertexCount } = tree;
  const { order, parentOf } = searchFromFirst(tree);
  const sizes = new Int32Array(vertexCount).fill(1);
  const largestChild = new Int32Array(vertexCount);
  for (let i = vertexCount - 1; i > 0; i--) {
    const vertex = order[i];
    const parent = parentOf[vertex];
    sizes[parent] += sizes[vertex];
    if (largestChild[parent] === 0 || sizes[vertex] > sizes[largestChild[parent]]) largestChild[parent] = vertex;
  }
  const [positions, vertices, parents, ends, chainTops, firstTaken] = Array.from(
    { length: 6 },
    () => new Int32Array(vertexCount),
  );
  ends[0] = firstTaken[0] = vertexCount;
  for (const vertex of order.subarray(1)) {
    const parent = positions[parentOf[vertex]];
    const continuesChain = largestChild[parentOf[vertex]] === vertex;
    // The other children fill their parent's range from its end.
    const position = continuesChain ? parent + 1 : (firstTaken[parent] -= sizes[vertex]);
    positions[vertex] = position;
    vertices[position] = vertex;
    parents[position] = parent;
    ends[position] = firstTaken[position] = position + sizes[vertex];
    chainTops[position] = continuesChain ? chainTops[parent] : position;
  }
  return { positions, vertices, parents, ends, chainTops };
}

export function commonAncestor({ parents, chainTops }: RootedTree, a: number, b: number): number {
  while (chainTops[a] !== chainTops[b]) {
    if (chainTops[a] > chainTops[b]) a = parents[chainTops[a]];
    else b = parents[chainTops[b]];
  }
  return Math.min(a, b);
}

function searchFromFirst(tree: Graph): { order: Int32Array; parentOf: Int32Array } {
  const { offsets, neighbours } = toAdjacency(tree);
  const order = new Int32Array(tree.vertexCount);
  const parentOf = new Int32Array(tree.vertexCount);
  for (let i = 0, count = 1; i < count; i++) {
    const vertex = order[i];
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      if (neighbours[entry] === parentOf[vertex]) continue;
      parentOf[neighbours[entry]] = vertex;
      order[count++] = neighbours[entry];
    }
  }
  return { order, parentOf };
}
