export {
  type Bottleneck,
  type BottlenecksAnswer,
  type Bounded,
  type CutAnswer,
  type ExpansionAnswer,
  MIN_CUT_ALGORITHMS,
  type MinCutAlgorithm,
  type MinCutAnswer,
} from './answers';
export {
  type BottlenecksQuery,
  DEFAULT_BOTTLENECK_CROSSING,
  DEFAULT_BOTTLENECKS,
  MAX_BOTTLENECKS,
  queryBottlenecks,
} from './bottlenecks';
export { type BoundedGraph, findVertices, foldedSidesOf, sideSlack } from './bounded-graph';
export { queryBetween, queryBetweenSides, queryCut, resolveSide } from './cut-value';
export { DEFAULT_STEPS, type ExpansionQuery, MAX_STEPS, queryExpansion } from './expansion';
export { checkMinCutQuery, type MinCutQuery, queryMinCut, remeasured } from './min-cut';
export { allLabels, labelOf, labelsById, withGroups } from './names';
export { type Piece, splitIntoPieces } from './pieces';
