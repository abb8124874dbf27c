import { type Graph, toAdjacency } from '@cutstream/core/graph';
import { weakConductance } from './chance';
import { type Cluster, ClusterRefiner } from './cluster-refiner';
import { candidateClusters } from './clusters';

/** Two sides are the same cut if they differ by less than this share of the smaller. */
const SAME_CUT = 0.4;

/**
 * A side is a mere union if this share of its volume lies in smaller clusters that are about as sparse. A
 * sparsifier's error scatters clusters that are truly alike, and so widens "about".
 */
const UNION_SHARE = 0.9;
const ABOUT_AS_SPARSE = 1.15;
const FAR_SPARSER = 0.5;

/** The distinct cuts of low conductance in a connected graph, or failing any, the lowest one found. */
export function weakCuts(graph: Graph, minSize: number, error: number): Cluster[] {
  const adjacency = toAdjacency(graph);
  const refiner = new ClusterRefiner(adjacency, minSize);
  const found: Cluster[] = [];
  for (const members of candidateClusters(graph, adjacency, minSize)) {
    for (const cluster of refiner.refine(members)) found.push(cluster);
  }
  const limit = weakConductance(graph);
  found.sort((a, b) => a.conductance - b.conductance);
  const weak = found.filter(({ conductance }, rank) => rank === 0 || conductance < limit);
  return withoutUnions(withoutRepeats(weak, graph.vertexCount), refiner.degrees, limit, error);
}

/** Keeps the first of the clusters that are nearly the same, or nearly each other's complement. */
function withoutRepeats(clusters: Cluster[], vertexCount: number): Cluster[] {
  const kept: Cluster[] = [];
  const keptWith = Array.from({ length: vertexCount }, (): number[] => []);
  const nearHalves: number[] = [];
  for (const cluster of clusters) {
    const size = cluster.members.length;
    const overlaps = new Map(nearHalves.map((other) => [other, 0]));
    for (const vertex of cluster.members) {
      for (const other of keptWith[vertex]) overlaps.set(other, (overlaps.get(other) ?? 0) + 1);
    }
    const isRepeat = [...overlaps].some(([other, overlap]) => {
      const otherSize = kept[other].members.length;
      const differing = size + otherSize - 2 * overlap;
      return Math.min(differing, vertexCount - differing) < SAME_CUT * Math.min(size, otherSize);
    });
    if (isRepeat) continue;
    for (const vertex of cluster.members) keptWith[vertex].push(kept.length);
    if ((2 + SAME_CUT) * size > vertexCount) nearHalves.push(kept.length);
    kept.push(cluster);
  }
  return kept;
}

/**
 * Any half of thirty loosely linked racks has lower conductance than one rack, yet tells nothing new. Nor does an
 * arbitrary set whose conductance is low only because a real cluster pads its volume.
 */
function withoutUnions(clusters: Cluster[], degrees: Float64Array, limit: number, error: number): Cluster[] {
  const sparsestAround = new Float64Array(degrees.length).fill(Infinity);
  return clusters
    .toSorted((a, b) => a.members.length - b.members.length)
    .filter(({ members, volume, conductance, sparsity }) => {
      const volumeWithin = (most: number): number =>
        members.reduce((sum, vertex) => (sparsestAround[vertex] <= most ? sum + degrees[vertex] : sum), 0);
      if (volumeWithin((ABOUT_AS_SPARSE + Math.min(error, 0.5) / 2) * sparsity) >= UNION_SHARE * volume) return false;
      const padding = volumeWithin(FAR_SPARSER * sparsity);
      if (conductance < limit && conductance * volume >= limit * (volume - padding)) return false;
      for (const vertex of members) sparsestAround[vertex] = Math.min(sparsestAround[vertex], sparsity);
      return true;
    });
}
