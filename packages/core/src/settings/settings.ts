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
  /** The most vertices in the output. Light ones fold into the prefixes that enclose them. */
  rollUp?: number;
}

export const DEFAULT_SETTINGS: SamplerSettings = {
  epsilon: 0.2,
  seed: 1,
  mode: 'flow',
  method: 'connectivity',
  watch: [],
};

export const MAX_PANES = 10_000;

/** A cut needs two vertices. */
export const MIN_ROLL_UP = 2;
export const MAX_ROLL_UP = 5_000_000;

function demand(holds: boolean, message: string): void {
  if (!holds) throw new InputError(message, { code: 'BAD_OPTION' });
}

export function checkSettings({ epsilon, seed, mode, window, watch, maxEdges, rollUp }: SamplerSettings): void {
  demand(epsilon > 0 && epsilon < 1, `epsilon must lie between 0 and 1, not ${epsilon}`);
  demand(Number.isSafeInteger(seed), `the seed must be a whole number, not ${seed}`);
  demand(
    maxEdges === undefined || (Number.isSafeInteger(maxEdges) && maxEdges >= 0),
    `the edge budget must be a whole number, not ${maxEdges}`,
  );
  demand(watch.length <= MAX_WATCHED_CUTS, `at most ${MAX_WATCHED_CUTS} cuts can be watched, not ${watch.length}`);
  if (rollUp !== undefined) {
    demand(
      mode === 'flow',
      'a roll-up needs flow mode: topology mode must hold every pair to set or delete it, so folding would save nothing',
    );
    checkRollUp(rollUp, watch);
  }
  if (!window) return;
  demand(mode === 'flow', 'a window needs flow mode; in topology mode an edge stays until it is deleted');
  const panes = window.length / window.slide;
  demand(
    window.slide > 0 && Number.isInteger(panes) && panes >= 1 && panes <= MAX_PANES,
    `the window (${window.length} ms) must be a whole number of slides (${window.slide} ms), from 1 to ${MAX_PANES}`,
  );
}

export function checkRollUp(rollUp: number, watch: WatchedCut[]): void {
  demand(
    Number.isInteger(rollUp) && rollUp >= MIN_ROLL_UP && rollUp <= MAX_ROLL_UP,
    `the roll-up must be a whole number of vertices from ${MIN_ROLL_UP} to ${MAX_ROLL_UP}, not ${rollUp}`,
  );
  const members = new Set(watch.flatMap(({ ids = [], prefixes = [], cidrs = [] }) => [...ids, ...prefixes, ...cidrs]));
  demand(
    members.size < rollUp,
    `each of the ${members.size} members of the watched cuts needs a vertex, so roll up to at least ${members.size + 1}`,
  );
  for (const { name, ids = [], prefixes = [] } of watch) {
    // A folded vertex could take such an id as its name, and would then count as a member.
    const ambiguous = [
      ...ids.filter((id) => /\*$|^[\da-f]*[.:][\da-f.:]*\/\d+$/i.test(id)),
      ...prefixes.filter((prefix) => /\*$|^[\da-f]{0,4}:[\da-f:]*$/i.test(prefix)),
    ];
    demand(
      ambiguous.length === 0,
      `watched cut "${name}": a roll-up cannot keep ${JSON.stringify(ambiguous[0])} apart from its folded vertices. ` +
        'Give addresses as a network, and names by a prefix without "*"',
    );
  }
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
