export { readHyperedges, readHypergraph } from './read-hypergraph';
export { checkHypergraphFormat, hypergraphChunks } from './write-hypergraph';
