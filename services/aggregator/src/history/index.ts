export { DEFAULT_HISTORY_INTERVAL_MS, DEFAULT_HISTORY_MAX_MIB, type HistoryOptions } from './history';
