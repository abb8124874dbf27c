import type { Graph } from '@cutstream/core/graph';
import { identity, resized, seededRandom, shuffle } from '@cutstream/core/primitives';
import { type Cut, indexOfLeast, linkedDegrees, type Links, measureCut, sideOf } from './cut';
import { FlowNetwork } from './flow-network';

/** Rounding must not make a cut that ties with the best one look lighter. */
const CLEARLY_LIGHTER = 1 - 1e-12;

/** The lightest cut that has the `sources` on its side and the `sinks` off it; of several, the one with the smallest side. */
export function minCutBetween(links: Links, sources: ArrayLike<number>, sinks: Iterable<number>): Cut {
  const network = new FlowNetwork(sources.length > 1 ? { ...links, graph: tiedTogether(links.graph, sources) } : links);
  for (const sink of sinks) network.addSink(sink);
  network.send(sources[0]);
  return measureCut(links, network.sourceSide());
}

/** Joins the first of the vertices to each other one by an edge that no cut can afford. */
function tiedTogether(graph: Graph, vertices: ArrayLike<number>): Graph {
  const first = graph.weights.length;
  const length = first + vertices.length - 1;
  const targets = resized(graph.targets, length);
  for (let i = 1; i < vertices.length; i++) targets[first + i - 1] = vertices[i];
  const sources = resized(graph.sources, length).fill(vertices[0], first);
  return { ...graph, sources, targets, weights: resized(graph.weights, length).fill(Infinity, first) };
}

/** The exact minimum cut by flows alone, which is the way for a graph with hyperedges. */
export function flowMinCut(links: Links): Cut {
  const degrees = linkedDegrees(links);
  const lightest = indexOfLeast(degrees);
  return measureCut(links, sideLighterThan(links, degrees[lightest]) ?? sideOf(degrees.length, [lightest]));
}

/**
 * The side of a minimum cut, if that is lighter than `bound`. The vertices are contracted into one sink in turn, each
 * after a flow has shown how well it is tied to that sink. A random order scatters the sink through the graph, so
 * that the k-th flow searches about 1/k of it.
 * See Hao and Orlin, "A Faster Algorithm for Finding the Minimum Cut in a Directed Graph", 1994.
 */
export function sideLighterThan(links: Links, bound: number): Uint8Array | undefined {
  const network = new FlowNetwork(links);
  const order = identity(links.graph.vertexCount);
  shuffle(order, seededRandom(order.length));
  let side: Uint8Array | undefined;
  let limit = bound * CLEARLY_LIGHTER;
  for (let i = 1; i < order.length; i++) {
    network.addSink(order[i - 1]);
    const sent = network.send(order[i], limit);
    if (sent >= limit) continue;
    side = network.sourceSide();
    limit = sent * CLEARLY_LIGHTER;
  }
  return side;
}
