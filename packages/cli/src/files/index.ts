export {
  addQueryFileFlags,
  addSideFlags,
  collectList,
  groupOfFlags,
  loadBoundedGraph,
  printAnswer,
  type QueryFileFlags,
  type SideFlags,
} from './query-file';
export { lostBoundAdvice, reportOf, summaryOf } from './report';
export { addGraphFlags, prepareToSolve, sparsifyFile, type SparsifyFileFlags } from './sparsify-file';
