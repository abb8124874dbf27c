import { type Adjacency, contract, rowSums } from '@cutstream/core/graph';
import { ExactSum, identity, type Labelling } from '@cutstream/core/primitives';

const MAX_SWEEPS = 8;

/**
 * The Louvain method on typed arrays: move vertices while modularity grows, contract the groups, and repeat.
 * See Blondel, Guillaume, Lambiotte and Lefebvre, "Fast Unfolding of Communities in Large Networks", 2008.
 */
export function louvain(graph: Adjacency): Labelling {
  const labels = identity(graph.vertexCount);
  let volumes = rowSums(graph);
  for (let level = graph; ;) {
    const groups = renumberLabels(moveVertices(level, volumes));
    if (groups.count === level.vertexCount) return { labels, count: groups.count };
    for (let vertex = 0; vertex < labels.length; vertex++) labels[vertex] = groups.labels[labels[vertex]];
    volumes = sumByLabel(volumes, groups);
    level = contract(level, groups);
  }
}

/** The share of weight inside groups, less the share that chance would put there. */
export function modularity(graph: Adjacency, labelling: Labelling): number {
  const volumes = sumByLabel(rowSums(graph), labelling);
  const total = sum(volumes);
  if (total === 0) return 0;
  const between = sum(contract(graph, labelling).weights) / total;
  return 1 - between - sum(volumes.map((volume) => (volume / total) ** 2));
}

/** Renumbers labels from 0, in the order that they first occur. */
export function renumberLabels(labels: Int32Array): Labelling {
  const numbers = new Map<number, number>();
  for (const label of labels) if (!numbers.has(label)) numbers.set(label, numbers.size);
  return { labels: labels.map((label) => numbers.get(label)!), count: numbers.size };
}

function moveVertices({ vertexCount, offsets, neighbours, weights }: Adjacency, volumes: Float64Array): Int32Array {
  const labels = identity(vertexCount);
  const groupVolumes = volumes.slice();
  const total = sum(volumes);
  const weightTo = new Float64Array(vertexCount);
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const [start, end] = [offsets[vertex], offsets[vertex + 1]];
      for (let entry = start; entry < end; entry++) weightTo[labels[neighbours[entry]]] += weights[entry];
      const share = volumes[vertex] / total;
      let best = labels[vertex];
      groupVolumes[best] -= volumes[vertex];
      let bestGain = weightTo[best] - share * groupVolumes[best];
      for (let entry = start; entry < end; entry++) {
        const group = labels[neighbours[entry]];
        const gain = weightTo[group] - share * groupVolumes[group];
        weightTo[group] = 0;
        if (gain <= bestGain) continue;
        best = group;
        bestGain = gain;
      }
      groupVolumes[best] += volumes[vertex];
      moved ||= best !== labels[vertex];
      labels[vertex] = best;
    }
  }
  return labels;
}

function sumByLabel(values: Float64Array, { labels, count }: Labelling): Float64Array {
  const sums = new Float64Array(count);
  for (let item = 0; item < labels.length; item++) sums[labels[item]] += values[item];
  return sums;
}

function sum(values: Float64Array): number {
  const total = new ExactSum();
  for (let index = 0; index < values.length; index++) total.add(values[index]);
  return total.value;
}
