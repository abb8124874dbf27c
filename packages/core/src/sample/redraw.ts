import { firstAtLeast } from '../primitives';
import { importances, type RateSource } from './rates';
import { pairCoins, resample } from './resample';
import { emptySample, firstEdges, jointCertainty, type Sample } from './sample';

const ROUNDING = 1e-12;

/** A sample and the sparsifier drawn from it. Both have each pair once, its lower end first, in order of that end. */
export interface Draw {
  sample: Sample;
  sparsifier: Sample;
  rates: RateSource;
  seed: number;
}

/**
 * The sparsifier after its sample has gained edges, which are in the same order. Only their pairs are drawn again, at
 * the same rates and with the same coins, so a pair that was kept stays. No other weight moves.
 */
export function redraw(
  { sample, sparsifier, rates, seed }: Draw,
  gains: Sample,
  hashes: Int32Array,
): { graph: Sample; keepsAll: boolean } {
  const twins = twinsOf(gains, sample);
  const grown = { ...gains, weights: gains.weights.slice(), certainties: gains.certainties.slice() };
  twins.forEach((twin, edge) => {
    if (twin < 0) return;
    const [held, gain] = [sample.weights[twin], gains.weights[edge]];
    grown.weights[edge] = held + gain;
    grown.certainties[edge] = jointCertainty(held, sample.certainties[twin], gain, gains.certainties[edge]);
  });
  const importance = importances(grown, rates);
  const kept = resample(grown, importance, pairCoins(grown, hashes, seed));

  // Calibration moved the weights of the first draw, and an uncertain one keeps that move.
  const places = twinsOf(kept, sparsifier);
  twinsOf(kept, grown).forEach((edge, keptEdge) => {
    if (places[keptEdge] < 0 || kept.certainties[keptEdge] === 1) return;
    const drawnBefore = Math.max(sample.weights[twins[edge]], grown.weights[edge] / importance[edge]);
    const rise = kept.weights[keptEdge] - drawnBefore;
    kept.weights[keptEdge] = sparsifier.weights[places[keptEdge]] + (rise > ROUNDING * drawnBefore ? rise : 0);
  });
  return { graph: withEdges(sparsifier, kept, places), keepsAll: kept.weights.length === gains.weights.length };
}

/** For each of a few edges, the same pair's place among many, or −1. */
function twinsOf(few: Sample, many: Sample): Int32Array {
  const twins = new Int32Array(few.weights.length).fill(-1);
  const edgeTo = new Int32Array(few.vertexCount).fill(-1);
  const { sources, targets } = many;
  for (let edge = 0, place = 0; edge < twins.length;) {
    const [first, source] = [edge, few.sources[edge]];
    for (; edge < twins.length && few.sources[edge] === source; edge++) edgeTo[few.targets[edge]] = edge;
    place = firstFrom(sources, source, place);
    for (; place < sources.length && sources[place] === source; place++) {
      const twin = edgeTo[targets[place]];
      if (twin >= first) twins[twin] = place;
    }
  }
  return twins;
}

/** The first place from `low` on whose source is at least `source`. Steps double, since it is mostly near. */
function firstFrom(sources: Int32Array, source: number, low: number): number {
  let high = low;
  for (let step = 1; high < sources.length && sources[high] < source; step *= 2) [low, high] = [high + 1, high + step];
  return firstAtLeast(sources, source, low, Math.min(high, sources.length));
}

/** A copy of `base` in which each edge takes its place, or goes before the others of its source if it has none. */
function withEdges(base: Sample, edges: Sample, places: Int32Array): Sample {
  const result = emptySample(edges.vertexCount, base.weights.length + edges.weights.length);
  let [copied, added] = [0, 0];
  const copyUpTo = (end: number): void => {
    if (end === copied) return;
    for (const column of ['sources', 'targets', 'weights', 'certainties'] as const)
      result[column].set(base[column].subarray(copied, end), copied + added);
    copied = end;
  };
  const write = (edge: number, at: number): void => {
    result.sources[at] = edges.sources[edge];
    result.targets[at] = edges.targets[edge];
    result.weights[at] = edges.weights[edge];
    result.certainties[at] = edges.certainties[edge];
  };
  const addedBySource = new Int32Array(edges.vertexCount);
  for (let edge = 0; edge < places.length; edge++) {
    if (places[edge] < 0) {
      copyUpTo(firstFrom(base.sources, edges.sources[edge], copied));
      write(edge, copied + added++);
    }
    addedBySource[edges.sources[edge]] = added;
  }
  copyUpTo(base.weights.length);
  places.forEach((place, edge) => place >= 0 && write(edge, place + addedBySource[edges.sources[edge]]));
  return firstEdges(result, copied + added);
}
