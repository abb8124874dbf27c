export { AuditCuts, CutTally, HASHED_CUTS, rearrangeAudit, withoutHashedCuts } from './audit';
export { EXACT_EDGES, Pane } from './pane';
export { PaneUnion } from './pane-union';
export { type PartitionLimits, PartitionState, type PartitionStats } from './partition-state';
export type { Advice } from './store';
export {
  type ArrayType,
  type Counts,
  getFoldState,
  getPane,
  getSection,
  type InputReport,
  type PaneContent,
  type PaneHeader,
  putFoldState,
  putPane,
  putSections,
  type Rejection,
  RESTORE_ONLY,
  type Sections,
  type Summary,
  type SummaryHeader,
} from './summary';
export { commonHead, paneCount } from './window-clock';
