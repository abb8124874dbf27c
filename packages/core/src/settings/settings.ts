import { InputError, MAX_WATCHED_CUTS } from '../primitives';

/** Vertices chosen by id, by the start of their id, or as addresses inside a network. A vertex needs one match. */
export interface VertexGroup {
  ids?: string[];
  prefixes?: string[];
  cidrs?: string[];
}

/** The cut between a named group and the rest of the graph. */
export interface WatchedCut extends VertexGroup {
  name: string;
}

/** Milliseconds; `length` is a whole number of slides. */
export interface WindowSettings {
  length: number;
  slide: number;
}

export type Mode = 'flow' | 'topology';

/** The estimates that a one-pass sampler can use. */
export type StreamingMethod = 'connectivity' | 'strength';

/** What a partition samples by. Every summary carries its settings, so the aggregator needs no copy of them. */
export interface SamplerSettings {
  /** The relative error allowed on any cut. */
  epsilon: number;
  seed: number;
  mode: Mode;
  method: StreamingMethod;
  window?: WindowSettings;
  watch: WatchedCut[];
  /** A budget for the output, which replaces epsilon there. Partitions then hold enough edges to fill it. */
  maxEdges?: number;
}

export const DEFAULT_SETTINGS: SamplerSettings = {
  epsilon: 0.2,
  seed: 1,
  mode: 'flow',
  method: 'connectivity',
  watch: [],
};

export const MAX_PANES = 10_000;

export function checkSettings({ epsilon, seed, mode, window, watch, maxEdges }: SamplerSettings): void {
  const demand = (holds: boolean, message: string): void => {
    if (!holds) throw new InputError(message);
  };
  demand(epsilon > 0 && epsilon < 1, `epsilon must lie between 0 and 1, not ${epsilon}`);
  demand(Number.isSafeInteger(seed), `the seed must be a whole number, not ${seed}`);
  demand(
    maxEdges === undefined || (Number.isSafeInteger(maxEdges) && maxEdges >= 0),
    `the edge budget must be a whole number, not ${maxEdges}`,
  );
  demand(watch.length <= MAX_WATCHED_CUTS, `at most ${MAX_WATCHED_CUTS} cuts can be watched, not ${watch.length}`);
  if (!window) return;
  demand(mode === 'flow', 'a window needs flow mode; in topology mode an edge stays until it is deleted');
  const panes = window.length / window.slide;
  demand(
    window.slide > 0 && Number.isInteger(panes) && panes >= 1 && panes <= MAX_PANES,
    `the window (${window.length} ms) must be a whole number of slides (${window.slide} ms), from 1 to ${MAX_PANES}`,
  );
}

/** Why state sampled under `stored` cannot go on under `wanted`, as the end of a sentence; undefined if it can. */
export function settingsConflict(stored: SamplerSettings, wanted: SamplerSettings): string | undefined {
  const windowOf = ({ window }: SamplerSettings): string =>
    window ? `a window of ${window.length} ms with a slide of ${window.slide} ms` : 'no window';
  if (stored.mode !== wanted.mode) return `is in ${stored.mode} mode, not ${wanted.mode} mode`;
  if (windowOf(stored) !== windowOf(wanted)) return `has ${windowOf(stored)}, not ${windowOf(wanted)}`;
  if (stored.seed !== wanted.seed) return `has the seed ${stored.seed}, not ${wanted.seed}`;
  if (stored.epsilon !== wanted.epsilon) return `was sampled at epsilon ${stored.epsilon}, not ${wanted.epsilon}`;
  return undefined;
}
