import { components, type Graph, rescaled, timesPowerOfTwo, unitExponent } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { checkWhole, type Labelling, resized } from '@cutstream/core/primitives';
import { linkedDegrees, type Links, sideOf } from '../mincut';
import type { BottlenecksAnswer } from './answers';
import { boundOf, type BoundedGraph } from './bounded-graph';
import { isWeakerThanChance, weakConductance } from './chance';
import { describeCut } from './found-cut';
import { splitIntoPieces } from './pieces';
import { weakCuts } from './weak-cuts';

export const DEFAULT_BOTTLENECKS = 5;
export const MAX_BOTTLENECKS = 1000;
export const DEFAULT_BOTTLENECK_CROSSING = 100;

export interface BottlenecksQuery {
  /** The most cuts to give. */
  count?: number;
  /** The fewest vertices on either side. The default is a quarter of the square root of their number, and at least 3. */
  minSize?: number;
  /** The most crossing edges to list for each cut. */
  maxCrossing?: number;
}

/** The cuts of lowest conductance that a search finds between sizeable parts of each component. */
export function queryBottlenecks(bounded: BoundedGraph, query: BottlenecksQuery = {}): BottlenecksAnswer {
  const { vertexCount } = bounded.graph;
  const { count = DEFAULT_BOTTLENECKS, maxCrossing = DEFAULT_BOTTLENECK_CROSSING } = query;
  const { minSize = Math.max(3, Math.ceil(Math.sqrt(vertexCount) / 4)) } = query;
  checkWhole('count', count, 1, MAX_BOTTLENECKS);
  checkWhole('minSize', minSize, 1);
  checkWhole('maxCrossing', maxCrossing, 0);

  const rings = withHyperedgesAsRings(bounded);
  const exponent = unitExponent(rings.weights);
  const graph = rescaled(rings, exponent);
  const parts = components(graph);
  const degrees = volumesOf(bounded);
  const bottlenecks = splitIntoPieces(graph, parts, 2 * minSize)
    .flatMap((piece) =>
      weakCuts(piece.graph, minSize, boundOf(bounded).error).map((cluster) => ({
        ...cluster,
        piece,
      })),
    )
    .sort((a, b) => a.conductance - b.conductance)
    .filter(({ conductance }, rank) => rank < count && (rank === 0 || conductance < weakConductance(graph)))
    .map(({ members, piece }) => {
      const side = sideOf(
        vertexCount,
        members.map((member) => piece.vertices[member]),
      );
      const cut = describeCut(bounded, side, maxCrossing);
      const conductance = cut.value / smallerVolume(side, parts, degrees);
      return {
        conductance,
        weak: isWeakerThanChance(piece.graph, members, timesPowerOfTwo(cut.value, exponent)),
        ...cut,
      };
    })
    .sort((a, b) => a.conductance - b.conductance);
  return { minSize, components: parts.count, bottlenecks };
}

/** Weighted degrees, with the weight that a roll-up has put inside a vertex. */
function volumesOf(bounded: BoundedGraph): Float64Array {
  const volumes = linkedDegrees(bounded);
  for (const { id, inside = 0 } of bounded.folding?.vertices ?? []) {
    const vertex = bounded.ids.find(id);
    if (vertex >= 0) volumes[vertex] += 2 * inside;
  }
  return volumes;
}

/** The lesser volume of a side and of the rest of its component. */
function smallerVolume(side: Uint8Array, { labels }: Labelling, degrees: Float64Array): number {
  const component = labels[side.indexOf(1)];
  const volumes = [0, 0];
  degrees.forEach((degree, vertex) => (volumes[side[vertex]] += labels[vertex] === component ? degree : 0));
  return Math.min(...volumes);
}

/** A graph to search in. A ring at half the weight has a hyperedge's degrees, and costs a cut at least as much. */
function withHyperedgesAsRings({ graph, hypergraph }: Links): Graph {
  if (!hypergraph) return graph;
  let edges = graph.weights.length;
  const sources = resized(graph.sources, edges + hypergraph.members.length);
  const targets = resized(graph.targets, sources.length);
  const weights = resized(graph.weights, sources.length);
  hypergraph.weights.forEach((weight, hyperedge) => {
    const members = membersOf(hypergraph, hyperedge);
    for (let i = 0; members.length > 1 && i < members.length; i++) {
      sources[edges] = members[i];
      targets[edges] = members[(i + 1) % members.length];
      weights[edges++] = weight / 2;
    }
  });
  return {
    vertexCount: graph.vertexCount,
    sources: sources.subarray(0, edges),
    targets: targets.subarray(0, edges),
    weights: weights.subarray(0, edges),
  };
}
