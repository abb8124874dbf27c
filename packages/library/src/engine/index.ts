export { Collector, type CollectorOptions, refuse } from './collector';
export { fromSummaries, type Sparsified } from './from-summaries';
export { exactEdgesFor, samplerSettings, sparsifyCollected, type SparsifyOptions } from './sparsify-graph';
export { asHypergraph, checkHypergraphOptions, sparsifyHypergraph } from './sparsify-hypergraph';
