import type { BoundedGraph } from '@cutstream/analysis/queries';
import { parseFolding } from '@cutstream/core/fold';
import { type ErrorBound, EventBatch, type Guarantee } from '@cutstream/core/graph';
import { HyperedgeTable } from '@cutstream/core/hypergraph';
import { badOption, InputError, messageOf, spellingOf, warnOfUnknown, warnOnce } from '@cutstream/core/primitives';
import { groupNameOf, type GroupRule, groupsOf, IdTable } from '@cutstream/core/vertices';
import { ExactPairs, labelsByVertex } from '@cutstream/formats/read';
import { checkMemberCount, parseId, numberOfValue, weightOfValue, shown } from '@cutstream/formats/mapping';
import { checkGroupable, type InputFacts } from './engine';
import type { EdgeInput, GraphInput, GraphParts } from './graph';
import { type GroupOptions, rulesOf } from './groups';
import { InheritedBound } from './inherited-bound';
import { isIterable, isNonNullObject } from './shapes';

const BATCH_EVENTS = 1 << 14;
const GUARANTEES: Guarantee[] = ['exact', 'proven', 'certified', 'estimated'];
const EDGE_FIELDS = ['source', 'target', 'weight', 'members'];
const GRAPH_FIELDS = [
  'vertices',
  'edges',
  'hyperedges',
  'error',
  'guarantee',
  'folding',
  'labels',
  'groups',
  'proof',
  'reading',
];

/** Adds one edge, or throws and adds nothing. `nameOf` gives the vertex of an id. */
export function pushEdge(batch: EventBatch, edge: EdgeInput, origin: number, nameOf = idText): void {
  if (!isNonNullObject(edge) || (Array.isArray(edge) && edge.length > 3)) {
    throw new InputError(`expected [source, target, weight] or {source, target, weight}, not ${shown(edge)}`);
  }
  const { ids } = batch;
  if (!('length' in edge) && (edge.weight === undefined || 'op' in edge || !('source' in edge))) checkFields(edge);
  const fields = 'length' in edge ? { source: edge[0], target: edge[1], weight: edge[2] } : edge;
  const weight = fields.weight === undefined ? 1 : weightOfValue(fields.weight);
  if ('members' in fields) {
    if (!Array.isArray(fields.members)) throw new InputError(`members must be a list, not ${shown(fields.members)}`);
    checkMemberCount(fields.members.length);
    const members = Array.from(fields.members, (id) => nameOf(id)).map((name) => ids.intern(name));
    return batch.pushHyperedge(members, weight, NaN, undefined, origin);
  }
  const source = nameOf(fields.source);
  const target = nameOf(fields.target);
  batch.push(ids.intern(source), ids.intern(target), weight, NaN, undefined, origin);
}

/** Other fields are a program's own business, unless one may have been meant as an end, the weight or a deletion. */
function checkFields(edge: { weight?: unknown; op?: unknown }): void {
  for (const name in edge) {
    if (EDGE_FIELDS.includes(name)) continue;
    const field = JSON.stringify(name.slice(0, 60));
    const meant = spellingOf(name, EDGE_FIELDS);
    if (!('source' in edge || 'members' in edge) && (meant === 'source' || meant === 'members')) {
      throw new InputError(`an edge has no field ${field}. Did you mean "${meant}"?`);
    }
    if (name === 'op') {
      if (edge.op !== 'add')
        warnOnce('an edge has the field "op", which is ignored. In the library all weights add up.');
    } else if (edge.weight === undefined) {
      warnOnce(`an edge has the unknown field ${field} and no "weight", so it weighs 1. Did you mean "weight"?`);
    }
  }
}

export function idText(id: unknown): string {
  if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
    throw new InputError(`the id ${id} has lost digits as a number; pass it as a string or a BigInt`);
  }
  return parseId(id);
}

/** Goes through a program's graph once. */
export class GraphReader {
  readonly ids = new IdTable();
  /** The groups that label the graph, as they were given. */
  readonly rules?: GroupRule[];
  private readonly parts: GraphParts;
  private readonly stated: InputFacts;
  private readonly inherited = new InheritedBound();
  private readonly nameOf = idText;

  constructor(input: GraphInput, { groups: table, byGroup }: GroupOptions = {}) {
    const parts = (this.parts = partsOf(input));
    const rules = table === undefined ? ownRules(parts) : rulesOf(table);
    const groups = rules && groupsOf(rules);
    this.stated = {
      bound: statedBound(parts),
      folding: parts.folding && parseFolding(parts.folding),
      labels: labelsOf(parts),
    };
    if (!byGroup) [this.rules, this.stated.groups] = [rules, groups];
    else if (groups) this.nameOf = (id) => groupNameOf(groups, idText(id)) ?? idText(id);
    else throw badOption('byGroup needs groups');
  }

  /** The edges in one batch, refilled each time. Origins count the edges from 1. */
  *batches(): Generator<EventBatch> {
    const { vertices = [], edges, hyperedges = [] } = this.parts;
    for (const vertex of vertices) this.ids.intern(this.nameOf(vertex));
    const batch = new EventBatch(this.ids);
    let origin = 0;
    for (const list of [edges, hyperedges]) {
      for (const edge of list) {
        try {
          pushEdge(batch, edge, ++origin, this.nameOf);
        } catch (error) {
          throw error instanceof InputError
            ? new InputError(`edge ${origin}: ${error.message}`, { cause: error })
            : error;
        }
        this.inherited.note(edge);
        if (batch.count < BATCH_EVENTS) continue;
        yield batch;
        batch.clear();
      }
    }
    yield batch;
  }

  /** Once the batches are read. What the graph states of itself comes before what its edges bring. */
  facts(): InputFacts {
    const { bound = this.inherited.bound, folding = this.inherited.folding } = this.stated;
    if (this.nameOf !== idText) checkGroupable(folding);
    return { ...this.stated, bound, folding };
  }
}

function partsOf(input: GraphInput): GraphParts {
  if (isIterable<EdgeInput>(input)) return { edges: input };
  if (!isNonNullObject(input) || !isIterable(input.edges) || 'nodes' in input) {
    throw new InputError(
      'expected a list of edges, or {vertices, edges}. Use readGraph for a file, and fromGraphology for a graphology graph',
    );
  }
  warnOfUnknown('a graph has no field', input, GRAPH_FIELDS);
  for (const field of ['vertices', 'hyperedges'] as const) {
    const list: unknown = input[field];
    if (list === undefined || isIterable(list)) continue;
    if (typeof list === 'string' && field === 'vertices')
      warnOnce('"vertices" is text, so each letter is taken as an id.');
    else throw new InputError(`"${field}" must be a list, not ${shown(list)}`);
  }
  return input;
}

function statedBound({ error: given, guarantee }: GraphParts): ErrorBound | undefined {
  if ((given ?? guarantee ?? undefined) === undefined) return undefined;
  const error = numberOfValue(given ?? 0);
  if (!(error >= 0)) throw new InputError(`the graph's error is ${shown(given)}, but must be a number of 0 or more`);
  if (guarantee === undefined || guarantee === 'exact')
    return { error, guarantee: error === 0 ? 'exact' : 'estimated' };
  if (GUARANTEES.includes(guarantee)) return { error, guarantee };
  warnOnce(
    `the graph's guarantee is ${shown(guarantee)} and not one of ${GUARANTEES.join(', ')}, so it is taken as estimated.`,
  );
  return { error, guarantee: 'estimated' };
}

/** A program may have kept data of its own under this name. */
function ownRules({ groups }: GraphParts): GroupRule[] | undefined {
  try {
    return groups === undefined ? undefined : rulesOf(groups);
  } catch (error) {
    warnOnce(`the graph's "groups" is ignored: ${messageOf(error)}.`);
    return undefined;
  }
}

function labelsOf({ labels }: GraphParts): Map<string, string> | undefined {
  if (labels === undefined) return undefined;
  const entries = isNonNullObject(labels) && !isIterable(labels) ? Object.entries(labels) : undefined;
  if (entries?.every(([, label]) => typeof label === 'string')) return new Map(entries);
  warnOnce('"labels" is not an object of texts by id, and is ignored.');
  return undefined;
}

/** The whole input in arrays, with all that it says of itself. */
export function toBoundedGraph(input: GraphInput, options?: GroupOptions): BoundedGraph {
  const reader = new GraphReader(input, options);
  const pairs = new ExactPairs();
  const hyperedges = new HyperedgeTable();
  for (const batch of reader.batches()) {
    pairs.addBatch(batch);
    hyperedges.addBatch(batch);
  }
  const { ids } = reader;
  const { bound, labels, folding, groups } = reader.facts();
  const hypergraph = hyperedges.count > 0 ? hyperedges.sample(ids.size) : undefined;
  return {
    ids,
    graph: pairs.graph(ids.size),
    hypergraph,
    ...bound,
    folding,
    groups,
    labels: labelsByVertex(ids, labels),
  };
}
