export type {
  Change,
  ChangesAnswer,
  Gap,
  HistoryAnswer,
  Measured,
  SeriesAnswer,
  SeriesPoint,
  TimedChange,
  TimedChangesAnswer,
} from './answers';
export { findChanges } from './find-changes';
export { querySides, type SidesQuery, withoutAbsent } from './measure';
export { SEASONS_MS } from './past-levels';
export {
  changeId,
  type DatedGraph,
  type FollowedChange,
  MIN_FILL,
  openChanges,
  type Review,
  reviewChanges,
  type ReviewOptions,
} from './review';
