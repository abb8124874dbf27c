export {
  addQueryFileFlags,
  addSideFlags,
  collectList,
  groupOf,
  loadBoundedGraph,
  printAnswer,
  type QueryFileFlags,
  type SideFlags,
} from './query-file';
export { reportOf, summaryOf } from './report';
export { addGraphFlags, prepareToSolve, sparsifyFile, type SparsifyFileFlags } from './sparsify-file';
