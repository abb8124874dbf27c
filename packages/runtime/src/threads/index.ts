export { Serial } from './serial';
export { buffersBehind, buffersOf, transferring } from './transferring';
export { Wakeup } from './wakeup';
export { WorkerPool } from './worker-pool';
