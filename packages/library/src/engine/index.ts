export { Collector, type CollectorOptions, refuse } from './collector';
export {
  exactEdgesFor,
  fromSummaries,
  samplerSettings,
  type Sparsified,
  sparsifyCollected,
  type SparsifyOptions,
} from './sparsify-graph';
export { asHypergraph, checkHypergraphOptions, sparsifyHypergraph } from './sparsify-hypergraph';
