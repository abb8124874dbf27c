import { densityFor } from '../sample';
import { calibrateHyperedges } from './calibrate';
import { HyperedgeRates, hypergraphStructure } from './rates';
import { hyperedgeCoins, resampleHyperedges } from './resample';
import type { Hypersample, SampledHypergraph } from './table';

/** The last step of one-pass mode for hyperedges: resample them down to the output's size, then calibrate. */
export function drawHyperedges(
  { sample, degrees }: SampledHypergraph,
  hashes: Int32Array,
  epsilon: number,
  seed: number,
): Hypersample {
  const rates = new HyperedgeRates(hypergraphStructure(sample, degrees), densityFor(epsilon, sample.vertexCount));
  const kept = resampleHyperedges(sample, rates.importances(sample), hyperedgeCoins(sample, hashes, seed));
  return { ...kept, weights: calibrateHyperedges(kept, degrees, epsilon) };
}
