import { PrefixPath } from '@cutstream/core/fold';
import { type NamedGraph, PairTable } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { resized } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { hasHyperedges, linkedDegrees } from '../mincut';

/** A vertex that only one roll-up has stays itself if it is this many times heavier than the other could hide. */
const CLEARLY_NEW = 10;

/** Two graphs on the same vertices and the same list of pairs. A pair that one of them lacks weighs 0 there. */
export interface AlignedGraphs {
  ids: IdTable;
  sources: Int32Array;
  targets: Int32Array;
  before: Float64Array;
  after: Float64Array;
  /** If so, some pairs only stand for a part of a hyperedge. */
  hasHyperedges: boolean;
  /** For each graph, what its roll-up may have counted at another vertex than its own, deepest first. */
  missed: Record<'before' | 'after', MissedWeight[]>;
}

/** At most `weight` of the vertex `owner` is counted at the prefix `holder`. */
export interface MissedWeight {
  owner: number;
  holder: number;
  weight: number;
}

export function alignGraphs(before: NamedGraph, after: NamedGraph): AlignedGraphs {
  const ids = new IdTable();
  const isFolded = before.folding !== undefined || after.folding !== undefined;
  const [beforeVertices, afterVertices] = isFolded
    ? commonFolding([before, after], ids)
    : [ids.internAll(before.ids.pack()), ids.internAll(after.ids.pack())];
  const pairs = new PairTable(before.graph.weights.length + after.graph.weights.length + 1);
  addPairs(pairs, before, beforeVertices);
  const beforeWeights = pairs.weights.slice(0, pairs.count);
  pairs.weights.fill(0);
  addPairs(pairs, after, afterVertices);
  const { sources, targets, weights } = pairs.graph(ids.size);
  return {
    ids,
    sources,
    targets,
    before: resized(beforeWeights, pairs.count),
    after: weights,
    hasHyperedges: [before, after].some(hasHyperedges),
    missed: { before: missedWeights(before, beforeVertices), after: missedWeights(after, afterVertices) },
  };
}

function missedWeights(graph: NamedGraph, vertexOf: Int32Array): MissedWeight[] {
  const { ids, folding } = graph;
  if (!folding) return [];
  const path = pathThrough([graph]);
  const folded = new Set(folding.vertices.flatMap(({ id, volume }) => (volume === undefined ? [] : [id])));
  const list = folding.vertices.flatMap(({ id, missed }) => {
    let [depth, prefix] = [0, -1];
    for (path.startAt(id); missed > 0 && path.up(); depth++)
      if (prefix < 0 && folded.has(path.name())) prefix = ids.find(path.name());
    const vertex = ids.find(id);
    if (vertex < 0 || prefix < 0 || vertexOf[vertex] === vertexOf[prefix]) return [];
    return [{ owner: vertexOf[vertex], holder: vertexOf[prefix], weight: missed, depth }];
  });
  return list.sort((a, b) => b.depth - a.depth);
}

/** Walks up the prefix tree of these graphs' roll-ups. */
export function pathThrough(graphs: NamedGraph[]): PrefixPath {
  const entries = graphs.flatMap(({ folding }) => folding?.vertices ?? []);
  const folded = entries.flatMap(({ id, volume }) => (volume === undefined ? [] : [id]));
  return new PrefixPath(graphs.findLast(({ folding }) => folding)?.folding?.unsplit, folded);
}

/** A hyperedge becomes a ring of half its weight, which any cut that splits it crosses at least twice. */
function addPairs(pairs: PairTable, { graph, hypergraph }: NamedGraph, vertexOf: Int32Array): void {
  const add = (u: number, v: number, weight: number): void => {
    if (vertexOf[u] !== vertexOf[v]) pairs.add(vertexOf[u], vertexOf[v], weight);
  };
  for (let edge = 0; edge < graph.weights.length; edge++)
    add(graph.sources[edge], graph.targets[edge], graph.weights[edge]);
  hypergraph?.weights.forEach((weight, edge) => {
    const members = membersOf(hypergraph, edge);
    members.forEach((member, place) => add(member, members[(place + 1) % members.length], weight / 2));
  });
}

/** Folds each vertex into the nearest one that means the same in both graphs, so that folding alone is no change. */
function commonFolding(graphs: NamedGraph[], ids: IdTable): Int32Array[] {
  const [path, probe] = [pathThrough(graphs), pathThrough(graphs)];
  const degrees = graphs.map(linkedDegrees);
  const mayHide = ({ ids: own, folding }: NamedGraph, id: string, weight: number): boolean => {
    if (!folding || weight > CLEARLY_NEW * folding.unseen) return false;
    for (probe.startAt(id); probe.up();) if (own.find(probe.name()) >= 0) return true;
    return false;
  };
  const isCommon = (id: string): boolean => {
    const [first, second] = graphs.map((graph) => graph.ids.find(id));
    if (first >= 0) return second >= 0 || !mayHide(graphs[1], id, degrees[0][first]);
    return second >= 0 && !mayHide(graphs[0], id, degrees[1][second]);
  };
  return graphs.map((graph) =>
    Int32Array.from(graph.ids.names(), (own) => {
      if (isCommon(own)) return ids.intern(own);
      for (path.startAt(own); path.up();) if (isCommon(path.name())) break;
      return ids.intern(path.name());
    }),
  );
}
