export { type MergedSample, mergeSummaries } from './merge';
export {
  drawSparsifier,
  isExact,
  isWhole,
  type OnePassOptions,
  type OnePassResult,
  sparsifySample,
  structureOf,
} from './one-pass';
export { type SteadyResult, SteadySparsifier } from './steady-sparsifier';
