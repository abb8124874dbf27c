import {
  components,
  cutValue,
  type ErrorBound,
  type Graph,
  rescaled,
  totalWeight,
  unitExponent,
  weightedDegrees,
} from '@cutstream/core/graph';
import { checkWhole, InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import { pickEdges } from '../laplacian';
import { groupSizes, hasHyperedges, stayingBound } from '../mincut';
import type { Bounded, ExpansionAnswer, StayingAnswer } from './answers';
import { boundOf, sizeOf, type BoundedGraph } from './bounded-graph';
import { resolveSide } from './cut-value';
import { slowestMode } from './fiedler';
import { indicesWhere } from './found-cut';
import { splitIntoPieces } from './pieces';

export const DEFAULT_STEPS = 10;
export const MAX_STEPS = 100_000;

const MAX_LANCZOS_STEPS = 150;

/** The gap's bounds are brought this close, and closer where that takes no more than `CHEAP_WORK` edges × steps. */
const LOOSE = 1.05;
const TIGHT = 1.000001;
const CHEAP_WORK = 1e6;

export interface ExpansionQuery {
  /** The vertices that the random walk should stay among. */
  side?: VertexGroup;
  /** The walk's length. */
  steps?: number;
}

export function queryExpansion(bounded: BoundedGraph, { side: group, steps }: ExpansionQuery = {}): ExpansionAnswer {
  const graph = rescaled(bounded.graph, unitExponent(bounded.graph.weights));
  if (hasHyperedges(bounded)) throw new InputError('expansion is not defined for a graph with hyperedges');
  if (graph.weights.length === 0) throw new InputError('expansion is not defined for a graph with no edges');
  if (steps !== undefined && !group)
    throw new InputError('"steps" needs a side for the walk to stay on', { code: 'BAD_OPTION' });
  checkWhole('steps', (steps ??= DEFAULT_STEPS), 0, MAX_STEPS);
  const side = group && resolveSide(bounded, group).side;

  const bound = spectralBound(boundOf(bounded));
  const parts = components(graph);
  const most = groupSizes(parts).reduce((a, b) => Math.max(a, b));
  const [largest] = splitIntoPieces(graph, parts, most);
  const largestGap = spectralGap(largest.graph, bound);
  const gap = parts.count === 1 ? largestGap : { value: 0, lower: 0, upper: 0, guarantee: bound.guarantee };
  const walk = side && staying(graph, side, steps, gap, bound);
  // Folding can only raise the gap, by any amount, and lets a walk jump between the ids of a folded vertex.
  const unfolded = <Figure extends Bounded>(figure: Figure, upper: number): Figure =>
    bounded.folding ? { ...figure, lower: 0, upper, guarantee: 'estimated' } : figure;
  return {
    gap: unfolded(gap, gap.upper),
    components: parts.count,
    largestComponent: { vertices: most, gap: unfolded(largestGap, 2) },
    ...(walk && { staying: unfolded(walk, 1) }),
  };
}

/** A certificate bounds the whole spectrum, but a cut theorem says nothing of it. */
function spectralBound({ error, guarantee }: ErrorBound): ErrorBound {
  return { error, guarantee: guarantee === 'proven' ? 'estimated' : guarantee };
}

/** How far off a ratio of two figures can be when each is within 1 ± `error`. */
function ratioSlack({ error }: ErrorBound): number {
  return error < 1 ? (1 + error) / (1 - error) : Infinity;
}

function spectralGap(graph: Graph, bound: ErrorBound): Bounded {
  const edges = graph.weights.length;
  const solveTolerance = edges * MAX_LANCZOS_STEPS <= CHEAP_WORK ? 1e-8 : 1e-3;
  const lanczos = slowestMode(graph, weightedDegrees(graph), { solveTolerance });
  while (!lanczos.exhausted && lanczos.steps < MAX_LANCZOS_STEPS) {
    lanczos.step();
    const wanted = edges * lanczos.steps < CHEAP_WORK ? Math.max(TIGHT, 1 + 2 * solveTolerance) : LOOSE;
    if (lanczos.bound(1) <= wanted * lanczos.value(1)) break;
  }
  if (lanczos.steps === 0) throw new Error('the Laplacian solver did not converge, so the spectral gap is unknown');
  const value = 1 / lanczos.value(1);
  const slack = ratioSlack(bound);
  return {
    value,
    lower: lanczos.sound ? 1 / lanczos.bound(1) / slack : 0,
    upper: Math.min(2, value * (1 + solveTolerance) * slack),
    guarantee: lanczos.sound ? bound.guarantee : 'estimated',
  };
}

/**
 * The upper bound is the hitting property of expanders, with volume in place of size. The lower one holds because
 * staying so far only makes the next step likelier to stay (Blakley and Roy).
 */
function staying(graph: Graph, side: Uint8Array, steps: number, gap: Bounded, bound: ErrorBound): StayingAnswer {
  const degrees = weightedDegrees(graph);
  const start = degrees.map((degree, vertex) => degree * side[vertex]);
  const volume = totalWeight({ weights: start });
  if (volume === 0) throw new InputError('no vertex of the side has an edge, so no walk can start there');
  const volumeShare = volume / totalWeight({ weights: degrees });
  const slack = ratioSlack(bound);
  const leaving = cutValue(graph, side) / volume;
  const value = Math.min(1, weightAfterWalk(graph, side, degrees, steps) / volume);
  return {
    value,
    lower: Math.min(value, Math.max(0, 1 - (leaving && leaving * slack)) ** steps),
    upper: Math.max(value, stayingBound(1 - (1 - volumeShare) / slack, gap.lower, steps)),
    guarantee: gap.guarantee,
    steps,
    sideSize: sizeOf(side),
    volumeShare,
  };
}

/** How much of the side's volume is left when it walks for `steps` and whatever leaves the side is lost. */
function weightAfterWalk(graph: Graph, side: Uint8Array, degrees: Float64Array, steps: number): number {
  const isInside = (edge: number): boolean => side[graph.sources[edge]] + side[graph.targets[edge]] === 2;
  const { sources, targets, weights } = pickEdges(graph, indicesWhere(graph.weights.length, isInside));
  const held = degrees.map((degree, vertex) => degree * side[vertex]);
  const densities = new Float64Array(held.length);
  for (let step = 0; step < steps; step++) {
    for (let vertex = 0; vertex < held.length; vertex++) densities[vertex] = held[vertex] / degrees[vertex];
    held.fill(0);
    for (let edge = 0; edge < weights.length; edge++) {
      held[sources[edge]] += weights[edge] * densities[targets[edge]];
      held[targets[edge]] += weights[edge] * densities[sources[edge]];
    }
  }
  return totalWeight({ weights: held });
}
