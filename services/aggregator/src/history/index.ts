export { DEFAULT_HISTORY_INTERVAL_MS, DEFAULT_HISTORY_MAX_MIB, type HistoryOptions } from './history';
export { newestEventTime, nextPastWindow, type PastWindow, type WindowRequest } from './past-window';
