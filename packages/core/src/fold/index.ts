export { assignRows } from './assign-rows';
export { contractSample, type SampleWithDegrees } from './contract-sample';
export { foldGraph, foldOnto } from './fold-graph';
export { foldingOf, type FoldState, sumOfStates, unfoldedState } from './fold-state';
export {
  applyFoldingChange,
  foldedCount,
  foldedGuarantee,
  foldingChange,
  type FoldingChange,
  parseFolding,
} from './folding-json';
export { type FoldOptions, planFold } from './plan-fold';
export { hasPlainAddresses, membersOfAll, PrefixPath } from './prefix-path';
export { type FoldedSide, FoldedSides } from './slack';
export { StreamFold, withHeadroom } from './stream-fold';
export { suggestRollUp } from './suggest';
