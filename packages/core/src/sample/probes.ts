import type { Graph } from '../graph';
import { identity } from '../primitives';
import type { Sample } from './sample';

const PROBES = 20_000;

/** Evenly spaced edges, enough to compare what two sets of rates would keep. */
export function probesOf({ vertexCount, sources, targets, weights, certainties }: Graph & Partial<Sample>): Sample {
  const step = Math.max(1, Math.ceil(weights.length / PROBES));
  const picks = identity(Math.floor(weights.length / step)).map((probe) => probe * step);
  return {
    vertexCount,
    sources: picks.map((edge) => sources[edge]),
    targets: picks.map((edge) => targets[edge]),
    weights: new Float64Array(picks).map((edge) => weights[edge]),
    certainties: new Float32Array(picks.length).map((_, probe) => certainties?.[picks[probe]] ?? 1),
  };
}
