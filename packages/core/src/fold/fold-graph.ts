import { type Graph, hypergraphDegrees, type NamedGraph, weightedDegrees } from '../graph';
import { exactHypersample } from '../hypergraph';
import { exactSample } from '../sample';
import { checkRollUp, type WatchedCut } from '../settings';
import { IdTable } from '../vertices';
import { contractSample, type SampleWithDegrees } from './contract-sample';
import { foldingOf, type FoldState, unfoldedState } from './fold-state';
import { NodeTable } from './node-table';
import { planFold } from './plan-fold';
import { hasPlainAddresses, membersOfAll, PrefixPath } from './prefix-path';

/**
 * The graph on at most `rollUp` vertices. Each id goes to the nearest vertex that encloses it, so every cut of the
 * result is exactly a cut of the input. A graph that is small enough is returned as it is.
 */
export function foldGraph(
  whole: NamedGraph,
  { rollUp, watch = [] }: { rollUp: number; watch?: WatchedCut[] },
): NamedGraph {
  checkRollUp(rollUp, watch);
  if (whole.ids.size <= rollUp) return whole;
  const sampled = asSample(whole);
  const before = whole.folding
    ? stateOfFolded(whole, sampled)
    : {
        ...unfoldedState(sampled.degrees, sampled.hyperedges?.degrees),
        plainAddresses: hasPlainAddresses(whole.ids.pack()),
      };
  // An earlier fold kept only its own boundaries, so only those are known to be whole.
  const unsplit = whole.folding?.unsplit ?? membersOfAll(watch);
  const path = new PrefixPath(membersOfAll([unsplit, ...watch]));
  const { ids, vertexOf, state } = planFold(whole.ids.pack(), before, path, { size: rollUp });
  const folded = contracted(whole, sampled, ids, vertexOf, state.inside);
  return { ...folded, folding: foldingOf(ids, state, unsplit) };
}

/**
 * The whole graph on the vertices of a rolled-up sparsifier, which is known only by its ids. Each id goes to the
 * nearest of them that encloses it. If they show no roll-up, the graph is returned as it is.
 */
export function foldOnto(whole: NamedGraph, sparsifierIds: IdTable): NamedGraph {
  const inWhole = whole.ids.findAll(sparsifierIds);
  const plain = new PrefixPath();
  const prefixes = sparsifierIds.names().filter((id, vertex) => inWhole[vertex] < 0 && plain.startAt(id).isPrefix);
  if (prefixes.length === 0) return whole;

  const path = new PrefixPath({}, prefixes);
  const nodes = new NodeTable();
  for (let vertex = 0; vertex < sparsifierIds.size; vertex++) nodes.intern(path.startAtVertex(sparsifierIds, vertex));
  // A vertex whose weight all lies inside it is in no edge, so a file may not name it. The root stands in for it.
  nodes.intern(path.startAt('*'));
  const ids = new IdTable();
  const numbers = new Int32Array(nodes.size).fill(-1);
  const vertexOf = new Int32Array(whole.ids.size).map((_, vertex) => {
    let node = nodes.find(path.startAtVertex(whole.ids, vertex));
    while (node < 0 && path.up()) node = nodes.find(path);
    if (numbers[node] < 0) numbers[node] = ids.intern(path.name());
    return numbers[node];
  });
  return contracted(whole, asSample(whole), ids, vertexOf, new Float64Array(ids.size));
}

function copyOf({ vertexCount, sources, targets, weights }: Graph): Graph {
  return { vertexCount, sources: sources.slice(), targets: targets.slice(), weights: weights.slice() };
}

function asSample({ graph, hypergraph }: NamedGraph): SampleWithDegrees {
  return {
    sample: exactSample(copyOf(graph)),
    degrees: weightedDegrees(graph),
    hyperedges: hypergraph && { sample: exactHypersample(hypergraph), degrees: hypergraphDegrees(hypergraph) },
  };
}

function stateOfFolded({ ids, folding }: NamedGraph, { degrees, hyperedges }: SampleWithDegrees): FoldState {
  const { unseen, plainAddresses, vertices } = folding!;
  const state = { ...unfoldedState(degrees, hyperedges?.degrees), unseen, plainAddresses };
  for (const { id, missed, volume, inside = 0 } of vertices) {
    const vertex = ids.find(id);
    if (vertex < 0) continue;
    state.missed[vertex] = missed;
    state.inside[vertex] = inside;
    state.volumes[vertex] = Math.max(state.volumes[vertex], volume ?? 0);
    state.folded[vertex] = Number(volume !== undefined);
  }
  return state;
}

function contracted(
  whole: NamedGraph,
  sampled: SampleWithDegrees,
  ids: IdTable,
  vertexOf: Int32Array,
  inside: Float64Array,
): NamedGraph {
  const { sample, hyperedges } = contractSample(sampled, vertexOf, inside);
  // A copy, so that the room of the whole graph's edges is freed.
  const result: NamedGraph = { ids, graph: copyOf(sample) };
  if (hyperedges) {
    const { vertexCount, offsets, members, weights } = hyperedges.sample;
    result.hypergraph = { vertexCount, offsets, members, weights };
  }
  const { labels } = whole;
  if (labels) result.labels = Array.from(whole.ids.findAll(ids), (vertex) => labels[vertex]);
  return result;
}
