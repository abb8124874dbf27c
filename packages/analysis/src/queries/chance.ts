import { type Graph, weightedDegrees } from '@cutstream/core/graph';
import { sideOf } from '../mincut';

/** A weak cut has at most this share of the conductance of a random graph's best cut, which varies by about a tenth. */
const WEAK_SHARE = 0.8;

/** The search goes on beyond its best cut only under this share, so that it does not list what is barely weak. */
const SEARCH_SHARE = 2 / 3;

/**
 * The conductance of a random graph's best bisection: 1/2 − 0.76/√d for a large mean degree d (Dembo, Montanari and
 * Sen). With √(d − 1)/d in place of 1/√d it also fits what the search finds in sparse ones. It falls to 0 at degree 1.
 */
function chanceConductance(degree: number): number {
  if (degree < 2) return chanceConductance(2) * Math.max(0, degree - 1);
  return 0.5 - (0.76 * Math.sqrt(degree - 1)) / degree;
}

/** The conductance under which a cut is worth a search's attention. */
export function weakConductance({ vertexCount, weights }: Graph): number {
  return SEARCH_SHARE * chanceConductance(Math.max(2, (2 * weights.length) / vertexCount));
}

/**
 * Whether a cut of a connected graph is clearly weaker than the best that random wiring would give. Uneven weights
 * make weak cuts by chance in two ways. A vertex has fewer edges that matter, which lowers the limit. And a few very
 * heavy edges give any side that holds them a large volume, so each side's heaviest edges are not counted in full.
 */
export function isWeakerThanChance(graph: Graph, members: Int32Array, cut: number): boolean {
  const side = sideOf(graph.vertexCount, members);
  const volumes = [0, 1].map((mark) => cut + 2 * cappedInnerWeight(graph, side, mark));
  return cut / Math.min(...volumes) < WEAK_SHARE * chanceConductance(effectiveDegree(graph));
}

/** The weight inside a side of k vertices, with no edge counted as heavier than its √k-th heaviest. */
function cappedInnerWeight({ sources, targets, weights }: Graph, side: Uint8Array, mark: number): number {
  const inner = weights.filter((_, edge) => side[sources[edge]] === mark && side[targets[edge]] === mark).sort();
  const size = side.reduce((count, each) => count + Number(each === mark), 0);
  const cap = inner[Math.max(0, inner.length - Math.ceil(Math.sqrt(size)))];
  return inner.reduce((sum, weight) => sum + Math.min(weight, cap), 0);
}

/** The degree of an unweighted graph whose vertices' cuts vary as much: a vertex with one dominant edge counts as 1. */
function effectiveDegree(graph: Graph): number {
  const { sources, targets, weights } = graph;
  const degrees = weightedDegrees(graph);
  const squaredShares = new Float64Array(degrees.length);
  weights.forEach((weight, edge) => {
    squaredShares[sources[edge]] += (weight / degrees[sources[edge]]) ** 2;
    squaredShares[targets[edge]] += (weight / degrees[targets[edge]]) ** 2;
  });
  let spread = 0;
  for (const ends of [sources, targets]) for (const vertex of ends) spread += Math.sqrt(squaredShares[vertex]);
  return ((2 * weights.length) / spread) ** 2;
}
