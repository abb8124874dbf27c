import type { VertexGroup } from '@cutstream/core/settings';
import { type BoundedGraph, foldedSidesOf } from '../queries';
import type { Change, ChangedEdge, Measured } from './answers';
import { OTHER, SIDE } from './candidates';
import type { Comparison } from './comparison';
import { querySides } from './measure';
import type { Finding } from './search';
import { nameSide } from './side-name';
import { crosses, marksIn, type Sides } from './sides';

/** Edges are listed until they account for this share of a change, up to this many. */
const LISTED_SHARE = 0.8;
const MAX_LISTED_EDGES = 10;

/** A group that keeps less than this share of its cut is called cut off. */
const CUT_OFF_SHARE = 0.05;

/** What stays the same while a change is followed. */
export type ChangeOrigin = Pick<Change, 'kind' | 'side' | 'other' | 'sideName' | 'otherName' | 'edges'> & {
  before: Measured;
};

export function changeOrigin(comparison: Comparison, graphs: BoundedGraph[], finding: Finding): ChangeOrigin {
  const { kind, side, other } = finding;
  const nameOf = (ids: string[], mark: number): string => {
    const presence = graphs.map((graph) => ids.filter((id) => graph.ids.find(id) >= 0).length);
    const graph = graphs[presence[1] >= presence[0] ? 1 : 0];
    return ids.length === 1 && graph.ids.find(ids[0]) < 0
      ? ids[0]
      : nameSide(graph, marksIn(graph.ids, graph, finding), mark);
  };
  const names = { sideName: nameOf(side, SIDE), otherName: kind === 'link' ? nameOf(other, OTHER) : undefined };
  const edges = mainEdges(comparison, marksIn(comparison.aligned.ids, graphs[1], finding), kind === 'link');
  return { kind, side, other, ...names, edges, before: measureIn(graphs[0], finding) };
}

export function measureIn(bounded: BoundedGraph, sides: Sides): Measured {
  const marks = marksIn(bounded.ids, bounded, sides);
  const groupOf = (mark: number, listed: string[]): VertexGroup => ({
    ids: [
      ...[...marks.keys()].filter((vertex) => marks[vertex] === mark).map((vertex) => bounded.ids.name(vertex)),
      // What a roll-up may hide of an id that has no vertex widens the bounds.
      ...listed.filter((id) => bounded.ids.find(id) < 0 && foldedSidesOf(bounded)?.mayHold(id)),
    ],
  });
  const query = {
    side: groupOf(SIDE, sides.side),
    other: sides.other.length > 0 ? groupOf(OTHER, sides.other) : undefined,
  };
  const unnamed = { ...bounded, labels: undefined, groups: undefined };
  const { value, lower, upper, guarantee, likely, slack } = querySides(unnamed, query);
  return { value, lower, upper, guarantee, likely, slack };
}

/** The listed edges with their weights in a later graph. An end that a roll-up has folded since tells nothing new. */
export function withEdgesIn({ ids, graph, hypergraph, folding }: BoundedGraph, origin: ChangeOrigin): ChangeOrigin {
  if (hypergraph) return origin;
  const edges = origin.edges.map((listed) => {
    const [u, v] = [ids.find(listed.source), ids.find(listed.target)];
    if (folding && Math.min(u, v) < 0) return listed;
    const { sources, targets, weights } = graph;
    for (let edge = 0; edge < weights.length; edge++)
      if (sources[edge] + targets[edge] === u + v && (sources[edge] === u || sources[edge] === v))
        return { ...listed, after: weights[edge] };
    return { ...listed, after: 0 };
  });
  return { ...origin, edges };
}

export function describeChange(origin: ChangeOrigin, after: Measured, expected: number): Change {
  const { kind, side, other, sideName, otherName, edges, before } = origin;
  const rose = after.value > expected;
  const isGone = kind === 'vertex' && (rose ? before : after).value === 0;
  const direction = isGone ? (rose ? 'new' : 'vanished') : rose ? 'rose' : 'fell';
  const size = Math.abs(after.value - expected) / Math.max(after.value, expected) || 0;
  const summary = summaryOf(origin, direction, after.value / expected);
  const figures = { before: before.value, after: after.value, expected, size, bounds: { before, after } };
  return { kind, direction, summary, sideName, otherName, ...figures, edges, side, other };
}

function summaryOf({ kind, sideName, otherName }: ChangeOrigin, direction: Change['direction'], ratio: number): string {
  if (direction === 'new') return `${sideName} is new`;
  if (direction === 'vanished') return `${sideName} has vanished`;
  if (kind === 'group' && ratio < CUT_OFF_SHARE) return `${sideName} is ${ratio > 0 ? 'all but ' : ''}cut off`;
  const subject = kind === 'link' ? `The link between ${sideName} and ${otherName}` : `The cut around ${sideName}`;
  if (ratio === 0) return `${subject} is gone`;
  if (ratio === Infinity) return `${subject} is new`;
  if (ratio < 1) return `${subject} fell by ${Math.min(99, Math.round(100 * (1 - ratio)))}%`;
  return `${subject} rose to ${Number(ratio.toPrecision(2))} times its level`;
}

function mainEdges({ aligned, unit, scale }: Comparison, marks: Uint8Array, isLink: boolean): ChangedEdge[] {
  const { ids, sources, targets, before, after } = aligned;
  const crossing: number[] = [];
  for (let edge = 0; edge < sources.length; edge++)
    if (crosses(marks[sources[edge]], marks[targets[edge]], isLink)) crossing.push(edge);
  const whole = crossing.reduce((sum, edge) => sum + after[edge] - before[edge], 0);
  const partOf = (edge: number): number => (after[edge] - before[edge]) / whole;
  // Scaling there and back leaves rounding in the last digits.
  const tidy = (weight: number): number => Number(weight.toPrecision(13));
  const edges: ChangedEdge[] = [];
  let listed = 0;
  for (const edge of crossing.sort((a, b) => partOf(b) - partOf(a)).slice(0, MAX_LISTED_EDGES)) {
    if (listed >= LISTED_SHARE) break;
    listed += partOf(edge);
    const ends = [sources[edge], targets[edge]];
    const [source, target] = (marks[ends[0]] === SIDE ? ends : ends.reverse()).map((vertex) => ids.name(vertex));
    edges.push({ source, target, before: tidy((before[edge] * unit) / scale), after: tidy(after[edge] * unit) });
  }
  return edges;
}
