export { Serial } from './serial';
export { buffersBehind, buffersOf, transferring } from './transferring';
export { WorkerPool } from './worker-pool';
