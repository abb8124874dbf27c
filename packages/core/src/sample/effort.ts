import type { SamplerSettings } from '../settings';

/** Work done since the process took the partition. */
export interface Effort {
  /** Events whose weight went into the sample. */
  kept: number;
  rebuilds: number;
  rebuildSeconds: number;
}

/** What a sampler of edges or of hyperedges is given by its partition. */
export interface SamplingContext {
  settings: SamplerSettings;
  /** Differs between partitions. */
  seed: number;
  /** How much harder than the output needs a pane samples the cuts of single vertices. */
  oversampling: number;
  effort: Effort;
}

export function timeRebuild(effort: Effort, rebuild: () => void): void {
  const start = Date.now();
  rebuild();
  effort.rebuilds++;
  effort.rebuildSeconds += (Date.now() - start) / 1000;
}
