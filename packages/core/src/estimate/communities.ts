import { type Adjacency, contract, rowSums } from '../graph';
import { coin, identity, type Labelling, seededRandom, shuffle } from '../primitives';

const SWEEPS = 4;
const MAX_DEPTH = 24;

/** A tree of communities with every vertex at the same depth. Nodes are numbered from the finest layer up. */
export interface Communities {
  /** Each vertex's finest community. */
  labels: Int32Array;
  /** Each node's community one layer up, or −1 in the top layer. */
  parents: Int32Array;
  /** The weight that leaves each node. */
  cuts: Float64Array;
  /** The sum of each node's weighted degrees. */
  volumes: Float64Array;
}

/**
 * Label propagation, repeated on the graph of communities until each component is one.
 * See Raghavan, Albert and Kumara, "Near Linear Time Algorithm to Detect Community Structures in Large-Scale Networks",
 * 2007.
 */
export function findCommunities(input: Adjacency, vertexVolumes = rowSums(input)): Communities {
  const parents: number[] = [];
  const cuts: number[] = [];
  const volumes: number[] = [];
  const finest = propagateLabels(input);
  let graph = input;
  let labelling = finest;
  let layerVolumes = vertexVolumes;
  for (let depth = 1; ; depth++) {
    graph = contract(graph, labelling);
    layerVolumes = sumByLabel(layerVolumes, labelling);
    const layerCuts = rowSums(graph);
    const isTop = graph.neighbours.length === 0 || depth === MAX_DEPTH;
    if (!isTop) labelling = propagateLabels(graph);
    const nextLayer = parents.length + graph.vertexCount;
    for (let node = 0; node < graph.vertexCount; node++) {
      parents.push(isTop ? -1 : nextLayer + labelling.labels[node]);
      cuts.push(layerCuts[node]);
      volumes.push(layerVolumes[node]);
    }
    if (isTop) break;
  }
  return {
    labels: finest.labels,
    parents: Int32Array.from(parents),
    cuts: Float64Array.from(cuts),
    volumes: Float64Array.from(volumes),
  };
}

/** Each vertex in turn takes the label that weighs most among its neighbours. */
function propagateLabels(graph: Adjacency): Labelling {
  const { vertexCount } = graph;
  const labels = identity(vertexCount);
  const order = identity(vertexCount);
  shuffle(order, seededRandom(0));
  const weightTo = new Float64Array(vertexCount);
  for (let round = 0, moves = vertexCount; round < SWEEPS && moves > 0.01 * vertexCount; round++) {
    moves = sweep(graph, order, labels, weightTo, round);
  }
  return renumber(labels);
}

/** Returns how many vertices moved. `weightTo` is all zeros before and after. */
function sweep(graph: Adjacency, order: Int32Array, labels: Int32Array, weightTo: Float64Array, seed: number): number {
  const { offsets, neighbours, weights } = graph;
  let moves = 0;
  for (let turn = 0; turn < order.length; turn++) {
    const vertex = order[turn];
    const start = offsets[vertex];
    const end = offsets[vertex + 1];
    let best = labels[vertex];
    let bestWeight = 0;
    // Ties go to the first label met, so a fixed start would let one early label flood the graph.
    let entry = start + Math.floor(coin(seed, turn) * (end - start));
    for (let step = start; step < end; step++, entry = entry + 1 === end ? start : entry + 1) {
      const label = labels[neighbours[entry]];
      const sum = (weightTo[label] += weights[entry]);
      if (sum > bestWeight) {
        bestWeight = sum;
        best = label;
      }
    }
    if (weightTo[labels[vertex]] < bestWeight) {
      labels[vertex] = best;
      moves++;
    }
    for (entry = start; entry < end; entry++) weightTo[labels[neighbours[entry]]] = 0;
  }
  return moves;
}

function renumber(labels: Int32Array): Labelling {
  const numbers = new Int32Array(labels.length).fill(-1);
  let count = 0;
  for (let vertex = 0; vertex < labels.length; vertex++) {
    if (numbers[labels[vertex]] < 0) numbers[labels[vertex]] = count++;
    labels[vertex] = numbers[labels[vertex]];
  }
  return { labels, count };
}

function sumByLabel(values: Float64Array, { labels, count }: Labelling): Float64Array {
  const sums = new Float64Array(count);
  for (let item = 0; item < labels.length; item++) sums[labels[item]] += values[item];
  return sums;
}
