import type { FoldedSide } from '@cutstream/core/fold';
import { densityFor } from '@cutstream/core/sample';
import type { VertexGroup } from '@cutstream/core/settings';
import { linkedDegrees, measureCut } from '../mincut';
import { type BoundedGraph, type CutAnswer, foldedSidesOf, queryBetweenSides, queryCut, resolveSide } from '../queries';
import type { LikelyRange, Measured } from './answers';

/** The likely range reaches this many standard deviations each way. */
const LIKELY_DEVIATIONS = 3;

export interface SidesQuery {
  side: VertexGroup;
  /** With this, the weight between the two sides is measured, and no cut. */
  other?: VertexGroup;
}

export function querySides(bounded: BoundedGraph, { side, other }: SidesQuery): CutAnswer & Measured {
  if (!other) return queryCut(bounded, side);
  const [first, second] = [resolveSide(bounded, side), resolveSide(bounded, other)];
  const answer = queryBetweenSides(bounded, first, second);
  return bounded.error ? { ...answer, likely: likelyRange(bounded, first, second, answer) } : answer;
}

/** A host that was silent in one window has no vertex there, which is no fault of a question about the past. */
export function withoutAbsent(bounded: BoundedGraph, query: SidesQuery): { query: SidesQuery; absent: string[] } {
  const names = new Set([...(bounded.groups?.names ?? []), ...(bounded.labels ?? [])]);
  const isKnown = (id: string): boolean =>
    bounded.ids.find(id) >= 0 || names.has(id) || (foldedSidesOf(bounded)?.mayHold(id) ?? false);
  const absent = new Set([...(query.side.ids ?? []), ...(query.other?.ids ?? [])].filter((id) => !isKnown(id)));
  const present = (group: VertexGroup): VertexGroup => ({ ...group, ids: group.ids?.filter((id) => !absent.has(id)) });
  return { query: { side: present(query.side), other: query.other && present(query.other) }, absent: [...absent] };
}

/**
 * An edge kept with chance p weighs 1/p of itself, and adds at most the square of that to the variance. The edges that
 * were all dropped leave no trace, so the upper end also allows for a few of the heaviest that sampling could drop.
 */
function likelyRange(bounded: BoundedGraph, first: FoldedSide, second: FoldedSide, safe: Measured): LikelyRange {
  const { graph, hypergraph, error = 0 } = bounded;
  if (hypergraph) return { lower: safe.lower, upper: safe.upper };
  const degrees = linkedDegrees(bounded);
  const leastCut = Math.min(measureCut(bounded, first.side).value, measureCut(bounded, second.side).value);
  const typicalDegree = (marks: Uint8Array): number => {
    const volume = degrees.reduce((sum, degree, vertex) => sum + marks[vertex] * degree, 0);
    return degrees.reduce((sum, degree, vertex) => (marks[vertex] ? sum + degree * (degree / volume) : sum), 0) || 0;
  };
  const { base } = densityFor(error, graph.vertexCount);
  const heaviestDropped = Math.min(leastCut, typicalDegree(first.side), typicalDegree(second.side)) / base;
  if (heaviestDropped === 0) return { lower: safe.lower, upper: safe.upper };
  const { sources, targets, weights } = graph;
  const [inFirst, inSecond] = [first.side, second.side];
  let variance = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    if (!((inFirst[u] & inSecond[v]) | (inFirst[v] & inSecond[u]))) continue;
    const sampled = Math.min(weights[edge], error ** 2 * Math.min(leastCut, degrees[u], degrees[v]));
    variance += (sampled / heaviestDropped) ** 2;
  }
  const slack = first.slack + second.slack;
  const below = LIKELY_DEVIATIONS * Math.sqrt(variance) * heaviestDropped;
  const above = below + LIKELY_DEVIATIONS ** 2 * heaviestDropped;
  return {
    lower: Math.max(safe.lower, safe.value - below - slack),
    upper: Math.min(safe.upper, safe.value + above + slack),
  };
}
