export { budgetTooSmall, checkBudget, fitBudget, minimumEdges } from './budget';
export { calibrate } from './calibrate';
export { fitDegrees } from './degree-fit';
export { type Effort, type SamplingContext, timeRebuild } from './effort';
export {
  type Density,
  densityFor,
  expectedSize,
  importances,
  lowerOf,
  OVERSAMPLING,
  type PairRates,
  Rates,
  type RateSource,
} from './rates';
export { redraw } from './redraw';
export { pairCoins, pairSeed, resample } from './resample';
export { emptySample, exactSample, firstEdges, jointCertainty, type Sample, sumByPair } from './sample';
export { SampleTable } from './sample-table';
export { dividedRates, loosenedRates, rateDivisors } from './spare-variance';
export { SteadyRates } from './steady-rates';
export { raisedAtUncertainTies, tiedShare } from './ties';
