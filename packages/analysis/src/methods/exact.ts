import { type Hierarchy, HierarchyBuilder } from '@cutstream/core/estimate';
import { components, type Graph } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import { contractionMinCut, type Links, minCutBetween } from '../mincut';
import { type Piece, splitIntoPieces } from '../queries';

/** An exact form finds a minimum cut for each vertex, each of which reads all edges or members. */
const MAX_EXACT_WORK = 1_000_000;

interface Join {
  u: number;
  v: number;
  level: number;
}

export function isSmall(vertexCount: number, entries: number): boolean {
  return vertexCount * (vertexCount + entries) <= MAX_EXACT_WORK;
}

/**
 * The connectivity of all pairs, from n − 1 flows: Gusfield's form of the Gomory–Hu tree.
 * See Gusfield, "Very Simple Methods for All Pairs Network Flow Analysis", 1990.
 */
export function exactConnectivity(links: Links): Hierarchy {
  const { vertexCount } = links.graph;
  const parents = new Int32Array(vertexCount);
  const joins: Join[] = [];
  for (let u = 1; u < vertexCount; u++) {
    const v = parents[u];
    const { value, side } = minCutBetween(links, [u], [v]);
    joins.push({ u, v, level: value });
    for (let later = u + 1; later < vertexCount; later++)
      if (side[later] === 1 && parents[later] === v) parents[later] = u;
  }
  return hierarchyOf(vertexCount, joins);
}

/**
 * The strength of all edges. No subgraph that spans a piece's minimum cut is better connected than that cut, so its
 * edges are as strong as the best piece that they have been in, and the two sides can be studied alone.
 */
export function exactStrength(graph: Graph): Hierarchy {
  const joins: Join[] = [];
  const visit = (whole: Piece, inherited: number): void => {
    for (const piece of splitIntoPieces(whole.graph, components(whole.graph), 2)) {
      const vertices = piece.vertices.map((vertex) => whole.vertices[vertex]);
      const { value, side } = contractionMinCut(piece.graph);
      const level = Math.max(inherited, value);
      for (const vertex of vertices) joins.push({ u: vertices[0], v: vertex, level });
      for (const half of splitIntoPieces(piece.graph, { labels: Int32Array.from(side), count: 2 }, 2)) {
        visit({ graph: half.graph, vertices: half.vertices.map((vertex) => vertices[vertex]) }, level);
      }
    }
  };
  visit({ graph, vertices: identity(graph.vertexCount) }, 0);
  return hierarchyOf(graph.vertexCount, joins);
}

function hierarchyOf(vertexCount: number, joins: Join[]): Hierarchy {
  const builder = new HierarchyBuilder(vertexCount);
  for (const { u, v, level } of joins.sort((a, b) => b.level - a.level)) if (level > 0) builder.join(u, v, level);
  return builder.build();
}
