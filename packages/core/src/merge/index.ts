export { type MergedSample, mergeSummaries } from './merge';
export { isExact, type OnePassOptions, sparsifySample, structureOf } from './one-pass';
export { type SteadyResult, SteadySparsifier } from './steady-sparsifier';
