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
}

export const DEFAULT_SETTINGS: SamplerSettings = {
  epsilon: 0.2,
  seed: 1,
  mode: 'flow',
  method: 'connectivity',
  watch: [],
};
