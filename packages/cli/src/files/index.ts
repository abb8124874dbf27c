export { sparsifyHypergraphFile } from './hypergraph-file';
export {
  addQueryFileFlags,
  addSideFlags,
  groupOf,
  loadBoundedGraph,
  printAnswer,
  type QueryFileFlags,
  type SideFlags,
} from './query-file';
export { reportOf, summaryOf } from './report';
export { DEFAULT_WORKERS, sparsifyFile, type SparsifyFileFlags } from './sparsify-file';
