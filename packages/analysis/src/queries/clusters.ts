import { connectivityHierarchy, findCommunities } from '@cutstream/core/estimate';
import { type Adjacency, contract, type Graph, groupByLabel, rowSums } from '@cutstream/core/graph';
import type { Labelling } from '@cutstream/core/primitives';
import { toGraph, groupSizes } from '../mincut';
import { weakConductance } from './chance';
import { sweepClusters } from './sweep';

/** Vertex sets of a connected graph that may lie behind a bottleneck. Each source finds some that the others miss. */
export function* candidateClusters(graph: Graph, adjacency: Adjacency, minSize: number): Generator<Int32Array> {
  const degrees = rowSums(adjacency);
  const limit = weakConductance(graph);
  yield* sweepClusters(graph, { volumes: degrees, sizes: new Float64Array(degrees.length).fill(1) }, minSize, limit);
  yield* hierarchyClusters(adjacency, minSize);
  yield* communityClusters(adjacency, minSize, limit);
}

/** Every cluster of the connectivity hierarchy: a stretch of its row between two gaps lower than any inside. */
function* hierarchyClusters(adjacency: Adjacency, minSize: number): Generator<Int32Array> {
  const { positions, gaps } = connectivityHierarchy(adjacency);
  const row = new Int32Array(positions.length);
  positions.forEach((position, vertex) => (row[position] = vertex));
  const open: { rank: number; start: number }[] = [];
  for (let position = 0; position < row.length; position++) {
    const rank = position < gaps.length ? gaps[position] : Infinity;
    let start = position;
    while (open.length > 0 && open[open.length - 1].rank < rank) {
      start = open.pop()!.start;
      if (position + 1 - start >= minSize) yield row.subarray(start, position + 1);
    }
    if (open.at(-1)?.rank !== rank) open.push({ rank, start });
  }
}

/** The communities of every layer, and the sweeps of the far smaller graph that has the finest ones as vertices. */
function* communityClusters(adjacency: Adjacency, minSize: number, limit: number): Generator<Int32Array> {
  const { labels, parents, volumes } = findCommunities(adjacency);
  for (let layer = labels; layer[0] >= 0; layer = layer.map((node) => parents[node])) {
    yield* groupsOf({ labels: layer, count: parents.length }).filter((members) => members.length >= minSize);
  }
  const finest = { labels, count: labels.reduce((most, label) => Math.max(most, label)) + 1 };
  const loads = { volumes: volumes.subarray(0, finest.count), sizes: Float64Array.from(groupSizes(finest)) };
  const groups = groupsOf(finest);
  for (const nodes of sweepClusters(toGraph(contract(adjacency, finest)), loads, minSize, limit)) {
    yield Int32Array.from(Array.from(nodes).flatMap((node) => [...groups[node]]));
  }
}

function groupsOf(labelling: Labelling): Int32Array[] {
  const { offsets, items } = groupByLabel(labelling);
  return Array.from({ length: labelling.count }, (_, group) => items.subarray(offsets[group], offsets[group + 1]));
}
