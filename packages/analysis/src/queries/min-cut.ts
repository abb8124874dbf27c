import { badOption, checkWhole, InputError, type Labelling } from '@cutstream/core/primitives';
import { pickEdges } from '../laplacian';
import {
  contractionMinCut,
  type Cut,
  flowMinCut,
  groupSizes,
  hasHyperedges,
  indexOfLeast,
  linkedComponents,
  type Links,
  minCutBetween,
  sideOf,
  sideWhere,
  treePackingMinCut,
} from '../mincut';
import { type Bounded, MIN_CUT_ALGORITHMS, type MinCutAlgorithm, type MinCutAnswer } from './answers';
import { boundedCut, boundOf, findVertices, sizeOf, type BoundedGraph } from './bounded-graph';
import { resolveSide } from './cut-value';
import { describeCut, indicesWhere } from './found-cut';
import { linksAmong } from './pieces';

export interface MinCutQuery {
  /** Give both for the lightest cut between two vertices or groups, or neither for the lightest of all. */
  from?: string;
  to?: string;
  /** For the lightest cut of all. The default is `contraction`, which is the faster and always exact. */
  algorithm?: MinCutAlgorithm;
  /** Cuts the component with the most vertices, where a disconnected graph would otherwise give 0. */
  largestComponent?: boolean;
  /** For `tree-packing`. */
  seed?: number;
  /** The most crossing edges to list; all of them by default. */
  maxCrossing?: number;
}

interface Found {
  side: Uint8Array;
  algorithm: MinCutAnswer['algorithm'];
  /** True if a lighter cut could have been missed. */
  byChance?: boolean;
  componentSize?: number;
  /** On a rolled-up graph, the weight of `from` and `to` that may lie in vertices on the other side. */
  endSlack?: number;
  /** On a rolled-up graph, a value that no cut of the unfolded graph is under. */
  floor?: number;
}

export function queryMinCut(bounded: BoundedGraph, query: MinCutQuery = {}): MinCutAnswer {
  const { maxCrossing = Infinity } = query;
  checkWhole('maxCrossing', maxCrossing, 0);
  checkMinCutQuery(query);
  const parts = linkedComponents(bounded);
  const found =
    query.from !== undefined && query.to !== undefined
      ? between(bounded, query.from, query.to)
      : (query.largestComponent ? inLargestComponent : overall)(bounded, parts, query);
  const { algorithm, componentSize } = found;
  const cut = describeCut(bounded, found.side, maxCrossing);
  const answer = { algorithm, components: parts.count, ...(componentSize && { componentSize }), ...cut };
  if (bounded.folding) return { ...answer, ...unfoldedBounds(bounded, cut, found) };
  return found.byChance ? { ...answer, guarantee: 'estimated' } : answer;
}

/** The search saw only cuts that split no folded vertex. The true minimum is at most the one found, and may be far less. */
function unfoldedBounds(bounded: BoundedGraph, cut: Bounded, { endSlack = 0, floor = 0 }: Found): Bounded {
  const { value, upper, slack = 0 } = cut;
  const hidden = Math.max(slack + endSlack, boundedCut(bounded, value).lower - floor);
  return { value, lower: floor, upper: upper + endSlack, slack: hidden, guarantee: 'estimated' };
}

/** An answer from a sparsifier, with its side's true value and edges. The true minimum is at most that value. */
export function remeasured(
  answer: MinCutAnswer,
  whole: BoundedGraph,
  { maxCrossing = Infinity }: MinCutQuery,
): MinCutAnswer {
  if (whole.folding) return answer;
  const cut = describeCut(whole, sideOf(whole.ids.size, findVertices(whole.ids, answer.side)), maxCrossing);
  return { ...answer, ...cut, lower: Math.min(answer.lower, cut.value), guarantee: answer.guarantee };
}

/** Refuses what is wrong whatever the graph, so that a caller can ask before reading one. */
export function checkMinCutQuery({ from, to, algorithm, largestComponent }: MinCutQuery): void {
  if (algorithm !== undefined && !MIN_CUT_ALGORITHMS.includes(algorithm)) {
    throw badOption(`algorithm is ${JSON.stringify(algorithm)}, but must be ${MIN_CUT_ALGORITHMS.join(' or ')}`);
  }
  if (from === undefined && to === undefined) return;
  if (from === undefined || to === undefined) {
    throw badOption('give both "from" and "to" for a cut between two vertices, or neither for the global one');
  }
  if (from === to) throw badOption(`"from" and "to" are both ${JSON.stringify(from)}, so no cut separates them`);
  if (algorithm !== undefined || largestComponent) {
    const option = largestComponent ? 'largestComponent' : 'algorithm';
    throw badOption(`"${option}" applies only to the global cut, without "from" and "to"`);
  }
}

function between(bounded: BoundedGraph, from: string, to: string): Found {
  const [first, second] = [from, to].map((name) => {
    const end = resolveSide(bounded, { ids: [name] });
    if (end.slack > 0 || end.side.includes(1)) return end;
    throw new InputError(`the graph has no vertex in ${JSON.stringify(name)}`, { code: 'UNKNOWN_VERTEX' });
  });
  const shared = first.side.findIndex((mark, vertex) => mark === 1 && second.side[vertex] === 1);
  if (shared >= 0) {
    throw badOption(`"from" and "to" both hold ${JSON.stringify(bounded.ids.name(shared))}, so no cut separates them`);
  }
  const { side } = cutBetween(bounded, first.side, second.side);
  if (!bounded.folding) return { side, algorithm: 'max-flow' };
  // The edges between unfolded vertices are edges of the true graph, unless they were sampled.
  const floor = boundOf(bounded).error === 0 ? cutBetween(unfoldedPart(bounded), first.side, second.side).value : 0;
  return { side, algorithm: 'max-flow', endSlack: first.slack + second.slack, floor };
}

function cutBetween(links: Links, first: Uint8Array, second: Uint8Array): Cut {
  const [sources, sinks] = [first, second].map((side) => indicesWhere(side.length, (vertex) => side[vertex] === 1));
  return sources.length > 0 ? minCutBetween(links, sources, sinks) : { value: 0, side: first };
}

function unfoldedPart({ ids, graph, folding }: BoundedGraph): Links {
  const folded = folding!.vertices.filter(({ volume }) => volume !== undefined).map(({ id }) => ids.find(id));
  const isFolded = sideOf(ids.size, folded);
  const isPlain = (edge: number): boolean => !isFolded[graph.sources[edge]] && !isFolded[graph.targets[edge]];
  return { graph: pickEdges(graph, indicesWhere(graph.weights.length, isPlain)) };
}

function inLargestComponent(links: Links, parts: Labelling, query: MinCutQuery): Found {
  const sizes = groupSizes(parts);
  const largest = indexOfLeast(sizes.map((size) => -size));
  const vertices = indicesWhere(parts.labels.length, (vertex) => parts.labels[vertex] === largest);
  if (vertices.length === 1 && parts.count > 1)
    throw new InputError('the graph has no edges, so no component has a cut');
  const inner = linksAmong(links, vertices);
  const found = overall(inner, linkedComponents(inner), query);
  const members = vertices.filter((_, place) => found.side[place] === 1);
  return { ...found, side: sideOf(parts.labels.length, members), componentSize: vertices.length };
}

function overall(links: Links, parts: Labelling, { algorithm = 'contraction', seed = 1 }: MinCutQuery): Found {
  const { graph } = links;
  if (graph.vertexCount < 2) {
    throw new InputError(`a cut needs two vertices, and the graph has ${graph.vertexCount === 0 ? 'none' : 'one'}`);
  }
  const byChance = algorithm === 'tree-packing';
  if (byChance && hasHyperedges(links)) {
    throw badOption('tree packing does not apply to a graph with hyperedges; use the contraction algorithm');
  }
  if (parts.count > 1) {
    const smallest = indexOfLeast(groupSizes(parts));
    return { side: sideWhere(parts.labels, (label) => label === smallest), algorithm };
  }
  const exact = hasHyperedges(links) ? () => flowMinCut(links) : () => contractionMinCut(graph);
  const { side } = byChance ? treePackingMinCut(graph, seed) : exact();
  return { side: 2 * sizeOf(side) > side.length ? side.map((mark) => 1 - mark) : side, algorithm, byChance };
}
