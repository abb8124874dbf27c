import { type Adjacency, contract, groupByLabel, rowSums } from './adjacency';
import { identity } from './arrays';
import { type Hierarchy, HierarchyBuilder } from './hierarchy';
import { type AdjacencyOrder, maxAdjacencyOrder } from './max-adjacency';
import { UnionFind } from './union-find';

/** Levels lie on a fixed grid, so that a small change in the graph seldom changes one. */
const LEVELS_PER_DOUBLING = 2;

/** A pass goes down the levels until the vertices it joins carry this share of the edges. */
const FIRST_SHARE = 0.02;

/** That share doubles after this many passes' worth of work, which bounds the whole to about twenty. */
const PASSES_PER_DOUBLING = 3;

/**
 * Lower bounds on the edge connectivity of all pairs. Contracting a pair of connectivity k keeps every cut below k,
 * so the contracted graph serves for all lower levels, and its heavier vertices let the next pass join more.
 */
export function connectivityHierarchy(input: Adjacency): Hierarchy {
  const builder = new HierarchyBuilder(input.vertexCount);
  let graph = input;
  let representatives = identity(input.vertexCount);
  let ceiling = Infinity;
  for (let work = 0; graph.neighbours.length > 0; work += graph.neighbours.length / input.neighbours.length) {
    const pass = maxAdjacencyOrder(graph, heaviestVertex(graph));
    const sets = new UnionFind(graph.vertexCount);
    let wanted = Math.min(0.5, FIRST_SHARE * 2 ** (work / PASSES_PER_DOUBLING)) * graph.neighbours.length;
    const { top, offsets, items } = positionsByStep(pass, ceiling);
    for (let drop = 0; drop + 2 < offsets.length && wanted > 0; drop++) {
      if (offsets[drop] === offsets[drop + 1]) continue;
      ceiling = top - drop;
      const level = levelAt(ceiling);
      for (let item = offsets[drop]; item < offsets[drop + 1]; item++) {
        const u = pass.order[items[item] - 1];
        const v = pass.order[items[item]];
        builder.join(representatives[u], representatives[v], level);
        sets.union(u, v);
        wanted -= Math.min(graph.offsets[u + 1] - graph.offsets[u], graph.offsets[v + 1] - graph.offsets[v]);
      }
    }
    const labelling = sets.labelling();
    if (labelling.count === graph.vertexCount) break;
    const merged = new Int32Array(labelling.count);
    for (let vertex = 0; vertex < graph.vertexCount; vertex++)
      merged[labelling.labels[vertex]] = representatives[vertex];
    representatives = merged;
    graph = contract(graph, labelling);
  }
  return builder.build();
}

function levelAt(step: number): number {
  return 2 ** (step / LEVELS_PER_DOUBLING);
}

function stepBelow(value: number): number {
  const step = Math.floor(Math.log2(value) * LEVELS_PER_DOUBLING);
  return levelAt(step) <= value ? step : step - 1;
}

function heaviestVertex(graph: Adjacency): number {
  const degrees = rowSums(graph);
  let best = 0;
  for (let vertex = 1; vertex < degrees.length; vertex++) if (degrees[vertex] > degrees[best]) best = vertex;
  return best;
}

/** Groups a pass's positions by how far their attachment lies below the top step. The last group has no attachment. */
function positionsByStep(
  { attachments }: AdjacencyOrder,
  ceiling: number,
): { top: number; offsets: Int32Array; items: Int32Array } {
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
