export { boundedVersion } from './bounded-version';
export { DEFAULT_QUERY_TIMEOUT_MS, DEFAULT_STRUCTURE_INTERVAL_MS, Queries, type QueryOptions } from './queries';
export { BusyError } from './query-queue';
export { sendAnswer } from './routes';
export {
  atSchema,
  GROUP_SHAPE,
  groupOfBody,
  MEASURED,
  NEEDS_GROUP,
  otherSchema,
  parameters,
  timeSchema,
  wholeSchema,
} from './schemas';
export { type ThreadOptions, TimedThread } from './timed-thread';
