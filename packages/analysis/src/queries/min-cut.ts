import type { NamedGraph } from '@cutstream/core/graph';
import { checkWhole, InputError, type Labelling } from '@cutstream/core/primitives';
import {
  contractionMinCut,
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
import { MIN_CUT_ALGORITHMS, type MinCutAlgorithm, type MinCutAnswer } from './answers';
import { findVertices, sizeOf, type BoundedGraph } from './bounded-graph';
import { describeCut, indicesWhere } from './found-cut';
import { resolveNames } from './names';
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
}

export function queryMinCut(bounded: BoundedGraph, query: MinCutQuery = {}): MinCutAnswer {
  const { maxCrossing = Infinity } = query;
  checkWhole('maxCrossing', maxCrossing, 0);
  checkMinCutQuery(query);
  const parts = linkedComponents(bounded);
  const { side, algorithm, byChance, componentSize } =
    query.from !== undefined && query.to !== undefined
      ? between(bounded, query.from, query.to)
      : (query.largestComponent ? inLargestComponent : overall)(bounded, parts, query);
  const cut = describeCut(bounded, side, maxCrossing);
  const guarantee = byChance ? 'estimated' : cut.guarantee;
  return { algorithm, components: parts.count, ...(componentSize && { componentSize }), ...cut, guarantee };
}

/** An answer from a sparsifier, with its side's true value and edges. The true minimum is at most that value. */
export function remeasured(
  answer: MinCutAnswer,
  whole: NamedGraph,
  { maxCrossing = Infinity }: MinCutQuery,
): MinCutAnswer {
  const cut = describeCut(whole, sideOf(whole.ids.size, findVertices(whole.ids, answer.side)), maxCrossing);
  return { ...answer, ...cut, lower: Math.min(answer.lower, cut.value), guarantee: answer.guarantee };
}

/** Refuses what is wrong whatever the graph, so that a caller can ask before reading one. */
export function checkMinCutQuery({ from, to, algorithm, largestComponent }: MinCutQuery): void {
  if (algorithm !== undefined && !MIN_CUT_ALGORITHMS.includes(algorithm)) {
    throw new InputError(`algorithm is ${JSON.stringify(algorithm)}, but must be ${MIN_CUT_ALGORITHMS.join(' or ')}`);
  }
  if (from === undefined && to === undefined) return;
  if (from === undefined || to === undefined) {
    throw new InputError('give both "from" and "to" for a cut between two vertices, or neither for the global one');
  }
  if (from === to) throw new InputError(`"from" and "to" are both ${JSON.stringify(from)}, so no cut separates them`);
  if (algorithm !== undefined || largestComponent) {
    const option = largestComponent ? 'largestComponent' : 'algorithm';
    throw new InputError(`"${option}" applies only to the global cut, without "from" and "to"`);
  }
}

function between(bounded: BoundedGraph, from: string, to: string): Found {
  const [sources, sinks] = [from, to].map((name) => {
    const vertices = findVertices(bounded.ids, resolveNames(bounded, { ids: [name] }).ids!);
    if (vertices.length > 0) return vertices;
    throw new InputError(`the graph has no vertex in the group ${JSON.stringify(name)}`, { code: 'UNKNOWN_VERTEX' });
  });
  const isSource = sideOf(bounded.ids.size, sources);
  const shared = sinks.find((vertex) => isSource[vertex] === 1);
  if (shared !== undefined) {
    throw new InputError(
      `"from" and "to" both hold ${JSON.stringify(bounded.ids.name(shared))}, so no cut separates them`,
    );
  }
  return { side: minCutBetween(bounded, sources, sinks).side, algorithm: 'max-flow' };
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
    throw new InputError('tree packing does not apply to a graph with hyperedges; use the contraction algorithm');
  }
  if (parts.count > 1) {
    const smallest = indexOfLeast(groupSizes(parts));
    return { side: sideWhere(parts.labels, (label) => label === smallest), algorithm };
  }
  const exact = hasHyperedges(links) ? () => flowMinCut(links) : () => contractionMinCut(graph);
  const { side } = byChance ? treePackingMinCut(graph, seed) : exact();
  return { side: 2 * sizeOf(side) > side.length ? side.map((mark) => 1 - mark) : side, algorithm, byChance };
}
