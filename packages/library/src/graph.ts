import type { Proof } from '@cutstream/analysis/methods';
import { type BoundedGraph, labelsById } from '@cutstream/analysis/queries';
import { type EdgeOrigin, type ErrorBound, type Folding, withOrigin } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import type { GroupTable } from './groups';

/** Ids are text. A number stands for its digits, and comes back as a string. */
export type Id = string | number | bigint;

export interface Edge {
  source: string;
  target: string;
  weight: number;
}

/** It counts once in a cut, however its members are split. */
export interface Hyperedge {
  members: string[];
  weight: number;
}

/** An undirected graph as plain data. Each pair occurs once. It has an `error` if it stands for a larger one. */
export interface WeightedGraph extends Partial<ErrorBound> {
  vertices: string[];
  edges: Edge[];
  hyperedges?: Hyperedge[];
  /** Names for people, by id. A query takes them in place of ids. */
  labels?: Record<string, string>;
  groups?: GroupTable;
  /** Present when a roll-up folded some ids. The queries widen their bounds by what it may hide. */
  folding?: Folding;
}

/** Every cut is within 1 ± `error` of its value in the whole graph, as far as `guarantee` goes. */
export interface Sparsifier extends Omit<WeightedGraph, keyof ErrorBound>, ErrorBound {
  /** Present when the guarantee is `proven`. */
  proof?: Proof;
}

/** A weight is 1 unless given. */
export type EdgeInput =
  | readonly [source: Id, target: Id, weight?: number]
  | readonly Id[]
  | { source: Id; target: Id; weight?: number }
  | { members: readonly Id[]; weight?: number };

export interface GraphParts extends Omit<WeightedGraph, 'vertices' | 'edges' | 'hyperedges'> {
  vertices?: Iterable<Id>;
  edges: Iterable<EdgeInput>;
  hyperedges?: Iterable<EdgeInput>;
}

/** Repeated and reversed pairs add up, and loops cross no cut. Edges of a sparsifier bring its error with them. */
export type GraphInput = Iterable<EdgeInput> | GraphParts;

/** An exact graph gets no `error`, and its edges no origin. */
export function toPlain(named: BoundedGraph): WeightedGraph {
  const { ids, graph, hypergraph, folding, error = 0, guarantee = 'exact' } = named;
  const { sources, targets, weights } = graph;
  const size = weights.length + (hypergraph?.weights.length ?? 0);
  const origin: EdgeOrigin | undefined =
    guarantee !== 'exact' || folding ? { error, guarantee, folding, size } : undefined;
  const vertices = ids.names();
  const edges = Array.from(weights, (weight, edge) =>
    withOrigin({ source: vertices[sources[edge]], target: vertices[targets[edge]], weight }, origin),
  );
  const hyperedges =
    hypergraph &&
    Array.from(hypergraph.weights, (weight, edge) =>
      withOrigin({ members: Array.from(membersOf(hypergraph, edge), (vertex) => vertices[vertex]), weight }, origin),
    );
  const labels = labelsById(named, vertices.keys());
  return {
    vertices,
    edges,
    ...(hyperedges && { hyperedges }),
    ...(labels && { labels }),
    ...(folding && { folding }),
    ...(origin && { error, guarantee }),
  };
}

export function toSparsifier(named: BoundedGraph & ErrorBound & { proof?: Proof }): Sparsifier {
  const { error, guarantee, proof } = named;
  return { ...toPlain(named), error, guarantee, ...(proof && { proof }) };
}
