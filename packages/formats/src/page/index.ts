export {
  decodePageGraph,
  encodePageGraph,
  type PageGraph,
  type Period,
  periodOf,
  STATUS_LOG_MS,
  type StatusLog,
  type StatusPoint,
} from './page';
