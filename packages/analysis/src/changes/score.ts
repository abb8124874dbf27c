import type { Change } from './answers';
import type { Remainder } from './candidates';
import type { Comparison } from './comparison';
import type { Noise } from './noise';
import { crosses } from './sides';
import { contrast } from './statistics';

/**
 * A few heavy edges can drown what all the others show. Where the contrast is this uncertain, it is measured again with
 * no edge above some times the mean. Elsewhere that would gain little, and would be biased if one graph is coarser.
 */
const UNCERTAIN_CONTRAST = 0.1;
const CAP_TIMES_MEAN = 2;
export const MAX_CAPPING_GAIN = 1.6;

interface Score {
  contrast: number;
  /** The distance from no change, in standard deviations. */
  score: number;
}

export function scoreOf(
  { aligned: { sources, targets } }: Comparison,
  noise: Noise,
  weights: Remainder,
  kind: Change['kind'],
  marks: Uint8Array,
): Score {
  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    const counts = crosses(marks[sources[edge]], marks[targets[edge]], kind === 'link');
    if (counts && weights.before[edge] + weights.after[edge] > 0) edges.push(edge);
  }

  const measure = (cap: number): { contrast: number; deviation: number; weight: number } => {
    const byVertex = new Float64Array(marks.length);
    let [before, after, ofEdges] = [0, 0, 0];
    for (const edge of edges) {
      const weight = weights.before[edge] + weights.after[edge];
      const factor = Math.min(1, cap / weight);
      before += factor * weights.before[edge];
      after += factor * weights.after[edge];
      ofEdges += factor ** 2 * weights.variances[edge];
      byVertex[sources[edge]] += factor * weight;
      byVertex[targets[edge]] += factor * weight;
    }
    const ofVertices = noise.vertexVariance * byVertex.reduce((sum, weight) => sum + weight ** 2, 0);
    // A heavy vertex that came or went is told even if it has one edge, unless a graph is too coarse to show it.
    const usual = kind === 'vertex' ? 0 : Math.max(ofEdges + ofVertices, ofEdges * noise.inflation ** 2);
    const variance = usual + (after < before ? noise.coarseness.after * before : noise.coarseness.before * after);
    return {
      contrast: contrast(before, after),
      deviation: Math.sqrt(variance) / (before + after),
      weight: before + after,
    };
  };

  const plain = measure(Infinity);
  if (plain.contrast === 0) return { contrast: 0, score: 0 };
  const score = Math.abs(plain.contrast) / plain.deviation;
  if (plain.deviation < UNCERTAIN_CONTRAST) return { contrast: plain.contrast, score };
  const capped = measure((CAP_TIMES_MEAN * plain.weight) / edges.length);
  const agreed = Math.min(Math.abs(plain.contrast), Math.sign(plain.contrast) * capped.contrast);
  return {
    contrast: plain.contrast,
    score: Math.max(score, Math.min(MAX_CAPPING_GAIN * score, agreed / capped.deviation)),
  };
}
