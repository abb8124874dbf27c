import { components, type Graph, toAdjacency, totalWeight } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import { pickEdges } from '../laplacian';
import { sideOf } from '../mincut';
import { slowestMode } from './fiedler';
import { indicesWhere } from './found-cut';
import { type Piece, splitIntoPieces } from './pieces';

/** A sweep needs only the rough shape of the Fiedler vector. */
const LANCZOS_STEPS = 8;

/** Splitting goes on until the pieces swept add up to this many edges; a vertex costs about as much as ten. */
const WORK = 3e5;
const VERTEX_WORK = 10;

/** What each vertex stands for in the whole graph. */
export interface Loads {
  volumes: Float64Array;
  sizes: Float64Array;
}

/**
 * Splits a connected graph at its sweep cut of least conductance, and yields both sides. While that conductance is
 * under `limit`, it goes on with each part.
 * See Kannan, Vempala and Vetta, "On Clusterings: Good, Bad and Spectral", 2004.
 */
export function* sweepClusters(whole: Graph, loads: Loads, minSize: number, limit: number): Generator<Int32Array> {
  const plain = workOf(whole) <= WORK ? bestSweep(whole, loads, minSize, 0) : undefined;
  if (plain) yield plain.members;
  const queue: Piece[] = [{ graph: whole, vertices: identity(whole.vertexCount) }];
  for (let next = 0, work = 0; next < queue.length; next++) {
    const { graph, vertices } = queue[next];
    work += workOf(graph);
    if (next > 0 && work > WORK) return;
    const own = (values: Float64Array): Float64Array => Float64Array.from(vertices, (vertex) => values[vertex]);
    const cut = bestSweep(graph, { volumes: own(loads.volumes), sizes: own(loads.sizes) }, minSize, 1);
    if (cut === undefined) continue;
    const side = sideOf(graph.vertexCount, cut.members);
    for (const mark of [0, 1]) yield vertices.filter((_, vertex) => side[vertex] === mark);
    if (cut.conductance >= limit) continue;
    const uncut = indicesWhere(graph.weights.length, (e) => side[graph.sources[e]] === side[graph.targets[e]]);
    for (const part of splitIntoPieces(graph, components(pickEdges(graph, uncut)), 2)) {
      queue.push({ graph: part.graph, vertices: part.vertices.map((vertex) => vertices[vertex]) });
    }
  }
}

function workOf({ weights, vertexCount }: Graph): number {
  return weights.length + VERTEX_WORK * vertexCount;
}

/** `blend` adds the vertices' sizes to their volumes, which keeps the vector off busy pairs that hang by a thread. */
function bestSweep(
  graph: Graph,
  { volumes, sizes }: Loads,
  minSize: number,
  blend: 0 | 1,
): { members: Int32Array; conductance: number } | undefined {
  const wholeSize = totalWeight({ weights: sizes });
  if (graph.vertexCount < 2 || wholeSize < 2 * minSize) return undefined;
  const wholeVolume = totalWeight({ weights: volumes });
  const masses = volumes.map((volume, vertex) => volume + blend * (sizes[vertex] / wholeSize) * wholeVolume);
  const order = fiedlerOrder(graph, masses);
  const { offsets, neighbours, weights } = toAdjacency(graph);
  const isInside = new Uint8Array(order.length);
  let best: { members: Int32Array; conductance: number } | undefined;
  for (let i = 0, cut = 0, volume = 0, size = 0; i < order.length; i++) {
    const vertex = order[i];
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      cut += isInside[neighbours[entry]] ? -weights[entry] : weights[entry];
    }
    isInside[vertex] = 1;
    volume += volumes[vertex];
    size += sizes[vertex];
    const conductance = cut / Math.min(volume, wholeVolume - volume);
    if (Math.min(size, wholeSize - size) >= minSize && conductance < (best?.conductance ?? Infinity)) {
      best = { members: order.subarray(0, i + 1), conductance };
    }
  }
  return best;
}

function fiedlerOrder(graph: Graph, masses: Float64Array): Int32Array {
  const lanczos = slowestMode(graph, masses, { solveTolerance: 0.02, vectors: true });
  while (!lanczos.exhausted && lanczos.steps < Math.min(LANCZOS_STEPS, graph.vertexCount - 1)) lanczos.step();
  const order = identity(graph.vertexCount);
  if (lanczos.steps === 0) return order;
  const potentials = lanczos.vector(1);
  return order.sort((a, b) => potentials[a] - potentials[b]);
}
