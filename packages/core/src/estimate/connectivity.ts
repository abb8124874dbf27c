import { type Adjacency, contract, groupByLabel, rowSums } from '../graph';
import { identity, type Labelling, placeOfLargest, UnionFind } from '../primitives';
import { type Hierarchy, HierarchyBuilder } from './hierarchy';
import { type AdjacencyOrder, maxAdjacencyOrder } from './max-adjacency';

/** Levels lie on a fixed grid, so that a small change in the graph seldom changes one. */
const LEVELS_PER_DOUBLING = 2;

/** A pass goes down the levels until the vertices it joins carry this share of the edges. */
const FIRST_SHARE = 0.02;

/** That share doubles after this many passes' worth of work, which bounds the whole to about twenty. */
const PASSES_PER_DOUBLING = 3;

interface Steps {
  top: number;
  offsets: Int32Array;
  items: Int32Array;
}

/**
 * Lower bounds on the edge connectivity of all pairs. Contracting a pair of connectivity k keeps every cut below k,
 * so the contracted graph serves for all lower levels, and its heavier vertices let the next pass join more.
 * See Fung, Hariharan, Harvey and Panigrahi, "A General Framework for Graph Sparsification", 2011, for why sampling by
 * them keeps every cut.
 */
export function connectivityHierarchy(input: Adjacency): Hierarchy {
  return hierarchyByContraction(input, orderFromHeaviest, contract);
}

/** The same for anything that has rows, a maximum-adjacency order and contraction: a graph or a hypergraph. */
export function hierarchyByContraction<Rows extends Pick<Adjacency, 'vertexCount' | 'offsets'>>(
  input: Rows,
  orderOf: (graph: Rows) => AdjacencyOrder,
  contracted: (graph: Rows, labelling: Labelling) => Rows,
): Hierarchy {
  const entries = (graph: Rows): number => graph.offsets[graph.vertexCount];
  const builder = new HierarchyBuilder(input.vertexCount);
  let graph = input;
  let representatives = identity(input.vertexCount);
  let ceiling = Infinity;
  for (let work = 0; entries(graph) > 0; work += entries(graph) / entries(input)) {
    const pass = orderOf(graph);
    const steps = positionsByStep(pass, ceiling);
    const sets = new UnionFind(graph.vertexCount);
    const join = (u: number, v: number, level: number): void => {
      builder.join(representatives[u], representatives[v], level);
      sets.union(u, v);
    };
    const wanted = Math.min(0.5, FIRST_SHARE * 2 ** (work / PASSES_PER_DOUBLING)) * entries(graph);
    ceiling = joinDownwards(pass.order, steps, graph.offsets, wanted, join) ?? ceiling;
    const labelling = sets.labelling();
    if (labelling.count === graph.vertexCount) break;
    representatives = oneForEachLabel(representatives, labelling);
    graph = contracted(graph, labelling);
  }
  return builder.build();
}

/** Joins neighbours in the order, step by step, until their rows hold `wanted` entries. Returns the last step taken. */
function joinDownwards(
  order: Int32Array,
  { top, offsets, items }: Steps,
  rows: Int32Array,
  wanted: number,
  join: (u: number, v: number, level: number) => void,
): number | undefined {
  let step: number | undefined;
  for (let drop = 0; drop + 2 < offsets.length && wanted > 0; drop++) {
    if (offsets[drop] === offsets[drop + 1]) continue;
    step = top - drop;
    const level = levelAt(step);
    for (let item = offsets[drop]; item < offsets[drop + 1]; item++) {
      const u = order[items[item] - 1];
      const v = order[items[item]];
      join(u, v, level);
      wanted -= Math.min(rows[u + 1] - rows[u], rows[v + 1] - rows[v]);
    }
  }
  return step;
}

function oneForEachLabel(values: Int32Array, { labels, count }: Labelling): Int32Array {
  const chosen = new Int32Array(count);
  for (let item = 0; item < labels.length; item++) chosen[labels[item]] = values[item];
  return chosen;
}

export function levelAt(step: number): number {
  return 2 ** (step / LEVELS_PER_DOUBLING);
}

export function stepBelow(value: number): number {
  const step = Math.floor(Math.log2(value) * LEVELS_PER_DOUBLING);
  return levelAt(step) <= value ? step : step - 1;
}

export function orderFromHeaviest(graph: Adjacency): AdjacencyOrder {
  return maxAdjacencyOrder(graph, placeOfLargest(rowSums(graph)));
}

/** Groups a pass's positions by how far their attachment lies below the top step. The last group has no attachment. */
function positionsByStep({ attachments }: AdjacencyOrder, ceiling: number): Steps {
  const labels = new Int32Array(attachments.length);
  let top = -Infinity;
  let bottom = Infinity;
  for (let position = 0; position < labels.length; position++) {
    if (attachments[position] === 0) continue;
    const step = (labels[position] = Math.min(ceiling, stepBelow(attachments[position])));
    top = Math.max(top, step);
    bottom = Math.min(bottom, step);
  }
  const count = Math.max(0, top - bottom + 1) + 1;
  for (let position = 0; position < labels.length; position++) {
    labels[position] = attachments[position] === 0 ? count - 1 : top - labels[position];
  }
  return { top, ...groupByLabel({ labels, count }) };
}
