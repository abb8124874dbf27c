export { DEFAULT_HISTORY_INTERVAL_MS, DEFAULT_HISTORY_MAX_MIB, History, type HistoryOptions } from './history';
export { newestEventTime, nextPastWindow, type PastWindow, type WindowRequest } from './past-window';
export { addHistoryRoutes } from './routes';
