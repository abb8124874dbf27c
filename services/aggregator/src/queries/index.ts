export { DEFAULT_QUERY_TIMEOUT_MS, DEFAULT_STRUCTURE_INTERVAL_MS, Queries, type QueryOptions } from './queries';
