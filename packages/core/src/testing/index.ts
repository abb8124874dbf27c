export { asEvents, awkwardGraph, type Order } from './awkward';
export { allCuts, connectivityOf, strengthsByDefinition, worstCutError } from './brute-force';
export { cliques, type EdgeList, graphByPair, graphOf, randomGraph } from './graphs';
export { allHypergraphCuts, type HyperedgeList, hypergraphOf, randomHyperedges } from './hypergraphs';
export { byNumber, failOnReject, feed, newPartitions, numberedIds } from './pipeline';
