export { calibrateHyperedges } from './calibrate';
export { drawHyperedges } from './draw';
export { HyperedgeRates, hypergraphStructure, ringGraph } from './rates';
export { hyperedgeCoins, resampleHyperedges, withWeights } from './resample';
export { HyperedgeSampler } from './sampler';
export {
  distinct,
  exactHypersample,
  HyperedgeTable,
  type Hypersample,
  membersOf,
  type SampledHypergraph,
} from './table';
export { HyperedgeUnion } from './union';
