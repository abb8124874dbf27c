import { components, cutValue, type Graph, toAdjacency } from '@cutstream/core/graph';
import { identity, seededRandom } from '@cutstream/core/primitives';
import { GraphCut, LocalSearch } from '../cut-search';
import type { SpectralError } from '../laplacian';
import { sideOf } from '../mincut';
import { relativeError, type GraphAndSparsifier, type Start } from './cuts';
import { MAX_EXHAUSTIVE_VERTICES, worstOfAllCuts } from './exhaustive';
import { clusterStarts, smallStarts, sweepStarts } from './starts';

/** Vertices scanned by all tabu searches together, and edges passed over by all annealing. */
const TABU_WORK = 2e8;
const ANNEAL_WORK = 1e8;
/** Each large start is then perturbed, for the work of this many passes over the edges, up to a limit. */
const PERTURB_PASSES = 600;
const MAX_PERTURB_WORK = 2e7;
const MAX_MOVES = 2000;
const MAX_ANNEAL_PASSES = 100;

export interface MeasuredCut {
  error: number;
  /** 1 for the vertices on one side. */
  side: Uint8Array;
  whole: number;
  kept: number;
}

/** The cut with the largest relative error that can be found. `modes` guide the search. */
export function findWorstCut(
  graph: Graph,
  sparsifier: Graph,
  modes: SpectralError['modes'],
): MeasuredCut & { exhaustive: boolean } {
  const measure = (side: Uint8Array): MeasuredCut => {
    const [whole, kept] = [cutValue(graph, side), cutValue(sparsifier, side)];
    return { error: relativeError(whole, kept), side, whole, kept };
  };
  const { labels } = components(graph);
  const joining = sparsifier.sources.findIndex((source, edge) => labels[source] !== labels[sparsifier.targets[edge]]);
  if (joining >= 0) {
    const component = labels[sparsifier.targets[joining]];
    return { ...measure(Uint8Array.from(labels, (label) => Number(label === component))), exhaustive: false };
  }
  const graphs = { whole: toAdjacency(graph), kept: toAdjacency(sparsifier) };
  const linked = identity(graph.vertexCount).filter((v) => graphs.whole.offsets[v] < graphs.whole.offsets[v + 1]);
  if (linked.length <= MAX_EXHAUSTIVE_VERTICES) {
    return { ...measure(sideOf(graph.vertexCount, worstOfAllCuts(graphs, linked))), exhaustive: true };
  }
  const starts = [...smallStarts(graphs), ...clusterStarts(graphs, components(sparsifier))];
  if (modes) starts.push(...sweepStarts(graphs, modes.lowest, -1), ...sweepStarts(graphs, modes.highest, 1));
  return { ...search(graphs, starts, measure), exhaustive: false };
}

function search(graphs: GraphAndSparsifier, starts: Start[], measure: (side: Uint8Array) => MeasuredCut): MeasuredCut {
  const { vertexCount, neighbours } = graphs.whole;
  const local = new LocalSearch(new GraphCut(graphs.whole), new GraphCut(graphs.kept), seededRandom(vertexCount));
  const maxMoves = Math.min(MAX_MOVES, TABU_WORK / (starts.length * vertexCount));
  const passes = Math.min(MAX_ANNEAL_PASSES, Math.floor(ANNEAL_WORK / neighbours.length));
  let worst = measure(sideOf(vertexCount, starts[0].members));
  // Running values only nominate a cut; what is reported is always summed afresh.
  const consider = (): void => {
    if (local.error <= worst.error && local.error > -Infinity) return;
    const cut = measure(local.side.slice());
    if (cut.error > worst.error) worst = cut;
  };
  for (const start of starts) {
    local.begin(start.members, start.sign);
    if (local.error === -Infinity) consider();
    local.tabuSearch(maxMoves);
    local.climb();
    consider();
    if (start.members.length < vertexCount >> 1) continue;
    local.anneal(passes);
    local.perturb(Math.min(MAX_PERTURB_WORK, PERTURB_PASSES * neighbours.length));
    local.tabuSearch(maxMoves);
    consider();
  }
  return worst;
}
