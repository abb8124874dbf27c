import { degreeError } from '@cutstream/analysis/live';
import { isExact, type MergedSample, mergeSummaries, type SteadyResult } from '@cutstream/core/merge';
import type { Summary } from '@cutstream/core/partition';
import { emptySample, redraw, type Sample, sumByPair } from '@cutstream/core/sample';
import { isSameStretch, PaneSnapshots } from './pane-snapshots';

/** The rates are those of the baseline, so the output grows with the graph. It is built anew past this share. */
const MAX_GROWTH = 0.1;

/** Gains are not calibrated, so it is also built anew when a degree is off by this share of epsilon. */
const MAX_DEGREE_ERROR = 0.5;

const ROUNDING = 1e-9;

/** A version, with all that it was drawn from: `merged.sample`, and the `gains` since that was merged. */
export interface Drawn {
  merged: MergedSample;
  gains?: Sample;
  result: SteadyResult;
}

/**
 * A version that was built from nothing, from which later ones follow at little more than the cost of their change.
 * Its rates stay safe while the graph only grows, since connectivity then never falls.
 */
export class Baseline {
  private readonly snapshots: PaneSnapshots;
  private readonly allowedError: number;

  /** A budget, a roll-up and hyperedges each depend on the whole graph at once, and topology mode removes weight. */
  static suits({ settings, hyperedges }: MergedSample): boolean {
    return settings.mode === 'flow' && settings.maxEdges === undefined && !settings.rollUp && !hyperedges;
  }

  constructor(
    summaries: Summary[],
    private readonly drawn: Drawn,
  ) {
    const { merged, result } = drawn;
    this.snapshots = new PaneSnapshots(summaries);
    const ownError = degreeError({ degrees: merged.degrees, sparsifier: result.graph });
    this.allowedError = Math.max(ownError + ROUNDING, MAX_DEGREE_ERROR * merged.settings.epsilon);
  }

  /** The version of these summaries, or undefined if it must be built anew. */
  next(summaries: Summary[], previous: SteadyResult): Drawn | undefined {
    const { merged: base, result: first } = this.drawn;
    const gained = this.snapshots.gains(summaries, MAX_GROWTH * base.sample.weights.length);
    if (!gained) return undefined;
    const now = mergeSummaries(gained.summaries);
    if (!Baseline.suits(now) || !isSameSetting(now, base)) return undefined;
    if (now.totalWeight > (1 + MAX_GROWTH) * base.totalWeight) return undefined;

    const { ids, sample, settings } = base;
    const vertices = ids.internHashed(now.ids.packFrom(0));
    const degrees = new Float64Array(ids.size);
    vertices.forEach((vertex, own) => (degrees[vertex] = now.degrees[own]));
    const gains = sumByPair([{ sample: now.sample, vertices }], emptySample(ids.size, now.sample.weights.length));
    const draw = { sample, sparsifier: first.graph, rates: first.rates, seed: settings.seed };
    const { graph, keepsAll } = redraw(draw, gains, ids.hashes);
    const error = degreeError({ degrees, sparsifier: graph });
    // What was exact stays so, or is built anew.
    if (first.bound.error === 0 && !(error < ROUNDING && isExact(graph) && keepsAll)) return undefined;
    if (error > this.allowedError) return undefined;
    const merged = { ...now, ids, sample, degrees, heldEdges: base.heldEdges + gained.appended };
    return { merged, gains, result: { ...first, graph, changed: !isSameGraph(graph, previous.graph) } };
  }
}

function isSameSetting(a: MergedSample, b: MergedSample): boolean {
  return JSON.stringify([a.settings, a.window]) === JSON.stringify([b.settings, b.window]);
}

function isSameGraph(a: Sample, b: Sample): boolean {
  const size = Math.max(a.weights.length, b.weights.length);
  return (['sources', 'targets', 'weights'] as const).every((column) => isSameStretch(a[column], b[column], 0, size));
}
