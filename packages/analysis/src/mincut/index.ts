export { contractionMinCut, toGraph } from './contraction';
export {
  type Cut,
  groupSizes,
  hasHyperedges,
  indexOfLeast,
  isSplit,
  linkedComponents,
  linkedDegrees,
  type Links,
  measureCut,
  sideOf,
  sideWhere,
} from './cut';
export { type ExpanderSeedOptions, expanderSeeds, type ExpanderSeeds, stayingBound } from './expander-seeds';
export { flowMinCut, minCutBetween } from './flow-cuts';
export { smallerSide } from './side';
export { treePackingMinCut } from './tree-packing';
