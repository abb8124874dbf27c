import { type Adjacency, contract, groupByLabel, induced, rowSums, toAdjacency } from '@cutstream/core/graph';
import { identity, type Labelling, sumOf } from '@cutstream/core/primitives';
import { louvain, modularity } from '../clustering';
import type { AlignedGraphs } from './aligned';

/** The lighter clusters beyond this many are pooled, and are no side of a change. */
const MAX_LEAVES = 96;
const MAX_DEPTH = 3;
const MIN_SPLIT_VERTICES = 8;

/** A cluster is split again if the split's modularity is this far above what a graph without groups reaches. */
const SPLIT_MARGIN = 0.12;

/** Clusters of vertices, and unions of them. Nodes below `leafCount` are the leaves, and a parent follows its children. */
export interface ClusterTree {
  /** Each vertex's leaf, or `leafCount` for the pool of the rest. */
  leafOf: Int32Array;
  leafCount: number;
  /** The two children of node `leafCount + i`. */
  children: [number, number][];
  /** The leaves under each node. */
  leaves: number[][];
}

/**
 * Clusters the sum of the two graphs. Clustering one of them would find cuts that are light in it by chance, and each
 * would look like a change.
 */
export function clusterTree({ ids, sources, targets, before, after }: AlignedGraphs): ClusterTree {
  const [beforeShares, afterShares] = [sharesOf(before), sharesOf(after)];
  const adjacencyOf = (weights: Float64Array): Adjacency =>
    toAdjacency({ vertexCount: ids.size, sources, targets, weights });
  const sum = adjacencyOf(beforeShares.map((share, edge) => share + afterShares[edge]));
  const views = [sum, adjacencyOf(beforeShares), adjacencyOf(afterShares)];
  const degrees = rowSums(sum);
  const volumeOf = (members: Int32Array): number => members.reduce((volume, vertex) => volume + degrees[vertex], 0);
  const heaviest = (groups: Int32Array[]): Int32Array[] =>
    groups
      .map((members) => ({ members, volume: volumeOf(members) }))
      .filter(({ volume }) => volume > 0)
      .sort((a, b) => b.volume - a.volume)
      .slice(0, MAX_LEAVES)
      .map(({ members }) => members);
  const places = new Int32Array(ids.size).fill(-1);
  const top = heaviest(groupsOf(identity(ids.size), louvain(sum)));
  const clusters = heaviest(top.flatMap((members) => splitAgain(views, members, places, 1)));
  const leafOf = new Int32Array(ids.size).fill(clusters.length);
  clusters.forEach((members, leaf) => members.forEach((vertex) => (leafOf[vertex] = leaf)));
  const between = contract(sum, { labels: leafOf, count: clusters.length + 1 });
  return { leafOf, leafCount: clusters.length, ...joinClosest(between, clusters.map(volumeOf)) };
}

function sharesOf(weights: Float64Array): Float64Array {
  const total = sumOf(weights, weights.length) || 1;
  return weights.map((weight) => weight / total);
}

function groupsOf(members: Int32Array, labelling: Labelling): Int32Array[] {
  const { offsets, items } = groupByLabel(labelling);
  const sorted = items.map((place) => members[place]);
  return Array.from({ length: labelling.count }, (_, group) => sorted.subarray(offsets[group], offsets[group + 1]));
}

/**
 * Modularity joins small groups beside large ones, and two groups whose link has surged. So each cluster is tried on
 * its own, in the sum and then in each graph, where only a split far beyond chance counts.
 */
function splitAgain(views: Adjacency[], members: Int32Array, places: Int32Array, depth: number): Int32Array[] {
  if (depth > MAX_DEPTH || members.length < MIN_SPLIT_VERTICES) return [members];
  for (const view of views) {
    const part = induced(view, members, places);
    const needed = SPLIT_MARGIN + chanceModularity(part);
    if (!(needed < 0.7)) continue;
    const labelling = louvain(part);
    if (modularity(part, labelling) < needed) continue;
    const [largest, ...rest] = groupsOf(members, labelling).sort((a, b) => b.length - a.length);
    // A vertex with no edge in this view says nothing of where it belongs.
    const strays = rest.filter(({ length }) => length === 1).map(([vertex]) => vertex);
    const groups = [Int32Array.from([...largest, ...strays]), ...rest.filter(({ length }) => length > 1)];
    return groups.flatMap((group) => splitAgain(views, group, places, depth + 1));
  }
  return [members];
}

/** A graph without groups reaches about one over the root of its effective degree. */
function chanceModularity(graph: Adjacency): number {
  const degrees = rowSums(graph);
  let sum = 0;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    let squares = 0;
    for (let entry = graph.offsets[vertex]; entry < graph.offsets[vertex + 1]; entry++)
      squares += graph.weights[entry] ** 2;
    sum += Math.sqrt(squares);
  }
  return sum / sumOf(degrees, degrees.length);
}

/** Joins the two nodes with the most weight between them for their volumes, until no linked ones are left. */
function joinClosest(between: Adjacency, volumes: number[]): Pick<ClusterTree, 'children' | 'leaves'> {
  const leafCount = volumes.length;
  const weights = Array.from({ length: 2 * leafCount }, () => new Float64Array(2 * leafCount));
  for (let leaf = 0; leaf < leafCount; leaf++) {
    for (let entry = between.offsets[leaf]; entry < between.offsets[leaf + 1]; entry++)
      if (between.neighbours[entry] < leafCount) weights[leaf][between.neighbours[entry]] = between.weights[entry];
  }
  const leaves = volumes.map((_, leaf) => [leaf]);
  const children: [number, number][] = [];
  for (let roots = leaves.map((_, leaf) => leaf); ;) {
    let [closest, a, b] = [0, 0, 0];
    for (const u of roots) {
      for (const v of roots) {
        const closeness = u < v ? weights[u][v] / (volumes[u] * volumes[v]) : 0;
        if (closeness > closest) [closest, a, b] = [closeness, u, v];
      }
    }
    if (closest === 0) return { children, leaves };
    const node = leaves.push([...leaves[a], ...leaves[b]]) - 1;
    children.push([a, b]);
    volumes.push(volumes[a] + volumes[b]);
    roots = roots.filter((root) => root !== a && root !== b);
    for (const root of roots) weights[node][root] = weights[root][node] = weights[a][root] + weights[b][root];
    roots.push(node);
  }
}
