import { type Graph, type Hypergraph, type NamedGraph, PairTable } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';

/** Gives each vertex its number as its id. */
export function numbered(graph: Graph, hypergraph?: Hypergraph): NamedGraph {
  return { ids: IdTable.of(Array.from({ length: graph.vertexCount }, (_, vertex) => `${vertex}`)), graph, hypergraph };
}

export function hypergraphOfLists(vertexCount: number, hyperedges: [members: number[], weight: number][]): Hypergraph {
  const offsets = new Int32Array(hyperedges.length + 1);
  hyperedges.forEach(([members], i) => (offsets[i + 1] = offsets[i] + members.length));
  const members = Int32Array.from(hyperedges.flatMap(([list]) => list));
  return { vertexCount, offsets, members, weights: Float64Array.from(hyperedges, ([, weight]) => weight) };
}

/** A grid that wraps round. All degrees equal its minimum cut, which is the hard case for contraction. */
export function torus(width: number, height: number): Graph {
  const pairs = new PairTable();
  for (let vertex = 0; vertex < width * height; vertex++) {
    pairs.add(vertex, vertex - (vertex % width) + ((vertex + 1) % width), 1);
    pairs.add(vertex, (vertex + width) % (width * height), 1);
  }
  return pairs.graph(width * height);
}

export interface RegionPlan {
  /** Region `r` has the vertices that follow those of the regions before it. */
  sizes: number[];
  /** How many random links, of weights from 1 to 3, each vertex opens inside its region. */
  reach: number;
  /** Links of weight 1 between random vertices of two regions. */
  links: [from: number, to: number, count: number][];
  /** This many vertices at the end of each region hang on by one link of weight 0.25. */
  leaves?: number;
  seed?: number;
}

/** Well-knit regions with few links between them. */
export function regions({ sizes, reach, links, leaves = 0, seed = 1 }: RegionPlan): Graph {
  const random = seededRandom(seed);
  const starts = [0];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  const anyIn = (region: number): number => starts[region] + Math.floor(random() * (sizes[region] - leaves));
  const pairs = new PairTable();
  sizes.forEach((_, region) => {
    for (let vertex = starts[region]; vertex < starts[region + 1]; vertex++) {
      const isLeaf = vertex >= starts[region + 1] - leaves;
      for (let left = isLeaf ? 1 : reach; left > 0;) {
        const other = anyIn(region);
        if (other === vertex) continue;
        pairs.add(vertex, other, isLeaf ? 0.25 : 1 + 2 * random());
        left--;
      }
    }
  });
  for (const [from, to, count] of links) for (let i = 0; i < count; i++) pairs.add(anyIn(from), anyIn(to), 1);
  return pairs.graph(starts[sizes.length]);
}
