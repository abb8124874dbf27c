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
import { identity } from '@cutstream/core/primitives';
import {
  budgetTooSmall,
  densityFor,
  emptySample,
  loosenedRates,
  Rates,
  type Sample,
  sumByPair,
} from '@cutstream/core/sample';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';
import { Adviser } from './adviser';
import { Baseline, type Drawn } from './baseline';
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
  private last?: Drawn;
  /** What the last version that was built from nothing started from. */
  private estimated?: { merged: MergedSample; structure: Structure };
  private baseline?: Baseline;

  build(summaries: Summary[], options: BuildOptions): MergeResult {
    return this.buildOnBaseline(summaries, options) ?? this.buildAnew(summaries, options);
  }

  /** What a check of the last sparsifier needs. */
  check(): LiveCheck | undefined {
    return this.last && liveCheck(this.last);
  }

  private buildOnBaseline(summaries: Summary[], options: BuildOptions): MergeResult | undefined {
    const drawn = this.last && options.maxEdges === undefined && this.baseline?.next(summaries, this.last.result);
    if (!drawn) return undefined;
    const { merged, gains, result } = drawn;
    const audited = audit(merged, result, gains);
    if (audited.error > merged.settings.epsilon) return undefined;
    this.last = drawn;
    const advice = this.adviser.next(merged, undefined, summaries, options.partitionCount);
    const estimated = result.bound.error === 0 ? 0 : undefined;
    return { ...describe(merged, result), estimated, audit: audited, tightness: this.tightness.value, advice };
  }

  private buildAnew(summaries: Summary[], options: BuildOptions): MergeResult {
    this.baseline = undefined;
    const merged = mergeSummaries(summaries, this.last?.merged.ids.pack());
    merged.settings = { ...merged.settings, maxEdges: options.maxEdges ?? merged.settings.maxEdges };
    const structure = structureOf(merged);
    this.estimated = { merged, structure };
    const previous = this.last?.result;
    for (;;) {
      const tightness = this.tightness.value;
      const result = this.sparsifier.next(merged, structure, tightness, previous);
      const drawn = (this.last = { merged, result });
      const audited = audit(merged, result);
      const checked = checkIfSmall(drawn);
      const found = checked?.error ?? (tightness < 1 ? degreeError(liveCheck(drawn)) : 0);
      if (this.noteError(Math.max(found, audited.error), tightness, checked !== undefined)) continue;
      if (!isSmall(merged) && Baseline.suits(merged)) this.baseline = new Baseline(summaries, drawn);
      const advice = this.adviser.next(merged, structure, summaries, options.partitionCount);
      const check = { estimated: checked?.error, certified: checked?.certified };
      return { ...describe(merged, result), ...check, audit: audited, tightness, advice };
    }
  }

  /** Takes the error found at some tightness, and returns whether to build again at another. */
  noteError(error: number, tightness: number, isFullCheck: boolean): boolean {
    if (!this.estimated || this.estimated.merged.settings.maxEdges !== undefined) return false;
    const { merged, structure } = this.estimated;
    const { sample, degrees, settings } = merged;
    const savesEnough = (): boolean => {
      const plain = new Rates(structure, densityFor(settings.epsilon, sample.vertexCount));
      return loosenedRates(sample, degrees, plain, FIRST_ALLOWANCE) !== undefined;
    };
    const mayLoosen = isFullCheck && (tightness !== 1 || savesEnough());
    const isAdjusted = this.tightness.adjust(error / settings.epsilon, tightness, mayLoosen);
    if (isAdjusted) this.baseline = undefined;
    return isAdjusted;
  }
}

function isSmall({ sample }: MergedSample): boolean {
  return sample.weights.length <= CHECK_FIRST_EDGES;
}

function checkIfSmall(drawn: Drawn): CheckedError | undefined {
  if (drawn.result.bound.error === 0) return { error: 0, certified: false };
  return isSmall(drawn.merged) ? checkError(liveCheck(drawn)) : undefined;
}

function liveCheck({ merged, gains, result: { graph, hypergraph, folding } }: Drawn): LiveCheck {
  const isPartial = hypergraph !== undefined || foldedGuarantee('certified', folding) !== 'certified';
  const sample = gains ? sumOf(merged.sample, gains) : merged.sample;
  return { sample, degrees: merged.degrees, sparsifier: graph, isPartial };
}

function sumOf(sample: Sample, gains: Sample): Sample {
  const vertices = identity(gains.vertexCount);
  const room = emptySample(gains.vertexCount, sample.weights.length + gains.weights.length);
  return sumByPair(
    [sample, gains].map((part) => ({ sample: part, vertices })),
    room,
  );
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
