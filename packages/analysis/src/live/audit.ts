import { emptyGraph, type Graph, type NamedGraph } from '@cutstream/core/graph';
import type { MergedSample } from '@cutstream/core/merge';
import { AuditCuts, CutTally, HASHED_CUTS } from '@cutstream/core/partition';

/** Exact values and a sparsifier's are sums in different orders, so they differ by this much even when nothing was dropped. */
const ROUNDING = 1e-9;

export interface Audit {
  /** The largest relative error among the audit cuts. */
  error: number;
  watched: { name: string; exact: number | null; sparsified: number }[];
}

/**
 * Compares cuts whose exact values the partitions kept, and that calibration does not fit. The hashed ones are also
 * taken on the sample before calibration, which would hide a sampler that loses weight evenly. `gains` are edges
 * that the sample has gained since it was merged.
 */
export function audit(merged: MergedSample, sparsifier: NamedGraph, gains: Graph = emptyGraph()): Audit {
  const cuts = new AuditCuts(merged.settings.watch);
  const sides = cuts.allSides(merged.ids);
  const published = new CutTally(cuts.count)
    .addGraph(sparsifier.graph, sides)
    .addHypergraph(sparsifier.hypergraph, sides)
    .values();
  const sampled = new CutTally(cuts.count)
    .addGraph(merged.sample, sides)
    .addGraph(gains, sides)
    .addHypergraph(merged.hyperedges?.sample, sides)
    .values()
    .slice(0, HASHED_CUTS);
  const errorOf = (value: number, cut: number): number => {
    const exact = merged.audit[cut];
    return exact === null || exact === value ? 0 : Math.min(Number.MAX_VALUE, Math.abs(value / exact - 1));
  };
  const error = Math.max(...published.map(errorOf), ...sampled.map(errorOf));
  return {
    error: error < ROUNDING ? 0 : error,
    watched: merged.settings.watch.map(({ name }, index) => ({
      name,
      exact: merged.audit[HASHED_CUTS + index],
      sparsified: published[HASHED_CUTS + index],
    })),
  };
}
