import {
  audit,
  type Audit,
  type CheckedError,
  checkError,
  degreeError,
  type LiveCheck,
} from '@cutstream/analysis/live';
import type { Structure } from '@cutstream/core/estimate';
import { foldedGuarantee, suggestRollUp } from '@cutstream/core/fold';
import type { ErrorBound, Folding, Graph, Hypergraph } from '@cutstream/core/graph';
import {
  type MergedSample,
  mergeSummaries,
  type SteadyResult,
  SteadySparsifier,
  structureOf,
} from '@cutstream/core/merge';
import type { Counts, Summary } from '@cutstream/core/partition';
import { budgetTooSmall, densityFor, loosenedRates, Rates } from '@cutstream/core/sample';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';
import { Adviser } from './adviser';
import { FIRST_ALLOWANCE, Tightness } from './tightness';

/** A sample up to this size is checked before its version is published; a larger one, beside the merge loop. */
const CHECK_FIRST_EDGES = 150_000;

/** The outcome of one merge, as plain data that can cross threads. */
export interface MergeResult extends Counts {
  /** False when the sparsifier is the same as the last. */
  changed: boolean;
  ids: PackedIds;
  graph: Graph;
  hypergraph?: Hypergraph;
  folding?: Folding;
  /** A number of vertices to roll up to, when most are light. */
  suggestedRollUp?: number;
  settings: SamplerSettings;
  totalWeight: number;
  sampleEdges: number;
  window?: { from: number; to: number };
  /** What the sampling rates alone promise. */
  bound: ErrorBound;
  /** The estimated error, if this sparsifier has been checked already. */
  estimated?: number;
  /** Whether `estimated` is a bound, from a check against the whole graph. */
  certified?: boolean;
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

/** Turns the partitions' summaries into successive sparsifiers, at rates that follow what the checks find. */
export class VersionBuilder {
  private readonly sparsifier = new SteadySparsifier();
  private readonly adviser = new Adviser();
  private readonly tightness = new Tightness();
  private last?: { merged: MergedSample; structure: Structure; result: SteadyResult };

  build(summaries: Summary[], options: BuildOptions): MergeResult {
    const merged = mergeSummaries(summaries, this.last?.merged.ids.pack());
    merged.settings = { ...merged.settings, maxEdges: options.maxEdges ?? merged.settings.maxEdges };
    const structure = structureOf(merged);
    const previous = this.last?.result;
    for (;;) {
      const tightness = this.tightness.value;
      const result = this.sparsifier.next(merged, structure, tightness, previous);
      this.last = { merged, structure, result };
      const audited = audit(merged, result);
      const checked = this.checkIfSmall(merged, result);
      const found = checked?.error ?? (tightness < 1 ? degreeError(liveCheck(merged, result)) : 0);
      if (this.noteError(Math.max(found, audited.error), tightness, checked !== undefined)) continue;
      const advice = this.adviser.next(merged, structure, summaries, options.partitionCount);
      return {
        ...describe(merged, result),
        estimated: checked?.error,
        certified: checked?.certified,
        audit: audited,
        tightness,
        advice,
      };
    }
  }

  /** What a check of the last sparsifier needs. */
  check(): LiveCheck | undefined {
    return this.last && liveCheck(this.last.merged, this.last.result);
  }

  /** Takes the error found at some tightness, and returns whether to build again at another. */
  noteError(error: number, tightness: number, isFullCheck: boolean): boolean {
    const { last } = this;
    if (!last || last.merged.settings.maxEdges !== undefined) return false;
    const { sample, degrees, ids, settings } = last.merged;
    const savesEnough = (): boolean => {
      const plain = new Rates(last.structure, densityFor(settings.epsilon, ids.size));
      return loosenedRates(sample, degrees, plain, FIRST_ALLOWANCE) !== undefined;
    };
    return this.tightness.adjust(
      error / settings.epsilon,
      tightness,
      isFullCheck && (tightness !== 1 || savesEnough()),
    );
  }

  private checkIfSmall(merged: MergedSample, result: SteadyResult): CheckedError | undefined {
    if (result.bound.error === 0) return { error: 0, certified: false };
    if (merged.sample.weights.length > CHECK_FIRST_EDGES) return undefined;
    return checkError(liveCheck(merged, result));
  }
}

function liveCheck({ sample, degrees }: MergedSample, { graph, hypergraph, folding }: SteadyResult): LiveCheck {
  const isPartial = hypergraph !== undefined || foldedGuarantee('certified', folding) !== 'certified';
  return { sample, degrees, sparsifier: graph, isPartial };
}

function describe(merged: MergedSample, result: SteadyResult): Omit<MergeResult, 'audit' | 'tightness'> {
  const { events, rejected, late, early, absentDeletes, settings, totalWeight, window } = merged;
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
    folding: result.folding,
    suggestedRollUp: settings.rollUp || settings.mode === 'topology' ? undefined : suggestRollUp(result.graph),
    settings,
    events,
    rejected,
    late,
    early,
    absentDeletes,
    totalWeight,
    sampleEdges: merged.heldEdges,
    window: window && { from: window.from, to: window.to },
    bound: result.bound,
    warnings,
  };
}
