import type { Graph } from '../graph';
import { identity } from '../primitives';
import { expectedSize, importances, type RateSource } from './rates';

const PROBES = 20_000;

/** Evenly spaced edges, enough to compare what two sets of rates would keep. */
export function probesOf({ vertexCount, sources, targets, weights }: Graph): Graph {
  const step = Math.max(1, Math.ceil(weights.length / PROBES));
  const picks = identity(Math.floor(weights.length / step)).map((probe) => probe * step);
  return {
    vertexCount,
    sources: picks.map((edge) => sources[edge]),
    targets: picks.map((edge) => targets[edge]),
    weights: new Float64Array(picks).map((edge) => weights[edge]),
  };
}

/** How many of the graph's edges these rates keep, on average. */
export function sizeAt(graph: Graph, rates: RateSource): number {
  return expectedSize(importances(graph, rates));
}
