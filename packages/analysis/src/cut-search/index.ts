export { GraphCut } from './graph-cut';
export { HypergraphCut } from './hypergraph-cut';
export { LocalSearch, type Sign } from './local-search';
