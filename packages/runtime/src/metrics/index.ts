export { createRegistry, type Registry, SECONDS_BUCKETS } from './metrics';
