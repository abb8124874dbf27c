import { type Adjacency, contract, groupByLabel, induced, rowSums } from '../graph';
import { identity, placeOfLargest, UnionFind } from '../primitives';
import { levelAt, orderFromHeaviest, stepBelow } from './connectivity';
import { type Hierarchy, HierarchyBuilder } from './hierarchy';

/** A piece that still splits after this many rounds is left for a lower level. */
const MAX_ROUNDS = 12;

/** A pass that leaves more than this share of the edges has stalled, as every pass does on a ring. */
const STALLED_SHARE = 0.9;
const FREE_STALLS = 5;

/** Each further stall also gives up the vertices whose degree is within this factor more of the level. */
const SLACK_PER_STALL = 1.25;

/**
 * Lower bounds on edge strength: a cluster at level k lies in an induced subgraph with no cut below k.
 * Contracting such a subgraph changes no strength below k, so the contracted graph serves for all lower levels.
 * See Benczúr and Karger, "Approximating s-t Minimum Cuts in Õ(n²) Time", 1996.
 */
export function strengthHierarchy(input: Adjacency): Hierarchy {
  const builder = new HierarchyBuilder(input.vertexCount);
  let graph = input;
  let representatives = identity(input.vertexCount);
  let degrees = rowSums(graph);
  for (let step = Infinity; graph.neighbours.length > 0;) {
    step = Math.min(step - 1, stepBelow(degrees[placeOfLargest(degrees)]));
    const level = levelAt(step);
    const candidates = identity(graph.vertexCount).filter((vertex) => degrees[vertex] >= level);
    const sets = new UnionFind(graph.vertexCount);
    const found = strongSets(graph, candidates, level);
    if (found.length === 0) continue;
    for (const vertices of found) {
      for (const vertex of vertices) {
        builder.join(representatives[vertices[0]], representatives[vertex], level);
        sets.union(vertices[0], vertex);
      }
    }
    const labelling = sets.labelling();
    const merged = new Int32Array(labelling.count);
    representatives.forEach((representative, vertex) => (merged[labelling.labels[vertex]] = representative));
    representatives = merged;
    graph = contract(graph, labelling);
    degrees = rowSums(graph);
  }
  return builder.build();
}

/** Disjoint sets among the candidates, each inducing a subgraph with no cut below `level`. */
function strongSets(graph: Adjacency, candidates: Int32Array, level: number): Int32Array[] {
  const places = new Int32Array(graph.vertexCount).fill(-1);
  const strong: Int32Array[] = [];
  let pieces = [candidates];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const doubtful: Int32Array[] = [];
    for (const piece of pieces) {
      const whole = induced(graph, piece, places);
      const core = coreOf(whole, level);
      splitAtWeakCuts(induced(whole, core, places), level, (group, isStrong) => {
        (isStrong ? strong : doubtful).push(group.map((vertex) => piece[core[vertex]]));
      });
    }
    pieces = doubtful;
  }
  return strong;
}

/**
 * Contracts pairs whose connectivity reaches `level`, and takes away each merged vertex whose degree falls below it.
 * A group taken away after any edge was cut may have owed its connectivity to vertices outside it.
 */
function splitAtWeakCuts(
  input: Adjacency,
  level: number,
  report: (group: Int32Array, isStrong: boolean) => void,
): void {
  const places = new Int32Array(input.vertexCount).fill(-1);
  let graph = input;
  let remaining = identity(input.vertexCount);
  let labels = identity(input.vertexCount);
  let isIntact = true;
  for (let stalls = 0; graph.vertexCount > 0;) {
    const { order, attachments } = orderFromHeaviest(graph);
    const sets = new UnionFind(graph.vertexCount);
    for (let at = 1; at < order.length; at++) if (attachments[at] >= level) sets.union(order[at - 1], order[at]);
    const labelling = sets.labelling();
    const merged = contract(graph, labelling);
    if (merged.neighbours.length > STALLED_SHARE * graph.neighbours.length) stalls++;
    const core = coreOf(merged, level * SLACK_PER_STALL ** Math.max(0, stalls - FREE_STALLS));
    graph = induced(merged, core, places);

    labels = labels.map((label) => labelling.labels[label]);
    const groups = groupByLabel({ labels, count: labelling.count });
    const placeInCore = new Int32Array(labelling.count).fill(-1);
    core.forEach((vertex, place) => (placeInCore[vertex] = place));
    for (let vertex = 0; vertex < labelling.count; vertex++) {
      if (placeInCore[vertex] >= 0 || groups.offsets[vertex + 1] - groups.offsets[vertex] < 2) continue;
      const group = groups.items.subarray(groups.offsets[vertex], groups.offsets[vertex + 1]);
      const isAlone = merged.offsets[vertex] === merged.offsets[vertex + 1];
      report(
        group.map((item) => remaining[item]),
        isIntact && isAlone,
      );
    }
    isIntact &&= graph.neighbours.length === merged.neighbours.length;
    labels = labels.map((label) => placeInCore[label]);
    remaining = remaining.filter((_, item) => labels[item] >= 0);
    labels = labels.filter((label) => label >= 0);
  }
}

/** What is left after removing vertices of degree below `least` for as long as there are any. */
function coreOf(graph: Adjacency, least: number): Int32Array {
  const { vertexCount, offsets, neighbours, weights } = graph;
  const degrees = rowSums(graph);
  const removed = new Int32Array(vertexCount);
  let count = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) if (degrees[vertex] < least) removed[count++] = vertex;
  for (let next = 0; next < count && count < vertexCount; next++) {
    for (let entry = offsets[removed[next]], end = offsets[removed[next] + 1]; entry < end; entry++) {
      const other = neighbours[entry];
      if (degrees[other] >= least && (degrees[other] -= weights[entry]) < least) removed[count++] = other;
    }
  }
  return identity(vertexCount).filter((vertex) => degrees[vertex] >= least);
}
