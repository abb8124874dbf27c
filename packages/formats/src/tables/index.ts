export { type BlockNotes, type BlockParser, ID_COMMENT, type RowLayout, type TablePlan } from './layout';
export {
  checkSquare,
  declaredSizes,
  matrixKind,
  planDimacs,
  planEdgeList,
  planMatrixMarket,
  preambleOf,
} from './plan-declared';
export { RowParser } from './row-parser';
export { DELIMITERS, guessDelimiter, namedDelimiter, type SampleRow, sampleRows } from './sample-rows';
export { checkedId, numberedId, vertexNumber } from './vertex-cells';
