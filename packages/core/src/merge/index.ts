export { type MergedSample, mergeSummaries } from './merge';
export {
  type DrawInput,
  drawSparsifier,
  isExact,
  isWhole,
  type OnePassOptions,
  type OnePassResult,
  sparsifySample,
  structureOf,
} from './one-pass';
export { peel } from './peel';
export { SoleSampler } from './sole-sampler';
export { type SteadyResult, SteadySparsifier } from './steady-sparsifier';
