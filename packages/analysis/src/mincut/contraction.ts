import { maxAdjacencyOrder } from '@cutstream/core/estimate';
import { type Adjacency, contract, type Graph, rowSums, toAdjacency } from '@cutstream/core/graph';
import { identity, UnionFind } from '@cutstream/core/primitives';
import { type Cut, indexOfLeast, measureCut, sideWhere } from './cut';
import { sideLighterThan } from './flow-cuts';

/** A pass that leaves more than this share of the edges has stalled, as happens on grids, rings and cliques. */
const STALLED = 0.85;

/** How far above the minimum `roughMinCutValue` may be. Any factor above 2 lets each pass remove a fixed share. */
export const ROUGHNESS = 2.5;

/** A connected graph under contraction, with the lightest cut that any of its vertices has stood for. */
class Contraction {
  graph: Adjacency;
  best: Cut = { value: Infinity, side: new Uint8Array(0) };
  /** The vertex that each of the input's has become. */
  readonly labels: Int32Array;

  constructor(input: Graph) {
    this.graph = toAdjacency(input);
    this.labels = identity(input.vertexCount);
    this.noteLightestVertex();
  }

  /** Contracts the pairs that one maximum-adjacency order shows no cut lighter than `threshold` to separate. */
  pass(threshold: number): void {
    const { order, attachments } = maxAdjacencyOrder(this.graph);
    const sets = new UnionFind(order.length);
    // The last attachment is that vertex's whole degree, whatever rounding says.
    sets.union(order[order.length - 2], order[order.length - 1]);
    for (let i = 1; i < order.length; i++) if (attachments[i] >= threshold) sets.union(order[i - 1], order[i]);
    const labelling = sets.labelling();
    this.labels.forEach((label, vertex) => (this.labels[vertex] = labelling.labels[label]));
    this.graph = contract(this.graph, labelling);
    if (labelling.count > 1) this.noteLightestVertex();
  }

  private noteLightestVertex(): void {
    const degrees = rowSums(this.graph);
    const lightest = indexOfLeast(degrees);
    if (degrees[lightest] >= this.best.value) return;
    this.best = { value: degrees[lightest], side: sideWhere(this.labels, (label) => label === lightest) };
  }
}

/**
 * The exact minimum cut of a connected graph: Nagamochi and Ibaraki's contractions, then flows once those stall.
 * See Nagamochi and Ibaraki, "Computing Edge-Connectivity in Multigraphs and Capacitated Graphs", 1992.
 */
export function contractionMinCut(graph: Graph): Cut {
  const state = new Contraction(graph);
  for (let before = Infinity; state.graph.vertexCount > 2 && state.graph.neighbours.length < STALLED * before;) {
    before = state.graph.neighbours.length;
    state.pass(state.best.value);
  }
  const side = sideLighterThan({ graph: toGraph(state.graph) }, state.best.value);
  return measureCut({ graph }, side ? sideWhere(state.labels, (label) => side[label] === 1) : state.best.side);
}

/**
 * Matula's estimate for a connected graph: at least the minimum cut, and at most `ROUGHNESS` times it.
 * See Matula, "A Linear Time 2 + ε Approximation Algorithm for Edge Connectivity", 1993.
 */
export function roughMinCutValue(graph: Graph): number {
  const state = new Contraction(graph);
  while (state.graph.vertexCount > 2) state.pass(state.best.value / ROUGHNESS);
  return state.best.value;
}

export function toGraph({ vertexCount, offsets, neighbours, weights: entries }: Adjacency): Graph {
  const sources = new Int32Array(neighbours.length / 2);
  const targets = new Int32Array(sources.length);
  const weights = new Float64Array(sources.length);
  for (let vertex = 0, edge = 0; vertex < vertexCount; vertex++) {
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      if (neighbours[entry] < vertex) continue;
      sources[edge] = vertex;
      targets[edge] = neighbours[entry];
      weights[edge++] = entries[entry];
    }
  }
  return { vertexCount, sources, targets, weights };
}
