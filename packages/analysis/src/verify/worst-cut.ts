import { toAdjacency } from '@cutstream/core/adjacency';
import { identity } from '@cutstream/core/arrays';
import { components, cutValue, type Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/random';
import type { SpectralError } from '../laplacian/spectral-error';
import { sideOf } from '../mincut/cut';
import { Climber } from './climb';
import { relativeError, type Rivals, type Start } from './cuts';
import { MAX_EXHAUSTIVE_VERTICES, worstOfAllCuts } from './exhaustive';
import { clusterStarts, smallStarts, sweepStarts } from './starts';

/** Vertices scanned by all tabu walks together, and edges passed over by all annealing. */
const WALK_WORK = 2e8;
const ANNEAL_WORK = 1e8;
const MAX_MOVES = 2000;
const MAX_ANNEAL_PASSES = 100;

export interface FoundCut {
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
): FoundCut & { exhaustive: boolean } {
  const measure = (side: Uint8Array): FoundCut => {
    const [whole, kept] = [cutValue(graph, side), cutValue(sparsifier, side)];
    return { error: relativeError(whole, kept), side, whole, kept };
  };
  const { labels } = components(graph);
  const joining = sparsifier.sources.findIndex((source, edge) => labels[source] !== labels[sparsifier.targets[edge]]);
  if (joining >= 0) {
    const component = labels[sparsifier.targets[joining]];
    return { ...measure(Uint8Array.from(labels, (label) => Number(label === component))), exhaustive: false };
  }
  const rivals = { whole: toAdjacency(graph), kept: toAdjacency(sparsifier) };
  const linked = identity(graph.vertexCount).filter((v) => rivals.whole.offsets[v] < rivals.whole.offsets[v + 1]);
  if (linked.length <= MAX_EXHAUSTIVE_VERTICES) {
    return { ...measure(sideOf(graph.vertexCount, worstOfAllCuts(rivals, linked))), exhaustive: true };
  }
  const starts = [...smallStarts(rivals), ...clusterStarts(rivals, components(sparsifier))];
  if (modes) starts.push(...sweepStarts(rivals, modes.lowest, -1), ...sweepStarts(rivals, modes.highest, 1));
  return { ...search(rivals, starts, measure), exhaustive: false };
}

function search(rivals: Rivals, starts: Start[], measure: (side: Uint8Array) => FoundCut): FoundCut {
  const { vertexCount, neighbours } = rivals.whole;
  const climber = new Climber(rivals, seededRandom(vertexCount));
  const maxMoves = Math.min(MAX_MOVES, WALK_WORK / (starts.length * vertexCount));
  const passes = Math.min(MAX_ANNEAL_PASSES, Math.floor(ANNEAL_WORK / neighbours.length));
  let worst = measure(sideOf(vertexCount, starts[0].members));
  // Running values only nominate a cut; what is reported is always summed afresh.
  const consider = (): void => {
    if (climber.error <= worst.error && climber.error > -Infinity) return;
    const cut = measure(climber.side.slice());
    if (cut.error > worst.error) worst = cut;
  };
  for (const start of starts) {
    climber.begin(start);
    if (climber.error === -Infinity) consider();
    climber.walk(maxMoves);
    climber.settle();
    consider();
    if (start.members.length < vertexCount >> 1) continue;
    climber.anneal(passes);
    climber.walk(maxMoves);
    consider();
  }
  return worst;
}
