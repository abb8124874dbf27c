import { audit, type Audit, estimateError, type LiveCheck } from '@cutstream/analysis/live';
import type { ErrorBound, Graph, Hypergraph } from '@cutstream/core/graph';
import {
  type MergedSample,
  mergeSummaries,
  type SteadyResult,
  SteadySparsifier,
  structureOf,
} from '@cutstream/core/merge';
import type { Counts, Summary } from '@cutstream/core/partition';
import { budgetTooSmall } from '@cutstream/core/sample';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';
import { Adviser } from './adviser';
import { Tightness } from './tightness';

/** A sample up to this size is checked before its version is published; a larger one, beside the merge loop. */
const CHECK_FIRST_EDGES = 150_000;

/** The outcome of one merge, as plain data that can cross threads. */
export interface MergeResult extends Counts {
  /** False when the sparsifier is the same as the last. */
  changed: boolean;
  ids: PackedIds;
  graph: Graph;
  hypergraph?: Hypergraph;
  settings: SamplerSettings;
  totalWeight: number;
  sampleEdges: number;
  window?: { from: number; to: number };
  /** What the sampling rates alone promise. */
  bound: ErrorBound;
  /** The estimated error, if this sparsifier has been checked already. */
  estimated?: number;
  audit: Audit;
  tightness: number;
  advice?: Uint8Array;
  warnings: string[];
}

export interface BuildOptions {
  /** Replaces the budget in the summaries' settings. */
  maxEdges?: number;
  partitionCount: number;
}

/** Turns the partitions' summaries into successive sparsifiers, sampling harder when a check finds too much error. */
export class VersionBuilder {
  private readonly sparsifier = new SteadySparsifier();
  private readonly adviser = new Adviser();
  private readonly tightness = new Tightness();
  private last?: { merged: MergedSample; result: SteadyResult };

  build(summaries: Summary[], options: BuildOptions): MergeResult {
    const merged = mergeSummaries(summaries);
    merged.settings = { ...merged.settings, maxEdges: options.maxEdges ?? merged.settings.maxEdges };
    const structure = structureOf(merged);
    const previous = this.last?.result;
    for (;;) {
      const tightness = this.tightness.value;
      const result = this.sparsifier.next(merged, structure, tightness, previous);
      this.last = { merged, result };
      const audited = audit(merged, result);
      const estimated = this.checkIfSmall(merged, result);
      if (this.noteError(Math.max(estimated ?? 0, audited.error), tightness, estimated !== undefined)) continue;
      const advice = this.adviser.next(merged, structure, summaries, options.partitionCount);
      return { ...describe(merged, result), estimated, audit: audited, tightness, advice };
    }
  }

  /** What a check of the last sparsifier needs. */
  check(): LiveCheck | undefined {
    return this.last && liveCheck(this.last.merged, this.last.result);
  }

  /** Takes the error found at some tightness, and returns whether to build again, tighter. */
  noteError(error: number, tightness: number, mayRelax: boolean): boolean {
    const settings = this.last?.merged.settings;
    if (!settings || settings.maxEdges !== undefined) return false;
    return this.tightness.adjust(error / settings.epsilon, tightness, mayRelax);
  }

  private checkIfSmall(merged: MergedSample, result: SteadyResult): number | undefined {
    if (result.bound.guarantee === 'exact') return 0;
    // The spectral check does not see hyperedges, so with them the rates' own figure is the better one.
    const floor = result.hypergraph ? result.bound.error : 0;
    if (!result.changed || merged.sample.weights.length > CHECK_FIRST_EDGES) return undefined;
    return Math.max(floor, estimateError(liveCheck(merged, result)));
  }
}

function liveCheck({ sample, degrees }: MergedSample, { graph }: SteadyResult): LiveCheck {
  return { sample, degrees, sparsifier: graph };
}

function describe(merged: MergedSample, result: SteadyResult): Omit<MergeResult, 'audit' | 'tightness'> {
  const { events, rejected, late, absentDeletes, settings, totalWeight, window } = merged;
  const { vertexCount, sources, targets, weights } = result.graph;
  const warnings: string[] = [];
  if (result.minimumEdges !== undefined) {
    warnings.push(`${budgetTooSmall(settings.maxEdges ?? 0, result.minimumEdges)}, and that many are published`);
  }

  if (settings.mode === 'topology' && merged.sample.weights.length < merged.heldEdges) {
    warnings.push(
      'some pairs are live in several partitions, and their weights add up; key each record by its unordered pair',
    );
  }
  return {
    changed: result.changed,
    ids: merged.ids.pack(),
    graph: { vertexCount, sources, targets, weights },
    hypergraph: result.hypergraph,
    settings,
    events,
    rejected,
    late,
    absentDeletes,
    totalWeight,
    sampleEdges: merged.heldEdges,
    window: window && { from: window.from, to: window.to },
    bound: result.bound,
    warnings,
  };
}
