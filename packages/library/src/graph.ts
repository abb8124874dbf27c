import type { Proof } from '@cutstream/analysis/methods';
import type { BoundedGraph } from '@cutstream/analysis/queries';
import { type ErrorBound, EventBatch, type NamedGraph } from '@cutstream/core/graph';
import { HyperedgeTable, membersOf } from '@cutstream/core/hypergraph';
import { InputError } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { ExactPairs } from '@cutstream/formats/read';
import { checkMemberCount, parseId, parseWeight, shown } from '@cutstream/formats/records';

const BATCH_EVENTS = 1 << 14;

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

/** An undirected graph as plain data. Each pair occurs once. */
export interface WeightedGraph {
  vertices: string[];
  edges: Edge[];
  hyperedges?: Hyperedge[];
}

/** Every cut is within 1 ± `error` of its value in the whole graph, as far as `guarantee` goes. */
export interface Sparsifier extends WeightedGraph, ErrorBound {
  /** Present when the guarantee is `proven`. */
  proof?: Proof;
}

/** A weight is 1 unless given. */
export type EdgeInput =
  | readonly [source: Id, target: Id, weight?: number]
  | readonly Id[]
  | { source: Id; target: Id; weight?: number }
  | { members: readonly Id[]; weight?: number };

/** Repeated and reversed pairs add up, and loops cross no cut. */
export type GraphInput =
  | Iterable<EdgeInput>
  | ({ vertices?: Iterable<Id>; edges: Iterable<EdgeInput>; hyperedges?: Iterable<EdgeInput> } & Partial<ErrorBound>);

/** Adds one edge, or throws and adds nothing. */
export function pushEdge(batch: EventBatch, edge: EdgeInput, origin: number): void {
  if (typeof edge !== 'object' || edge === null || (Array.isArray(edge) && edge.length > 3)) {
    throw new InputError(`expected [source, target, weight] or {source, target, weight}, not ${shown(edge)}`);
  }
  const { ids } = batch;
  const fields = 'length' in edge ? { source: edge[0], target: edge[1], weight: edge[2] } : edge;
  const weight = fields.weight === undefined ? 1 : parseWeight(fields.weight);
  if ('members' in fields) {
    if (!Array.isArray(fields.members)) throw new InputError(`members must be a list, not ${shown(fields.members)}`);
    checkMemberCount(fields.members.length);
    const members = fields.members.map(idText).map((name) => ids.intern(name));
    return batch.pushHyperedge(members, weight, NaN, undefined, origin);
  }
  const source = idText(fields.source);
  const target = idText(fields.target);
  batch.push(ids.intern(source), ids.intern(target), weight, NaN, undefined, origin);
}

export function idText(id: unknown): string {
  if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
    throw new InputError(`the id ${id} has lost digits as a number; pass it as a string or a BigInt`);
  }
  return parseId(id);
}

/** The input's edges in one batch, refilled each time. Origins count the edges from 1. */
export function* inputBatches(input: GraphInput, ids: IdTable): Generator<EventBatch> {
  const { vertices = [], edges, hyperedges = [] } = partsOf(input);
  for (const vertex of vertices) ids.intern(idText(vertex));
  const batch = new EventBatch(ids);
  let origin = 0;
  for (const list of [edges, hyperedges]) {
    for (const edge of list) {
      try {
        pushEdge(batch, edge, ++origin);
      } catch (error) {
        throw error instanceof InputError ? new InputError(`edge ${origin}: ${error.message}`) : error;
      }
      if (batch.count < BATCH_EVENTS) continue;
      yield batch;
      batch.clear();
    }
  }
  yield batch;
}

function partsOf(input: GraphInput): Exclude<GraphInput, Iterable<EdgeInput>> {
  const isIterable = (value: unknown): value is Iterable<EdgeInput> =>
    typeof value === 'object' && value !== null && Symbol.iterator in value;
  if (isIterable(input)) return { edges: input };
  if (isIterable(input?.edges) && !('nodes' in input)) return input;
  throw new InputError(
    'expected a list of edges, or {vertices, edges}. Use readGraph for a file, and fromGraphology for a graphology graph',
  );
}

/** The whole input in arrays, with the error bound that it came with, if any. */
export function toBoundedGraph(input: GraphInput): BoundedGraph {
  const ids = new IdTable();
  const pairs = new ExactPairs();
  const hyperedges = new HyperedgeTable();
  for (const batch of inputBatches(input, ids)) {
    pairs.addBatch(batch);
    hyperedges.addBatch(batch);
  }
  const { error, guarantee } = partsOf(input);
  const hypergraph = hyperedges.count > 0 ? hyperedges.sample(ids.size) : undefined;
  return { ids, graph: pairs.graph(ids.size), hypergraph, error, guarantee };
}

export function toPlain({ ids, graph, hypergraph }: NamedGraph): WeightedGraph {
  const vertices = ids.names();
  const { sources, targets, weights } = graph;
  const edges = Array.from(weights, (weight, edge) => ({
    source: vertices[sources[edge]],
    target: vertices[targets[edge]],
    weight,
  }));
  if (!hypergraph) return { vertices, edges };
  const hyperedges = Array.from(hypergraph.weights, (weight, edge) => ({
    members: Array.from(membersOf(hypergraph, edge), (vertex) => vertices[vertex]),
    weight,
  }));
  return { vertices, edges, hyperedges };
}

export function toSparsifier({
  error,
  guarantee,
  proof,
  ...named
}: NamedGraph & ErrorBound & { proof?: Proof }): Sparsifier {
  return { ...toPlain(named), error, guarantee, ...(proof && { proof }) };
}
