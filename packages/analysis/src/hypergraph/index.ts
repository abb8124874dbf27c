export { sensitivities } from './sensitivities';
export { checkedHypergraphSparsifier, provenHypergraphSparsifier } from './sparsify';
export { WorstCutFinder } from './worst-cut';
