export { Serial } from './serial';
export { buffersBehind, buffersOf, handingOver, transferring } from './transferring';
export { WorkerPool } from './worker-pool';
