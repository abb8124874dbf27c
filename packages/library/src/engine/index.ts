export { Collector, type CollectorOptions } from './collector';
export { fromSummaries, type Sparsified } from './from-summaries';
export { type Plan, planFor, type Request, type SparsifyOptions } from './plan';
export { asHypergraph } from './sample-whole';
export {
  checkGroupable,
  type Collected,
  collectedBy,
  type InputFacts,
  type Outcome,
  sparsifyCollected,
} from './sparsify-collected';
export { type SparsifierVerification, verifySparsifier } from './verify-sparsifier';
