import { type Adjacency, contract, groupByLabel, induced, rowSums, toAdjacency } from '@cutstream/core/graph';
import { identity, type Labelling, sumOf } from '@cutstream/core/primitives';
import { louvain, modularity } from '../clustering';
import type { AlignedGraphs } from './aligned';

/** The lighter clusters beyond this many are pooled, and are no side of a change. */
const MAX_LEAVES = 96;
const MAX_DEPTH = 3;

/** Shared neighbours are counted only where that takes no more steps than this. */
const MAX_NEIGHBOUR_STEPS = 3e6;
const MIN_SPLIT_VERTICES = 8;

/**
 * A part is split off a cluster if the weight that leaves it, as a share of what chance would give, is under this limit.
 * The limit falls as the graph gets sparser, since a sparse graph has light cuts by chance.
 */
const SPLIT_LIMIT = { dense: 0.7, perSparseness: 1.4 };
const MIN_PART_VERTICES = 3;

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
  const top = heaviest(groupsOf(identity(ids.size), bestClustering(sum)));
  const clusters = heaviest(top.flatMap((members) => splitAgain(views, members, places, 1)));
  const leafOf = new Int32Array(ids.size).fill(clusters.length);
  clusters.forEach((members, leaf) => members.forEach((vertex) => (leafOf[vertex] = leaf)));
  const between = contract(sum, { labels: leafOf, count: clusters.length + 1 });
  return { leafOf, leafCount: clusters.length, ...joinClosest(between, clusters.map(volumeOf)) };
}

/**
 * Louvain joins the ends of the heaviest edges first, and cannot part them again. Where links between groups are heavier
 * than the many edges inside them, the neighbours that two ends share lead to the better clustering.
 */
function bestClustering(graph: Adjacency): Labelling {
  const byWeight = louvain(graph);
  const { offsets, neighbours } = graph;
  const steps = neighbours.reduce((sum, vertex) => sum + offsets[vertex + 1] - offsets[vertex], 0);
  if (steps > MAX_NEIGHBOUR_STEPS) return byWeight;
  const byNeighbours = louvain({ ...graph, weights: timesSharedNeighbours(graph) });
  return modularity(graph, byNeighbours) > modularity(graph, byWeight) ? byNeighbours : byWeight;
}

/** Each weight times one more than the number of neighbours that its ends share. */
function timesSharedNeighbours({ vertexCount, offsets, neighbours, weights }: Adjacency): Float64Array {
  const result = new Float64Array(weights.length);
  const neighbourOf = new Int32Array(vertexCount).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const [start, end] = [offsets[vertex], offsets[vertex + 1]];
    for (let entry = start; entry < end; entry++) neighbourOf[neighbours[entry]] = vertex;
    for (let entry = start; entry < end; entry++) {
      let shared = 0;
      for (let far = offsets[neighbours[entry]]; far < offsets[neighbours[entry] + 1]; far++)
        if (neighbourOf[neighbours[far]] === vertex) shared++;
      result[entry] = weights[entry] * (1 + shared);
    }
  }
  return result;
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
    const limit = SPLIT_LIMIT.dense - SPLIT_LIMIT.perSparseness * sparsenessOf(part);
    if (!(limit > 0)) continue;
    const labelling = view === views[0] ? bestClustering(part) : louvain(part);
    const groups = groupsOf(members, labelling);
    const leaving = leavingShares(part, labelling);
    const isApart = groups.map(({ length }, group) => length >= MIN_PART_VERTICES && leaving[group] < limit);
    if (!isApart.includes(true)) continue;
    const parts = groups.filter((_, group) => isApart[group]);
    const rest = members.filter((_, place) => !isApart[labelling.labels[place]]);
    return [...parts, rest].flatMap((group) => splitAgain(views, group, places, depth + 1));
  }
  return [members];
}

/** The weight that leaves each group, over what would leave it if edges were drawn at random by degree. */
function leavingShares(graph: Adjacency, labelling: Labelling): Float64Array {
  const volumes = new Float64Array(labelling.count);
  rowSums(graph).forEach((degree, vertex) => (volumes[labelling.labels[vertex]] += degree));
  const total = sumOf(volumes, volumes.length);
  return rowSums(contract(graph, labelling)).map((cut, group) => cut / (volumes[group] * (1 - volumes[group] / total)));
}

/** About one over the root of the effective degree: near 0 for a dense graph, and 1 for a matching. */
function sparsenessOf(graph: Adjacency): number {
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
